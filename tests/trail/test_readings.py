"""Readings that lack a distance, contradict each other, or are taken with a groove as the gauge.

The design wears 1 µm per km at 36 m an hour, and may wear 100 µm. It is applied on 2020-01-01.
"""

import pytest
from pytest import approx

from tests.designs import HALF_GROOVED, wearing
from tests.dossier.records import report
from tests.trail.plant import spec

NO_DISTANCE = [{}, {"meter": "41000 h"}]


def survey(plant, um, date, **run):
    profile = [{"at": "0 mm", "wear": "0 um"}, {"at": "400 mm", "wear": f"{um} um"}]
    plant.add("survey", date, profile=profile, **run)


def groove(plant, mm, date, **run):
    """It is drawn 2 mm wide, and narrows by twice the wear."""
    plant.add("inspection", date, groove_width=f"{mm} mm", **run)


@pytest.fixture
def grooved(plant):
    plant.design(spec(grooves=HALF_GROOVED))
    plant.apply(meter="40000 h")
    return plant


@pytest.mark.parametrize("run", [*NO_DISTANCE, {"hours": "41000 h"}])
def test_a_reading_without_a_distance_counts_in_the_greatest_wear(repaired, run):
    repaired.add("inspection", "2020-06-01", wear="80 um", **run)
    repaired.inspect(40, 70)
    values = repaired.values()
    assert (values["wear.measured"], values["life.remaining"]) == approx((80, 20 / (80 / 40)))


def test_a_meter_without_a_datum_falls_back_to_the_date(plant):
    plant.design(wearing(spec(), usage="1000 h/year"))
    plant.apply()
    plant.add("inspection", "2021-01-01", wear="90 um", meter="41000 h")
    assert plant.values()["life.remaining"] == approx(10 / 90 * 36 * 366 / 365.25)


@pytest.mark.parametrize("run", NO_DISTANCE)
def test_without_any_distance_the_forecast_is_in_days(repaired, run):
    repaired.add("inspection", "2020-04-10", wear="80 um", **run)  # day 100, so 25 are left
    status = repaired.status()
    assert (status["worn_out_by"], status["inspect_by"]) == ("2020-05-05", "2020-04-16")
    assert repaired.values()["wear.measured"] == approx(80)
    assert "forecast-by-date" in repaired.codes() and "no-readings" not in repaired.codes()
    repaired.today = "2020-05-06"
    assert repaired.codes("fail") == {"past-predicted-end"}


def test_a_survey_alone_gives_a_forecast_in_days_and_a_dossier(plant):
    plant.asset = "example-lathe/saddle"
    plant.design()
    plant.apply()
    survey(plant, 80, "2020-04-10")
    assert "wears out 25 days after" in report(plant.db, "dossier.html", status=1).read_text()


def test_the_days_govern_where_they_give_the_earlier_end(repaired):
    repaired.inspect(10, 10, "2020-04-10")
    repaired.add("inspection", "2020-04-30", wear="60 um")  # 50 µm in 20 days, so 16 are left
    assert repaired.status()["worn_out_by"] == "2020-05-16"


def test_without_an_application_the_days_count_from_the_first_reading(plant):
    plant.design()
    plant.add("inspection", "2021-01-01", wear="60 um")
    assert "no-forecast" in plant.codes()
    plant.add("inspection", "2021-01-11", wear="80 um")
    assert plant.status()["worn_out_by"] == "2021-01-21"


@pytest.mark.parametrize("run", [*NO_DISTANCE, {"distance": "90 km"}])
@pytest.mark.parametrize(("worn", "failed"), [(50, "past-predicted-end"), (120, "worn-out")])
def test_a_survey_that_shows_less_wear_changes_nothing(repaired, run, worn, failed):
    repaired.inspect(36, worn)
    repaired.today = "2024-01-01"
    before = repaired.status()
    survey(repaired, 10, "2024-01-01", **run)
    after = repaired.status()
    assert all(before[key] == after[key] for key in ("values", "worn_out_by", "inspect_by"))
    assert repaired.codes("fail") == {failed} and "survey-shows-less" in repaired.codes()


def test_a_straight_slider_is_no_proof_of_an_unworn_one(plant):
    plant.design(wearing(spec(), usage="1000 h/year"))
    plant.apply()
    survey(plant, 0, "2024-01-01")
    assert plant.codes("fail") == {"past-predicted-end"}


@pytest.mark.parametrize(("um", "remaining"), [(25, 80), (80, 20 / (60 / 20))])
def test_a_survey_by_level_can_only_shorten_the_life(repaired, um, remaining):
    repaired.inspect(20, 20)
    ways = [{"way": "flat", "step": "100 mm", "level": [f"{x * um / 100} mm/m" for x in (-1, 1)]}]
    repaired.add("survey", "2022-01-01", ways=ways, distance="40 km")
    assert repaired.values()["life.remaining"] == approx(remaining)


@pytest.mark.parametrize("run", [{"distance": "60 km"}, {"hours": "1000 h"}])
def test_the_calendar_is_checked_between_readings(repaired, run):
    repaired.add("inspection", "2021-01-01", hours="500 h", wear="50 um")  # 18 km
    repaired.add("inspection", "2021-01-11", wear="50 um", **run)  # 11 days allow 264 h
    assert repaired.codes("fail") == {"impossible-reading"}
    assert repaired.values()["life.remaining"] == approx(18)


def test_readings_written_up_on_one_day_do_not_date_their_distances(repaired):
    for km in (10, 30, 20):
        repaired.inspect(km, km)
    repaired.inspect(60, 60, "2021-01-02")
    assert (repaired.codes("fail"), repaired.values()["life.remaining"]) == (set(), approx(40))


def test_a_last_reading_at_no_distance_does_not_cancel_the_forecast(repaired):
    repaired.inspect(40, 80)
    repaired.inspect(0, 0, "2021-02-01")
    assert repaired.values()["life.remaining"] == approx(10)
    assert repaired.status()["worn_out_by"] == "2021-04-02"  # 366/4 days on
    assert "distance-falls" in repaired.codes()


def test_wear_at_no_distance_is_forecast_by_its_date(repaired):
    repaired.inspect(0, 80, "2020-04-10")
    assert repaired.status()["worn_out_by"] == "2020-05-05"


@pytest.mark.parametrize("run", [{}, {"meter": "42000 h"}])
@pytest.mark.parametrize("new", [None, "first", "last"])
def test_the_old_layers_groove_is_not_the_new_ones_datum(grooved, run, new):
    groove(grooved, 1.9, "2021-01-01", distance="36 km")
    grooved.apply("2022-01-01", meter="42000 h")
    for width in {None: [1.82], "first": [2.04, 1.82], "last": [1.82, 2.04]}[new]:
        groove(grooved, width, "2022-01-01", **run)
    groove(grooved, 1.8, "2023-01-01", distance="30 km")
    assert grooved.values()["wear.measured"] == approx(120 if new else 100)


def test_a_datum_far_from_the_drawing_is_queried(grooved):
    groove(grooved, 1.8, "2020-01-01", distance="0 km")
    groove(grooved, 1.76, "2021-01-01", distance="30 km")
    assert grooved.values()["wear.measured"] == approx(20)
    assert "doubtful-datum" in grooved.codes("warn")


def test_a_narrow_datum_that_a_later_groove_contradicts_gives_way_to_the_drawing(grooved):
    groove(grooved, 1.7, "2020-01-01", distance="0 km")
    groove(grooved, 1.9, "2021-01-01", distance="30 km")
    assert grooved.values()["wear.measured"] == approx(50)
    assert "doubtful-datum" in grooved.codes("warn")


@pytest.mark.parametrize("run", [{}, {"distance": "1 km"}])
@pytest.mark.parametrize(("width", "wear"), [(2.09, 120), (2.25, 200)])
def test_the_widest_groove_is_the_datum_whenever_it_was_measured(grooved, run, width, wear):
    groove(grooved, width, "2020-01-08", **run)
    assert {"late-datum", "no-readings"} <= grooved.codes("warn")
    groove(grooved, 1.85, "2021-01-01", distance="30 km")
    assert grooved.values()["wear.measured"] == approx(wear)


def test_an_unbounded_life_is_not_printed_as_none(repaired):
    repaired.inspect(10, 0)
    said = repaired.run("status", repaired.asset).stdout
    assert "Wear measured" in said and "none" not in said
