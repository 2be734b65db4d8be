"""The equilibrium of a driven carriage, with friction.

Friction and the drive that overcomes it form a couple, which pitches and yaws the carriage, which
changes the friction. The solver increases that couple from zero, and finds the body's displacement
at each step. If the couple grows without limit, the carriage jams.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from verify.carriage.displacement import Supports, resultant, settle, solve_displacements, tangent
from verify.carriage.face_pressure import respond
from verify.formula import Numbers
from verify.mechanics.axes import FREEDOMS, direction_of

JAMMED = 1e6  # times the load: the couple at which a carriage is taken to have jammed
NOISE = 1e-8  # a face's force below this share of the total is taken as zero
MOST_FALLS = 14  # how many trial couples may tip the body before it is taken to overturn
COUPLE = np.eye(FREEDOMS)[:, 3:]  # pitch and yaw


class Outcome(IntEnum):
    STANDS = 0
    TIPS = 1
    JAMS = 2
    UNSOLVED = 3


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
    load = load_less_drive(problems) * per_size
    scale = abs(load).max(axis=1)
    scale[scale == 0] = 1
    area = problems.width * problems.length
    whole = np.maximum(area.sum(axis=1, keepdims=True), 1e-9)  # every face may be off the base
    pushes, drags = (each * per_size[:, None, None] for each in _unit_wrenches(problems))
    supports = Supports(-pushes, problems.gap * whole / scale[:, None], area / whole)
    outcome, state = _follow_couple(supports, drags, load / scale[:, None])
    force = state.forces[..., :1]
    bears = force > NOISE * force.sum(axis=1, keepdims=True)
    to_load = np.where(outcome == Outcome.STANDS, scale, np.nan)
    to_newtons = bears * to_load[:, None, None]
    forces = state.forces * to_newtons
    return FaceForces(
        outcome,
        forces[..., 0],
        forces[..., 1] * problems.length,
        forces[..., 2] * problems.width,
        supports.pressures(state.displacement) * to_newtons / whole[..., None],
        state.displacement * per_size * to_load[:, None] / whole,
    )


def load_less_drive(problems: Problems) -> Numbers:
    """Return the load, including the drive's reaction to the force along the travel."""
    along, load = problems.load[:, 0], problems.load[:, 1:].copy()
    load[:, 3] -= problems.drive[:, 1] * along
    load[:, 4] += problems.drive[:, 0] * along
    return load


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


class _State(NamedTuple):
    couple: Numbers
    displacement: Numbers
    forces: Numbers
    excess: Numbers  # the couple that these forces give, less the one assumed
    step: Numbers


def _state(
    supports: Supports, drags: Numbers, load: Numbers, couple: Numbers, start: Numbers
) -> tuple[_State, Numbers]:
    displacement, held = settle(supports, load + couple @ COUPLE.T, start)
    displacement[~held] = 0
    forces, stiffness = respond(supports.pressures(displacement), supports.area)
    excess = resultant(drags, forces) @ COUPLE - couple
    response = solve_displacements(
        stiffness, supports, np.broadcast_to(COUPLE, (len(load), *COUPLE.shape))
    )
    gain = COUPLE.T @ tangent(drags, stiffness, supports.approach) @ response
    return _State(couple, displacement, forces, excess, _step(gain, excess, couple)), held


def _step(gain: Numbers, excess: Numbers, couple: Numbers) -> Numbers:
    """Return Newton's step, kept from reversing where the couple amplifies itself."""
    half_trace = (gain[:, 0, 0] + gain[:, 1, 1]) / 2
    feedback = half_trace + np.sqrt(np.maximum(half_trace**2 - np.linalg.det(gain), 0))
    diagonal = np.where(feedback < 1 - 1e-9, 1, 1.5 * feedback - 0.5 + 1e-8)
    matrix = diagonal[:, None, None] * np.eye(2) - gain
    step = np.linalg.solve(matrix, excess[..., None])[..., 0]
    return step * np.minimum(1, 2 * (1 + _norm(couple)) / (_norm(step) + 1e-300))[:, None]


def _norm(vectors: Numbers) -> Numbers:
    return np.hypot(vectors[:, 0], vectors[:, 1])


def _follow_couple(supports: Supports, drags: Numbers, load: Numbers) -> tuple[Numbers, _State]:
    count = len(load)
    state, held = _state(supports, drags, load, np.zeros((count, 2)), np.zeros((count, FREEDOMS)))
    outcome = np.where(held, Outcome.UNSOLVED, Outcome.TIPS)
    stride, falls = np.ones(count), np.zeros(count)
    for _step in range(200):
        balanced = _norm(state.excess) <= 1e-9 * (1 + _norm(state.couple))
        ends = ((Outcome.JAMS, _norm(state.couple) > JAMMED), (Outcome.STANDS, balanced))
        for end, reached in (*ends, (Outcome.TIPS, falls > MOST_FALLS)):
            outcome[reached & (outcome == Outcome.UNSOLVED)] = end
        if not len(rows := np.flatnonzero(outcome == Outcome.UNSOLVED)):
            break
        before = _State(*(array[rows] for array in state))
        couple = before.couple + stride[rows, None] * before.step
        after, held = _state(
            supports.rows(rows), drags[rows], load[rows], couple, before.displacement
        )
        overshot = (after.excess * before.step).sum(axis=1) <= 0
        closer = _norm(after.excess) < (1 - 0.1 * stride[rows]) * _norm(before.excess)
        taken = held & (closer | ~overshot | (stride[rows] < 1e-3))
        for array, new in zip(state, after, strict=True):
            array[rows[taken]] = new[taken]
        falls[rows] += ~held
        stride[rows] = np.where(taken, np.minimum(2 * stride[rows], 1), stride[rows] / 2)
    return outcome, state
