"""The pressures on worn faces, in many states at once.

Each face has the same geometry in every state, so all the stiffness matrices are one product.
"""

from typing import NamedTuple

import numpy as np

from verify.formula import Numbers
from verify.mechanics.axes import FREEDOMS
from verify.stepwise.mesh import Mesh, Placement

BALANCED = 1e-9  # the greatest imbalance, relative to the load
SLACK = 1e-12  # a relative stiffness for motions that no point resists
MOST_ROUNDS, MOST_CUTS = 100, 40


class NoEquilibrium(ArithmeticError):
    """No pressures were found that hold the carriage in some state."""


class States(NamedTuple):
    """One row for each state."""

    s: Numbers  # the slider's position
    load: Numbers  # [freedom], with the drive's reaction
    drag: Numbers  # friction per unit of normal force, signed along x


class ElasticContact:
    """Each solution starts from the last, so one of these serves a whole run."""

    def __init__(
        self, mesh: Mesh, compliance: float, states: States, with_gibs: bool = True
    ) -> None:
        self.mesh, self.compliance, self.states = mesh, compliance, states
        self.placement = Placement(mesh, states.s)
        bears = self.placement.covered * (with_gibs | ~mesh.is_gib)
        self._springs = (bears[..., None] * mesh.area / compliance).reshape(len(states.s), -1)
        # With moments divided by the carriage's size, all five freedoms are alike in scale.
        self._per_size = 1 / np.array([1, 1, *[abs(mesh.push[:, 2:]).max()] * 3])
        self._push, self._drag = mesh.push * self._per_size, mesh.drag * self._per_size
        self._wrenches = np.concatenate([self._push, self._drag], axis=1)
        self._products = (self._wrenches[:, :, None] * self._push[:, None]).reshape(
            len(mesh.push), -1
        )
        self._load = states.load * self._per_size
        self._slack = SLACK * mesh.area.sum() / compliance * np.eye(FREEDOMS)
        self._moved = np.zeros_like(self._load)
        self._touching: Numbers | None = None

    @property
    def displacement(self) -> Numbers:
        return self._moved * self._per_size

    def pressures(self, gaps: Numbers) -> Numbers:
        """Return the pressure in each state, as [state, cell, point]. It is negative at a gap.

        A point that is off the base has none. Raise `NoEquilibrium`.
        """
        shape = (*self.placement.covered.shape, len(self.mesh.area[0]))
        flat = np.broadcast_to(gaps, shape).reshape(self._springs.shape)
        rows = np.arange(len(flat))
        approach = -self._moved @ self._push.T - flat
        # The points that touched last time are the best guess, however much they have worn since.
        guess = flat <= 0 if self._touching is None else self._touching
        springs = self._springs * guess
        step = self._step(springs, self._imbalance(springs * approach, rows), rows)
        is_near = abs(step).max(axis=1) < 100 * (abs(flat).max() + abs(approach).max() + 1e-3)
        self._moved += step * is_near[:, None]
        self._settle(flat, rows)
        approach = -self._moved @ self._push.T - flat
        self._touching = approach > 0
        return approach.reshape(shape) * ((self.placement.covered > 0) / self.compliance)[..., None]

    def _settle(self, gaps: Numbers, rows: Numbers) -> None:
        """Balance the states by Newton's method, leaving each alone once it is balanced."""
        for _round in range(MOST_ROUNDS):
            approach = -self._moved[rows] @ self._push.T - gaps[rows]
            springs = self._springs[rows] * (approach > 0)
            forces = springs * approach
            imbalance = self._imbalance(forces, rows)
            scale = abs(self._load[rows]).max(axis=1) + forces.sum(axis=1) + 1e-3
            if not (is_open := ~(abs(imbalance).max(axis=1) <= BALANCED * scale)).any():
                return
            rows, approach, imbalance = rows[is_open], approach[is_open], imbalance[is_open]
            step = self._step(springs[is_open], imbalance, rows)
            self._moved[rows] += step * self._share_of(step, approach, imbalance, rows)[:, None]
        raise NoEquilibrium

    def _imbalance(self, forces: Numbers, rows: Numbers) -> Numbers:
        sums = forces @ self._wrenches
        drag = self.states.drag[rows, None]
        return self._load[rows] + sums[:, :FREEDOMS] + drag * sums[:, FREEDOMS:]

    def _step(self, springs: Numbers, imbalance: Numbers, rows: Numbers) -> Numbers:
        pushing, dragging = np.moveaxis(
            (springs @ self._products).reshape(-1, 2, FREEDOMS, FREEDOMS), 1, 0
        )
        stiffness = pushing + self.states.drag[rows, None, None] * dragging + self._slack
        try:
            return np.linalg.solve(stiffness, imbalance[..., None])[..., 0]
        except np.linalg.LinAlgError:
            raise NoEquilibrium from None

    def _share_of(
        self, step: Numbers, approach: Numbers, imbalance: Numbers, rows: Numbers
    ) -> Numbers:
        """Return how much of a step to take: all, unless further points then push back too hard."""
        closing, springs = -step @ self._push.T, self._springs[rows]
        along = closing - self.states.drag[rows, None] * (step @ self._drag.T)
        urge, of_load = ((each * step).sum(axis=1) for each in (imbalance, self._load[rows]))
        low, high, share = np.zeros(len(rows)), np.ones(len(rows)), np.ones(len(rows))
        own = np.flatnonzero(urge > 0)
        for _cut in range(MOST_CUTS):
            then = approach[own] + share[own, None] * closing[own]
            resisting = springs[own] * (then > 0) * along[own]
            left = of_load[own] - (resisting * then).sum(axis=1)
            is_off = (left < -0.2 * urge[own]) | ((left > 0.2 * urge[own]) & (share[own] < 1))
            if not is_off.any():
                break
            slope = (resisting[is_off] * closing[own[is_off]]).sum(axis=1)
            own, left = own[is_off], left[is_off]
            low[own] = np.where(left > 0, share[own], low[own])
            high[own] = np.where(left > 0, high[own], share[own])
            newton = share[own] + left / np.where(slope > 0, slope, np.nan)
            is_inside = (low[own] < newton) & (newton < high[own])
            share[own] = np.where(is_inside, newton, (low[own] + high[own]) / 2)
        return share
