"""One face of 400 × 50 mm under 20 kN has 1 MPa, and 2 MPa is allowed."""

import pytest

import verify
from tests.designs import HALF_GROOVED, bush, calculation, flat, load, tribokinetic, wearing
from tests.sizing.retyping import retyped
from verify.language import PLAIN
from verify.reading.traversal import inputs_of
from verify.sizing.remedies import remedies
from verify.sizing.solving import solve

HEAVY = flat(loads=[load("41 kN")])


def solved(spec, key):
    """Every end that is shown must pass when it is typed in."""
    solution = solve(calculation(spec), key)
    for end in (end for each in solution.ranges for end in each if end):
        assert verify.check(retyped(spec, key, PLAIN.word(end.amount))).verdict == "pass", end
    return solution


@pytest.mark.parametrize(
    ("spec", "key", "bound", "number", "unit", "governing"),
    [
        (flat(), "guide.width", "min", 25, "mm", "pressure"),
        (flat({"width": "2 in"}), "guide.width", "min", 0.984252, "in", "pressure"),
        (flat({"length": "1 ft 4 in"}), "guide.length", "min", 200, "mm", "pressure"),
        (HEAVY, "loads.0.force", "max", 40, "kN", "pressure"),
        (flat(loads=[load("90 kN")]), "guide.count", "min", 3, "1", "pressure"),
        (flat(loads=[load("-5 kN")]), "loads.0.force", "min", 0, "kN", "overturning"),
        # 6M/(b·l²) may add 1 MPa.
        (
            flat(loads=[load(moment="-2 kN·m")]),
            "loads.0.moment",
            "min",
            -1.33333,
            "kN·m",
            "pressure",
        ),
        # 1 µm per km at 1 MPa, and 100 µm to wear.
        (wearing(flat()), "life.target", "max", 100, "km", "wear_life"),
        # χ = 0.01 at 0.05 mm, and must be under 0.092.
        (bush(), "guide.radial_clearance", "min", 0.00543479, "mm", "hertz_validity"),
    ],
)
def test_the_value_that_just_passes(spec, key, bound, number, unit, governing):
    end = solved(spec, key).nearest
    assert (end.bound, end.number, end.unit.name, end.governing) == (bound, number, unit, governing)


def test_a_narrow_window_above_the_step_in_the_allowable_pressure():
    # 2.5 MPa needs 50 mm/s, and wears 90.09 µm in 36.036 km: 200 h at 50.05 mm/s.
    spec = wearing(
        flat(loads=[load("50 kN", "80 mm/s")]), allowable_wear="90.09 um", target="200 h"
    )
    solution = solved(spec, "loads.0.speed")
    [(low, high)] = solution.ranges
    assert solution.outcome == "window"
    assert (low.number, low.governing) == (50, "pressure")
    assert (high.number, high.governing) == (50.05, "wear_life")


def test_a_narrow_window_within_one_check():
    # The pressure 2F/(3b·(l/2 − M/F)) is least at F = 4M/l: 32M/(3b·l²).
    spec = flat(loads=[load("3 kN", moment="1499.9985 N m")])
    [(low, high)] = solved(spec, "loads.0.force").ranges
    assert (low.number, high.number) == pytest.approx((14.985, 15.015), abs=1e-3)


def test_an_end_that_no_check_sets():
    [(low, high)] = solved(bush({"spacing": "700 mm"}), "guide.length").ranges
    assert (low.number, high.number, high.governing) == (25, 700, None)
    assert "spacing" in high.refusal


def test_every_value_or_none():
    assert solved(flat(), "friction").outcome == "every"
    assert solved(HEAVY, "friction").outcome == "none"


def test_whatever_is_shown_for_any_input_passes_when_typed():
    oil = {"viscosity_40": "68 cSt", "viscosity_100": "9 cSt", "temperature": "86 °F"}
    law = {"law": "dimensionless", "coefficient": 2e-7}
    spec = wearing(flat(grooves=HALF_GROOVED, lubricant=oil, loads=[load("15 kN")]), law)
    spec = retyped(spec, "materials.slider.hardness", "90 HB")
    keys = [x.key for x in inputs_of(calculation(spec).design) if x.origin == "spec"]
    ends = {key: solved(spec, key).nearest for key in keys}
    assert ends["lubricant.temperature"].unit.name == "°F"
    assert ends["materials.slider.hardness"].unit.name == "HB"


def test_remedies_are_rounded_to_the_safe_side_and_smallest_first():
    # 51.25 mm, 410 mm, 40 kN
    assert [PLAIN.say(remedy.text) for remedy in remedies(calculation(HEAVY))] == [
        "length of the slider at least 410 mm",
        "width of a face at least 51.3 mm",
        "force in #1 at most 40 kN",
        "number of guides at least 2",
    ]


@pytest.mark.parametrize(
    "spec",
    [
        flat(loads=[load(moment="5 kN m")]),
        wearing(flat(grooves=HALF_GROOVED), tribokinetic(), target="900 km"),
        bush({"radial_clearance": "2 um"}),
        flat(loads=[load()] * 20 + [load("50 kN")]),
        wearing(flat(loads=[load(f"{n}0 kN", time_share="20 %") for n in range(1, 6)])),
    ],
)
def test_a_remedy_passes_when_typed_and_moves_no_goal(spec):
    spec = {**spec, "loads": [dict(case) for case in spec["loads"]]}
    found = remedies(calculation(spec))
    assert found
    for key, _name, *ends, _is_conditional in found:
        assert key.startswith(("guide.", "grooves.", "loads."))
        for end in filter(None, ends):
            assert verify.check(retyped(spec, key, PLAIN.word(end.amount))).verdict == "pass"
