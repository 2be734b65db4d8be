"""Results as a table for a person at a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from verify.engine import CheckResult, Result, advice, conclusion_of, figures_of, mark_in
from verify.language import PLAIN
from verify.outputs.annotations import summary
from verify.reading.messages import Message, framed_excerpt, printable

MOST_IN_FULL = 5  # specs; a longer run shows only what needs attention
COLOURS = {
    "pass": "green",
    "fail": "bold red",
    "error": "bold red",
    "conditional": "bold yellow",
    "warn": "yellow",
    "waived": "dim",
    "info": "cyan",
    "note": "cyan",
    "skipped": "dim",
}


def show(console: Console, results: Sequence[Result], strict: bool = False) -> None:
    if len(results) > MOST_IN_FULL:
        for result in results:
            console.print(*_in_brief(result), sep="\n", soft_wrap=True)
        console.print()
    else:
        for result in results:
            for part in _in_full(result):
                console.print(part, soft_wrap=isinstance(part, Text))
            console.print()
    console.print(
        Text(f"{summary(results, strict).removesuffix('.')}{_warnings(results)}."), soft_wrap=True
    )


def _warnings(results: Sequence[Result]) -> str:
    marks = Counter(mark_in(result, check) for result in results for check in result.checks)
    counts = {"warning": marks["warn"], "waived warning": marks["waived"]}
    return "".join(f"; {n} {what}{'s' * (n > 1)}" for what, n in counts.items() if n)


def message_line(path: str | None, message: Message) -> Text:
    """Return a message, with the line at fault and a caret beneath where it has them."""
    place = printable(f"{path}:{message.line}:{message.column}: ")
    severity = (message.severity, COLOURS[message.severity])
    return Text.assemble(place, severity, f": {printable(message.text)}", framed_excerpt(message))


def _opening(result: Result) -> Iterator[Text]:
    verdict = (conclusion_of(result).upper(), COLOURS[conclusion_of(result)])
    path = printable(f"  {result.path}")
    yield Text.assemble(verdict, "  ", (printable(result.id), "bold"), (path, "dim"))
    for message in result.messages:
        yield message_line(result.path, message)


def _in_brief(result: Result) -> Iterator[Text]:
    yield from _opening(result)
    for check in result.checks:
        if check.status == "fail" or (check.status == "warn" and not check.waiver):
            yield _remark(result, check)
    yield from _advice(result)


def _in_full(result: Result) -> Iterator[RenderableType]:
    """Yield the whole of one spec's result, with its failures and conditions first."""

    def remarks(*marks: str) -> Iterator[Text]:
        checks = (x for mark in marks for x in result.checks if mark_in(result, x) == mark)
        return (_remark(result, check) for check in checks)

    yield from _opening(result)
    if decisive := list(remarks("fail", "conditional")):
        yield from (*decisive, *_advice(result), Text())
    if result.checks:
        yield _table(result)
    if doubts := list(remarks("warn", "waived", "skipped")):
        yield from (Text(), *doubts)
    if result.basis:
        yield Text("\n  The verdict rests on:", "dim")
        yield from (Text(printable(f"  - {sentence}")) for sentence in result.basis)


def _advice(result: Result) -> Iterator[Text]:
    if result.verdict == "error" or (remedies := result.remedies) is None:
        return
    offers = [(x.text, x.conditional) for x in remedies]
    offers += ((x.text, x.conditional) for x in result.substitutes)
    if sentence := advice(offers, result.verdict == "pass"):
        yield Text(printable(f"  {PLAIN.say(sentence)}"), "bold")


def _remark(result: Result, check: CheckResult) -> Text:
    place = "  " if check.status == "skipped" else printable(f"{result.path}:{check.line}: ")
    waiver = f" Waived: {check.waiver}" if check.waiver else ""
    said = printable(f": {check.name}: {check.text}{waiver}")
    return Text.assemble(place, _status(result, check), said)


def _status(result: Result, check: CheckResult) -> Text:
    return Text(mark := mark_in(result, check), COLOURS[mark])


def _table(result: Result) -> Table:
    table = Table(box=None, header_style="dim", padding=(0, 0, 0, 2))
    table.add_column("check", no_wrap=True)
    table.add_column("status", no_wrap=True)
    for heading in ("value", "limit", "used"):
        table.add_column(heading, justify="right", overflow="fold")
    table.add_column("load case", overflow="fold", max_width=30)
    for check in result.checks:
        where = Text(printable(", ".join(filter(None, (check.case, check.face)))))
        table.add_row(check.name, _status(result, check), *figures_of(result, check), where)
    return table
