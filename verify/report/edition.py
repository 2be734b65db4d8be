"""For whom, and when, a report is made."""

import datetime
import os
from dataclasses import dataclass, field
from pathlib import Path

from verify.errors import Error
from verify.language import Style
from verify.stored import Stored

PAPERS = ("a4", "letter")


@dataclass(frozen=True)
class Edition:
    date: datetime.date
    style: Style = field(default_factory=Style)
    paper: str = "a4"
    templates: Path | None = None  # an office's own
    previous: Stored | None = None  # the revision that this one follows


def default_date() -> datetime.date:
    """Today, unless the build fixes its date in the standard way."""
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise Error("SOURCE_DATE_EPOCH must be a whole number of seconds since 1970.") from None
