"""Where one life ends and the next begins, and what is found of a repair."""

import datetime

import pytest

from tests.trail.plant import PROFILE, SHEET, failing_spec, spec
from verify.repairs.history import history_of
from verify.repairs.record.store import open_record


def record(plant, step, date):
    """S is a survey, D a design, A an application, and a number an inspection at so many km."""
    if step == "S":
        plant.add("survey", date, profile=PROFILE)
    elif step in ("D", "A"):
        (plant.design if step == "D" else plant.apply)(date=date)
    else:
        plant.inspect(step, step, date)


def lives(plant):
    with open_record(plant.db) as opened:
        repairs = history_of(opened, plant.asset).repairs
    return " | ".join(
        " ".join(
            f"{facts.distance.value:g}" if facts.distance else facts.kind[0].upper()
            for _number, facts, *_recorded in repair.events
        )
        for repair in repairs
    )


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ("S D A 40 S D A 10", "S D A 40 | S D A 10"),
        ("D A 40 D S A 50", "D A 40 | D S A 50"),
        ("D A 40 A 10", "D A 40 | A 10"),
        ("D 40 D 10", "D 40 | D 10"),
        ("D A A 40", "D A A 40"),  # a second coat
        ("A D 40 A D 10", "A D 40 | A D 10"),  # designs written up late
        ("A 40 D 50", "A 40 D 50"),
        ("40 D A 10", "40 | D A 10"),  # the original way, never designed
        ("D A 40 S D 50", "D A 40 50 | S D"),  # only planned
        ("D 40 S D 50 A 10", "D 40 50 | S D A 10"),
        ("D A 40 S D 10 20", "D A 40 | S D 10 20"),  # the application went unrecorded
    ],
)
def test_a_second_repair_starts_a_new_life(plant, steps, expected, backwards):
    days = list(enumerate(steps.split(), 1))
    for day, step in reversed(days) if backwards else days:
        record(plant, step, str(datetime.date(2020, 1, day)))
    assert lives(plant) == expected


def test_a_much_later_application_is_another_repair_and_leaves_old_faults_behind(plant):
    plant.design()
    plant.apply(expiry="2019-01")
    plant.apply("2022-01-01")
    assert lives(plant) == "D A | A"
    assert plant.codes("fail") == set()
    assert "earlier-design" in plant.codes()


def test_what_was_measured_on_the_day_of_the_work_is_of_the_old_way(repaired):
    for step in ("A", "S", "90"):
        record(repaired, step, "2022-01-01")
    assert lives(repaired) == "D A 90 | A S"


def test_the_status_is_of_the_new_life(repaired):
    repaired.inspect(90, 120)
    repaired.apply("2022-01-01")
    repaired.inspect(10, 20, "2023-01-01")
    assert (repaired.status()["repair"], repaired.codes("fail")) == (2, set())
    assert repaired.values()["life.remaining"] == pytest.approx(40)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"expiry": "2020-01-01"}, ""),
        ({"expiry": "2019-12"}, "expired"),
        ({"product": "MOGLICE P"}, ""),
        ({"product": "ДК6"}, "other-material"),
        ({"product": "Moglicen"}, "other-material"),
        ({"layer_thickness": "1000 um", "cure_temperature": "59 degF"}, ""),
        ({"layer_thickness": "0.3 cm", "cure_temperature": "303.15 K"}, ""),
        ({"layer_thickness": "3.001 mm"}, "layer-outside-limits"),
        ({"layer_thickness": "100 um"}, "layer-outside-limits"),
        ({"layer_thickness": "99 um"}, "layer-outside-limits layer-under-wear"),
        ({"cure_temperature": "14.9 degC"}, "cure-outside-limits"),
        ({"cure_temperature": "0 degC"}, "cure-outside-limits"),
        ({"cure_temperature": "30.1 degC"}, "cure-outside-limits"),
        ({"cure_time": "1440 min"}, ""),
        ({"cure_time": "1439 min"}, "cure-outside-limits"),
    ],
)
def test_a_fault_is_recorded_and_a_tie_passes(plant, changes, failed):
    plant.design()
    plant.apply(**changes)
    recorded = {finding["code"] for finding in plant.entries()[1].get("findings", [])}
    assert recorded == plant.codes("fail") == set(failed.split())


def test_a_finding_names_the_value_and_then_the_limit(plant):
    plant.design()
    said = plant.apply(layer_thickness="0.5 mm")
    assert "The layer of 0.5 mm is beyond the data sheet's limit of 1 mm." in said


def test_a_repair_section_without_limits_is_said_to_have_none(plant):
    plant.design(spec(repair={"product": "Moglice"}))
    plant.apply()
    assert "no-limits" in plant.codes("warn")


def test_a_design_may_name_one_grade(plant):
    plant.design(spec(repair=SHEET | {"product": "Moglice P"}))
    plant.apply(product="Moglice FL")
    assert plant.codes("fail") == {"other-material"}


def test_a_repair_to_a_failing_design(plant):
    assert "The design fails" in plant.design(failing_spec())
    assert "made to a design that fails" in plant.apply()
    assert plant.codes("fail") == {"failing-design"}


def test_a_late_design_checks_what_was_already_applied(plant):
    assert "No design" in plant.apply(product="DK6")
    assert "DK6 was applied" in plant.design(date="2020-02-01")


def test_what_could_not_be_checked_is_said(plant):
    plant.design({key: value for key, value in spec().items() if key != "repair"})
    plant.apply(expiry=None)
    assert {"incomplete", "no-limits"} <= plant.codes("warn")


def test_a_planned_repairs_failing_design_shows_beside_the_old_life(repaired):
    repaired.inspect(10, 20)
    repaired.design(failing_spec(), "2022-01-01")
    assert repaired.values()["life.remaining"] == pytest.approx(40)
    assert "planned repair: The design fails" in repaired.run("status", repaired.asset).stdout
    assert repaired.status()["verdict"] == "fail"


@pytest.mark.parametrize(
    ("coat", "date", "repair", "since", "is_assumed"),
    [
        ("new", "2020-01-21", 2, "2020-01-21", False),
        ("further", "2020-01-21", 1, "2020-01-01", False),
        ("further", "2020-06-01", 1, "2020-01-01", False),
        (None, "2020-01-21", 1, "2020-01-01", True),
    ],
)
def test_an_application_says_whether_it_is_a_new_layer(
    repaired, coat, date, repair, since, is_assumed
):
    repaired.apply(date, coat=coat)
    assert repaired.status()["repair"] == repair
    assert ("coat-assumed" in repaired.codes("warn")) == is_assumed
    said = repaired.run("status", repaired.asset).stdout
    assert f"The life counts from repair {repair}, applied on {since}" in said


def test_the_life_of_a_recast_layer_counts_from_its_own_meter_reading(plant):
    plant.design()
    plant.apply(meter="1000 h")
    plant.apply("2020-01-21", meter="1400 h", coat="new")
    plant.add("inspection", "2020-06-01", meter="2400 h", wear="40 um")
    assert plant.values()["life.remaining"] == pytest.approx(54)  # 36 km × 60 µm / 40 µm


def test_a_routine_survey_plans_no_repair(repaired):
    record(repaired, 10, "2020-06-01")
    record(repaired, "S", "2021-01-01")
    assert lives(repaired) == "D A 10 S"
    record(repaired, 40, "2021-06-01")
    repaired.apply("2022-01-01")
    assert lives(repaired) == "D A 10 S 40 | A"
