"""A comparison for the terminal."""

from collections.abc import Iterator, Sequence

from verify.calculation import Calculation
from verify.comparison.changes import Change
from verify.comparison.effects import CAUTION
from verify.comparison.shifts import Shift, cells_of
from verify.comparison.whole import Comparison, spec_hash
from verify.comparison.wording import as_typed, extent
from verify.language import PLAIN
from verify.messages import printable

CHECK_COLUMNS = ["Check", "Value", "Limit", "Utilisation", "Status"]


def render(comparison: Comparison, notes: Sequence[str]) -> str:
    return "".join(f"{printable(line).rstrip()}\n" for line in _lines(comparison, notes))


def identity(calculation: Calculation) -> str:
    revision = f", revision {calculation.design.revision}" if calculation.design.revision else ""
    verdict = "PASS" if calculation.passes else "FAIL"
    return f"{calculation.id}{revision}, spec {spec_hash(calculation)[:12]}: {verdict}"


def check_row(shift: Shift) -> list[str]:
    """What did not change stands once."""
    old, new = (map(PLAIN.word, cells_of(side)) for side in (shift.old, shift.new))
    return [shift.id, *(a if a == b else f"{a} → {b}" for a, b in zip(old, new, strict=True))]


def _lines(comparison: Comparison, notes: Sequence[str]) -> Iterator[str]:
    yield from (f"Old: {identity(comparison.old)}", f"New: {identity(comparison.new)}")
    yield from (f"Note: {note}" for note in notes)
    yield from ("", "Inputs" if comparison.inputs else "No input changed.")
    for change, shifts, remark in comparison.inputs:
        yield _change(change)
        yield from (f"      {shift.id}: {PLAIN.say(shift.text)}" for shift in shifts or ())
        if remark:
            yield f"      {PLAIN.say(remark)}"
    if len(comparison.inputs) > 1:
        yield f"  {PLAIN.say(CAUTION)}"
    if comparison.descriptions:
        yield from ("", "Descriptions", *map(_change, comparison.descriptions))
    rows = [CHECK_COLUMNS, *map(check_row, comparison.checks)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield ""
    yield from ("  ".join(map(str.ljust, row, widths)) for row in rows)


def _change(change: Change) -> str:
    old, new, by = map(PLAIN.word, (as_typed(change.old), as_typed(change.new), extent(change)))
    return f"  {change.key}: {old} → {new}" + (f"  ({by})" if by else "")
