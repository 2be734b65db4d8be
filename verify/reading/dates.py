"""Dates as people type them. One that could be day-first or month-first is refused."""

import calendar
import datetime
import re
from functools import partial

from verify.base import _
from verify.reading.fields import ParsedField
from verify.reading.numbers import Refusal, tidy

ADVICE = _("Write it as year-month-day, such as 2026-03-27.")
YEARS = range(1900, 2200)
MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня",
)
TIME_OF_DAY = re.compile(r"(?:T|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|[AP]M|[-+]\d\d:?\d\d)?$")


def read_date(typed: str, *, month_will_do: bool = False) -> datetime.date:
    """Return the date that was typed, or raise `Refusal`.

    With `month_will_do`, a month without a day, as in an expiry date, means its last day.
    """
    text = TIME_OF_DAY.sub("", tidy(typed).upper()).lower()
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b| ?р\.?$", "", text)
    parts = [part for part in re.split(r"[-/., ]+", text) if part]
    years = [part for part in parts if re.fullmatch("[0-9]{4}", part) and int(part) in YEARS]
    if len(years) != 1 or years[0] not in (parts[0], parts[-1]) or len(parts) not in (2, 3):
        raise Refusal(
            "bad-date", _("is not a date with a four-digit year. {advice}", advice=ADVICE)
        )
    year, rest = int(years[0]), [part for part in parts if part != years[0]]
    if len(rest) == 1 and month_will_do and (month := _month(rest[0])):
        return datetime.date(year, month, calendar.monthrange(year, month)[1])
    orders = [rest] if years[0] == parts[0] else [rest, rest[::-1]]
    dates = sorted({date for order in orders if (date := _date(year, order))})
    if len(dates) > 1:
        complaint = _(
            "could be day-first or month-first. Write `{first}` or `{second}`.",
            first=dates[0],
            second=dates[1],
        )
        raise Refusal("ambiguous-date", complaint)
    if not dates:
        raise Refusal("bad-date", _("is not a valid date. {advice}", advice=ADVICE))
    return dates[0]


def _month(word: str) -> int | None:
    if re.fullmatch("0?[1-9]|1[0-2]", word):
        return int(word)
    for names in MONTH_NAMES:
        for number, name in enumerate(names.split(), 1):
            if len(word) >= 3 and name.startswith(word):
                return number
    return None


def _date(year: int, month_and_day: list[str]) -> datetime.date | None:
    month, day = _month(month_and_day[0]), month_and_day[-1]
    if not (month and len(month_and_day) == 2 and re.fullmatch("[0-9]{1,2}", day)):
        return None
    last = calendar.monthrange(year, month)[1]
    return datetime.date(year, month, int(day)) if 1 <= int(day) <= last else None


DATE = ParsedField(read_date)
EXPIRY = ParsedField(partial(read_date, month_will_do=True))
