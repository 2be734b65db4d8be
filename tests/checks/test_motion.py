"""Cranks, one-way loads, preload, oil and the drive, against arithmetic by hand."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.designs import HALF_GROOVED, box, checked, checks, flat, force, load, values, wearing

WEIGHT = 980.665  # N, of the box's 100 kg
LONG_BED = {"stroke": "200 mm", "base_length": "1000 mm"}
SCREW = {"y": "0 mm", "z": "0 mm", "stiffness": "100 N/um", "lead": "10 mm", "efficiency": "80 %"}


def moving(guide=(), **case):
    return box(LONG_BED | dict(guide), loads=[{"name": "work", **case}])


def test_a_crank_accelerates_its_masses():
    # At 2 Hz over 0.2 m: a = (4π)² × 0.1 m/s², and V = π × 2 × 0.2 m/s.
    found = values(moving(rate="120 strokes/min"))
    assert found["drive.force"] == approx(100 * (4 * pi) ** 2 * 0.1)
    assert found["drive.power"] == approx(found["drive.force"] * pi * 0.4)


@pytest.mark.parametrize(
    ("given", "used", "speed", "status"),
    [
        (5, 5, 0.5, "pass"),  # 0.2/0.5 + 0.5/5 is the half second of one pass
        (1, 3.2, 0.8, "warn"),  # 16 × 0.2 m × (1 Hz)², with no time at a steady speed
    ],
)
def test_ramps_must_make_the_rate(given, used, speed, status):
    spec = moving(rate="60 strokes/min", acceleration=f"{given} m/s2")
    assert values(spec)["drive.force"] == approx(100 * used)
    assert values(spec)["drive.power"] == approx(100 * used * speed, rel=1e-6)
    assert checks(spec)["motion"].status == status


@pytest.mark.parametrize(("direction", "friction"), [("+x", -1), ("-x", 1)])
def test_a_load_that_acts_one_way_meets_the_friction_of_that_way(direction, friction):
    spec = moving(speed="10 mm/s", direction=direction, forces=[force(of=(500, 0, 0))])
    spec["friction"] = 0.1
    assert values(spec)["drive.force"] == approx(500 + friction * 0.1 * WEIGHT, rel=1e-3)
    assert [each.check for each in checked(spec).conditions] == ["stroke"]  # it has no return


def test_a_stroke_off_centre_overhangs_at_one_end():
    # At s = 150, 350 mm bear, with their middle 25 mm behind the load.
    spec = flat({"base_length": "600 mm", "stroke": "200 mm", "stroke_centre": "50 mm"})
    assert values(spec)["pressure.peak"] == approx(20e3 / (50 * 350) * (1 + 6 * 25 / 350))


def preloaded():
    """Only the sides are opposed. They share 2 µm, so each has 1 µm/(10 µm/MPa) = 0.1 MPa."""
    spec = box({"compliance": "10 um/MPa"}, friction=0.1)
    faces = [
        {"name": "top", "y": "0 mm", "z": "0 mm", "width": "200 mm", "normal": "0 deg"},
        {"name": "side", "y": "-100 mm", "z": "0 mm", "width": "30 mm", "normal": "-90 deg"},
        {"name": "gib", "y": "100 mm", "z": "0 mm", "width": "30 mm", "normal": "90 deg"},
    ]
    faces[2]["preload"] = "2 um"
    kept = {key: spec["guide"][key] for key in ("length", "drive", "mounting", "compliance")}
    return spec | {"guide": {"type": "carriage", "faces": faces, **kept}}


def test_a_preload_costs_drag_until_it_has_worn_away():
    found = values(wearing(preloaded()))
    assert found["preload.drag"] == approx(0.1 * 2 * 0.1 * 400 * 30, rel=1e-4)
    # Each side loses 0.1 µm/km, so 2 µm last 10 km, at 36 m/h.
    assert found["preload.hours"] == approx(10e3 / 36, rel=1e-3)


def test_the_drive_needs_its_static_friction():
    spec = box({"drive": SCREW}, friction=0.1, static_friction=0.2)
    found = values(spec)
    assert found["drive.breakaway"] == approx(0.2 * WEIGHT, rel=1e-3)
    assert found["drive.torque"] == approx(0.2 * WEIGHT * 0.01 / (2 * pi * 0.8), rel=1e-3)
    assert found["drive.lost_motion"] == approx(2 * 0.2 * WEIGHT / 100, rel=1e-3)
    smooth = 0.1 * WEIGHT / sqrt(4 * pi * 0.02 * 1e8 * 100) * 1000
    assert found["stick_slip.speed"] == approx(smooth, rel=1e-3)
    for speed, status in ((0.99 * smooth, "warn"), (1.01 * smooth, "pass")):
        creeping = spec | {"loads": [{"speed": f"{speed} mm/s"}], "lubricant": "Vactra 2"}
        assert checks(creeping)["stick_slip"].status == status


@pytest.mark.parametrize(
    ("dose", "interval", "status"),
    [("0.8 cm3", "1 h", "pass"), ("0.7 cm3", "1 h", "warn"), ("8 cm3", "2 h", "warn")],
)
def test_oil_is_renewed_each_hour(dose, interval, status):
    spec = flat(LONG_BED, lubricant={"grade": "VG 68", "dose": dose, "interval": interval})
    assert values(spec)["oil.needed"] == approx(600 * 50 * 0.0254 / 1000)  # 0.762 cm³/h
    assert checks(spec)["oil_supply"].status == status


def test_grooves_hold_a_reserve():
    oil = {"grade": "VG 68", "dose": "8 cm3", "interval": "7 h"}
    spec = flat(LONG_BED, lubricant=oil, grooves=HALF_GROOVED, loads=[load("5 kN")])
    assert values(spec)["oil.reserve"] == approx(100 * 50 / 762 * 60)  # 100 grooves of 50 mm³
    assert checks(spec)["oil_supply"].status == "pass"
