from math import pi, sqrt

import pytest
from pytest import approx

from tests.designs import bush, checks, flat, load, values, wearing

PEAK = sqrt(400 / pi)  # √(q·Δ/(π·η·R²)), in MPa


@pytest.mark.parametrize(("force", "status"), [("45.99 kN", "pass"), ("46 kN", "fail")])
def test_chi_at_its_limit_fails(force, status):
    assert checks(bush(loads=[load(force)]))["hertz_validity"].status == status


def test_what_rests_on_hertz_is_withheld_beyond_its_limit():
    loads = [load("5 kN", time_share="100 %"), load("92 kN", name="clamp", time_share="0 %")]
    spec = wearing(bush(loads=loads, limits={"pressure": "20 MPa", "contact_stress": "900 MPa"}))
    found = checks(spec)
    assert (found["hertz_validity"].case, found["hertz_validity"].value) == ("clamp", approx(0.184))
    assert "100 % over" in found["hertz_validity"].text
    assert "clearance" not in found["hertz_validity"].text
    assert found["contact_stress"].status == found["wear_life"].status == "skipped"
    assert set(values(spec)) == {"pressure.peak", "contact.length", "contact.chi", "pv.peak"}


@pytest.mark.parametrize("forces", [["5 kN"], ["0 N"], ["0 N", "5 kN"]])
def test_no_clearance_fails_and_chi_is_unbounded(forces):
    spec = bush({"radial_clearance": "0 mm"}, loads=[load(force) for force in forces])
    found = checks(spec)["hertz_validity"]
    assert (found.status, found.value) == ("fail", None)
    assert values(spec)["contact.chi"] is None


def test_a_diametral_clearance_is_halved():
    spec = bush({"diametral_clearance": "0.1 mm"})
    del spec["guide"]["radial_clearance"]
    assert values(spec)["contact.chi"] == approx(0.01)


def test_a_bush_bears_an_upward_force_as_it_does_a_downward_one():
    assert values(bush(loads=[load("-5 kN")])) == values(bush())


def test_a_cocked_bush_fails_with_advice():
    found = checks(bush(loads=[load("5 kN", moment="250 N m")]))
    assert (found["overturning"].status, found["hertz_validity"].status) == ("fail", "skipped")
    assert "two bushes" in found["overturning"].text
    assert "spacing" in found["overturning"].text


@pytest.mark.parametrize("part", ["slider", "base"])
def test_the_least_limit_on_contact_stress_governs(part):
    spec = bush(limits={"contact_stress": "12 MPa"})
    assert checks(spec)["contact_stress"].status == "pass"
    spec["materials"][part]["allowable_contact_stress"] = "11 MPa"
    found = checks(spec)["contact_stress"]
    assert (found.status, found.value, found.limit) == ("fail", approx(PEAK), 11)


def test_contact_stress_is_skipped_without_a_limit_and_absent_on_flat_faces():
    found = checks(bush())["contact_stress"]
    assert (found.status, found.value) == ("skipped", values(bush())["contact.peak"])
    assert found.value == approx(PEAK)
    assert not {"contact_stress", "hertz_validity"} & set(checks(flat()))


def test_a_bush_wears_at_its_peak_not_its_projected_pressure():
    assert values(wearing(bush()))["life.distance"] == approx(100 / PEAK)
