"""The friction of a driven carriage, on faces or on bushes.

Friction and the drive that overcomes it form a couple, which pitches and yaws the carriage, which
changes the friction. The solver increases that couple from zero, and finds the body's displacement
at each step. If the couple grows without limit, the carriage jams.
"""

from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers
from verify.mechanics.axes import FREEDOMS

JAMMED = 1e6  # times the load: the couple at which a carriage is taken to have jammed
MOST_FALLS = 14  # how many trial couples may tip the body before it is taken to overturn
COUPLE = np.eye(FREEDOMS)[:, 3:]  # pitch and yaw


class Outcome(IntEnum):
    STANDS = 0
    TIPS = 1
    JAMS = 2
    UNSOLVED = 3


class Driven(NamedTuple):
    """What acts on a carriage in each state."""

    drag: Numbers  # friction per unit of normal force, signed along x
    drive: Numbers  # [(y, z)]
    load: Numbers  # [(Fx, Fy, Fz, Mx, My, Mz)]


class CoupleState(NamedTuple):
    couple: Numbers
    displacement: Numbers
    forces: Numbers
    excess: Numbers  # the couple that these forces give, less the one assumed
    step: Numbers


# From the numbers of some problems, a couple for each and a displacement to start from, it gives
# their states, and whether the body is held.
Settle = Callable[[Numbers, Numbers, Numbers], tuple[CoupleState, Numbers]]


def load_less_drive(load: Numbers, drive: Numbers) -> Numbers:
    """Return the load, including the drive's reaction to the force along the travel."""
    along, across = load[..., 0], load[..., 1:].copy()
    across[..., 3] -= drive[..., 1] * along
    across[..., 4] += drive[..., 0] * along
    return across


def couple_step(gain: Numbers, excess: Numbers, couple: Numbers) -> Numbers:
    """Return Newton's step, kept from reversing where the couple amplifies itself."""
    half_trace = (gain[:, 0, 0] + gain[:, 1, 1]) / 2
    feedback = half_trace + np.sqrt(np.maximum(half_trace**2 - np.linalg.det(gain), 0))
    diagonal = np.where(feedback < 1 - 1e-9, 1, 1.5 * feedback - 0.5 + 1e-8)
    matrix = diagonal[:, None, None] * np.eye(2) - gain
    step = np.linalg.solve(matrix, excess[..., None])[..., 0]
    return step * np.minimum(1, 2 * (1 + _norm(couple)) / (_norm(step) + 1e-300))[:, None]


def _norm(vectors: Numbers) -> Numbers:
    return np.hypot(vectors[:, 0], vectors[:, 1])


def follow_couple(settled: Settle, count: int) -> tuple[Numbers, CoupleState]:
    """Return the outcome and the last state of each of `count` problems."""
    state, held = settled(np.arange(count), np.zeros((count, 2)), np.zeros((count, FREEDOMS)))
    outcome = np.where(held, Outcome.UNSOLVED, Outcome.TIPS)
    stride, falls = np.ones(count), np.zeros(count)
    for _step in range(200):
        balanced = _norm(state.excess) <= 1e-9 * (1 + _norm(state.couple))
        ends = ((Outcome.JAMS, _norm(state.couple) > JAMMED), (Outcome.STANDS, balanced))
        for end, reached in (*ends, (Outcome.TIPS, falls > MOST_FALLS)):
            outcome[reached & (outcome == Outcome.UNSOLVED)] = end
        if not len(rows := np.flatnonzero(outcome == Outcome.UNSOLVED)):
            break
        before = CoupleState(*(array[rows] for array in state))
        couple = before.couple + stride[rows, None] * before.step
        after, held = settled(rows, couple, before.displacement)
        overshot = (after.excess * before.step).sum(axis=1) <= 0
        closer = _norm(after.excess) < (1 - 0.1 * stride[rows]) * _norm(before.excess)
        taken = held & (closer | ~overshot | (stride[rows] < 1e-3))
        for array, new in zip(state, after, strict=True):
            array[rows[taken]] = new[taken]
        falls[rows] += ~held
        stride[rows] = np.where(taken, np.minimum(2 * stride[rows], 1), stride[rows] / 2)
    return outcome, state
