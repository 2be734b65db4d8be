"""The forces on the bushes of a driven carriage, which act as springs of one stiffness.

Arrays of a bush's load per length, or of its movement, end in the axes [bush, end, (y, z)].
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from verify.base import _
from verify.carriage.balance import Balance, Body, driven_sums, stacked
from verify.carriage.friction import (
    COUPLE,
    CoupleState,
    Driven,
    Outcome,
    couple_step,
    follow_couple,
    load_less_drive,
)
from verify.carriage.solver import NOISE
from verify.formula import Numbers
from verify.loads import PointLoads
from verify.mechanics.axes import FREEDOMS, wrench
from verify.mechanics.faces import Bush
from verify.mechanics.rods import BEDDED, ON_RODS

ENDS = np.array([-0.5, 0.5])  # of a bush, as shares of its length
OVERLAP = np.array([[2, 1], [1, 2]]) / 6  # the means of the products of its ends' linear shapes
NODES, WEIGHTS = np.polynomial.legendre.leggauss(6)
SLACK = 1e-12  # a stiffness for motions that no bush resists


@dataclass(frozen=True, kw_only=True)
class RodBody(Body):
    """A carriage on round rods."""

    method = ON_RODS
    table_key = _(
        "N is the resultant on a bush whose middle is at x, y and z. Its moments include the "
        "couple that the bush itself carries."
    )

    faces: Sequence[Bush]

    def column(self, name: str, shape: tuple[int, ...]) -> Numbers:
        return stacked((getattr(bush, name) for bush in self.faces), shape)

    def movements(self, shape: tuple[int, ...]) -> Numbers:
        """Return how each bush moves, where it is held, per unit of each displacement."""
        x, y, z, l = (self.column(name, shape)[..., None] for name in ("x", "y", "z", "length"))
        x, y, z, one, none = np.broadcast_arrays(x + l * ENDS, y, z, 1.0, 0.0)
        is_held = np.array([not bush.is_floating for bush in self.faces])[:, None, None]
        sideways = np.stack([one, none, -z, none, x], axis=-1) * is_held
        return np.stack([sideways, np.stack([none, one, y, -x, none], axis=-1)], axis=-2)

    @np.errstate(all="ignore")
    def balance(self, sets: Sequence[PointLoads]) -> Balance:
        driven = self.driven(sets, self.variants(sets))
        shape = driven.drag.shape
        place = np.stack([self.column(name, shape) for name in "xyz"], axis=-1)
        l, D = (self.column(name, shape) for name in ("length", "width"))
        size = np.broadcast_to(self.length.value, shape)
        given = (self.movements(shape), place, l, size, *driven)
        rows = [each.reshape(-1, *each.shape[len(shape) :]) for each in given]
        solution = _solve(rows[0], rows[1], rows[2], rows[3], Driven(*rows[4:]))
        outcome, q, displacement = (x.reshape(shape + x.shape[1:]) for x in solution)

        resultant = l[..., None] * q.mean(axis=-2)
        couple = l[..., None] ** 2 * (q[..., 1, :] - q[..., 0, :]) / 12
        rubbing = BEDDED * l * _mean_size(q)[0]
        friction = driven.drag[..., None] * rubbing
        of_bushes = wrench(place, np.concatenate([friction[..., None], resultant], axis=-1))
        of_bushes[..., 4:] += couple[..., ::-1] * [-1, 1]
        force = np.linalg.norm(resultant, axis=-1)
        of_drive, imbalance = driven_sums(driven, of_bushes, rubbing, size)
        return Balance(
            outcome=outcome,
            force=force * (force > NOISE * rubbing),
            moment=np.linalg.norm(couple, axis=-1),
            roll=0 * force,
            plane=q,
            displacement=displacement / D[..., :1],
            middle=place[..., 0],
            length=l,
            place=place,
            rubbing=rubbing,
            of_faces=of_bushes,
            of_drive=of_drive,
            imbalance=imbalance,
        )


def _solve(
    movements: Numbers, place: Numbers, l: Numbers, size: Numbers, driven: Driven
) -> tuple[Numbers, Numbers, Numbers]:
    """Return each problem's outcome, its loads per length, and its displacement times k."""
    per_size = np.ones((len(size), FREEDOMS))
    per_size[:, 2:] /= size[:, None]
    load = load_less_drive(driven.load, driven.drive) * per_size
    scale = abs(load).max(axis=1)
    scale[scale == 0] = 1
    load /= scale[:, None]
    moves = movements * per_size[:, None, None, None]
    stiffness = np.einsum("pbeci,ef,pbfcj->pij", moves, OVERLAP, moves, optimize=True)
    yielding = np.linalg.inv(stiffness + SLACK * np.eye(FREEDOMS))
    per_couple = -moves @ (yielding @ COUPLE)[:, None, None]
    offsets = (place[..., 1:] - driven.drive[:, None]) / size[:, None, None]
    arms = BEDDED * driven.drag[:, None, None] * offsets[..., ::-1] * [1, -1]

    def settled(rows: Numbers, couple: Numbers, _start: Numbers) -> tuple[CoupleState, Numbers]:
        whole = load[rows] + couple @ COUPLE.T
        moved = np.einsum("pij,pj->pi", yielding[rows], whole)
        q = -np.einsum("pbeci,pi->pbec", moves[rows], moved)
        mean, slope = _mean_size(q)
        excess = np.einsum("pbk,pb->pk", arms[rows], mean) - couple
        gain = np.einsum("pbk,pbec,pbecj->pkj", arms[rows], slope, per_couple[rows])
        held = SLACK * abs(moved).max(axis=1) < 1e-7 * (1 + abs(whole).max(axis=1))
        return CoupleState(couple, moved, q, excess, couple_step(gain, excess, couple)), held

    outcome, state = follow_couple(settled, len(load))
    to_load = np.where(outcome == Outcome.STANDS, scale, np.nan) / l[:, 0]
    q = state.forces * (abs(state.forces) > NOISE) * to_load[:, None, None, None] + 0.0
    return outcome, q, state.displacement * per_size * to_load[:, None]


def _mean_size(q: Numbers) -> tuple[Numbers, Numbers]:
    """Return the mean of |q| along each bush, and its derivative by q at the two ends."""
    rear, change = q[..., 0, :], q[..., 1, :] - q[..., 0, :]
    least = np.nan_to_num(-(rear * change).sum(axis=-1) / (change**2).sum(axis=-1))
    kink, nodes = np.clip(least, 0, 1)[..., None], (NODES + 1) / 2
    t = np.concatenate([kink * nodes, kink + (1 - kink) * nodes], axis=-1)
    weights = np.concatenate([kink * WEIGHTS, (1 - kink) * WEIGHTS], axis=-1) / 2
    along = rear[..., None, :] + t[..., None] * change[..., None, :]
    sizes = np.linalg.norm(along, axis=-1)
    shapes = np.stack([1 - t, t], axis=-2) * weights[..., None, :]
    return (weights * sizes).sum(axis=-1), shapes @ np.nan_to_num(along / sizes[..., None])
