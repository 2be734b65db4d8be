"""The shape of a way along its length: its wear, its straightness, and its twist to another."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers
from verify.mechanics.numerics import distinct


class WayProfile(NamedTuple):
    """Wear that is linear between the points, and constant beyond the first and the last."""

    x: Numbers  # rising
    wear: Numbers

    def at(self, x: Numbers) -> Numbers:
        """Return the wear at the positions x."""
        return np.interp(x, self.x, self.wear)

    def integrals(self, x: Numbers) -> tuple[Numbers, Numbers]:
        """Return ∫U dX and ∫X·U dX, from the first point to each position x."""

        def pieces(a: Numbers, b: Numbers, U_a: Numbers, U_b: Numbers) -> Numbers:
            first = ((2 * a + b) * U_a + (a + 2 * b) * U_b) / 6
            return (b - a) * np.array([(U_a + U_b) / 2, first])

        whole = pieces(self.x[:-1], self.x[1:], self.wear[:-1], self.wear[1:])
        before = np.concatenate([np.zeros((2, 1)), whole.cumsum(axis=1)], axis=1)
        n = np.maximum(np.searchsorted(self.x, x, side="right") - 1, 0)
        area, moment = before[:, n] + pieces(self.x[n], x, self.wear[n], self.at(x))
        return area, moment


def added(profiles: Sequence[WayProfile]) -> WayProfile:
    """Return the sum of the `profiles`' wear."""
    x = distinct(np.concatenate([[0.0], *(each.x for each in profiles)]))
    return WayProfile(x, sum((each.at(x) for each in profiles), 0 * x))


def heights_of(slopes: Numbers, x: Numbers) -> Numbers:
    """Return the heights at the points x, from a level's `slopes` over the steps between them."""
    return np.concatenate([[0], np.cumsum(slopes * np.diff(x))])


class Straightness(NamedTuple):
    """The spread of a way's points about each of three lines."""

    end_points: float
    least_squares: float
    minimum_zone: float


def straightness(profile: WayProfile) -> Straightness:
    """Return a `profile`'s straightness by each of the three methods."""
    x, U = profile.x - profile.x.mean(), profile.wear

    def spread(slope: Numbers) -> Numbers:
        width = np.ptp(U - np.multiply.outer(slope, x), axis=-1)
        return np.where(width > 1e-9 * abs(U).max(), width, 0)

    # The narrowest band lies along an edge of the points' convex hull.
    edges = np.array([*_hull_slopes(x, U), *(-each for each in _hull_slopes(x, -U))])
    chord, fitted = (U[-1] - U[0]) / (x[-1] - x[0]), x @ U / (x @ x)
    return Straightness(float(spread(chord)), float(spread(fitted)), float(spread(edges).min()))


def _hull_slopes(x: Numbers, y: Numbers) -> list[float]:
    """Return the slopes of the edges of the points' lower convex hull."""
    corners: list[int] = [0]
    slopes: list[float] = []
    for n in range(1, len(x)):
        while slopes and (y[n] - y[corners[-1]]) / (x[n] - x[corners[-1]]) <= slopes[-1]:
            del corners[-1], slopes[-1]
        slopes.append((y[n] - y[corners[-1]]) / (x[n] - x[corners[-1]]))
        corners.append(n)
    return slopes


def twist(first: WayProfile, second: WayProfile) -> float | None:
    """Return the range of the difference in two ways' wear, where both were measured."""
    start, end = max(first.x[0], second.x[0]), min(first.x[-1], second.x[-1])
    x = np.clip(np.concatenate([first.x, second.x]), start, end)
    return float(np.ptp(first.at(x) - second.at(x))) if start < end else None
