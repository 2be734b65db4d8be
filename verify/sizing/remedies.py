"""The smallest changes, each to one input, that would make a failing design pass."""

import re
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import islice
from math import inf, log
from typing import NamedTuple

from verify.calculation import Calculation
from verify.sizing.ends import End, confirmed_end
from verify.sizing.keys import leading_inputs
from verify.sizing.scales import as_typed
from verify.sizing.search import QUICK, Edge, passing_stretches
from verify.spec.quantities import Input
from verify.text import Text, _

MOST_REMEDIES = 4
# Sizes, the count and loads. The rest are goals, or facts about the materials and the machine.
CHANGEABLE = re.compile(
    r"(guide|grooves|loads)\.(?!.*(compliance|normal|overall_width|time_share))"
)


class Remedy(NamedTuple):
    key: str
    end: End
    far_end: End | None  # where going too far fails again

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
    near: Edge
    far: Edge | None

    @property
    def size(self) -> float:
        """Doubling counts as much as halving."""
        ratio = self.near.inside / self.given.value if self.given.value else 0
        return round(abs(log(ratio)), 3) if ratio > 0 else inf


def remedies(calculation: Calculation) -> list[Remedy]:
    """The smallest first. There are none for a design that passes."""
    if calculation.passes:
        return []
    moves = sorted(_moves(calculation), key=lambda move: move.size)
    confirmed = (_confirmed(calculation, move) for move in moves)
    return list(islice(filter(None, confirmed), MOST_REMEDIES))


def advice(changes: Sequence[Text | str]) -> Text:
    """The sentence for a failing design, from the texts of its remedies."""
    if not changes:
        return _("No single change of a size or a load was found that would pass.")
    either = reduce(
        lambda first, other: _("{first}, or {other}", first=first, other=other), changes
    )
    return _("It would pass with {changes}.", changes=either)


def _moves(calculation: Calculation) -> Iterator[_Move]:
    inputs = [
        given
        for given in leading_inputs(calculation)
        if CHANGEABLE.match(given.key) and (given.origin == "spec" or given.measure.whole)
    ]
    stretches = passing_stretches(calculation.design, inputs, QUICK)
    for given in inputs:
        moves = []
        for low, high in stretches[given.key]:
            if high and high.inside < given.value:
                moves.append(_Move(given, high, low))
            # Running faster only earns a laxer limit, and a contested one.
            elif low and low.inside > given.value and not given.key.endswith(".speed"):
                moves.append(_Move(given, low, high))
        if moves:
            yield min(moves, key=lambda move: abs(move.near.inside - given.value))


def _confirmed(calculation: Calculation, move: _Move) -> Remedy | None:
    given, near, far = move
    # The far end goes without saying where it takes a change of sign to get there.
    edges = [near, far] if far and far.governing and far.inside * near.inside > 0 else [near]
    scale = as_typed(given)
    end, *far_end = (confirmed_end(calculation, given, x, scale, QUICK.digits) for x in edges)
    return Remedy(given.key, end, next(iter(far_end), None)) if end and all(far_end) else None
