"""Unless a test says otherwise, the slider wears 1 µm per km at 1 MPa, and may lose 100 µm."""

import pytest
from pytest import approx

from tests.designs import ARCHARD, HALF_GROOVED, checks, flat, load, tribokinetic, values, wearing


@pytest.mark.parametrize("id", ["wear_life", "base_wear", "wear_model_range"])
def test_wear_is_skipped_without_a_life(id):
    found = checks(flat())[id]
    assert found.status == "skipped"
    assert "life" in found.text


@pytest.mark.parametrize(
    ("life", "km", "status"),
    [
        ({"target": "100 km"}, 100, "pass"),
        ({"target": "100.001 km"}, 100.001, "fail"),
        ({"target": "2500 h"}, 90, "pass"),
        ({"target": "3 years", "usage": "1000 h/year"}, 108, "fail"),
    ],
)
def test_targets_in_distance_hours_and_years(life, km, status):
    found = checks(wearing(flat(), **life))["wear_life"]
    assert (found.status, found.value, found.limit) == (status, approx(100), approx(km))


def test_a_short_life_says_by_how_much_in_which_case_and_what_helps():
    loads = [
        load("10 kN", "20 mm/s", name="rapid", time_share="25 %"),
        load("30 kN", "10 mm/s", name="cut", time_share="50 %"),
        load("30 kN", "0 mm/s", name="parked", time_share="25 %"),
    ]
    spec = wearing(flat(loads=loads), target="125 km")
    found = checks(spec)["wear_life"]
    assert (found.status, found.case, found.utilisation) == ("fail", "cut", approx(1.25))
    for words in ("20 % short", "“cut” causes 75 %", "increasing the width of a face"):
        assert words in found.text
    assert "target distance" not in found.text
    assert values(spec)["life.hours"] == approx(100 / 0.036)


@pytest.mark.parametrize(("allowed", "km"), [("0.2 mm", 110), ("1.5 mm", 750 + 500)])
def test_grooves_shorten_the_life_until_they_wear_away(allowed, km):
    # While they last, S = 1000 km/mm · (u/2 + u²/4).
    found = values(wearing(flat(grooves=HALF_GROOVED), allowable_wear=allowed, target="240 km"))
    assert (found["life.distance"], found["wear.at_target"]) == approx((km, 400))


def test_the_dimensionless_law_takes_the_oil_at_its_temperature():
    oil = {"viscosity_40": "404 mm2/s", "viscosity_100": "28 mm2/s", "temperature": "60 °C"}
    spec = flat(lubricant=oil, materials={"slider": {"hardness": "100 HB"}, "base": "steel"})
    found = values(wearing(spec, {"law": "dimensionless", "coefficient": 1e-6}))
    um_per_km = 1e3 * (0.1 / 980.665) * (10 * 50 / 132.13)
    assert found["life.distance"] == approx(100 / um_per_km, rel=1e-4)


@pytest.mark.parametrize("grooves", [{}, {"grooves": HALF_GROOVED}])
@pytest.mark.parametrize(
    ("force", "extrapolate"), [("0 N", False), ("5 kN", False), ("5 kN", True)]
)
def test_no_predicted_wear_is_never_a_pass(force, extrapolate, grooves):
    spec = wearing(flat(loads=[load(force)], **grooves), tribokinetic(), extrapolate=extrapolate)
    assert checks(spec)["wear_life"].status == "warn"
    assert values(spec)["life.distance"] is None
    assert values(spec)["wear.at_target"] == 0


@pytest.mark.parametrize(("target", "status"), [("50 km", "warn"), ("500 km", "fail")])
def test_a_case_under_the_threshold_is_at_best_a_warning(target, status):
    loads = [load(time_share="25 %"), load("5 kN", time_share="75 %")]
    found = checks(wearing(flat(loads=loads), tribokinetic(), target=target, extrapolate=True))[
        "wear_life"
    ]
    assert found.status == status
    assert "predicts no wear in a loaded case" in found.text


@pytest.mark.parametrize("m", [0.5, 1, 2])
@pytest.mark.parametrize(("allowed", "status"), [("0.5 mm", "pass"), ("0.7 mm", "warn")])
def test_wear_that_stalls_at_0_6_mm_is_in_doubt_only_if_that_is_within_the_allowance(
    m, allowed, status
):
    spec = wearing(flat(grooves=HALF_GROOVED), tribokinetic(m, 0.125), allowable_wear=allowed)
    assert checks(spec)["wear_life"].status == status


@pytest.mark.parametrize(
    ("guide", "um", "status"),
    [
        ({"base_length": "2 m"}, 10, "warn"),
        ({"base_length": "2 m", "stroke": "800 mm"}, 25, "fail"),
        ({"stroke": "100 mm"}, 50, "fail"),
    ],
)
def test_the_base_wears_while_it_is_covered(guide, um, status):
    found = checks(wearing(flat(guide), base=ARCHARD, allowable_base_wear="10 um"))["base_wear"]
    assert (found.status, found.value) == (status, approx(um))


def test_under_grooves_a_base_with_the_same_law_keeps_step_with_the_slider():
    spec = flat({"stroke": "800 mm"}, grooves=HALF_GROOVED)
    spec = wearing(spec, base=ARCHARD, target="240 km", allowable_base_wear="100 um")
    found = checks(spec)["base_wear"]
    assert (found.status, found.value) == ("fail", approx(200))
    assert "100 % over" in found.text
    assert "stroke" not in found.text
    assert values(spec)["wear.base_at_life"] == approx(50)


@pytest.mark.parametrize("extrapolate", [False, True])
def test_a_base_under_its_threshold_is_never_a_pass(extrapolate):
    life = {"allowable_base_wear": "1 um", "extrapolate": extrapolate}
    found = checks(wearing(flat({"stroke": "1 m"}), base=tribokinetic(tau0=1), **life))["base_wear"]
    assert found.status == "warn" and "predicts no wear" in found.text


def test_a_base_without_an_allowance_takes_the_sliders():
    assert checks(wearing(flat({"stroke": "1 m"}), base=ARCHARD))["base_wear"].limit == approx(100)


@pytest.mark.parametrize(
    ("kN", "friction", "words"),
    [
        (49, 0.08, "below the tested range, which starts at 2.5 MPa"),
        (50, 0.08, "within"),
        (200, 0.01, "within"),
        (201, 0.08, "above the tested range, which ends at 10 MPa"),
        (101, 0.16, "above the tested range, which ends at 5 MPa"),
    ],
)
def test_moglice_was_tested_at_the_shear_of_2_5_to_10_mpa(kN, friction, words):
    materials = {"slider": "moglice", "base": "sch25"}
    spec = flat(materials=materials, friction=friction, loads=[load(f"{kN} kN")])
    found = checks(wearing(spec, None))["wear_model_range"]
    assert words in found.text
    assert (found.status == "pass") == (words == "within")


def test_the_librarys_iron_coefficient_comes_with_its_doubt():
    materials = {"slider": {"from": "grey-iron", "hardness": "200 HB"}, "base": "sch25"}
    found = checks(wearing(flat(materials=materials, lubricant="ISO VG 68"), None))
    assert found["wear_model_range"].status == "warn"
    assert "9.8 times" in found["wear_model_range"].text


def test_constants_without_a_range_are_not_said_to_be_within_it():
    assert checks(wearing(flat()))["wear_model_range"].status == "skipped"
