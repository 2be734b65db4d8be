"""The values of one input at which the whole design passes."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from verify.calculation import Calculation
from verify.formula.units import Unit
from verify.sizing.ends import End, confirmed_end
from verify.sizing.keys import find_input
from verify.sizing.scales import as_typed
from verify.sizing.search import THOROUGH, passing_stretches


class Range(NamedTuple):
    """It has no end where it runs as far as is plausible."""

    min: End | None
    max: End | None


@dataclass(frozen=True)
class Solution:
    key: str
    present: float  # in `unit`
    unit: Unit
    passes: bool  # at present
    ranges: list[Range]  # in rising order

    @property
    def nearest(self) -> End | None:
        """For a design that passes, only a check sets a value at which it just does."""
        ends = [end for each in self.ranges for end in each if end]
        ends = [end for end in ends if end.governing or not self.passes]
        return min(ends, key=lambda end: abs(end.number - self.present), default=None)

    @property
    def outcome(self) -> Literal["limit", "window", "every", "none"]:
        if not (nearest := self.nearest):
            return "every" if self.ranges else "none"
        return "window" if any(nearest in each and all(each) for each in self.ranges) else "limit"


def solve(calculation: Calculation, key: str) -> Solution:
    """Raises `Error` if the key names no number of the design."""
    given = find_input(calculation.design, key)
    scale, ranges = as_typed(given), []
    for stretch in passing_stretches(calculation.design, [given], THOROUGH)[given.key]:
        low, high = (
            confirmed_end(calculation, given, edge, scale, THOROUGH.digits) if edge else None
            for edge in stretch
        )
        if (bool(low), bool(high)) == (bool(stretch.low), bool(stretch.high)):
            ranges.append(Range(low, high))
    present = scale.number(float(given.value))
    return Solution(given.key, present, scale.unit, calculation.passes, ranges)
