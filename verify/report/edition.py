"""For whom, and when, a report is made."""

import datetime
import os
from dataclasses import dataclass, field

from verify.errors import Error
from verify.language import Style


@dataclass(frozen=True)
class Edition:
    date: datetime.date
    style: Style = field(default_factory=Style)


def default_date() -> datetime.date:
    """Today, unless the build fixes its date in the standard way."""
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise Error("SOURCE_DATE_EPOCH must be a whole number of seconds since 1970.") from None
