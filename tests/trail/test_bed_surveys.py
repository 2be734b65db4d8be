"""A survey of the bed after a repair is judged against the design's accuracy."""

import pytest

from tests.beds import BED, OTHERS, tool, way
from tests.designs import box, wearing
from tests.dossier.records import ASSET, report


@pytest.fixture
def designed(plant):
    plant.asset = ASSET
    materials = {"slider": "moglice", "base": "steel"}
    plant.design(wearing(box(BED, accuracy=tool(), materials=materials, friction=0.1)))
    return plant


def survey(plant, um, date, others=OTHERS):
    """The tool moves by half of what this flat sinks, and may move 20 µm."""
    sunk = way("top-left", (0, 0), (400, 0), (1000, um), (1400, um))
    plant.add("survey", date, of="bed", ways=[sunk, *others])


@pytest.mark.parametrize("date", ["2020-01-01", "2021-01-01"])
@pytest.mark.parametrize(("um", "failed"), [(40, set()), (60, {"bed-inaccurate"})])
def test_a_bed_that_has_lost_its_accuracy_fails(designed, date, um, failed):
    designed.apply()
    survey(designed, um, date)
    assert designed.codes("fail") == failed


def test_its_dossier_fails_too(designed):
    designed.apply()
    survey(designed, 60, "2021-01-01")
    assert "FAULT FOUND" in report(designed.db, "d.html", status=1).read_text()


def test_the_bed_as_it_was_found_is_no_fault_of_the_repair(designed):
    survey(designed, 60, "2020-01-01")
    designed.apply()
    assert designed.codes("fail") == set()


def test_only_a_later_survey_of_the_same_ways_clears_it(designed):
    designed.apply()
    survey(designed, 60, "2021-01-01")
    designed.add("survey", "2021-02-01", of="bed", ways=[way("side")])
    assert designed.codes("fail") == {"bed-inaccurate"} and "bed-in-doubt" in designed.codes()
    survey(designed, 2, "2021-03-01")
    assert designed.codes("fail") == set()


def test_a_survey_that_cannot_be_judged_is_said(designed):
    designed.apply()
    survey(designed, 60, "2021-01-01", [way("rear")])
    assert "bed-not-judged" in designed.codes("warn")


def test_a_regrind_ends_the_old_beds_fault_and_calls_for_a_survey(designed):
    designed.apply()
    survey(designed, 60, "2021-01-01")
    designed.add("regrind", "2021-02-01", depth="0.2 mm")
    assert designed.codes("fail") == set()
    assert "not been surveyed since it was reground" in designed.run("status", ASSET).stdout
    survey(designed, 60, "2021-03-01")
    assert designed.codes("fail") == {"bed-inaccurate"}
    assert "bed-not-judged" not in designed.codes()
