"""The output of `trail status`, as JSON and as text."""

import datetime
from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from verify.base import Text, _, verbatim
from verify.engine import value_of
from verify.language import PLAIN, Style
from verify.reading.messages import printable
from verify.repairs.forecast import Forecast, forecast
from verify.repairs.history import History, Repair, history_of
from verify.repairs.next_step import NextStep, next_step
from verify.repairs.record.chain import Verified
from verify.repairs.record.store import Record
from verify.repairs.review import ON_FILING, RepairFinding, review


class Status(NamedTuple):
    history: History
    current: Forecast  # the current repair's forecast, with the findings of a planned one too
    next_step: NextStep

    @property
    def number(self) -> int:
        return next(n for n, x in enumerate(self.history.repairs, 1) if x is self.current.repair)

    @property
    def urgency(self) -> tuple[int, datetime.date, float]:
        remaining = self.current.values.get("life.remaining")
        return self.next_step.rank, self.next_step.date, remaining.value if remaining else inf

    @property
    def counts_from(self) -> Text | None:
        """A sentence on the application from which the life counts, if there is one."""
        if not (coats := self.current.repair.of_kind("application")):
            return None
        gaps = {"n": self.number, "date": coats[0].facts.date, "entry": coats[0].number}
        return _("The life counts from repair {n}, applied on {date} (entry {entry}).", **gaps)


def statuses(record: Record, asset: str | None, today: datetime.date) -> list[Status]:
    """Return the status of one asset, or of all that are not withdrawn, the most urgent first."""
    histories = (history_of(record, name) for name in ([asset] if asset else record.assets()))
    assets = [status_of(each, today) for each in histories if asset or not each.is_withdrawn]
    return sorted(assets, key=lambda each: each.urgency)


def status_of(history: History, today: datetime.date) -> Status:
    outlook = forecast(history.current, today)
    outlook.findings += _filed_report_findings(history, history.current)
    if (planned := history.planned) and planned.of_kind("design"):
        for finding in (*review(planned), *_filed_report_findings(history, planned)):
            text = _("For the planned repair: {text}", text=finding.text)
            outlook.findings.append(finding._replace(text=text))
    if outlook.inspect_by and outlook.inspect_by < today:
        text = _("An inspection was due by {date}.", date=outlook.inspect_by)
        outlook.findings.append(RepairFinding("warn", "overdue", text))
    return Status(history, outlook, next_step(outlook, today))


def _filed_report_findings(history: History, repair: Repair) -> Iterator[RepairFinding]:
    number = repair.design.number if repair.design else None
    for noted in next((x.findings for x in history.entries if x.number == number), []):
        if noted.code in ON_FILING:
            text = verbatim(noted.text)
            yield RepairFinding(
                "fail" if noted.status == "fail" else "warn", noted.code, text, number
            )


def fields(status: Status) -> dict[str, object]:
    history, forecast, step = status
    return {
        "asset": history.asset,
        "verdict": "pass" if forecast.sound else "fail",
        "repair": status.number,
        "readings": len(forecast.readings),
        "inspect_by": forecast.inspect_by and forecast.inspect_by.isoformat(),
        "worn_out_by": forecast.worn_out_by and forecast.worn_out_by.isoformat(),
        "next_step": PLAIN.say(step.text),
        "values": {name: vars(value_of(value)) for name, value in forecast.values.items()},
        "findings": [each._asdict() | {"text": PLAIN.say(each.text)} for each in forecast.findings],
    }


def document(assets: list[Status], verified: Verified, of_one: bool) -> dict[str, object]:
    """Return one asset's fields, or the list of all."""
    verdict = "pass" if all(each.current.sound for each in assets) else "fail"
    listed = list(map(fields, assets))
    body = listed[0] if of_one else {"verdict": verdict, "assets": listed}
    return body | {"verified": verified._asdict()}


def in_full(status: Status, style: Style) -> Iterator[str]:
    history, forecast, step = status
    remark = "every entry is withdrawn" if history.is_withdrawn else f"repair {status.number}"
    yield f"{printable(history.asset)}, {remark}"
    yield ""
    for entry in history.entries:
        event, later = entry.event, history.corrections.get(entry.number)
        remark = f"  (superseded by {later.number})" if later else ""
        if event.supersedes:
            new = event.replacement
            what = f"is replaced by the {new.kind} of {new.date}" if new else "is withdrawn"
            remark = f": entry {event.supersedes} {what}{remark}"
        yield f"  {entry.number:>4}  {event.date}  {event.kind:<11}  {printable(event.by)}{remark}"
    yield ""
    for _name, value in sorted(forecast.values.items(), key=lambda x: "remaining" not in x[0]):
        amount = style.word(value) if value.value < inf else "unknown"
        yield f"  {style.say(value.title):<35} {amount}"
    for title, date in (
        ("Next inspection by", forecast.inspect_by),
        ("Worn out by, at the use so far", forecast.worn_out_by),
    ):
        if date:
            yield f"  {title:<35} {date}"
    yield ""
    yield from map(style.say, filter(None, (status.counts_from, step.text)))
    for finding in forecast.findings:
        place = f"entry {finding.entry}: " if finding.entry else ""
        yield f"{finding.status}: {place}{printable(style.say(finding.text))}"


def in_brief(assets: list[Status], style: Style) -> Iterator[str]:
    rows = [("asset", "wear", "allowed", "remaining", "inspect by", "findings")]
    for history, outlook, _step in assets:
        values = (
            outlook.values.get(x) for x in ("wear.measured", "wear.allowable", "life.remaining")
        )
        wear, allowed, left = (
            style.word(value) if value and value.value < inf else "unknown" for value in values
        )
        codes = dict.fromkeys(
            x.code.upper() if x.status == "fail" else x.code for x in outlook.findings
        )
        due = str(outlook.inspect_by or "")
        rows.append((printable(history.asset), wear, allowed, left, due, ", ".join(codes)))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
