"""Fits Archard's wear rate as the geometric mean over the tests, with a confidence interval."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.formula import Numbers
from verify.formula.units import MM3_PER_N_M
from verify.language import PLAIN
from verify.repairs.fitting.fits import CannotFit, FitWarning, refuse_too_many, table_warnings
from verify.repairs.fitting.regression import Interval, student_t
from verify.repairs.fitting.table import Tests
from verify.spec.wear_laws import ArchardConstants

LOOSE = 2  # warn above this ratio of the interval's upper end to its lower
UNEVEN = 1.5  # warn if the rate changes by more than this factor over the tested pressures


def geometric_mean(rates: Numbers) -> float:
    return float(np.exp(np.log(rates).mean()))


def log_scatter(rates: Numbers) -> float | None:
    """Return the standard deviation of the rates' logarithms, or None for a single rate."""
    return float(np.log(rates).std(ddof=1)) if len(rates) > 1 else None


@dataclass(frozen=True)
class ArchardFit:
    tests: Tests
    law = "archard"

    @property
    def constants(self) -> dict[str, float]:
        return {"rate": geometric_mean(self.tests.rate)}

    @property
    def scatter(self) -> float | None:
        return log_scatter(self.tests.rate)

    @cached_property
    def intervals(self) -> dict[str, Interval]:
        if (scatter := self.scatter) is None:
            return {}
        rate, count = self.constants["rate"], len(self.tests.rate)
        reach = float(np.exp(student_t(count - 1) * scatter / np.sqrt(count)))
        return {"rate": Interval(rate / reach, rate * reach)}

    @property
    def correlations(self) -> dict[str, float]:
        return {}

    @cached_property
    def doubts(self) -> list[FitWarning]:
        return [*self._doubts(), *table_warnings(self.tests)]

    def _doubts(self) -> Iterator[FitWarning]:
        if not self.intervals:
            yield FitWarning(
                "no-uncertainty", "The uncertainty cannot be estimated from one test.", "Repeat it."
            )
        elif self.intervals["rate"].high > LOOSE * self.intervals["rate"].low:
            text = f"The rate is uncertain by more than a factor of {LOOSE}."
            yield FitWarning("scattered", text, "Look for an outlier, and add more tests.")
        if np.isnan(self.tests.pressure).any():
            text = "The tests' pressures are not known."
            yield FitWarning("no-pressures", text, "Give the `area` or the `pin diameter`.")
        elif _varies_with_pressure(self.tests.rate, self.tests.pressure):
            text = "The rate changes with the pressure, so Archard's law does not suit these tests."
            advice = "Keep the tests near your design's pressure, or try --law tribokinetic."
            yield FitWarning("not-proportional", text, advice)


def _varies_with_pressure(rates: Numbers, pressures: Numbers) -> bool:
    """Return whether the rates change with the pressure by enough to matter, and not by chance."""
    x, y = np.log(pressures), np.log(rates)
    if len(x) < 3 or np.ptp(x) < 1e-6:
        return False
    from scipy.stats import linregress

    line = linregress(x, y)
    matters = abs(line.slope) * np.ptp(x) > np.log(UNEVEN)
    return bool(matters and abs(line.slope) > student_t(len(x) - 2) * line.stderr)


def fit(tests: Tests) -> ArchardFit:
    """Fit Archard's law, or raise `CannotFit` with advice."""
    refuse_too_many(tests)
    if not len(tests.lines):
        raise CannotFit("The table has no tests. Give one test per row, under the header.")
    fitted = ArchardFit(tests)
    if not ArchardConstants.rate.allows(np.float64(rate := fitted.constants["rate"])):
        span = PLAIN.say(ArchardConstants.rate.span)
        raise CannotFit(
            f"The rate is {PLAIN.amount(rate, MM3_PER_N_M)}, and {span}. Check the units."
        )
    return fitted
