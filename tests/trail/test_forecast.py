"""A forecast that is never too hopeful for want of looking. The example may wear 100 µm."""

import json

import pytest
import yaml
from pytest import approx

from tests.designs import HALF_GROOVED, wearing
from tests.dossier.records import EXAMPLE, report
from tests.trail.plant import spec
from verify.repairs.record import chain


@pytest.fixture
def example(plant):
    plant.design(yaml.safe_load((EXAMPLE / "saddle.yaml").read_bytes()))
    plant.apply(meter="40000 h")
    return plant


def inspected(plant, *readings):
    for month, (km, um) in enumerate(readings, 1):
        plant.inspect(km, um, f"2022-{month:02}-01")
    return plant.values()


def test_a_survey_of_the_slider_is_a_reading_and_one_of_the_bed_is_not(example):
    inspected(example, (36, 30))
    profile = [{"at": "0 mm", "wear": "300 um"}, {"at": "480 mm", "wear": "500 um"}]
    example.add("survey", "2022-03-01", of="bed", profile=profile)
    assert example.codes("fail") == set()
    example.add("survey", "2022-03-02", profile=profile)
    assert (example.codes("fail"), example.values()["life.remaining"]) == ({"worn-out"}, 0)


def test_readings_close_together_do_not_hide_the_whole_lifes_rate(example):
    values = inspected(example, (66, 80), (69, 80.2), (72, 80.4))
    assert values["life.remaining"] == approx(19.6 / (80.4 / 72), rel=0.01)
    assert values["life.remaining_trend"] == approx(19.6 / (0.2 / 3), rel=0.01)


def test_wear_that_speeds_up_is_taken_at_its_latest_rate_and_said(example):
    values = inspected(example, (18, 26), (36, 36), (54, 54), (72, 84))
    assert values["life.remaining"] == approx(16 / (30 / 18), rel=0.01)
    assert "speeding-up" in example.codes()
    said = example.run("status", example.asset).stdout
    assert said.index("Life remaining") < said.index("by the trend") < said.index("Wear measured")


def test_a_last_reading_that_falls_buys_no_life(example):
    values = inspected(example, (69, 97), (72, 96))
    assert values["life.remaining"] == approx(3 / (97 / 72), rel=0.01)
    assert values["life.remaining_trend"] is None
    assert example.status()["inspect_by"] < "2022-03"


def test_a_reading_far_below_the_last_is_named_and_does_not_lengthen_the_life(example):
    inspected(example, (18, 30), (36, 60), (54, 80), (72, 11))
    assert example.values()["life.remaining"] == approx(20 / (80 / 54), rel=0.01)
    assert [x["entry"] for x in example.status()["findings"] if x["code"] == "wear-falls"] == [6]


def test_an_inspection_with_a_mistyped_year_is_named_until_a_later_one_is_added(example):
    example.inspect(30, 200, "2019-06-01")
    assert [x["entry"] for x in example.status()["findings"] if x["code"] == "backdated"] == [3]
    example.inspect(30, 20, "2021-06-01")
    assert "backdated" not in example.codes()


def test_a_groove_measured_when_new_is_the_gauges_datum(example):
    example.add("inspection", "2020-01-01", distance="0 km", groove_width="2.09 mm")
    example.add("inspection", "2021-01-01", distance="30 km", groove_width="1.85 mm")
    assert example.values()["wear.measured"] == approx((2.09 - 1.85) / 2 * 1000)


@pytest.mark.parametrize(
    "run", [{"hours": "41000 h"}, {"distance": "1100 km"}, {"meter": "39000 h"}]
)
def test_what_the_calendar_rules_out_is_left_out(example, run):
    example.add("inspection", "2020-07-01", wear="10 um", **run)
    assert example.codes("fail") == {"impossible-reading"}
    assert "life.remaining" not in example.values()


def test_a_reading_that_is_left_out_can_still_show_it_worn_out(example):
    example.add("inspection", "2020-07-01", wear="120 um", hours="41000 h")
    assert example.codes("fail") == {"impossible-reading", "worn-out"}


def test_the_meters_own_reading_counts_from_the_application(plant):
    plant.design()
    plant.apply(meter="40000 h")
    plant.add("inspection", "2020-07-01", wear="10 um", meter="41000 h")
    assert plant.values()["distance.run"] == approx(36)


def test_a_meter_with_nothing_to_count_from_is_not_used(repaired):
    repaired.add("inspection", "2020-07-01", wear="10 um", meter="41000 h")
    assert "unusable-reading" in repaired.codes() and "distance.run" not in repaired.values()


def in_use(plant, **sections):
    """Runs 36 km a year."""
    plant.design(wearing(spec(**sections), usage="1000 h/year"))
    plant.apply()
    return plant


def test_a_date_alone_takes_the_designs_usage_from_the_last_known_distance(plant):
    in_use(plant).add("inspection", "2022-01-01", wear="10 um")
    assert plant.values()["distance.run"] == approx(36 * 731 / 365.25)
    assert "estimated-distance" in plant.codes()
    plant.inspect(80, 11, "2023-01-01")
    plant.add("inspection", "2024-01-01", wear="12 um")
    assert plant.values()["distance.run"] == approx(80 + 36 * 365 / 365.25)


def test_a_date_alone_on_the_day_of_the_repair_is_the_datum(plant):
    in_use(plant, grooves=HALF_GROOVED).add("inspection", "2020-01-01", groove_width="2.1 mm")
    assert "no-readings" in plant.codes()
    plant.add("inspection", "2021-01-01", groove_width="2.06 mm")
    assert plant.values()["wear.measured"] == approx(20)


@pytest.mark.parametrize(("readings", "end"), [([], "2022-10-11"), ([(36, 50)], "2022-01-02")])
def test_a_repair_past_its_predicted_end_fails(plant, readings, end):
    in_use(plant)
    for km, um in readings:
        plant.inspect(km, um)
    assert (plant.status()["worn_out_by"], plant.codes("fail")) == (end, set())
    plant.today = "2027-12-01"
    assert plant.codes("fail") == {"past-predicted-end"}


def test_so_does_its_dossier(plant):
    plant.asset = "example-lathe/saddle"
    assert "due to wear out" in report(in_use(plant).db, "dossier.html", status=1).read_text()


def test_a_new_record_and_a_new_asset_are_said_with_the_near_match(plant):
    assert "starts a new record" in plant.add("note", text="First")
    assert "new" not in plant.add("note", text="Second")
    plant.asset = "lathe/sadle"
    assert "is a new asset. Did you mean `lathe/saddle`?" in plant.add("note", text="Third")
    assert len(plant.json("status")["assets"]) == 2
    plant.correct(3)
    assert [each["asset"] for each in plant.json("status")["assets"]] == ["lathe/saddle"]
    plant.db = plant.db.with_name("plnat.db")
    assert "Did you mean `plant.db`?" in plant.add("note", text="Fourth")


def test_a_correction_of_the_wrong_entry_is_queried(repaired):
    reading = {"asset": repaired.asset, "kind": "inspection", "date": "2021-01-01", "by": "fitter"}
    said = repaired.add(
        "correction", supersedes=1, reason="Misread.", replacement=reading | {"wear": "9 um"}
    )
    assert "warn: It replaces the design of" in said and "meant entry 1" in said


@pytest.fixture
def long(repaired, monkeypatch):
    """Entries 1 and 2 are of its asset, and 3 to 8 of another."""
    monkeypatch.setattr(chain, "ALWAYS_IN_FULL", 3)
    monkeypatch.setattr(chain, "TAIL_LINKS", 2)
    own, repaired.asset = repaired.asset, "another"
    for n in range(6):
        repaired.add("note", text=f"Note {n}")
    repaired.asset = own
    return repaired


def test_one_asset_of_a_long_record_is_answered_from_its_own_entries(long):
    long.sql("UPDATE entries SET body = replace(body, 'Note', 'Nope') WHERE number = 5")
    assert long.status()["verified"] == {"entries": 2, "of": 8}
    assert "this asset's 2 entries" in long.run("status", long.asset).stdout
    assert long.run("status").exit_code == 2


def test_but_not_if_one_of_them_was_rewritten_with_its_hash(long):
    body = json.dumps(long.entries()[1] | {"tool": "0.0"}, separators=(",", ":"))
    long.sql(
        "UPDATE entries SET body = ?, hash = ? WHERE number = 2", body, chain.digest(body.encode())
    )
    done = long.run("status", long.asset)
    assert (done.exit_code, "Entry 2 was altered" in done.stderr) == (2, True)
