from datetime import date

import pytest

from verify.reading.dates import read_date
from verify.reading.numbers import Refusal


@pytest.mark.parametrize(
    "typed",
    [
        *("2026-03-27", "2026/3/27", "27.03.2026", "3/27/2026", "27 March 2026", "27-MAR-2026"),
        *("March 27th, 2026", "27 березня 2026 р.", "2026-03-27T23:30:00Z", "3/27/2026 2:05 PM"),
    ],
)
def test_a_date_with_one_reading_is_read(typed):
    assert read_date(typed) == date(2026, 3, 27)


def test_a_day_that_equals_its_month_is_not_ambiguous():
    assert read_date("03/03/2026") == date(2026, 3, 3)


@pytest.mark.parametrize("typed", ["03/04/2026", "3.4.2026", "04-03-2026", "4/3/2026 10:00"])
def test_day_first_or_month_first_is_refused_with_both_readings(typed):
    with pytest.raises(Refusal, match="`2026-03-04` or `2026-04-03`"):
        read_date(typed)


@pytest.mark.parametrize(
    "typed", ["", "today", "27.03.26", "2026-02-29", "2026-27-03", "2026-03", "46108", "2026 2026"]
)
def test_what_is_no_date_is_refused(typed):
    with pytest.raises(Refusal, match="year-month-day"):
        read_date(typed)


@pytest.mark.parametrize("typed", ["2028-02", "02/2028", "Feb 2028"])
def test_a_month_on_a_tin_lasts_to_its_end(typed):
    assert read_date(typed, month_will_do=True) == date(2028, 2, 29)
