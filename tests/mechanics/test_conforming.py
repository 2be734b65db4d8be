from math import cos, degrees, isnan, log, pi, radians, tan

import pytest
from pytest import approx
from scipy.integrate import quad

from tests.mechanics.terms import mm, mpa, number, term
from verify.formula.units import N_PER_MM
from verify.mechanics import conforming, hertz
from verify.mechanics.clearance import Clearance

STEEL, BRONZE, MOGLICE = (210e3, 0.28), (115e3, 0.35), (11.2e3, 0.4)
R = 25


def arc(q, delta, rod=STEEL, bush=STEEL):
    elastic = mpa(rod[0]), number(rod[1]), mpa(bush[0]), number(bush[1])
    eta = hertz.compliance(*elastic)
    journal = hertz.journal(term(q, N_PER_MM), mm(R), Clearance(mm(delta)), eta)
    return conforming.arc(journal, conforming.mismatch(*elastic))


@pytest.mark.parametrize(
    ("angle", "chi", "peak", "factor"),
    [
        (5, 0.0060, 7.3021, 1.0010),
        (20, 0.1024, 1.8524, 1.0154),
        (40, 0.5122, 0.9739, 1.0632),
        (60, 1.8741, 0.7117, 1.1473),
        (75, 6.9668, 0.6281, 1.2361),
    ],
)
def test_steel_in_steel_agrees_with_a_fourier_series(angle, chi, peak, factor):
    contact = arc(1000, 1000 * 2 * (1 - 0.28**2) / 210e3 / chi)
    close = 1e-4 + 0.5e-4 / chi  # χ is tabled to four places
    assert degrees(contact.half_angle.value) == approx(angle, rel=close)
    assert contact.peak.value * R / 1000 == approx(peak, rel=close)
    assert contact.friction_factor.value == approx(factor, abs=1e-4)


@pytest.mark.parametrize("delta", [0, 0.001, 0.05, 2])
@pytest.mark.parametrize("pair", [(STEEL, STEEL), (STEEL, MOGLICE), (BRONZE, STEEL)])
def test_the_pressure_sums_to_the_load_and_to_the_friction(delta, pair):
    contact = arc(1000, delta, *pair)

    def integral(weight):
        def pressure(phi):
            return contact.pressure_at(number(phi)).value * weight(phi)

        return 2 * R * quad(pressure, 0, contact.half_angle.value)[0] / 1000

    assert integral(cos) == approx(1, rel=1e-7)
    assert integral(lambda _phi: 1) == approx(contact.friction_factor.value, rel=1e-7)
    assert contact.pressure_at(number(0)).value == approx(contact.peak.value)


def test_unlike_materials_by_the_equation_run_forward():
    e_1, e_2 = 210e3 / (1 - 0.28**2), 11.2e3 / (1 - 0.4**2)
    ratio, t = e_1 / e_2, tan(radians(30))
    alpha, beta = (1 - ratio) / (1 + ratio), (0.44 / 0.72 - ratio / 3) / (2 * (1 + ratio))
    bracket = ((alpha - 1) * (log(1 + t**2) + 2 * t**4) + 2) / ((1 + t**2) * t**2) - 4 * beta
    delta = bracket / (pi * (1 + alpha)) * 1000 / e_1
    assert degrees(arc(1000, delta, STEEL, MOGLICE).half_angle.value) == approx(60)


def test_a_light_load_gives_the_contact_of_hertz():
    contact = arc(0.01, 0.05, STEEL, BRONZE)
    by_hertz = hertz.arc(contact.journal, holds=contact.journal.chi < hertz.CHI_LIMIT)
    assert contact.peak.value == approx(by_hertz.peak.value, rel=1e-5)


@pytest.mark.parametrize("delta", [0, 0.05])
def test_no_load_gives_no_pressure_and_an_undefined_one_gives_nothing(delta):
    idle, undefined = arc(0, delta), arc(float("nan"), delta)
    assert (idle.half_angle.value, idle.peak.value, idle.friction_factor.value) == (0, 0, 1)
    results = (undefined.half_angle, undefined.peak, undefined.friction_factor)
    assert all(isnan(each.value) for each in results)
