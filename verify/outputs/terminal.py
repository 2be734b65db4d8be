"""Results as a table for a person at a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from verify.language import PLAIN, digits_apart
from verify.messages import Message
from verify.result import CheckResult, Result

COLOURS = {
    "pass": "green",
    "fail": "bold red",
    "error": "bold red",
    "warn": "yellow",
    "info": "cyan",
    "note": "cyan",
    "skipped": "dim",
}


def show(console: Console, results: Sequence[Result]) -> None:
    for result in results:
        for part in _parts(result):
            console.print(part, soft_wrap=isinstance(part, Text))
        console.print()
    console.print(Text(summary(results)))


def summary(results: Sequence[Result]) -> str:
    verdicts = Counter(result.verdict for result in results)
    warnings = sum(check.status == "warn" for result in results for check in result.checks)
    counts = {
        "passed": verdicts["pass"],
        "failed": verdicts["fail"],
        "could not be checked": verdicts["error"],
    }
    said = ", ".join(f"{count} {what}" for what, count in counts.items() if count) or "none checked"
    specs = "1 spec" if len(results) == 1 else f"{len(results)} specs"
    warned = f"; {warnings} warning{'s' * (warnings > 1)}" if warnings else ""
    return f"{specs}: {said}{warned}."


def message_line(path: str | None, message: Message) -> Text:
    severity = (message.severity, COLOURS[message.severity])
    return Text.assemble(f"{path}:{message.line}:{message.column}: ", severity, f": {message.text}")


def _parts(result: Result) -> Iterator[RenderableType]:
    verdict = (result.verdict.upper(), COLOURS[result.verdict])
    yield Text.assemble(verdict, "  ", (result.id, "bold"), (f"  {result.path}", "dim"))
    for message in result.messages:
        yield message_line(result.path, message)
    if result.checks:
        yield _table(result.checks)
    if remarks := [check for check in result.checks if check.status not in ("pass", "info")]:
        yield Text()
        yield _remarks(remarks)


def _table(checks: Sequence[CheckResult]) -> Table:
    table = Table(box=None, header_style="dim", padding=(0, 0, 0, 2))
    table.add_column("check", no_wrap=True)
    table.add_column("status", no_wrap=True)
    for heading in ("value", "limit", "used"):
        table.add_column(heading, justify="right", overflow="fold")
    table.add_column("load case", overflow="fold", max_width=30)
    for check in checks:
        where = Text(", ".join(filter(None, (check.case, check.face))))
        table.add_row(check.id, Text(check.status, COLOURS[check.status]), *figures(check), where)
    return table


def _remarks(checks: Sequence[CheckResult]) -> Table:
    table = Table(box=None, show_header=False, padding=(0, 0, 0, 2))
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for check in checks:
        table.add_row(Text(check.id, COLOURS[check.status]), Text(check.text))
    return table


def figures(check: CheckResult) -> tuple[str, str, str]:
    """The value, the limit and the utilisation, in enough digits to tell a near miss from a tie."""
    value, limit, used = check.value, check.limit, check.utilisation
    if check.unit is None:
        return "", "", ""
    unit = "" if check.unit == "1" else f" {check.unit}"
    digits = digits_apart(value or 0, limit or 0)
    shown = "unbounded" if value is None else PLAIN.number(value, digits) + unit
    if limit is None:
        return shown, "", ""
    percent = "" if used is None else f"{PLAIN.number(100 * used, digits_apart(used, 1, 3))} %"
    return shown, PLAIN.number(limit, digits) + unit, percent
