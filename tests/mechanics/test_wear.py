from math import exp, inf, log

import numpy as np
from pytest import approx

from tests.mechanics.terms import mm, mm2_per_s, mm_per_s, mpa, number, term
from verify.base import _
from verify.formula.units import PER_MPA
from verify.mechanics import life, wear_laws
from verify.mechanics.numerics import bisect, integrate
from verify.mechanics.wear_curve import WearCurve

ARCHARD = wear_laws.ArchardLaw(term(1e-9, PER_MPA))


def per_km(intensity):
    """In µm, so that `approx` has no tiny numbers to wave through."""
    return intensity.value * 1e9


def test_the_dimensionless_law():
    law = wear_laws.DimensionlessLaw(number(2e-8), number(0.1), mpa(400), mm(50), mm2_per_s(40))
    assert per_km(law.intensity(mpa(2), mm_per_s(20))) == approx(20 * 0.0005 * 25)


def test_the_tribokinetic_law_is_silent_up_to_its_threshold():
    law = wear_laws.TribokineticLaw(number(1e9), number(1.5), mpa(0.05), number(0.1))
    found = per_km(law.intensity(mpa([0, 0.4, 0.5 + 1e-12, 1, 2.5]), mm_per_s(20)))
    assert list(found[:3]) == [0, 0, 0]
    assert found[3:] == approx([1, 8])


def test_archards_law():
    assert per_km(ARCHARD.intensity(mpa(3), mm_per_s(20))) == approx(3)


def test_load_cases_are_weighted_by_distance_not_by_time():
    cases = [("cut", 0.5, 10), ("rapid", 0.2, 100), ("parked", 0.3, 0)]
    duty = life.Duty([life.DutyCase(name, number(t), mm_per_s(V)) for name, t, V in cases])
    assert duty.speed.value == approx(25)
    mean = duty.intensity(ARCHARD, [mpa(2), mpa(1), mpa(50)], _("Mean"))
    assert per_km(mean) == approx(0.2 * 2 + 0.8 * 1)


def test_the_share_of_the_time_that_the_base_is_covered():
    assert life.overlap_of_base(mm(100), mm(500)).value == approx(0.2)
    assert life.overlap_of_stroke(mm(100), mm([20, 100, 125])).value == approx([1, 1, 0.8])


def test_integration_across_a_kink():
    found = integrate(lambda x: abs(x - 1), np.array([0, 0.5, 3]), [1.0])
    assert found == approx([0, 0.375, 2.5])


def test_bisection():
    squares = np.array([4, 9])
    assert bisect(lambda x: x**2 < squares, np.zeros(2), np.full(2, 10)) == approx([2, 3])


def test_a_curve_that_never_reaches_its_end():
    curve = WearCurve(lambda u: np.maximum([1 - u], 0), 2.0, lambda: [1.0])  # u = 1 − exp(−s)
    assert curve.distance(np.array([0, 0.5, 1.5])) == approx([0, log(2), inf])
    assert curve.wear(np.array([0, 1, 50])) == approx([0, 1 - exp(-1), 1])


def test_a_curve_that_stops_dead():
    curve = WearCurve(
        lambda u: np.sqrt(np.maximum([1 - u], 0)), 2.0, lambda: [1.0]
    )  # u = 1 − (1 − s/2)²
    assert curve.wear(np.array([1, 10])) == approx([0.75, 1])
    assert curve.accumulate(lambda u: u, 10, curve.wear(10)) == approx(4 / 3 + 8)
