"""A meter that is replaced or rolls over. The design runs 36 m an hour."""

import pytest


@pytest.fixture
def metered(plant):
    plant.design()
    plant.apply(meter="9500 h")
    return plant


def run(plant, meter, date="2021-01-01"):
    plant.add("inspection", date, meter=meter, wear="30 um")
    return plant.values().get("distance.run")


@pytest.mark.parametrize(
    ("changes", "reading", "hours"),
    [
        ([("10000 h", "0 h")], "500 h", 1000),  # it rolled over
        ([("9700 h", "12 h")], "312 h", 500),
        ([("9700 h", "20000 h")], "20300 h", 500),  # a used meter, which reads more
        ([("9600 h", "0 h"), ("150 h", "0 h")], "250 h", 500),
    ],
)
def test_the_hours_of_every_meter_add_up(metered, changes, reading, hours):
    for month, (was, now) in enumerate(changes, 6):
        metered.add("meter", f"2020-0{month}-01", was=was, meter=now)
    assert run(metered, reading) == pytest.approx(hours * 0.036)
    assert metered.codes("fail") == set()


def test_a_meter_that_went_back_asks_for_the_change_and_accepts_it_late(metered):
    assert run(metered, "500 h") is None
    assert "changed or rolled over" in metered.run("status", metered.asset).stdout
    metered.add("meter", "2020-06-01", was="10000 h", meter="0 h")
    assert (metered.values()["distance.run"], metered.codes("fail")) == (pytest.approx(36), set())


@pytest.mark.parametrize("reading", ["9700 h", "0 h"])
def test_on_the_day_of_the_change_either_meter_may_be_read(metered, reading):
    metered.add("meter", "2020-06-01", was="9700 h", meter="0 h")
    assert run(metered, reading, "2020-06-01") == pytest.approx(7.2)


def test_a_change_before_the_repair_does_not_count(metered):
    metered.add("meter", "2019-06-01", was="4000 h", meter="9000 h")
    assert run(metered, "9600 h") == pytest.approx(3.6)


def test_both_readings_are_of_one_kind(metered):
    refused = metered.run("add", metered.event("meter", was="9700 h", meter="0 km"))
    assert refused.exit_code == 2
    assert "in hours, or both as distances" in refused.stderr
