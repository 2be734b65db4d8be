"""A carriage on round rods, against statics and beam tables."""

from math import pi

import pytest
from pytest import approx

from tests.designs import checked, checks, force, rods, values, wearing

EI = 210e3 * pi * 20**4 / 64
OWN_WEIGHT = 7.85e-6 * 9.80665 * pi * 10**2  # N/mm
SPANNING = {"base_length": "600 mm", "stroke": "200 mm", "mounting": "horizontal"}


def under(*forces, guide=(), **sections):
    return rods(guide, loads=[{"speed": "10 mm/s", "forces": list(forces)}], **sections)


def test_a_load_over_one_rod_is_not_shared():
    found = values(under(force((0, 100, 0))))
    assert found["face.right-front.force"] == approx(500)
    assert found["face.left-front.force"] == approx(0, abs=1e-3)
    assert found["pressure.peak"] == approx(500 / (25 * 20))


def test_a_floating_rod_takes_no_side_force():
    found = values(under(force(of=(0, 1000, 0)), guide={"guiding": "narrow"}))
    assert found["face.left-rear.force"] == approx(500)
    assert found["face.right-rear.force"] == approx(0, abs=1e-3)


@pytest.mark.parametrize(("offset", "status"), [(150, "warn"), (210, "fail")])
def test_a_drive_far_from_the_rods_binds(offset, status):
    # With f″ = 0.25 and short bushes 100 mm apart, it binds at 200 mm.
    guide = {"length": "2 mm", "drive": {"y": "0 mm", "z": f"{offset} mm"}}
    spec = under(force(of=(0, 0, -10)), guide=guide, friction=pi / 16)
    assert checks(spec)["equilibrium"].status == status


def test_one_long_bush_under_a_moment_is_conditional():
    spec = under(force((100, 0, 0), (0, 0, -100)), guide={"length": "80 mm", "spacing": None})
    # Each has 50 N and 5000 N·mm: q = F/l + 6M/l².
    assert values(spec)["pressure.peak"] == approx((50 / 80 + 6 * 5000 / 80**2) / 20, rel=1e-4)
    assert "pressure" in [each.check for each in checked(spec).conditions]


@pytest.mark.parametrize(
    ("supports", "k_force", "k_weight"), [("pinned", 48, 76.8), ("clamped", 192, 384)]
)
def test_rods_sag_as_beams(supports, k_force, k_weight):
    guide = SPANNING | {"spacing": None, "supports": supports}
    sag = 500 * 600**3 / (k_force * EI) + OWN_WEIGHT * 600**4 / (k_weight * EI)
    assert values(rods(guide))["rod.sag"] == approx(1000 * sag, rel=1e-4)
    for limit, status in (
        (0.99 * sag, "fail"),
        (2 * sag, "warn" if supports == "pinned" else "pass"),
    ):
        assert checks(rods(guide, limits={"sag": f"{limit} mm"}))["rod_bending"].status == status


def tool(**limit):
    return {
        "masses": [{"mass": "10 kg", "at": ["0 mm"] * 3}],
        "accuracy": {"at": ["0 mm"] * 3, "direction": "z", **limit},
    }


@pytest.mark.parametrize(("pull", "play"), [(-1000, 0), (1000, 40)])
def test_the_tool_deflects_by_the_bushes_and_by_any_play_that_it_crosses(pull, play):
    guide = SPANNING | {"supports": "continuous", "compliance": "10 um/MPa"}
    spec = under(force(of=(0, 0, pull)), guide=guide, **tool(allowable_deflection="0.1 mm"))
    assert values(spec)["accuracy.deflection"] == approx(10 * 250 / (25 * 20) + play, rel=1e-3)


def test_the_rods_wear_bounds_the_error():
    spec = rods(SPANNING | {"supports": "continuous"}, **tool(allowable_error="1 um"))
    spec = wearing(spec, base={"law": "archard", "rate": "1e-7 mm3/(N m)", "source": "a test"})
    found = values(spec)
    assert found["accuracy.error"] == approx(found["wear.base_at_target"], rel=1e-3)
    assert checks(spec)["accuracy"].status == "warn"
