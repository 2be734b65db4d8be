"""Overhang, the parts of a stroke, and the tracks of the base. Figures are worked by hand."""

import numpy as np
import pytest
from pytest import approx

import verify
from tests.designs import (
    ARCHARD,
    FLATS,
    HALF_GROOVED,
    bush,
    calculation,
    carriage,
    checks,
    face,
    flat,
    force,
    load,
    values,
    wearing,
)
from verify.sizing.solving import solve
from verify.sizing.variants import Subject, judge_variants

# At each end 100 mm is off the base: l′ = 300 and c = 50 = l′/6, so the peak is 2F/(b·l′).
OVERHUNG = {"base_length": "500 mm", "stroke": "300 mm"}


def test_every_kind_of_guide_bears_only_on_its_base():
    assert values(flat(OVERHUNG))["pressure.peak"] == approx(8 / 3)
    vee = flat({**OVERHUNG, "type": "vee", "angle": "60 deg"})
    assert values(vee)["pressure.peak"] == approx(8 / 3)
    body = carriage(FLATS, force(of=(0, 0, -40_000)), **OVERHUNG)
    assert values(body)["pressure.peak"] == approx(8 / 3)
    rod = bush({"base_length": "125 mm", "stroke": "75 mm"})
    assert values(rod)["pressure.peak"] == approx(8 / 3)


def test_the_position_that_governs_is_named_and_wear_is_judged_there():
    spec = wearing(flat(OVERHUNG))
    assert "with the slider at 150 mm" in checks(spec)["pressure"].text
    assert values(spec)["life.distance"] == approx(37.5)


def test_a_slider_may_be_longer_than_its_base():
    assert values(flat({"base_length": "200 mm"}))["pressure.peak"] == approx(2)


def test_a_load_past_the_end_of_the_base_tips_the_slider():
    far = {"base_length": "500 mm", "stroke": "500 mm"}
    assert "over the end of the base" in checks(flat(far))["overturning"].text
    assert checks(carriage(FLATS, **far | {"stroke": "520 mm"}))["equilibrium"].status == "fail"


@pytest.mark.parametrize(("stroke", "status"), [(100, "pass"), (101, "fail")])
def test_a_pair_of_bushes_must_stay_on_its_rod(stroke, status):
    spec = bush({"spacing": "300 mm", "base_length": "500 mm", "stroke": f"{stroke} mm"})
    assert checks(spec)["overturning"].status == status


def test_a_case_that_keeps_to_the_middle_does_not_overhang():
    spec = flat(OVERHUNG, loads=[load(between=["-50 mm", "50 mm"])])
    assert values(spec)["pressure.peak"] == approx(1)


def test_a_force_that_stays_with_the_base_moves_along_the_slider():
    spindle = force(of=(0, 0, -40_000)) | {"fixed_to": "base"}
    assert values(carriage(FLATS, spindle, stroke="100 mm"))["pressure.peak"] == approx(1.75)


@pytest.mark.parametrize(
    ("guide", "between", "words"),
    [
        ({}, ["0 mm", "9 mm"], "needs the guide's `stroke`"),
        (OVERHUNG, ["0 mm", "200 mm"], "outside the `stroke`"),
        (OVERHUNG, ["9 mm", "0 mm"], "Swap"),
        (OVERHUNG, ["9 mm", "9 mm"], "are the same"),
    ],
)
def test_a_travel_that_cannot_be_is_refused(guide, between, words):
    (message,) = verify.check(flat(guide, loads=[load(between=between)])).messages
    assert words in message.text


def test_solve_and_sweep_see_the_overhang():
    found = calculation(flat({"base_length": "500 mm", "stroke": "100 mm"}))
    # With o off the base, F/(b·l′)·(1 + 3o/l′) = 2 MPa and l′ = 400 − o give o = 70.850 mm.
    assert solve(found, "guide.stroke").nearest.number == approx(100 + 2 * 70.850, rel=1e-5)
    judged = judge_variants(Subject(found.design), {"guide.stroke": np.array([50, 100, 300])})
    assert judged.utilisation["pressure"] == approx([0.5, 0.5, 4 / 3])


def pads(*aside):
    """One line of pads to each side, 100 mm long and at 1 MPa."""
    faces = [
        face(f"{side} {n}", y + side, 0, x=f"{x} mm", length="100 mm")
        for side in (-150, 150)
        for n, (x, y) in enumerate(zip((-150, 150), aside, strict=True))
    ]
    return carriage(
        faces, force(at=(0, sum(aside) / 2, 0), of=(0, 0, -20_000)), friction=0, stroke="1 m"
    )


@pytest.mark.parametrize(("aside", "um"), [(0, 10), (20, 10), (50, 5)])
def test_pads_add_wherever_their_tracks_overlap(aside, um):
    assert values(wearing(pads(0, aside), base=ARCHARD))["wear.base_at_target"] == approx(um)


@pytest.mark.parametrize("sections", [{}, {"grooves": HALF_GROOVED}])
def test_the_base_wears_most_where_most_work_is_done(sections):
    loads = [load(time_share="50 %", between=["-1000 mm", "-800 mm"]), load(time_share="50 %")]
    found = values(wearing(flat({"stroke": "2 m"}, loads=loads, **sections), base=ARCHARD))
    # Half the distance covers the spot always, and half for 400/2000 of the time.
    assert found["wear.base_at_target"] == approx(0.6 * found["wear.at_target"])
