"""A design that may wear 2 µm per km: 100 µm by its target of 50 km, and 10 µm by 5 km."""

import pytest

from tests.designs import flat, wearing
from tests.trail.plant import SHEET, spec


@pytest.fixture
def repaired(plant):
    materials = {"slider": "moglice", "base": "steel"}
    plant.design(wearing(flat(materials=materials, repair=SHEET), None))
    plant.apply()
    return plant


def on_the_condition(plant):
    findings = plant.status()["findings"]
    return [(x["code"], x["status"]) for x in findings if x["code"].startswith("condition-")]


@pytest.mark.parametrize(
    ("readings", "code", "status"),
    [
        ([], "open", "warn"),
        ([(2, 1)], "open", "warn"),  # too early to tell
        ([(2, 9)], "open", "warn"),  # it may be bedding in
        ([(2, 11)], "broken", "fail"),
        ([(5, 10)], "met", "pass"),
        ([(5, 10.1)], "broken", "fail"),
        ([(5, 8), (20, 41)], "broken", "fail"),
        ([(5, 12), (20, 20)], "met", "pass"),
        ([(5, 1), (30, 10), (40, 70)], "open", "warn"),  # it is speeding up
    ],
)
def test_inspections_meet_or_break_the_condition(repaired, readings, code, status):
    for month, (km, um) in enumerate(readings, 1):
        repaired.inspect(km, um, f"2021-{month:02}-01")
    assert on_the_condition(repaired) == [(f"condition-{code}", status)]


def test_a_reading_without_a_distance_settles_nothing(repaired):
    repaired.inspect(5, 2, "2021-01-01")
    repaired.add("inspection", "2021-06-01", wear="30 um")
    assert on_the_condition(repaired) == [("condition-open", "warn")]


def test_a_target_alone_forecasts_no_end(plant):
    spec = flat(materials={"slider": "moglice", "base": "steel"}, repair=SHEET)
    plant.design(wearing(spec, None, usage="2000 h/year"))
    plant.apply()
    status = plant.status()
    assert status["worn_out_by"] is None and status["inspect_by"]


def test_a_plain_pass_has_no_such_finding(plant):
    plant.design()
    plant.apply()
    assert on_the_condition(plant) == []


def test_a_dossier_is_conditional_until_the_condition_is_met(repaired):
    def first_page():
        done = repaired.run("report", repaired.asset, "-o", page := repaired.folder / "d.html")
        summary = page.read_text("utf-8").partition("end-of-summary")[0]
        assert done.stdout.startswith("CONDITIONAL") == ("IN SERVICE, CONDITIONAL" in summary)
        return summary

    repaired.inspect(2, 1, "2021-01-01")
    assert 'class="verdict conditional"' in first_page()
    repaired.inspect(10, 3, "2021-02-01")
    assert "The condition on wear is met" in first_page()
    assert 'class="verdict conditional"' not in first_page()


def test_a_corrected_design_settles_another_condition(plant):
    plant.design(spec(friction="~0.1"))
    plant.apply()
    plant.inspect(5, 2)
    assert on_the_condition(plant) == [("condition-open", "warn")]
    plant.write("confirmed.yaml", spec())
    design = {"kind": "design", "date": "2020-01-01", "by": "fitter", "spec": "confirmed.yaml"}
    plant.correct(1, replacement=design)
    assert (on_the_condition(plant), plant.status()["readings"]) == ([], 1)
