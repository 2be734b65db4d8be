"""The displacement of a rigid body on frictionless faces that carry compression only.

That minimises a convex energy, so Newton's method with a line search finds the one answer, or
diverges if there is none. Every array has one row per problem; all of them are of order one.
"""

from typing import NamedTuple

import numpy as np

from verify.carriage.face_pressure import respond
from verify.formula import Numbers
from verify.mechanics.axes import FREEDOMS

BALANCED = 1e-11
RUNAWAY = 1e10  # a displacement this far beyond the clearances means that nothing holds the body
SLACK = 1e-13  # a stiffness for motions that no face resists


class Supports(NamedTuple):
    """Faces, each with the three terms of its plane of pressure."""

    approach: Numbers  # [problem, face, term, freedom]: per unit of displacement
    gap: Numbers  # [problem, face]
    area: Numbers  # [problem, face]

    def rows(self, chosen: Numbers) -> "Supports":
        return Supports(*(array[chosen] for array in self))

    def moved(self, displacement: Numbers) -> Numbers:
        return np.einsum("pfei,pi->pfe", self.approach, displacement)

    def pressures(self, displacement: Numbers) -> Numbers:
        planes = self.moved(displacement)
        planes[..., 0] -= self.gap
        return planes


def resultant(wrenches: Numbers, forces: Numbers) -> Numbers:
    return np.einsum("pfei,pfe->pi", wrenches, forces)


def tangent(wrenches: Numbers, stiffness: Numbers, approach: Numbers) -> Numbers:
    """Return how a resultant changes with the displacement."""
    return np.einsum("pfei,pfej->pij", wrenches, stiffness @ approach)


def solve_displacements(stiffness: Numbers, supports: Supports, loads: Numbers) -> Numbers:
    """Return the displacements caused by small additional loads, with one column for each load."""
    matrix = tangent(supports.approach, stiffness, supports.approach)
    return np.linalg.solve(matrix + SLACK * np.eye(FREEDOMS), loads)


def settle(supports: Supports, load: Numbers, start: Numbers) -> tuple[Numbers, Numbers]:
    """Return the displacement under a load, and whether the faces hold the body there."""
    displacement, held = start.copy(), np.zeros(len(load), dtype=bool)
    moving = np.arange(len(load))
    for _step in range(120):
        own, now = supports.rows(moving), displacement[moving]
        pressures = own.pressures(now)
        forces, stiffness = respond(pressures, own.area)
        imbalance = load[moving] - resultant(own.approach, forces)
        reach = abs(now).max(axis=1)
        rounding = np.minimum(4e-15 * reach, 1e-7)  # of pressures that are small differences
        allowed = BALANCED * (1 + forces[..., 0].sum(axis=1)) + rounding
        balanced = abs(imbalance).max(axis=1) <= allowed
        within = reach < RUNAWAY * (1 + abs(own.gap).max(axis=1) + abs(load[moving]).max(axis=1))
        held[moving] = balanced & within
        if not (going := ~balanced & within).any():
            break
        moving, own, imbalance = moving[going], own.rows(going), imbalance[going]
        step = solve_displacements(stiffness[going], own, imbalance[..., None])[..., 0]
        descent = (imbalance * step).sum(axis=1)
        length = _step_length(pressures[going], forces[going], own.moved(step), own.area, descent)
        displacement[moving] += length[:, None] * step
    return displacement, held


def _step_length(
    pressures: Numbers, before: Numbers, change: Numbers, area: Numbers, descent: Numbers
) -> Numbers:
    """Search along a step for the least energy, where its increasing slope crosses zero."""
    length, low, high = np.ones_like(descent), np.zeros_like(descent), np.full_like(descent, np.inf)
    # A smaller descent is rounding error, magnified by the SLACK stiffness of a free motion.
    real = descent > 1e-15 * (1 + before[..., 0].sum(axis=1)) ** 2
    for _step in range(60):
        forces, stiffness = respond(pressures + length[:, None, None] * change, area)
        slope = ((forces - before) * change).sum(axis=(1, 2)) - descent
        # Far past a full step, the next direction is worth more than a longer search.
        going = real & (abs(slope) > 0.3 * descent) & ~((slope < 0) & (length > 100))
        if not going.any():
            break
        low, high = np.where(slope < 0, length, low), np.where(slope > 0, length, high)
        newton = length - slope / np.einsum("pfa,pfab,pfb->p", change, stiffness, change)
        between = np.where(np.isinf(high), 16 * length, (low + high) / 2)
        inside = (low < newton) & (newton < np.minimum(high, 16 * length))
        length = np.where(going, np.where(inside, newton, between), length)
    return length
