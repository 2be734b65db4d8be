"""A comparison for the terminal."""

from collections.abc import Iterator, Sequence

from verify.comparison.changes import Change
from verify.comparison.effects import CAUTION
from verify.comparison.revisions import RevisionDiff
from verify.comparison.shifts import CheckChange
from verify.engine import AnyCalculation
from verify.language import Style
from verify.reading.messages import printable

CHECK_COLUMNS = ["Check", "Value", "Limit", "Utilisation", "Status"]


def render(comparison: RevisionDiff, notes: Sequence[str], style: Style) -> str:
    return "".join(f"{printable(line).rstrip()}\n" for line in _lines(comparison, notes, style))


def identity(calculation: AnyCalculation) -> str:
    """Return a revision's id, hash and verdict, on one line."""
    revision = f", revision {calculation.design.revision}" if calculation.design.revision else ""
    verdict = calculation.conclusion.upper()
    return f"{calculation.id}{revision}, spec {calculation.spec_hash[:12]}: {verdict}"


def check_row(shift: CheckChange, style: Style) -> list[str]:
    """Return a check's cells as `old → new`, or as one value where it did not change."""
    cells = (map(style.word, pair) for pair in shift.cells)
    return [shift.id, *(old if old == new else f"{old} → {new}" for old, new in cells)]


def _lines(comparison: RevisionDiff, notes: Sequence[str], style: Style) -> Iterator[str]:
    yield from (f"Old: {identity(comparison.old)}", f"New: {identity(comparison.new)}")
    yield from (f"Note: {note}" for note in notes)
    yield from ("", "Inputs" if comparison.inputs else "No input changed.")
    for change, shifts, remark in comparison.inputs:
        yield _change(change, style)
        yield from (f"      {shift.id}: {style.say(shift.text)}" for shift in shifts or ())
        if remark:
            yield f"      {style.say(remark)}"
    if len(comparison.inputs) > 1:
        yield f"  {style.say(CAUTION)}"
    if comparison.descriptions:
        yield from ("", "Descriptions", *(_change(x, style) for x in comparison.descriptions))
    rows = [CHECK_COLUMNS, *(check_row(x, style) for x in comparison.checks)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield ""
    yield from ("  ".join(map(str.ljust, row, widths)) for row in rows)


def _change(change: Change, style: Style) -> str:
    old, new, by = map(style.word, (*change.sides, change.extent))
    return f"  {style.word(change.label)}: {old} → {new}" + (f"  ({by})" if by else "")
