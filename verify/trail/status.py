"""`trail status`, for a script and for a person."""

from collections.abc import Iterator

from verify.language import PLAIN
from verify.messages import printable
from verify.result import value_of
from verify.trail.history import History
from verify.trail.outlook import Outlook


def fields(history: History, found: Outlook) -> dict[str, object]:
    return {
        "asset": history.asset,
        "verdict": "pass" if found.sound else "fail",
        "repair": number_of(history, found),
        "readings": len(found.readings),
        "inspect_by": found.inspect_by and found.inspect_by.isoformat(),
        "worn_out_by": found.worn_out_by and found.worn_out_by.isoformat(),
        "values": {name: vars(value_of(value)) for name, value in found.values.items()},
        "findings": [each._asdict() | {"text": PLAIN.say(each.text)} for each in found.findings],
    }


def number_of(history: History, found: Outlook) -> int:
    return next(n for n, repair in enumerate(history.repairs, 1) if repair is found.repair)


def in_full(history: History, found: Outlook) -> Iterator[str]:
    yield f"{printable(history.asset)}, repair {number_of(history, found)}"
    yield ""
    for entry in history.entries:
        event, later = entry.event, history.corrections.get(entry.number)
        remark = f"  (superseded by {later.number})" if later else ""
        yield f"  {entry.number:>4}  {event.date}  {event.kind:<11}  {printable(event.by)}{remark}"
    yield ""
    for value in found.values.values():
        yield f"  {PLAIN.say(value.title):<35} {PLAIN.word(value)}"
    for title, date in (
        ("Next inspection by", found.inspect_by),
        ("Worn out by", found.worn_out_by),
    ):
        if date:
            yield f"  {title:<35} {date}, at the use so far"
    yield ""
    for each in found.findings:
        place = f"entry {each.entry}: " if each.entry else ""
        yield f"{each.status}: {place}{printable(PLAIN.say(each.text))}"


def in_brief(assets: list[tuple[History, Outlook]]) -> Iterator[str]:
    rows = [("asset", "wear", "allowed", "remaining", "inspect by", "findings")]
    for history, found in assets:
        values = (
            found.values.get(x) for x in ("wear.measured", "wear.allowable", "life.remaining")
        )
        wear, allowed, left = (
            PLAIN.word(value) if value and value.value < float("inf") else "unknown"
            for value in values
        )
        codes = dict.fromkeys(
            x.code.upper() if x.status == "fail" else x.code for x in found.findings
        )
        due = str(found.inspect_by or "")
        rows.append((printable(history.asset), wear, allowed, left, due, ", ".join(codes)))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
