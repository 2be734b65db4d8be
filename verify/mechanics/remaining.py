"""What inspections say of the life that is left."""

from math import inf, sqrt
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers


class Trend(NamedTuple):
    """S(u) = a + s/c, between the distance s that was run and that predicted for its wear."""

    c: float  # unbounded where wear does not grow
    a: float = 0  # takes up running-in
    scatter: float | None = None  # the standard error of c, as a share of it


def trend(s: Numbers, S: Numbers) -> Trend:
    """By least squares, or through the origin where all the readings are at one distance."""
    if np.ptp(s) <= 1e-9 * s.max():
        return Trend(float(s.mean() / S.mean()) if s.mean() > 0 and S.mean() > 0 else inf)
    along, rise = s - s.mean(), S - S.mean()
    slope = float(along @ rise / (along @ along))
    if slope * np.ptp(s) <= 1e-9 * S.max():
        return Trend(inf)
    misses = rise - slope * along
    scatter = sqrt(misses @ misses / (len(s) - 2) / (along @ along)) / slope if len(s) > 2 else None
    return Trend(1 / slope, float(S.mean() - slope * s.mean()), scatter)
