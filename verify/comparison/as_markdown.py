"""A comparison for a comment on a pull request."""

from collections.abc import Iterable, Iterator, Sequence

from verify.comparison.as_text import CHECK_COLUMNS, check_row, identity
from verify.comparison.changes import Change
from verify.comparison.effects import CAUTION, Effect
from verify.comparison.revisions import RevisionDiff
from verify.comparison.shifts import NOTHING
from verify.language import PLAIN, Style
from verify.outputs.markdown import code_span
from verify.reading.messages import printable


def render(comparison: RevisionDiff, notes: Sequence[str], style: Style) -> str:
    return "".join(f"{line}\n" for line in _lines(comparison, notes, style))


def _lines(comparison: RevisionDiff, notes: Sequence[str], style: Style) -> Iterator[str]:
    yield from ("## Slide guide: what changed", "")
    yield f"- Old: {_inert(identity(comparison.old))}"
    yield f"- New: {_inert(identity(comparison.new))}"
    yield from (f"- **Note:** {_inert(note)}" for note in notes)
    if comparison.inputs:
        headings = ["Input", "Old", "New", "Change", "Its own effect"]
        yield from _table("Inputs", headings, (_input_row(x, style) for x in comparison.inputs))
        yield from ("", PLAIN.say(CAUTION))
    else:
        yield from ("", "No input changed.")
    if comparison.descriptions:
        yield from _table("Descriptions", ["Key", "Old", "New"], map(_row, comparison.descriptions))
    yield from _table("Checks", CHECK_COLUMNS, (check_row(x, style) for x in comparison.checks))


def _inert(text: str) -> str:
    return code_span(printable(text))


def _row(change: Change) -> list[str]:
    sides = map(PLAIN.word, change.sides)
    return [
        _inert(PLAIN.word(change.label)),
        *(side if side == NOTHING else _inert(side) for side in sides),
    ]


def _input_row(effect: Effect, style: Style) -> list[str]:
    shifts = "; ".join(f"{shift.id}: {style.say(shift.text)}" for shift in effect.shifts or ())
    outcome = PLAIN.word(effect.remark or shifts)
    return [*_row(effect.change), PLAIN.word(effect.change.extent), outcome]


def _table(title: str, headings: list[str], rows: Iterable[list[str]]) -> Iterator[str]:
    yield from ("", f"### {title}", "")
    for row in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |"
