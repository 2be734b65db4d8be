"""Surveys, accuracy and resin. The box of `designs.py` runs 1000 mm on a base of 1400."""

from math import radians, sin

import numpy as np
import pytest
import yaml
from pytest import approx
from scipy.optimize import linprog

import verify
from tests.beds import BED, OTHERS, SINKS, saddle, surveyed, tool, way
from tests.designs import (
    ARCHARD,
    box,
    bush,
    calculation,
    checks,
    flat,
    force,
    tribokinetic,
    values,
    wearing,
)
from verify.base import PACKAGE, Error
from verify.engine import calculate
from verify.mechanics.profiles import WayProfile, straightness
from verify.sizing.solving import solve
from verify.sizing.variants import Subject, judge_variants
from verify.spec.library_file import built_in

W = 100 * 9.80665


def test_one_flat_sinks_and_the_tool_leans_by_its_height_over_the_span():
    spec = surveyed(way("top-left", *SINKS), *OTHERS, way("gib"))
    assert values(spec)["accuracy.error"] == approx(100 * 30 / 200)
    assert checks(spec)["accuracy"].status == "pass"


def test_a_height_is_wear_with_the_other_sign():
    upside_down = way("top-left", *((x, -u) for x, u in SINKS), word="height")
    assert values(surveyed(upside_down)) == approx(values(surveyed(way("top-left", *SINKS))))


def test_the_way_that_causes_most_is_named_with_what_regrinding_it_would_leave():
    ways = way("top-left", *SINKS), way("top-right"), way("side", (0, 0), (1400, 7))
    held = [{"speed": "10 mm/s", "forces": [force(of=(0, 5000, 0))]}]  # against the side
    assert (
        "“top-left” causes most of it. Regrinding it alone would leave 5 µm"
        in checks(surveyed(*ways, loads=held))["accuracy"].text
    )


def test_regrinding_that_would_make_it_worse_says_so():
    # The flats sink by 30 and 20 µm, and move the tool by half of each, in opposite directions.
    ways = way("top-left", *SINKS), way("top-right", *((x, u * 2 / 3) for x, u in SINKS))
    found = checks(surveyed(*ways, way("side")))["accuracy"]
    assert found.value == approx(5) and "would make the error worse: 10 µm" in found.text


def test_a_vee_block_drops_by_more_than_its_faces_have_lost():
    lost = [(x, u * sin(radians(45))) for x, u in SINKS]
    by_block = saddle(way("vee", *SINKS), way("flat"))
    by_face = saddle(way("vee-front", *lost), way("vee-back", *lost), way("flat"))
    assert values(by_block)["accuracy.error"] == approx(values(by_face)["accuracy.error"])
    assert [checks(x)["accuracy"].status for x in (by_block, by_face)] == ["warn", "pass"]


def test_a_lathes_error_is_given_on_the_diameter_too():
    # The vee's faces meet its normals at z = 0, so the saddle rolls about the flat's plane.
    spec = saddle(way("vee", *SINKS), way("flat"), accuracy=tool(at=(0, 0, 100)))
    assert "diameter" not in checks(spec)["accuracy"].text
    cut = {"operation": "turning", "material": "c45", "depth": "0.2 mm", "feed": "0.1 mm/rev"}
    found = checks(spec | {"loads": [{"speed": "10 mm/s", "cut": cut | {"at": ["0 mm"] * 3}}]})
    assert found["accuracy"].value == approx(15)
    assert "On a turned diameter that is 30 µm" in found["accuracy"].text


def test_a_pitching_slider_moves_a_tool_that_overhangs_it():
    # Over a slope of 0.05 mm/m the tool, 200 mm above the drive, leans 10 µm along the travel.
    ways = [way(name, *SINKS) for name in ("top-left", "top-right")]
    spec = surveyed(*ways, accuracy=tool("x", (0, 0, 200)))
    assert values(spec)["accuracy.error"] == approx(10)


@pytest.mark.parametrize(
    "level",
    [
        {"level": ["-0.1 mm/m", "0.1 mm/m"]},
        {"level": ["-20.626481 arcsec", "20.626481 arc sec"]},
        {"level": ["-0.0012 in/ft", "0.001 in/10 in"]},
        {"level": [-5, 5], "division": "0.02 mm/m"},
    ],
)
def test_level_readings_in_any_unit(level):
    found = values(surveyed({"way": "top-left", "step": "700 mm", **level}))
    assert found["survey.top-left.deepest"] == approx(70)


def test_straight_ways_keep_their_twist_and_lose_a_common_tilt():
    def tilted(left, right):
        slopes = {"top-left": left, "top-right": right}
        return values(
            surveyed(
                *({"way": k, "step": "1400 mm", "level": f"{x} mm/m"} for k, x in slopes.items())
            )
        )

    twisted = tilted(0.03, 0.01)
    assert (twisted["survey.twist"], twisted["survey.top-left.minimum_zone"]) == approx((28, 0))
    assert twisted["accuracy.error"] == approx(100 * 20 / 200)
    assert tilted(0.03, 0.03)["accuracy.error"] == 0


def sloping(name, *slopes, by="level"):
    return {"way": name, "step": "700 mm", by: [f"{x} mm/m" for x in slopes]}


def test_an_autocollimator_has_a_zero_for_each_way():
    left, right = (
        sloping(name, *slopes, by="autocollimator")
        for name, slopes in (("top-left", (0.29, 0.31)), ("top-right", (-0.1, -0.1)))
    )
    found = values(surveyed(left, right))
    assert (found["survey.top-left.deepest"], found["survey.top-right.deepest"]) == approx((7, 0))
    assert "survey.twist" not in found
    hollow = surveyed(way("top-left", (0, 0), (700, 7), (1400, 0)), way("top-right"))
    assert found["accuracy.error"] == approx(values(hollow)["accuracy.error"])


def test_a_side_face_has_no_part_in_the_datum_of_the_top_ways():
    tops = sloping("top-left", 0.03, 0.03), sloping("top-right", 0.01, 0.01)
    found = values(surveyed(*tops, sloping("side", 0.49, 0.51)))
    deepest = [found[f"survey.{name}.deepest"] for name in ("top-left", "top-right", "side")]
    assert (deepest, found["survey.twist"]) == (approx([0, 14, 7]), approx(28))


@pytest.mark.parametrize(("name", "twist"), [("right", 28), ("side", None)])
def test_a_flat_guides_ways_are_parallel_unless_one_is_named_as_a_side(name, twist):
    ways = [sloping("left", 0.03, 0.03), sloping(name, 0.01, 0.01)]
    found = values(flat({"base_length": "1400 mm"}, survey=ways))
    assert found.get("survey.twist") == (twist and approx(twist))


def test_a_stored_survey_keeps_a_step_that_is_now_asked_about():
    spec = surveyed({"way": "top-left", "step": "1.000 mm", "level": ["1 mm/m", "-1 mm/m"]})
    stored = calculate(yaml.safe_dump(spec).encode(), built_in(), "old", is_stored=True)
    assert stored.values["survey.top-left.end_points"].value == approx(1e-3)


@pytest.mark.parametrize("seed", range(10))
def test_the_minimum_zone_against_a_linear_programme(seed):
    random = np.random.default_rng(seed)
    x, U, one = np.sort(random.random(30)), random.normal(size=30), np.ones(30)
    rows = np.vstack([np.stack([x, one, 0 * x], 1), np.stack([-x, -one, -one], 1)])
    best = linprog([0, 0, 1], rows, np.concatenate([U, -U]), bounds=(None, None))
    assert straightness(WayProfile(x, U)).minimum_zone == approx(best.fun)


def worn_at_one_end(base=ARCHARD, **life):
    """Half the weight on each flat, over 100 mm: spots that are always covered."""
    loads = [{"speed": "10 mm/s", "between": ["-500 mm", "-400 mm"]}]
    spec = box(BED, accuracy=tool("z"), loads=loads, friction=0.1)
    return wearing(spec, base=base, **{"target": "500 km", **life})


def test_the_predicted_hollow_drops_the_tool_by_its_mean_under_the_slider():
    # The hollow's flat bottom is 300 mm long, and 50 mm of each side's 100 mm lie under the slider.
    depth = 1e-6 * (W / 2 / 20_000) * 500_000 * 1000
    assert values(worn_at_one_end())["accuracy.error"] == approx(
        depth * (300 + 2 * 50 * 0.75) / 400
    )


def test_solve_finds_the_distance_at_which_accuracy_is_lost_past_another_checks_limit():
    spec = worn_at_one_end(allowable_wear="0.001 mm", allowable_base_wear="1 mm")
    found = solve(calculation(spec), "life.target", check="accuracy").nearest
    assert (found.number, found.governing) == (
        approx(500 * 20 / values(spec)["accuracy.error"], rel=1e-5),
        "accuracy",
    )
    assert solve(calculation(spec), "life.target").nearest.governing == "wear_life"


def test_solve_finds_it_where_the_greatest_force_and_the_peak_are_in_different_load_sets():
    spec = yaml.safe_load((PACKAGE.parent / "specs" / "milling-table.yaml").read_bytes())
    for case, share in zip(spec["loads"], ("90 %", "10 %"), strict=True):
        case["time_share"] = share
    spec["accuracy"] = tool("z", (0, 40, 260)) | {"fixed_to": "base"}
    spec = wearing(spec, base=ARCHARD, target="500 km")
    found = solve(calculation(spec), "life.target", check="accuracy").nearest
    spec["life"]["target"] = f"{found.number} km"
    assert values(spec)["accuracy.error"] == approx(20, rel=1e-4)


@pytest.mark.parametrize(
    "spec",
    [
        wearing(surveyed(way("top-left"), *OTHERS)),
        worn_at_one_end(tribokinetic(), extrapolate=True),
        worn_at_one_end(None),
    ],
)
def test_solve_never_says_that_accuracy_lasts_for_want_of_data(spec):
    with pytest.raises(Error, match="The wear of the bed is not predicted"):
        solve(calculation(spec), "life.target", check="accuracy")


def test_a_law_that_predicts_no_wear_of_the_bed_shows_nothing():
    found = checks(worn_at_one_end(tribokinetic()))["accuracy"]
    assert found.status == "warn" and "predicts no wear" in found.text


@pytest.mark.parametrize(
    ("spec", "status", "said"),
    [
        (surveyed(way("top-left")), "warn", "taken as unworn: top-right, side"),
        (surveyed(way("top-left", (0, 0), (900, 1)), *OTHERS), "warn", "misses a part"),
        (
            surveyed(way("top-left"), *OTHERS, guide={"mounting": "ceiling"}),
            "warn",
            "keeper-left, keeper-right",
        ),
        (box(BED, accuracy=tool()), "warn", "Give a survey"),
    ],
)
def test_what_was_not_measured_is_said(spec, status, said):
    found = checks(spec)["accuracy"]
    assert found.status == status and said in found.text


def test_a_short_survey_says_what_to_measure():
    found = checks(surveyed(way("top-left", (100, 0), (900, 1))))["survey"]
    assert "from 100 mm to 900 mm, and the slider runs from 0 mm to 1400 mm" in found.text


@pytest.mark.parametrize(
    ("spec", "said"),
    [
        (surveyed(way("top-left", (0, 0), (500, 1), (500, 2))), "500 mm is repeated"),
        (surveyed(way("top-left", (500, 0), (100, 1))), "100 mm comes after 500 mm"),
        (surveyed(way("top-left", (0, 0), (1500, 1))), "past `base_length`"),
        (surveyed(way("top-left", (0, 0))), "two points or more"),
        (surveyed(way("top-lift")), "Did you mean `top-left`?"),
        (surveyed(way("side"), way("Side")), "surveyed twice"),
        (saddle(way("vee"), way("vee-back")), "`vee-back` is surveyed twice"),
        (surveyed({"way": "side", "level": ["1 mm/m"]}), "needs `step`"),
        (
            surveyed({"way": "side", "autocollimator": ["1 arcsec"]}),
            "`autocollimator` needs `step`",
        ),
        (surveyed(sloping("side", 1) | sloping("side", 1, by="autocollimator")), "only one of"),
        (surveyed(way("side", (0, 0), ("1.400", 5))), "`1400 mm` or `1.4 mm`"),
        (surveyed({"way": "side", "step": "1 m", "level": [2]}), "give `division`"),
        (box(survey=[way("side")]), "needs the guide's `base_length`"),
        (box(accuracy=tool()), "needs the guide's `stroke`"),
        (flat(accuracy=tool()), "Describe it as a saddle"),
        (box(repair={"faces": ["vee"]}), "is not a face"),
    ],
)
def test_a_fault_gets_one_clear_message(spec, said):
    (message,) = verify.check(spec).messages
    assert said in message.text


def deflected(force, direction, **guide):
    loads = [{"speed": "1 mm/s", "forces": [{"at": ["0 mm", "0 mm", "-15 mm"], "force": force}]}]
    accuracy = tool(direction, (0, 0, -15), allowable_deflection="1 mm")
    return box({"clearance": "0.02 mm", **guide}, loads=loads, accuracy=accuracy)


def test_the_faces_yield_by_their_compliance_from_rest():
    spec = deflected(["0 N", "0 N", "-40 kN"], "z", compliance="20 um/MPa")
    assert values(spec)["accuracy.deflection"] == approx(20, rel=1e-4)
    assert checks(spec)["deflection"].status == "pass"
    factored = values(spec | {"factors": {"load": 2}})["accuracy.deflection"]
    assert factored == approx(20 * (2 + W / 40_000), rel=1e-4)


def test_play_is_taken_at_its_worse_end_and_the_default_compliance_warns():
    # 12 kN on the gib is 1 MPa, and the default for a way 50 mm wide is 10 µm/MPa.
    found = checks(deflected(["0 N", "-12 kN", "0 N"], "y"))["deflection"]
    assert (found.value, found.status) == (approx(20 + 10, rel=1e-3), "warn")


def on_the_gib(*ways):
    """12 kN presses the carriage across its 20 µm of play, and the gib yields by 10 µm."""
    spec = deflected(["0 N", "-12 kN", "0 N"], "y", compliance="10 um/MPa", **BED)
    spec["accuracy"]["allowable_error"] = "0.02 mm"
    named = {each["way"]: each for each in (way("top-left"), *OTHERS, *ways)}
    return checks(spec | {"survey": list(named.values())})


def test_surveyed_wear_on_a_gib_adds_to_the_play():
    found = on_the_gib(way("gib", (0, 0), (700, 150), (1400, 0)))
    assert found["deflection"].value == approx(20 + 150 + 10, rel=1e-3)
    assert found["accuracy"].status == "fail" and "is play" in found["accuracy"].text


def test_a_gib_that_bears_must_be_surveyed():
    assert [on_the_gib(way("gib"))[id].status for id in ("accuracy", "deflection")] == ["pass"] * 2
    found = on_the_gib()
    assert "taken as unworn: gib" in found["accuracy"].text
    assert "the play at gib, whose wear was not surveyed" in found["deflection"].text
    assert found["accuracy"].status == found["deflection"].status == "warn"


def test_wear_opposite_a_gib_opens_its_clearance():
    found = on_the_gib(way("gib"), way("side", (0, 0), (700, 990), (1400, 0)))["deflection"]
    assert found.status == "warn" and "it is 1020 µm" in found.text


def test_variants_give_what_each_gives_alone():
    def spec(span):
        limits = tool(allowable_error="0.02 mm", allowable_deflection="0.05 mm")
        return wearing(
            surveyed(
                way("top-left", *SINKS),
                guide={"span": f"{span} mm"},
                accuracy=limits,
                at=(30, 40, 0),
            ),
            base=ARCHARD,
        )

    judged = judge_variants(
        Subject(calculation(spec(200)).design), {"guide.span": np.array([120.0, 300.0])}
    )
    for id in ("accuracy", "deflection"):
        assert judged.utilisation[id] == approx(
            [checks(spec(x))[id].utilisation for x in (120, 300)], rel=1e-4
        )


@pytest.mark.parametrize(
    ("spec", "repair", "area"),
    [
        (flat({"count": 2}), {}, 2 * 2 * 400 * 50),
        (flat({"type": "vee", "angle": "90 deg"}), {"waste": "0 %"}, 2 * 400 * 50),
        (bush(), {"waste": "50 %"}, 1.5 * np.pi * 50 * 100),
        (saddle(way("flat")), {"faces": ["vee"]}, 2 * 2 * 400 * 20),
    ],
)
def test_resin(spec, repair, area):
    slider = {"from": "moglice", "density": "1.6 g/cm3"}
    spec = spec | {
        "materials": {"slider": slider, "base": "steel"},
        "repair": {"thickness": "2 mm", **repair},
    }
    assert values(spec)["repair.mass"] == approx(area * 2 * 1.6e-3)
