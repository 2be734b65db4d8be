"""Defines the options of a report: its date, language, units, paper and templates."""

import datetime
import os
from dataclasses import dataclass, field
from pathlib import Path

from verify.base import Error
from verify.formula.units import UNIT_SYSTEMS
from verify.language import LANGUAGES, Style

PAPERS = ("a4", "letter")


@dataclass(frozen=True)
class ReportOptions:
    date: datetime.date
    style: Style = field(default_factory=Style)
    paper: str = "a4"
    templates: Path | None = None  # an office's own


def report_options(
    date: datetime.date | None = None,
    lang: str = "en",
    units: str = "si",
    paper: str = "a4",
    templates: Path | None = None,
) -> ReportOptions:
    """Return the options, or raise `Error` for a choice that is not offered."""
    for choice, choices in ((lang, LANGUAGES), (units, UNIT_SYSTEMS), (paper, PAPERS)):
        if choice not in choices:
            raise Error(f"{choice!r} is not one of {', '.join(choices)}.")
    day = date.date() if isinstance(date, datetime.datetime) else date or default_date()
    return ReportOptions(day, Style(lang, units), paper, templates)


def default_date() -> datetime.date:
    """Return today's date, unless `SOURCE_DATE_EPOCH` fixes another."""
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise Error("SOURCE_DATE_EPOCH must be a whole number of seconds since 1970.") from None
