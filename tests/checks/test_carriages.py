"""Carriages and dovetails against closed forms."""

import math

import numpy as np
import pytest

import verify
from tests.designs import (
    BOXED,
    FLATS,
    HALF_GROOVED,
    carriage,
    checks,
    face,
    flat,
    force,
    load,
    values,
    wearing,
)
from verify.analysis import Analysis
from verify.analysis.variants import varied
from verify.engine import calculation_of


@pytest.mark.parametrize("offset", [0, 30, 400 / 6, 120, 199])
@pytest.mark.parametrize("sections", [{}, {"grooves": HALF_GROOVED}])
def test_two_flats_are_a_flat_guide(offset, sections):
    strips = flat({"count": 2}, loads=[load(moment=f"{20 * offset!r} N m")], **sections)
    body = carriage(FLATS, force((offset, 0, 0), (0, 0, -20_000))) | sections
    expected, found = values(wearing(strips)), values(wearing(body))
    for key in ("pressure.peak", "friction.force", "life.distance", "wear.at_target"):
        assert found[key] == pytest.approx(expected[key], rel=1e-6)
    assert found["face.left.life"] == pytest.approx(expected["life.distance"], rel=1e-6)


def test_two_faces_at_45_degrees_are_a_vee():
    found = values(carriage([face("a", -10, -45), face("b", 10, 45)]))
    assert found["face.a.force"] == pytest.approx(1000 / math.sqrt(2))
    assert found["friction.force"] == pytest.approx(100 * math.sqrt(2))


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9, 0.999])
def test_short_of_jamming_the_drive_force_is_the_closed_form(share):
    jams_at = 400 / (3 * 0.1)
    found = values(carriage(BOXED, drive=(share * jams_at, 0)))
    assert found["drive.force"] == pytest.approx(100 / (1 - share), rel=1e-5)


@pytest.mark.parametrize(
    ("spec", "word"),
    [
        (carriage(BOXED, drive=(4000 / 3, 0)), "jams"),
        (carriage(BOXED, drive=(1340, 0)), "jams"),
        (carriage(FLATS, force((200, 0, 0))), "tips"),
        (carriage(FLATS, force((0, 101, 0))), "tips"),
        (carriage(FLATS, force(of=(0, 0, 1))), "tips"),
        (carriage(FLATS, force(of=(0, 0.1, -1000))), "tips"),
        (carriage(FLATS, force((150, 0, 0)), drive=(0, 600)), "tips"),  # by its friction alone
    ],
)
def test_tipping_is_told_from_jamming(spec, word):
    found = checks(wearing(spec))
    assert (found["equilibrium"].status, word in found["equilibrium"].text) == ("fail", True)
    assert (found["pressure"].status, found["wear_life"].status) == ("skipped", "skipped")
    assert values(spec) == {}


def test_the_worse_direction_is_kept():
    """Friction of 100 N under a drive 200 mm up moves the load 20 mm, one way or the other."""
    for offset in (-30, 30):
        found = values(carriage(FLATS, force((offset, 0, 0)), drive=(0, 200)))
        assert found["pressure.peak"] == pytest.approx(0.025 * (1 + 6 * 50 / 400))


def test_a_clearance_is_taken_up_before_its_face_bears():
    """At 10 µm/MPa, 40 kN sinks the flats 10 µm. A third with 4 µm of clearance leaves 8."""
    faces = [*FLATS, face("middle", 0, 0, clearance="4 um")]
    found = values(carriage(faces, force(of=(0, 0, -40_000)), compliance="10 um/MPa"))
    assert (found["face.left.peak"], found["face.middle.peak"]) == pytest.approx((0.8, 0.4))


def test_a_face_that_never_bears_is_no_finding():
    spec = wearing(carriage(BOXED))
    assert [id for id, x in checks(spec).items() if x.status in ("warn", "fail")] == ["clearance"]
    assert (values(spec)["face.near.force"], values(spec)["face.near.life"]) == (0, None)


def dovetail(*forces, **guide):
    sizes = {"width": "100 mm", "height": "20 mm", "angle": "45 deg", "flat_width": "30 mm"}
    spec = carriage([], *forces, **sizes | guide, type="dovetail")
    del spec["guide"]["faces"]
    return spec


@pytest.mark.parametrize(
    ("slider", "bears_on", "flat_y", "flank_z", "normal"),
    [
        ("female", "shoulders", 45, 10, 135),
        ("female", "tip", 35, -10, 135),
        ("male", "shoulders", 45, -10, -135),
        ("male", "tip", 35, 10, -135),
    ],
)
def test_a_dovetail_is_the_carriage_of_its_drawing(slider, bears_on, flat_y, flank_z, normal):
    cut, width = force((150, 60, 90), (-900, 600, -2200)), 20 * math.sqrt(2)
    faces = [face("flat-left", -flat_y, 0, width=30), face("flat-right", flat_y, 0, width=30)]
    faces += [
        face("flank-left", -40, -normal, flank_z, width),
        face("flank-right", 40, normal, flank_z, width),
    ]
    drawn = dovetail(cut, slider=slider, bears_on=bears_on)
    assert values(drawn) == pytest.approx(values(carriage(faces, cut)), rel=1e-6)


def test_a_key_set_to_null_is_not_given():
    spec = carriage(FLATS) | {"lubricant": {"grade": "И-Н-Е-68", "anti_stick_slip": None}}
    spec["loads"][0] |= {"force": None, "speed": "1 mm/s"}
    assert checks(spec)["stick_slip"].status == "info"  # and not a warning


def test_variants_give_what_single_designs_do():
    design = calculation_of(verify.check(carriage(BOXED))).design
    offsets = np.array([[0, 400], [1200, 1400]])
    figures = Analysis(varied(design, {"guide.drive.y": offsets})).load_values()
    (drive,) = figures["drive.force"].candidates
    np.testing.assert_allclose(drive.value, [[100, 100 / 0.7], [1000, np.nan]], rtol=1e-6)


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        (carriage([face("a", 0, 0), face("A", 9, 0)]), "Two faces"),
        (carriage([face("a", 0, 0, x="101 mm", length="200 mm")]), "reaches past"),
        (carriage(FLATS, {"at": ["0 mm", "0 mm"], "force": [0, 0, "-1 N"]}), "takes [x, y, z]"),
        (carriage(FLATS, {"at": [0, 0, 0], "force": [0, 0, -1000]}), "no unit"),
        (carriage(FLATS, friction=None), "`friction`"),
        (carriage(FLATS) | {"loads": [load()]}, "takes `forces`"),
        (flat(loads=carriage(FLATS)["loads"]), "takes `force`"),
        (flat(loads=[{"speed": "1 mm/s"}]), "needs `force`"),
        (dovetail(height="50 mm"), "flanks would meet"),
        (dovetail(bears_on="tip", flat_width="51 mm"), "do not fit"),
    ],
)
def test_refusals(spec, words):
    (message,) = verify.check(spec).messages
    assert words in message.text
