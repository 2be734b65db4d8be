"""Remaining life, by hand. Without grooves the design gives S(u) = u · 1 km/µm."""

import datetime

import pytest

from tests.designs import HALF_GROOVED, tribokinetic, wearing
from tests.trail.plant import spec

BALL = {"type": "ball", "depth": "1 mm", "ball_radius": "5 mm", "length": "30 mm", "pitch": "20 mm"}
CONE = {**HALF_GROOVED, "type": "cone", "length": "30 mm", "pitch": "20 mm"}


@pytest.mark.parametrize(
    ("readings", "remaining", "following", "codes"),
    [
        ([(10, 20)], 40, 20, "few-readings"),  # 2 µm/km
        ([(10, 30), (30, 40)], 45, 41.25, "few-readings"),  # the whole life: 40 µm in 30 km
        ([(20, 20), (40, 40), (60, 60)], 40, 80, ""),
        ([(10, 10), (20, 40), (30, 30)], 45, 41.25, "noisy-readings"),  # slope 1 ± 1.15
        ([(10, 5), (20, 10), (30, 40)], 20, 35, "speeding-up noisy-readings"),  # lately 3 µm/km
        ([(10, 50)], 10, 12.5, "few-readings short-of-target"),
        ([(10, 20), (20, 20)], 80, 40, "no-trend"),
        ([(10, 20), (20, 15)], 80, 40, "no-trend"),
        ([(10, 0)], None, 20, "no-trend"),
        ([(10, 100)], 0, None, "worn-out"),
        ([(10, 150), (20, 140)], 0, None, "worn-out"),
        ([(10, 150), (20, 15)], 0, None, "worn-out-earlier"),
        ([(20, 20), (10, 10)], 40, 20, "few-readings distance-falls"),
    ],
)
def test_remaining_life_and_the_next_inspection(repaired, readings, remaining, following, codes):
    for year, (km, um) in enumerate(readings, 2021):
        repaired.inspect(km, um, f"{year}-01-01")
    values = repaired.values()
    assert values["life.remaining"] == pytest.approx(remaining)
    assert values.get("inspection.next") == pytest.approx(following)
    assert values["wear.ratio"] == pytest.approx(max(um for _km, um in readings) / km)
    assert repaired.codes() - {"overdue"} == set(codes.split())
    assert "Wear measured" in repaired.run("status", repaired.asset).stdout


def test_hours_are_run_at_the_designs_speed_and_dates_follow_the_use(repaired):
    repaired.add("inspection", "2020-04-10", hours="1000 h", wear="50 um")  # 36 km in 100 days
    values, status = repaired.values(), repaired.status()
    assert (values["life.remaining"], values["life.remaining_hours"]) == pytest.approx((36, 1000))
    assert (status["inspect_by"], status["worn_out_by"]) == ("2020-05-05", "2020-07-19")


def test_inspections_of_one_day_are_taken_by_distance(repaired):
    repaired.inspect(30, 40)
    repaired.inspect(10, 30)
    assert repaired.values()["life.remaining"] == pytest.approx(45)
    assert "distance-falls" not in repaired.codes()


def test_a_grooved_face_wears_along_its_curve(plant):
    plant.design(spec(grooves=HALF_GROOVED))
    plant.inspect(10, 20)
    # I = K·2/(1 + u/mm), so S = (u + u²/2mm)/2: 10.1 km at 20 µm and 52.5 km at 100 µm.
    assert plant.values()["life.remaining"] == pytest.approx(10 / 10.1 * (52.5 - 10.1))


@pytest.mark.parametrize(
    ("grooves", "width", "wear"),
    [
        (HALF_GROOVED, 1.9, 50),
        (CONE, 1.96, 20),
        (BALL, 6, 0),  # a 3-4-5 triangle
        (BALL, 2.8, 800),  # 1.4-4.8-5
        (HALF_GROOVED, 2.02, 0),
        (HALF_GROOVED, 2.5, 0),  # it is the datum
        (BALL, 11, None),  # wider than the ball
        (None, 1.9, None),
    ],
)
def test_a_groove_is_a_gauge(plant, grooves, width, wear):
    plant.design(spec(grooves=grooves) if grooves else spec())
    plant.add("inspection", distance="10 km", groove_width=f"{width} mm")
    assert plant.values().get("wear.measured") == pytest.approx(wear, abs=1e-9)
    assert ("unusable-reading" in plant.codes()) == (wear is None)


def test_where_the_law_predicts_no_wear_the_readings_are_extended(plant):
    plant.design(wearing(spec(), tribokinetic(tau0=0.2)))  # τ is 0.1 MPa
    plant.inspect(10, 20)
    values = plant.values()
    assert (values["life.predicted"], values["wear.ratio"]) == (None, None)
    assert values["life.remaining"] == pytest.approx(40)
    assert "no-prediction" in plant.codes()


def test_without_a_design_only_the_measurement_is_given(plant):
    plant.inspect(10, 20)
    assert plant.values() == pytest.approx({"wear.measured": 20, "distance.run": 10})
    assert plant.codes() == {"no-life"}


def test_an_unknown_asset_gets_a_suggestion(repaired):
    run = repaired.run("status", "lathe/sadle")
    assert run.exit_code == 2
    assert "lathe/saddle" in run.stderr


def test_the_list_is_ranked_by_what_needs_doing_next(plant):
    """Each ran 10 km in 100 days, and is due for inspection after a quarter of its life left."""
    today = datetime.date(2020, 4, 10)
    for plant.asset, applied, wear, changes in (
        ("a long life", "2020-01-01", 5, {}),
        ("b no design", "2020-01-01", 900, {}),
        ("c inspect in 25 days", "2020-01-01", 50, {}),
        ("d never inspected", "2017-01-01", None, {}),
        ("e at 97 of 100", "2020-01-01", 97, {}),
        ("f wrongly made", "2020-01-01", None, {"product": "DK6"}),
        ("g worn out", "2020-01-01", 100, {}),
    ):
        if "no design" not in plant.asset:
            plant.design(date=applied)
        plant.apply(applied, **changes)
        if wear:
            plant.inspect(10, wear, str(today))
    listed = plant.json("status")["assets"]
    assert [each["asset"][0] for each in listed] == list("gfedcba")
    assert [line[0] for line in plant.run("status").stdout.splitlines()[1:]] == list("gfedcba")
    steps = {each["asset"][0]: each["next_step"] for each in listed}
    assert steps["e"] == "Plan its repair: it wears out by 2020-04-13."  # 100 days × 3 / 97
    assert steps["c"] == "Inspect it by 2020-05-05."
    assert steps["b"].startswith("Add a design")


@pytest.mark.parametrize(("um", "is_nearly"), [(79, False), (80, True)])
def test_a_layer_that_is_nearly_worn_out_is_marked(repaired, um, is_nearly):
    repaired.inspect(80, um)
    assert ("nearly-worn-out" in repaired.codes("warn")) == is_nearly
