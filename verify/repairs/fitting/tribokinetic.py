"""Fits the tribokinetic law's constants to a set of tests, or explains why it cannot."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.base import Text
from verify.formula import Numbers, Symbol
from verify.formula.units import MPA, ONE, Unit
from verify.language import PLAIN
from verify.mechanics.wear_laws import TribokineticLaw
from verify.repairs.fitting.fits import CannotFit, FitWarning, refuse_too_many, table_warnings
from verify.repairs.fitting.regression import CONSTANTS, Interval, Regression
from verify.repairs.fitting.table import Tests
from verify.spec.wear_laws import TribokineticConstants

DEFINITIONS = {name: getattr(TribokineticConstants, name) for name in ("B", "m", "tau0")}
SAME_STRESS = 1e-3  # the relative difference that rounding in a table can cause
# Thresholds for warnings, each a ratio of the highest value to the lowest.
LOOSE_THRESHOLD, LOOSE_EXPONENT, LOOSE_CURVE = 4, 2, 2
LEAST_SPAN = 2
UNLIKELY = 3  # a scatter model whose log-likelihood is lower by this is rejected


@dataclass(frozen=True)
class WearFit:
    tests: Tests
    regression: Regression
    law = "tribokinetic"

    @cached_property
    def constants(self) -> dict[str, float]:
        best = self.regression
        with np.errstate(over="ignore"):
            return {"B": float(np.exp(best.log_B)), "m": best.m, "tau0": best.tau0}

    @cached_property
    def intervals(self) -> dict[str, Interval]:
        """Return the confidence intervals. There are none with three tests, which fit exactly."""
        by_model = [each.intervals() for each in self._plausible]
        names = by_model[0] if by_model else ()
        return {name: Interval.spanning(each[name] for each in by_model) for name in names}

    def band(self, shear: float) -> Interval:
        """Return the confidence band of Φ, at stresses from the lowest tested upwards."""
        return Interval.spanning(each.band(shear) for each in self._plausible)

    @cached_property
    def _plausible(self) -> list[Regression]:
        """Return the fit for relative scatter, and for absolute scatter unless it is ruled out."""
        tests, as_share = self.tests, self.regression
        if not as_share.freedom:
            return []
        depths = tests.distance / self.resistance(tests.shear)
        as_depth = Regression(tests.shear, tests.resistance, depths**2)
        is_likely = as_depth.log_likelihood > as_share.log_likelihood - UNLIKELY
        return [as_share, as_depth] if is_likely else [as_share]

    @property
    def scatter(self) -> float | None:
        return self.regression.scatter if self.regression.freedom else None

    @property
    def correlations(self) -> dict[str, float]:
        return self.regression.correlations()

    @cached_property
    def doubts(self) -> list[FitWarning]:
        return list(_doubts(self))

    def resistance(self, shear: Numbers) -> Numbers:
        """Return Φ, from the same code that the checks use."""

        def term(value: Numbers, unit: Unit = ONE) -> Symbol:
            return Symbol("", Text("", {}), value, unit)

        B, m, tau0 = self.constants.values()
        law = TribokineticLaw(term(B), term(m), term(tau0, MPA), f=term(1.0))
        return 1 / law.intensity(term(shear, MPA), V=term(0.0)).value


def fit(tests: Tests) -> WearFit:
    """Fit the tribokinetic law, or raise `CannotFit` with advice."""
    refuse_too_many(tests)
    if (count := _count_stresses(tests)) < CONSTANTS:
        raise CannotFit(
            "Fitting three constants needs tests at three or more different shear stresses "
            "(friction × "
            f"pressure), and the table has {count}. Test at more pressures, five if you can."
        )
    fitted = WearFit(tests, Regression(tests.shear, tests.resistance))
    if reason := _objection(fitted):
        raise CannotFit(reason)
    return fitted


def _count_stresses(tests: Tests) -> int:
    count, last = 0, 0.0
    for shear in np.sort(tests.shear):
        if shear > last * (1 + SAME_STRESS):
            count, last = count + 1, shear
    return count


def _objection(fitted: WearFit) -> str | None:
    least = PLAIN.amount(fitted.tests.pressure[fitted.tests.shear.argmin()], MPA)
    if fitted.regression.m < 1e-9:
        return (
            "The wear per distance does not rise with the shear stress, as this law needs. Check "
            "the columns, leave out running-in, and test over a wider range of pressures."
        )
    if fitted.regression.is_at_zero:
        return (
            "The tests show no threshold: the best tau0 is zero, where B has no value. Add tests "
            f"well below {least}. If wear is proportional to pressure, use --law archard."
        )
    if fitted.regression.is_at_least_shear:
        return (
            "The best tau0 is the least shear stress tested, so that test alone sets it. Repeat "
            f"the test at {least}, and add some a little above it."
        )
    for name, value in fitted.constants.items():
        if not DEFINITIONS[name].low <= value <= DEFINITIONS[name].high:
            return (
                f"The best {name} is {PLAIN.number(value)}, and "
                f"{PLAIN.say(DEFINITIONS[name].span)}. Check "
                "the units, and test over a wider range of pressures."
            )
    return None


def _is_wide(interval: Interval, ratio: float) -> bool:
    return interval.high > ratio * interval.low


def _doubts(fitted: WearFit) -> Iterator[FitWarning]:
    tests, intervals = fitted.tests, fitted.intervals
    if not intervals:
        text = "Three tests fit any three constants exactly, so their uncertainty is unknown."
        yield FitWarning("no-uncertainty", text, "Repeat them, and test at more pressures.")
    elif _count_stresses(tests) == CONSTANTS:
        text = "Three shear stresses cannot show whether the law suits the material."
        yield FitWarning("three-stresses", text, "Test at more pressures.")
    if tests.shear.max() < LEAST_SPAN * tests.shear.min() * (1 - SAME_STRESS):
        text = f"The tested stresses span less than a factor of {LEAST_SPAN}."
        yield FitWarning("narrow-range", text, "Test over a wider range of pressures.")
    if intervals:
        ratios = {"m": LOOSE_EXPONENT, "tau0": LOOSE_THRESHOLD}
        if loose := [name for name, ratio in ratios.items() if _is_wide(intervals[name], ratio)]:
            text = f"The tests barely determine {', '.join(loose)} and B."
            yield FitWarning(
                "barely-fixed", text, "Add tests at lower pressures, and repeat the rest."
            )
        if any(_is_wide(fitted.band(tau), LOOSE_CURVE) for tau in set(tests.shear)):
            text = (
                "Even at a tested stress, life is uncertain by more than a factor of "
                f"{LOOSE_CURVE}."
            )
            yield FitWarning(
                "scattered", text, "Look for an outlier in the plot, and repeat that test."
            )
    yield from table_warnings(tests)
