"""What a fitter types or pastes gives the event that was meant, or a question."""

import pytest

from verify.repairs.record.events import ANY_EVENT
from verify.service.record.answers import FilledForm, UnclearReadings
from verify.service.record.forms import KINDS, OF_A_TABLE, REMARKS, WHEN


def profile(readings):
    way = {"way": "vee", "method": "wear", "step": "8", "step:unit": "in", "readings:unit": "um"}
    ways = [way | {"readings": readings}]
    form = FilledForm(asset="a", kind="survey", answers={}, ways=ways, today="2026-01-01")
    event, _files = form.event(None)
    return [(each["at"], each["wear"]) for each in event["ways"][0]["profile"]]


@pytest.mark.parametrize(
    "pasted", ["0 12,5 -3", "0, 12,5, -3", "0;12,5;-3", "0\t12,5\t-3\n", "0\r\n12,5\r\n-3\r\n\r\n"]
)
def test_a_row_or_a_column_of_readings_is_read(pasted):
    assert profile(pasted) == [("0 mm", "0 um"), ("203.2 mm", "12,5 um"), ("406.4 mm", "-3 um")]


@pytest.mark.parametrize(
    "pasted",
    ["0\t0\n200\t12", "0 200\n0 12", "0\n\n12", "0\t\t12", "0;;12", "\t5\t12", "0 1 1/2", "0 1 ½"],
)
def test_readings_whose_positions_would_shift_are_refused(pasted):
    with pytest.raises(UnclearReadings):
        profile(pasted)


@pytest.mark.parametrize("kind", KINDS)
def test_a_form_asks_for_every_value_so_that_a_correction_loses_none(kind):
    asked = {each.key for each in (*WHEN, *KINDS[kind][1], *REMARKS)}
    asked |= {each.key for each in OF_A_TABLE if kind == "survey"}
    by_other_means = {"format", "asset", "kind", "ways", "profile", "columns"}
    assert set(ANY_EVENT.by_tag[kind].keys) - by_other_means == asked
