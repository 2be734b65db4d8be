"""The smallest changes, each to one input, that would make a failing design pass."""

from collections.abc import Iterator
from itertools import islice
from math import inf, log
from typing import NamedTuple

from verify.base import Text, _
from verify.checks import Evaluation
from verify.reading.inputs import Input, Role
from verify.sizing.keys import leading_inputs
from verify.sizing.limits import PassLimit, confirmed_limit
from verify.sizing.scales import as_typed
from verify.sizing.search import QUICK, Boundary, feasible_intervals

MOST_REMEDIES = 4
CHANGEABLE = (Role.GEOMETRY, Role.LOAD)


class Remedy(NamedTuple):
    key: str
    end: PassLimit
    far_end: PassLimit | None  # where going too far fails again

    @property
    def text(self) -> Text:
        if self.far_end:
            low, high = sorted((self.end.amount, self.far_end.amount), key=lambda x: x.value)
            return _("{input} from {low} to {high}", input=self.key, low=low, high=high)
        if self.end.bound == "min":
            return _("{input} at least {value}", input=self.key, value=self.end.amount)
        return _("{input} at most {value}", input=self.key, value=self.end.amount)


class _Move(NamedTuple):
    given: Input
    near: Boundary
    far: Boundary | None

    @property
    def size(self) -> float:
        """Doubling counts as much as halving."""
        ratio = self.near.inside / self.given.value if self.given.value else 0
        return round(abs(log(ratio)), 3) if ratio > 0 else inf


def remedies(evaluation: Evaluation) -> list[Remedy]:
    """The smallest first. There are none for a design that passes."""
    if evaluation.passes:
        return []
    moves = sorted(_moves(evaluation), key=lambda move: move.size)
    confirmed = (_confirmed(evaluation, move) for move in moves)
    return list(islice(filter(None, confirmed), MOST_REMEDIES))


def _moves(evaluation: Evaluation) -> Iterator[_Move]:
    inputs = [
        given
        for given in leading_inputs(evaluation)
        if given.definition.role in CHANGEABLE
        and (given.origin == "spec" or given.definition.whole)
    ]
    intervals = feasible_intervals(evaluation.design, inputs, QUICK)
    for given in inputs:
        moves = []
        for low, high in intervals[given.key]:
            if high and high.inside < given.value:
                moves.append(_Move(given, high, low))
            elif low and low.inside > given.value and given.definition.may_be_raised:
                moves.append(_Move(given, low, high))
        if moves:
            yield min(moves, key=lambda move: abs(move.near.inside - given.value))


def _confirmed(evaluation: Evaluation, move: _Move) -> Remedy | None:
    given, near, far = move
    # The far end is not worth stating where it takes a change of sign to get there.
    boundaries = [near, far] if far and far.governing and far.inside * near.inside > 0 else [near]
    scale = as_typed(given)
    end, *far_end = (confirmed_limit(evaluation, given, x, scale, QUICK.digits) for x in boundaries)
    return Remedy(given.key, end, next(iter(far_end), None)) if end and all(far_end) else None
