from math import pi, radians

import pytest
from pytest import approx
from scipy.integrate import quad

from tests.mechanics.terms import mm, mpa, number
from verify.mechanics import grooves

TRIANGULAR = grooves.Triangular(number(radians(45)))
BALL = grooves.Ball(mm(4), mm(100))
CONE = grooves.Cone(number(radians(45)), mm(100))


def relief(profile):
    return grooves.GroovePattern(profile, h=mm(0.5), k=mm(10), b=mm(40))


@pytest.mark.parametrize(
    ("profile", "width", "area", "volume"),
    [(TRIANGULAR, 1, 40, 10), (BALL, 4, 20 * pi, 5 * pi), (CONE, 1, 40 / 3, 8 / 3)],
)
def test_a_new_groove(profile, width, area, volume):
    new = relief(profile)
    assert (new.width.value, new.area.value, new.volume.value) == approx((width, area, volume))
    assert (new.land.value, new.fraction.value) == approx((10 - width, area / 400))


@pytest.mark.parametrize("profile", [BALL, CONE])
def test_the_area_is_the_width_summed_along_the_tools_path(profile):
    def width(x):
        return profile.width(mm(0.5 - x**2 / 200)).value

    assert relief(profile).area.value == approx(quad(width, -10, 10)[0])


@pytest.mark.parametrize("profile", [TRIANGULAR, BALL, CONE])
def test_the_volume_is_the_area_summed_over_the_wear(profile):
    grooved = relief(profile)
    layers = quad(lambda u: 400 * grooved.worn_fraction(mm(u)).value, 0, 0.5)[0]
    assert grooved.volume.value == approx(layers)


def test_the_pressure_falls_to_the_plain_faces_as_the_grooves_wear_away():
    grooved = relief(TRIANGULAR)
    theta = grooved.worn_fraction(mm([0, 0.25, 0.5, 2]))
    assert grooved.worn_pressure(mpa(1.71), theta).value == approx([1.9, 1.8, 1.71, 1.71])
    assert grooved.pressure(mpa(1.71)).value == approx(1.9)


def test_length_and_path_radius():
    assert grooves.groove_length(mm(100), mm(0.5)).value == approx(20)
    assert grooves.path_radius(mm(20), mm(0.5)).value == approx(100)


def test_only_whole_grooves_count():
    assert list(relief(BALL).count(mm([119.9, 120 - 1e-12, 129])).value) == [11, 12, 12]
