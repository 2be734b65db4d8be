"""The constants and their intervals, against known ones and against Gauss–Newton steps."""

from collections import Counter

import numpy as np
import pytest

from tests.fitting.tables import MOGLICE, PRESSURES, fitted, resistance, table, table_of
from verify.repairs.fitting.fits import CannotFit
from verify.repairs.fitting.regression import student_t

# The 0.975 quantile by degrees of freedom, as statistical tables print it.
STUDENTS_T = {1: 12.706, 2: 4.303, 3: 3.182, 10: 2.228, 30: 2.042, 120: 1.980}


def by_gauss_newton(tests):
    """ln B, m and τ₀, solved for together from the true ones, and their covariance."""
    tau, constants = tests.shear, np.array([np.log(MOGLICE["B"]), MOGLICE["m"], MOGLICE["tau0"]])
    for _step in range(50):
        log_B, m, tau0 = constants
        residuals = np.log(tests.resistance / resistance(tau, np.exp(log_B), m, tau0))
        slopes = np.column_stack(
            [np.ones_like(tau), np.log(tau0 / (tau - tau0)), m / tau0 + m / (tau - tau0)]
        )
        inverse = np.linalg.inv(slopes.T @ slopes)
        constants = constants + inverse @ slopes.T @ residuals
    return constants, inverse * (residuals @ residuals) / (len(tau) - 3)


@pytest.mark.parametrize("pressures", [PRESSURES, (2.5, 5, 10)])
@pytest.mark.parametrize("known", [MOGLICE, {"B": 4e10, "m": 0.8, "tau0": 0.002}])
def test_exact_data_give_their_constants_back(pressures, known):
    found = fitted(table(pressures, constants=known))
    assert found.constants == pytest.approx(known, rel=1e-6)
    assert found.resistance(0.3) == pytest.approx(resistance(0.3, **known), rel=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_noisy_data_give_what_gauss_newton_does(seed):
    found = fitted(table(PRESSURES * 2, 0.05, seed))
    (log_B, m, tau0), covariance = by_gauss_newton(found.tests)
    assert found.constants == pytest.approx({"B": np.exp(log_B), "m": m, "tau0": tau0}, rel=1e-5)
    assert found.constants == pytest.approx(MOGLICE, rel=0.25)
    correlation = covariance[0, 2] / np.sqrt(covariance[0, 0] * covariance[2, 2])
    assert found.regression.correlations()["B,tau0"] == pytest.approx(correlation, abs=1e-4)


def test_with_little_noise_the_intervals_are_the_linearised_ones():
    """To the spacing of the search: one part in 400 at each end."""
    found = fitted(table(noise=1e-4))
    widths = 2 * STUDENTS_T[3] * np.sqrt(np.diag(by_gauss_newton(found.tests)[1]))
    B, m, tau0 = found.intervals.values()
    assert [*np.diff(np.log(B)), *np.diff(m), *np.diff(tau0)] == pytest.approx(widths, rel=5e-3)


@pytest.mark.parametrize("freedom", STUDENTS_T)
def test_students_t(freedom):
    assert student_t(freedom) == pytest.approx(STUDENTS_T[freedom], abs=5e-4)


def test_the_intervals_hold_the_truth_95_times_in_100():
    runs, held = 400, Counter()
    for seed in range(runs):
        found = fitted(table(noise=0.1, seed=seed))
        for name, (low, high) in found.intervals.items():
            held[name] += low <= MOGLICE[name] <= high
        low, high = found.regression.band(0.3)
        held["curve"] += low <= resistance(0.3, **MOGLICE) <= high
    print(held)
    assert [count / runs for count in held.values()] == pytest.approx([0.95] * 4, abs=0.03)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (table(()), "the table has 0"),
        (table((2.5, 2.5, 5, 5.0001)), "the table has 2"),
        (table_of((2, 4, 8, 9), (40, 30, 20, 10)), "does not rise"),
        (table_of((2, 4, 8, 9), (10, 10, 10, 10)), "does not rise"),
        (table_of((2, 4, 8, 9), (20, 40, 80, 90)), "no threshold"),
        (table_of((2, 4, 6, 8), (1, 100, 101, 102)), "that test alone"),
        (table((1, 1.1, 1.2, 1.3), constants={"B": 1e9, "m": 12, "tau0": 0.04}), "best m is 12"),
    ],
)
def test_what_cannot_fix_three_constants_is_refused(text, words):
    with pytest.raises(CannotFit, match=words):
        fitted(text)


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        (table(noise=0.03), []),
        (table((2.5, 5, 10)), ["no-uncertainty"]),
        (table((1, 3, 9) * 2, 0.01), ["three-stresses"]),
        (table((4, 5, 6, 7)), ["narrow-range"]),
        (table((2.5, 5, 7.5, 10) * 2, 0.15), ["barely-fixed"]),
        (table().replace("10,0.08", "8,0.1"), ["uneven-friction"]),
    ],
)
def test_doubts(text, codes):
    assert [doubt.code for doubt in fitted(text).doubts] == codes
