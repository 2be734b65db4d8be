"""The remaining life, estimated from inspections.

s is the distance run at each inspection, and S is the distance predicted for the wear measured.
"""

from math import inf, sqrt
from typing import NamedTuple

import numpy as np

from verify.formula import TOLERANCE, Numbers

LATEST = 0.1  # of the last distance: the shortest run over which the latest rate is taken


class WearRates(NamedTuple):
    """Three rates of S per unit of distance. Any one alone can miss a change in the rate."""

    trend: float  # zero where it does not rise
    lifetime: float
    latest: float | None
    scatter: float | None = None  # the standard error of the trend, as a share of it

    @property
    def greatest(self) -> float:
        return max(self.trend, self.lifetime, self.latest or 0)


def wear_rates(s: Numbers, S: Numbers, greatest: float = 0) -> WearRates:
    """Return the rates from the distances run, s, and those predicted for the wear, S.

    The last of s must be above zero. `greatest` is S of any reading without a distance.
    """
    lifetime = float(max(S.max(), greatest) / s[-1])
    earlier = np.flatnonzero(s[-1] - s >= LATEST * s[-1] * (1 - TOLERANCE))
    n = earlier[-1] if len(earlier) else None
    latest = None if n is None else float((S[-1] - S[n]) / (s[-1] - s[n]))
    if np.ptp(s) <= TOLERANCE * s.max():
        return WearRates(lifetime, lifetime, latest)
    along, rise = s - s.mean(), S - S.mean()
    slope = float(along @ rise / (along @ along))
    if slope * np.ptp(s) <= TOLERANCE * S.max():
        return WearRates(0, lifetime, latest)
    misses = rise - slope * along
    scatter = sqrt(misses @ misses / (len(s) - 2) / (along @ along)) / slope if len(s) > 2 else None
    return WearRates(slope, lifetime, latest, scatter)


def distance_left(S_left: float, rate: float) -> float:
    """Return the distance in which S_left of the predicted life is used up at that `rate`."""
    return S_left / rate if rate > 0 else inf
