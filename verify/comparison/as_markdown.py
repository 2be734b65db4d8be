"""A comparison for a comment on a pull request."""

from collections.abc import Iterable, Iterator, Sequence

from verify.comparison.as_text import CHECK_COLUMNS, check_row, identity
from verify.comparison.changes import Change
from verify.comparison.effects import CAUTION, Effect
from verify.comparison.shifts import NOTHING
from verify.comparison.whole import Comparison
from verify.comparison.wording import as_typed, extent
from verify.language import PLAIN
from verify.messages import printable
from verify.outputs.markdown import code_span


def render(comparison: Comparison, notes: Sequence[str]) -> str:
    return "".join(f"{line}\n" for line in _lines(comparison, notes))


def _lines(comparison: Comparison, notes: Sequence[str]) -> Iterator[str]:
    yield from ("## Slide guide: what changed", "")
    yield f"- Old: {_inert(identity(comparison.old))}"
    yield f"- New: {_inert(identity(comparison.new))}"
    yield from (f"- **Note:** {_inert(note)}" for note in notes)
    if comparison.inputs:
        headings = ["Input", "Old", "New", "Change", "Its own effect"]
        yield from _table("Inputs", headings, map(_input_row, comparison.inputs))
        yield from ("", PLAIN.say(CAUTION))
    else:
        yield from ("", "No input changed.")
    if comparison.descriptions:
        yield from _table("Descriptions", ["Key", "Old", "New"], map(_row, comparison.descriptions))
    yield from _table("Checks", CHECK_COLUMNS, map(check_row, comparison.checks))


def _inert(text: str) -> str:
    return code_span(printable(text))


def _row(change: Change) -> list[str]:
    sides = (change.old, change.new)
    return [_inert(change.key), *(_inert(PLAIN.word(as_typed(x))) if x else NOTHING for x in sides)]


def _input_row(effect: Effect) -> list[str]:
    shifts = "; ".join(f"{shift.id}: {PLAIN.say(shift.text)}" for shift in effect.shifts or ())
    said = PLAIN.word(effect.remark or shifts)
    return [*_row(effect.change), PLAIN.word(extent(effect.change)), said]


def _table(title: str, headings: list[str], rows: Iterable[list[str]]) -> Iterator[str]:
    yield from ("", f"### {title}", "")
    for row in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |"
