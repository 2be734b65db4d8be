"""Fits, pairs of bushes, conforming contact and wear-in. η is 1e-5/MPa, R 25 mm and l 100 mm."""

from math import acos, cos, pi, sin, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.cylinders import CONFORMING, fitted
from tests.designs import ARCHARD, bush, checked, checks, load, tribokinetic, values, wearing
from tests.report.reading import agrees, html_of, parsed, substitutions, text_of
from verify.analysis import Analysis
from verify.analysis.variants import varied
from verify.engine import calculation_of


def hertz_peak(q, delta):
    return sqrt(q * delta / (pi * 1e-5 * 25**2))


def test_a_fit_is_judged_at_both_ends():
    found = values(wearing(fitted("H9/d9")))  # Δ is 0.04 to 0.102 mm
    assert found["contact.chi"] == approx(0.0125)
    assert sin(np.radians(found["contact.half_angle"])) == approx(sqrt(0.05 / pi))
    assert found["contact.peak"] == approx(hertz_peak(50, 0.102))
    assert found["life.distance"] == approx(100 / hertz_peak(50, 0.102))


@pytest.mark.parametrize(("fit", "force"), [("H9/d9", "40 kN"), ("H7/h6", "1 kN")])
def test_hertz_must_hold_at_the_tight_end_for_the_loose_end_to_be_given(fit, force):
    spec = fitted(fit, loads=[load(force)])
    found = checks(spec)["hertz_validity"]
    assert found.status == "fail"
    assert "contact_model: conforming" in found.text
    assert "contact.peak" not in values(spec)
    spec["guide"] |= CONFORMING
    assert checks(spec)["hertz_validity"].status == "info"
    assert values(spec)["contact.peak"] > 0


@pytest.mark.parametrize(
    ("force", "moment", "heavier", "carried"),
    [(8, 0, 2, 8), (8, 400, 3, 8), (-8, -2000, 7, 20), (0, 400, 1, 4)],
)
def test_two_bushes_take_the_moment_as_a_couple(force, moment, heavier, carried):
    loads = [load(f"{force} kN", moment=f"{moment} N m")]
    spec = bush({"count": 2, "spacing": "200 mm"}, loads=loads)
    found = values(spec)
    assert found["pressure.peak"] == approx(heavier * 1000 / (100 * 50))
    assert found["friction.force"] == approx(100 * carried * found["friction.factor"])
    assert not {"overturning", "lift_off"} & set(checks(spec))


@pytest.mark.parametrize(
    ("travel", "covered"),
    [
        ({"stroke": "50 mm"}, 1),
        ({"stroke": "200 mm"}, 100 / 200),
        ({"stroke": "250 mm"}, 150 / 250),
        ({"stroke": "800 mm"}, 200 / 800),
        ({"base_length": "1 m"}, 200 / 1000),
    ],
)
def test_both_bushes_wear_the_rod_where_their_tracks_overlap(travel, covered):
    found = values(wearing(bush({"spacing": "200 mm", **travel}), base=ARCHARD))
    assert found["wear.base_at_target"] == approx(covered * found["wear.at_target"])


@pytest.mark.parametrize(
    ("law", "intensity"),
    [
        (ARCHARD, lambda p: 1e-9 * p),
        (tribokinetic(tau0=0.15), lambda p: max(p / 1.5 - 1, 0) ** 2 / 1e9),
    ],
)
def test_wear_in_agrees_with_scipy(law, intensity):
    def bedded(u):
        phi = acos(0.05 / (0.05 + u))
        return 1 / (25 * (phi + sin(phi) * cos(phi)))

    def mean(u):  # the lighter case falls below the threshold of 1.5 MPa on the way
        return sum(intensity(min(hertz_peak(q, 0.05), q * bedded(u))) for q in (50, 300)) / 2

    kinks = [brentq(lambda u, q=q: q * bedded(u) - hertz_peak(q, 0.05), 1e-9, 1) for q in (50, 300)]

    def kilometres(u):
        return quad(lambda u: 1e-6 / mean(u), 0, u, points=kinks, epsabs=0, epsrel=1e-10)[0]

    loads = [load(force, time_share="50 %") for force in ("5 kN", "30 kN")]
    found = values(wearing(bush(loads=loads), law, wear_in=True, target="2 km"))
    assert found["life.distance"] == approx(kilometres(0.1), rel=1e-8)
    assert kilometres(found["wear.at_target"] / 1000) == approx(2, rel=1e-8)


@pytest.mark.parametrize("wear_in", [False, True])
def test_a_bush_never_wears_at_less_than_its_bedded_peak(wear_in):
    spec = bush({"radial_clearance": "0 mm", **CONFORMING})
    found = values(wearing(spec, wear_in=wear_in))
    assert found["contact.peak"] < 4 / pi  # 2q/(πR)
    assert found["life.distance"] == approx(100 / (4 / pi))


def test_a_bush_that_beds_in_below_the_threshold_is_not_passed():
    found = checks(wearing(bush(), tribokinetic(tau0=0.5), wear_in=True))["wear_life"]
    assert found.status == "warn" and "predicts no wear" in found.text


@pytest.mark.parametrize("model", ["hertz", "conforming"])
@pytest.mark.parametrize("pair", [{}, {"spacing": "200 mm"}])
def test_an_array_of_variants_gives_what_each_does_alone(model, pair):
    def spec(diameter, force):
        guide = {"diameter": f"{diameter} mm", "contact_model": model, "stroke": "1 m", **pair}
        loads = [load(f"{force} N", moment="10 N m")]
        return wearing(fitted("H7/f7", guide, loads=loads), base=ARCHARD, wear_in=True)

    sizes, forces = [18, 30, 30.1, 50, 500, 501], [1e3, 0, 5e3, 9e4, 5e3, 5e3]
    design = calculation_of(checked(spec(50, 1))).design
    many = varied(design, {"guide.diameter": sizes, "loads.0.force": forces})
    alone = [values(spec(*each)) for each in zip(sizes[:-1], forces, strict=False)]
    figures = Analysis(many).load_values()
    for name in ("contact.peak", "friction.force", "life.distance", "wear.base_at_target"):
        (symbol,) = figures[name].candidates
        expected = [each.get(name, np.nan) for each in (*alone, {})]
        assert symbol.value / symbol.unit.size == approx(expected, nan_ok=True), name


@pytest.mark.parametrize("model", ["hertz", "conforming"])
@pytest.mark.parametrize(
    ("fit", "force"), [("H7/h6", "900 kN"), ("H7/h6", "0 N"), ("H9/d9", "0 N")]
)
def test_the_report_of_an_extreme_bush_recomputes(model, fit, force):
    spec = fitted(fit, {"contact_model": model, "spacing": "200 mm"}, loads=[load(force)])
    html = html_of(wearing(spec, wear_in=True))
    assert all(agrees(*line[1:]) for line in substitutions(html))
    words = text_of(parsed(html).find("body"))
    assert fit in words
    assert "nan" not in words.split()


def test_advice_at_a_round_diameter_stays_in_its_row_of_the_table():
    spec = bush({"radial_clearance": None, "fit": "H9/d9"}, limits={"contact_stress": "5 MPa"})
    assert "increasing the diameter of the rod" in checks(spec)["contact_stress"].text
