"""The forces on the flat faces of a driven carriage."""

from typing import NamedTuple

import numpy as np

from verify.carriage.displacement import Supports, resultant, settle, solve_displacements, tangent
from verify.carriage.face_pressure import respond
from verify.carriage.friction import (
    COUPLE,
    CoupleState,
    Outcome,
    couple_step,
    follow_couple,
    load_less_drive,
)
from verify.formula import Numbers
from verify.mechanics.axes import FREEDOMS, direction_of

NOISE = 1e-8  # a face's force below this share of the total is taken as zero


class Problems(NamedTuple):
    """In N, mm and MPa, with one row per problem and, where it applies, one column per face."""

    x: Numbers
    y: Numbers
    z: Numbers
    length: Numbers
    width: Numbers
    normal: Numbers
    gap: Numbers  # clearance over compliance
    drag: Numbers  # [problem]: friction per unit of normal force, signed along x
    drive: Numbers  # [problem, (y, z)]
    load: Numbers  # [problem, (Fx, Fy, Fz, Mx, My, Mz)]


class FaceForces(NamedTuple):
    """NaN where there is no equilibrium."""

    outcome: Numbers  # [problem]
    force: Numbers  # [problem, face]
    moment: Numbers  # about the face's middle, positive where its front end bears more
    roll: Numbers  # about its centre line, positive toward `across_of` its normal
    plane: Numbers  # [problem, face, term]: its pressure, as `face_pressure` has it
    displacement: Numbers  # [problem, freedom], per unit of compliance


@np.errstate(all="ignore")
def solve(problems: Problems) -> FaceForces:
    """Return the force on each face of each problem, or why there is none."""
    size = (abs(problems.x) + problems.length / 2).max(axis=1)  # scales moments to forces
    per_size = np.ones((len(size), FREEDOMS))
    per_size[:, 2:] /= size[:, None]
    load = load_less_drive(problems.load, problems.drive) * per_size
    area = problems.width * problems.length
    scale = np.maximum(
        abs(load).max(axis=1), (-problems.gap * area).max(axis=1)
    )  # with any preload
    scale[scale == 0] = 1
    whole = np.maximum(area.sum(axis=1, keepdims=True), 1e-9)  # every face may be off the base
    pushes, drags = (each * per_size[:, None, None] for each in _unit_wrenches(problems))
    supports = Supports(-pushes, problems.gap * whole / scale[:, None], area / whole)
    load /= scale[:, None]

    def settled(rows: Numbers, couple: Numbers, start: Numbers) -> tuple[CoupleState, Numbers]:
        return _state(supports.rows(rows), drags[rows], load[rows], couple, start)

    outcome, state = follow_couple(settled, len(load))
    force = state.forces[..., :1]
    bears = force > NOISE * force.sum(axis=1, keepdims=True)
    to_load = np.where(outcome == Outcome.STANDS, scale, np.nan)
    to_newtons = bears * to_load[:, None, None]
    forces = state.forces * (abs(state.forces) > NOISE * force) * to_newtons + 0.0
    return FaceForces(
        outcome,
        forces[..., 0],
        forces[..., 1] * problems.length,
        forces[..., 2] * problems.width,
        supports.pressures(state.displacement) * to_newtons / whole[..., None],
        state.displacement * per_size * to_load[:, None] / whole,
    )


def _unit_wrenches(problems: Problems) -> tuple[Numbers, Numbers]:
    """Return the normal and friction wrenches per unit of a face's three pressure integrals."""
    x, y, z, l, b = problems.x, problems.y, problems.z, problems.length, problems.width
    n_y, n_z = direction_of(problems.normal)
    pushes, drags = np.zeros((2, *x.shape, 3, FREEDOMS))
    pushes[..., 0, :] = np.stack([n_y, n_z, y * n_z - z * n_y, -x * n_z, x * n_y], axis=-1)
    pushes[..., 1, 3], pushes[..., 1, 4], pushes[..., 2, 2] = -l * n_z, l * n_y, b
    drags[..., 0, 3], drags[..., 0, 4] = z - problems.drive[:, 1:], problems.drive[:, :1] - y
    drags[..., 2, 3], drags[..., 2, 4] = -b * n_y, -b * n_z
    return pushes, drags * problems.drag[:, None, None, None]


def _state(
    supports: Supports, drags: Numbers, load: Numbers, couple: Numbers, start: Numbers
) -> tuple[CoupleState, Numbers]:
    displacement, held = settle(supports, load + couple @ COUPLE.T, start)
    displacement[~held] = 0
    forces, stiffness = respond(supports.pressures(displacement), supports.area)
    excess = resultant(drags, forces) @ COUPLE - couple
    response = solve_displacements(
        stiffness, supports, np.broadcast_to(COUPLE, (len(load), *COUPLE.shape))
    )
    gain = COUPLE.T @ tangent(drags, stiffness, supports.approach) @ response
    return CoupleState(
        couple, displacement, forces, excess, couple_step(gain, excess, couple)
    ), held
