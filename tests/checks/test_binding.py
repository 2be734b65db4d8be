"""Drives that act from the side. With f = π/16, a bedded bush has f″ = 0.25."""

from math import pi

import pytest
from pytest import approx

from tests.designs import BOXED, bush, carriage, checks, load, values


def driven(offset, **guide):
    guide = {"drive_offset": f"{offset} mm", "contact_model": "conforming", **guide}
    return bush(guide, friction=pi / 16, loads=[load("1 kN", thrust="200 N")])


@pytest.mark.parametrize(("offset", "status"), [(266, "pass"), (267, "warn"), (400, "fail")])
def test_two_bushes_jam_by_the_two_to_one_rule(offset, status):
    assert checks(driven(offset, spacing="200 mm"))["equilibrium"].status == status


def test_the_drives_moment_loads_the_bushes():
    found = values(driven(300, spacing="200 mm"))
    assert found["drive.force"] == approx(200 / 0.25)
    assert found["pressure.peak"] == approx((500 + 800 * 300 / 200) / 5000)


def test_one_bush_takes_the_drives_moment_along_its_length():
    found = values(driven(20))
    assert found["drive.force"] == approx(450)
    assert found["pressure.peak"] == approx(0.2 + 6 * 9000 / (50 * 100**2))
    assert checks(driven(112))["overturning"].status == "fail"


def test_without_an_offset_binding_is_said_to_be_unchecked():
    found = checks(bush())["equilibrium"]
    assert (found.status, "Binding was not checked" in found.text) == ("skipped", True)


@pytest.mark.parametrize(("offset", "status"), [(530, "pass"), (540, "warn"), (1340, "fail")])
def test_a_carriage_is_conditional_if_it_would_jam_at_a_friction_of_a_quarter(offset, status):
    found = checks(carriage(BOXED, drive=(offset, 0)))["equilibrium"]  # it jams at l/(3f)
    assert found.status == status
    if status != "fail":
        assert (found.value, found.unit) == (approx(100 / (1 - 0.3 * offset / 400), 1e-3), "N")
