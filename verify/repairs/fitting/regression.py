"""Fits ln Φ = ln B − m·x by least squares, where x = ln((τ − τ₀)/τ₀).

For a given τ₀ that is a straight line, so only τ₀ is searched for.
SciPy is imported where it is used, since commands that fit nothing also load this module.
"""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers

CONFIDENCE = 0.95
CONSTANTS = 3
REACH = 10  # the search range of ln(τ₀/(τ_min − τ₀)): to within 0.005 % of either end
POINTS = 401
ZOOMS = 5  # of the scan for the plausible thresholds


class Lines(NamedTuple):
    """Holds the best straight line at each of several thresholds."""

    tau0: Numbers
    m: Numbers
    x_mean: Numbers
    x_spread: Numbers  # the sum of squares about the mean
    error: Numbers  # the sum of squared residuals


class Interval(NamedTuple):
    low: float
    high: float

    @classmethod
    def spanning(cls, intervals: Iterable["Interval"]) -> "Interval":
        lows, highs = zip(*intervals, strict=True)
        return cls(min(lows), max(highs))


def excess(tau: Numbers, tau0: Numbers) -> Numbers:
    return np.log(tau / tau0 - 1)


def student_t(freedom: int) -> float:
    """Return the two-sided quantile of Student's t, for these degrees of freedom."""
    from scipy.special import stdtrit  # `scipy.stats.t.ppf`, but much quicker to import

    return float(stdtrit(freedom, (1 + CONFIDENCE) / 2))


class Regression:
    """Fits the law. Its profile intervals span all the constants that fit nearly as well."""

    def __init__(self, shear: Numbers, resistance: Numbers, weights: Numbers = 1.0) -> None:
        self.tau, self.y = shear, np.log(resistance)
        self.weights = np.broadcast_to(weights / np.mean(weights), shear.shape)
        self.y_mean = float(np.average(self.y, weights=self.weights))
        self.freedom = len(shear) - CONSTANTS
        self._grid = np.linspace(-REACH, REACH, POINTS)
        self._odds = self._best_odds()
        best = Lines(*(each[0] for each in self._lines(np.array([self._odds]))))
        self.tau0, self.m, self.error = float(best.tau0), float(best.m), float(best.error)
        self.log_B = float(self.y_mean + best.m * best.x_mean)

    @property
    def is_at_zero(self) -> bool:
        return bool(self._odds < self._grid[1])

    @property
    def is_at_least_shear(self) -> bool:
        return bool(self._odds > self._grid[-2])

    @property
    def scatter(self) -> float:
        """Return the standard deviation of ln Φ about the curve."""
        return float(np.sqrt(self.error / self.freedom))

    @property
    def log_likelihood(self) -> float:
        """Return the log-likelihood up to a constant, for comparing two weightings of the tests."""
        return float(np.log(self.weights).sum() - len(self.y) * np.log(self.error + 1e-300)) / 2

    def intervals(self) -> dict[str, Interval]:
        """Return each constant's interval. B has no upper limit if the tests allow τ₀ = 0."""
        lines = self._plausible
        low, high = self._extremes(np.zeros_like(lines.tau0))
        reach = np.sqrt(self._slack / lines.x_spread)
        is_open = lines.tau0[0] <= self._lines(self._grid[:1]).tau0[0]
        with np.errstate(over="ignore"):
            B = Interval(float(np.exp(low)), np.inf if is_open else float(np.exp(high)))
        return {
            "B": B,
            "m": Interval(float((lines.m - reach).min()), float((lines.m + reach).max())),
            "tau0": Interval(0.0 if is_open else float(lines.tau0[0]), float(lines.tau0[-1])),
        }

    def band(self, shear: float) -> Interval:
        """Return the confidence band of Φ, at stresses from the lowest tested upwards."""
        low, high = np.exp(self._extremes(excess(shear, self._plausible.tau0)))
        return Interval(float(low), float(high))

    def correlations(self) -> dict[str, float]:
        """Return the correlations of ln B, m and τ₀, with the law linearised about its best fit."""
        slopes = [np.ones_like(self.y), -excess(self.tau, self.tau0)]
        slopes.append(self.m * self.tau / (self.tau - self.tau0))
        inverse = np.linalg.pinv(np.column_stack(slopes))
        rows = inverse / np.linalg.norm(inverse, axis=1, keepdims=True)
        pairs = {"B,m": (0, 1), "B,tau0": (0, 2), "m,tau0": (1, 2)}
        return {name: float(rows[i] @ rows[j]) for name, (i, j) in pairs.items()}

    def _best_odds(self) -> float:
        """Return ln(τ₀/(τ_min − τ₀)) at the least error.

        The error may have several minima, so the grid finds the lowest and SciPy refines it.
        """
        from scipy.optimize import minimize_scalar

        at = int(self._lines(self._grid).error.argmin())
        start = self._grid[at]
        # Searching the step from `start` is more precise, as SciPy's tolerance grows with |x|.
        step = minimize_scalar(
            lambda step: self._lines(np.array([start + step])).error[0],
            bounds=self._grid[[max(at - 1, 0), min(at + 1, POINTS - 1)]] - start,
            method="bounded",
            options={"xatol": 1e-12},
        ).x
        return float(start + step)

    def _lines(self, odds: Numbers) -> Lines:
        tau0 = self.tau.min() / (1 + np.exp(-odds))
        x = excess(self.tau, tau0[:, None])
        w, x_mean = self.weights, np.average(x, axis=1, weights=self.weights)
        dx, dy = x - x_mean[:, None], self.y - self.y_mean
        spread = dx**2 @ w
        m = -(dx @ (w * dy)) / spread
        return Lines(tau0, m, x_mean, spread, (dy + m[:, None] * dx) ** 2 @ w)

    @cached_property
    def _most_error(self) -> float:
        return self.error * (1 + student_t(self.freedom) ** 2 / self.freedom)

    @cached_property
    def _plausible(self) -> Lines:
        """Return the lines within the error allowed, closely spaced however narrow their range."""
        odds = self._grid
        for _zoom in range(ZOOMS):
            odds = np.union1d(odds, [self._odds])
            lines = self._lines(odds)
            inside = np.flatnonzero((lines.error <= self._most_error) | (odds == self._odds))
            # Keep one more point at each end, so that the interval errs on the wide side.
            kept = np.union1d(inside, np.clip([inside[0] - 1, inside[-1] + 1], 0, len(odds) - 1))
            odds = np.linspace(odds[kept[0]], odds[kept[-1]], POINTS)
        return Lines(*(each[kept] for each in lines))

    @property
    def _slack(self) -> Numbers:
        return np.maximum(self._most_error - self._plausible.error, 0)

    def _extremes(self, x: Numbers) -> tuple[float, float]:
        """Return the extremes of ln Φ over the plausible lines, each with its own x."""
        lines = self._plausible
        middle = self.y_mean - lines.m * (x - lines.x_mean)
        reach = np.sqrt(self._slack * (1 / len(self.y) + (x - lines.x_mean) ** 2 / lines.x_spread))
        return float((middle - reach).min()), float((middle + reach).max())
