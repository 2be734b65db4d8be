"""Loads that are derived. Each expected value is worked by hand, for the box of `designs.py`."""

from math import cos, hypot, pi, radians, sin

import pytest
from pytest import approx

from tests.designs import box, carriage, checks, cutting, face, force, refusal, values

W = 100 * 9.80665
TURNING = {"operation": "turning", "depth": "2 mm", "feed": "1 mm/rev", "factor": 1}  # h = 1 mm
MILLING = {
    "operation": "milling", "depth": "2 mm", "feed": "0.2 mm/tooth", "width": "50 mm",
    "diameter": "100 mm", "teeth": 6, "axis": "-z",
}  # fmt: skip


@pytest.mark.parametrize(
    ("guide", "at", "expected"),
    [
        ({}, (0, 0, 0), {"face.top-left.force": W / 2, "drive.force": 0}),
        ({"mounting": "ceiling"}, (0, 0, 0), {"face.keeper-left.force": W / 2}),
        ({"mounting": "wall"}, (0, 0, -15), {"face.gib.force": W, "face.top-left.force": 0}),
        ({"mounting": "vertical"}, (0, 0, 0), {"drive.force": W}),
        (
            {"slant": "30 deg"},
            (0, 0, -15),
            {"face.gib.force": W / 2, "face.top-left.force": W * 3**0.5 / 4},
        ),
    ],
)
def test_weight_follows_the_mounting(guide, at, expected):
    found = values(box(guide, at=at))
    assert {key: found[key] for key in expected} == approx(expected, abs=1e-3)


def test_masses_need_a_mounting():
    spec = box()
    del spec["guide"]["mounting"]
    assert "mounting" in refusal(spec)


def test_acceleration_adds_to_a_hanging_weight_and_takes_the_load_factor():
    loads = [{"speed": "10 mm/s", "acceleration": "0.3 g"}]
    spec = box({"mounting": "vertical"}, loads=loads, factors={"load": 2})
    assert values(spec)["drive.force"] == approx(2 * 1.3 * W)


def test_turning_presses_down_pushes_to_the_front_and_resists_the_feed():
    found = values(cutting(**TURNING, directions={"passive": "-y"}))
    assert found["cut.force"] == approx(2 * 2200)
    assert found["drive.force"] == approx(2 * 370)
    assert found["face.gib.force"] - found["face.side.force"] == approx(2 * 310)


def test_feed_and_passive_forces_turn_with_the_edge():
    h, kappa = sin(radians(45)), radians(45)
    feed, passive = 2 * 370 * h**-0.73, 2 * 310 * h**-0.43
    found = values(cutting(**TURNING, entering_angle="45 deg"))
    assert found["drive.force"] == approx(feed * sin(kappa) + passive * cos(kappa))


def test_on_a_box_the_passive_force_is_taken_every_way():
    found = values(cutting(**TURNING))
    assert found["face.gib.force"] == found["face.side.force"] == approx(2 * 370)


def test_a_cutters_teeth_add_as_vectors_and_are_taken_in_the_worst_direction():
    # Six teeth in an arc of ±30°: two cut at once, at its ends, and their forces are 60° apart.
    h, area = 0.2 * cos(pi / 6), 1.2 * 2 * 0.2 * cos(pi / 6)
    cut, feed = (1.3 * area * k * h**-m for k, m in ((2200, 0.14), (370, 0.73)))
    both = 2 * hypot(cut, feed) * cos(pi / 6)
    found = values(cutting(**MILLING))
    assert (found["cut.force"], found["drive.force"]) == approx((both, both / cos(pi / 8)))


def test_a_cut_that_stays_with_the_base_is_judged_at_the_end_of_the_stroke():
    drill = {"operation": "drilling", "feed": "0.2 mm/rev", "diameter": "10 mm", "axis": "-z"}
    guide = {"stroke": "100 mm", "base_length": "1000 mm"}
    spec = cutting(guide, **drill, fixed_to="base")
    found = values(spec)
    thrust = found["cut.force"]
    assert found["pressure.peak"] == approx(
        (thrust + W) / 40_000 + 6 * thrust * 50 / (100 * 400**2)
    )
    assert "the slider at" in checks(spec)["pressure"].text


@pytest.mark.parametrize(
    ("feed", "status"), [(0.05, "warn"), (0.06, "pass"), (1.6, "pass"), (1.7, "warn")]
)
def test_a_chip_beyond_the_fitted_range_warns(feed, status):
    assert checks(cutting(**TURNING | {"feed": f"{feed} mm/rev"}))["cut_range"].status == status


def test_a_cut_wider_than_its_cutter_is_refused():
    assert "wider than a cutter" in refusal(cutting(**MILLING | {"width": "101 mm"}))


def test_a_saddle_is_the_carriage_of_its_faces():
    aside = 10 * sin(radians(45))
    faces = [
        face("vee-front", -100 - aside, -45, aside, 20),
        face("vee-back", -100 + aside, 45, aside, 20),
        face("flat", 100, 0, 0, 30),
    ]
    typed = carriage(faces, force((30, -20, 80), (200, -300, -2000)))
    sizes = {"type": "saddle", "span": "200 mm", "vee_width": "20 mm", "flat_width": "30 mm"}
    guide = {key: value for key, value in typed["guide"].items() if key != "faces"}
    assert values({**typed, "guide": guide | sizes}) == approx(values(typed))


@pytest.mark.parametrize(("guiding", "gib"), [("wide", 125), ("narrow", -75)])
def test_a_box_is_the_carriage_of_its_faces(guiding, gib):
    play = {"clearance": "0.01 mm"}
    faces = [
        *(face(f"top-{name}", y, 0) for name, y in (("left", -100), ("right", 100))),
        face("side", -125, -90, -15, 30),
        face("gib", gib, 90, -15, 30, **play),
        *(
            face(f"keeper-{name}", y, 180, -30, 20, **play)
            for name, y in (("left", -115), ("right", 115))
        ),
    ]
    typed = carriage(faces, force((150, 60, 200), (2000, -3000, -1000)))
    assert values({**typed, "guide": box({"guiding": guiding, **play})["guide"]}) == approx(
        values(typed)
    )
