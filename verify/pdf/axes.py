"""The range of a chart's axis, and its round ticks."""

from math import ceil, floor, log10
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers

MOST_INTERVALS = 5
ROUNDING = 1e-9


class AxisScale(NamedTuple):
    low: float
    high: float
    logarithmic: bool = False

    @classmethod
    def around(cls, values: Numbers, margin: float = 0, logarithmic: bool = False) -> "AxisScale":
        """A scale that covers every finite value, plus `margin` times their range at each end."""
        values = _straightened(values, logarithmic)
        values = values[np.isfinite(values)]
        low, high = (float(values.min()), float(values.max())) if values.size else (0, 1)
        spare = margin * (high - low)
        if high - low <= ROUNDING * abs(high):
            spare = 0.5 if logarithmic else 0.05 * abs(high) or 1
        low, high = low - spare, high + spare
        return (
            cls(10 ** max(low, -300), 10 ** min(high, 300), True) if logarithmic else cls(low, high)
        )

    def share(self, values: Numbers) -> Numbers:
        """From 0 at the low end to 1 at the high end."""
        low, high = _straightened(np.array([self.low, self.high]), self.logarithmic)
        return (_straightened(values, self.logarithmic) - low) / (high - low)

    def ticks(self) -> list[float]:
        if self.logarithmic and self.high > 5 * self.low:
            return self._by_decade()
        least = (self.high - self.low) / MOST_INTERVALS
        steps = (each * 10.0 ** floor(log10(least)) for each in (1, 2, 2.5, 5, 10))
        step = next(each for each in steps if each >= least * (1 - ROUNDING))
        first, last = ceil(self.low / step - ROUNDING), floor(self.high / step + ROUNDING)
        return [n * step for n in range(first, last + 1)]

    def _by_decade(self) -> list[float]:
        first, last = floor(log10(self.low)), ceil(log10(self.high))
        multiples = (1, 2, 5) if self.high < 200 * self.low else (1,)
        decades = range(first, last + 1, ceil((last - first) / 7))
        ticks = (multiple * 10.0**decade for decade in decades for multiple in multiples)
        return [tick for tick in ticks if self.low <= tick <= self.high]


@np.errstate(all="ignore")
def _straightened(values: Numbers, logarithmic: bool) -> Numbers:
    return np.log10(values) if logarithmic else values
