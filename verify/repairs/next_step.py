"""What an asset needs next, and how soon. A list of assets is ranked by this."""

import datetime
from typing import NamedTuple

from verify.base import Text, _
from verify.repairs.forecast import Forecast

INSPECTION_SOON, END_SOON = datetime.timedelta(days=30), datetime.timedelta(days=90)


class NextStep(NamedTuple):
    rank: int  # 0 is the most urgent
    date: datetime.date  # by when, as far as that is known
    mark: str  # `fail`, `warn`, `open` or `pass`
    text: Text


def next_step(forecast: Forecast, today: datetime.date) -> NextStep:
    codes, never = {each.code for each in forecast.findings}, datetime.date.max
    end, due = forecast.worn_out_by or never, forecast.inspect_by or never
    is_unjudged = forecast.repair.in_service and "no-life" in codes
    by_end = _("Plan its repair: it wears out by {date}.", date=end)
    inspect = _("Inspect it by {date}.", date=due)
    steps = [
        (forecast.is_worn_out, end, "fail", _("Repair it: it is worn out.")),
        ("past-predicted-end" in codes, end, "fail", _("Inspect it now: it may be worn out.")),
        (not forecast.sound, min(end, due), "fail", _("Settle its failed findings.")),
        (end <= today + END_SOON, end, "warn", by_end),
        ("nearly-worn-out" in codes, end, "warn", _("Plan its repair: it is nearly worn out.")),
        (due < today, due, "warn", _("Inspect it now: that was due by {date}.", date=due)),
        (due <= today + INSPECTION_SOON, due, "warn", inspect),
        (is_unjudged, never, "warn", _("Add a design with a life, so that its wear is judged.")),
        (not forecast.repair.in_service, never, "open", _("Record its repair, once that is made.")),
        (due is never, end, "open", _("Inspect it, and give the distance or the hours run.")),
        (True, min(end, due), "pass", inspect),
    ]
    rank = next(n for n, step in enumerate(steps) if step[0])
    return NextStep(rank, *steps[rank][1:])
