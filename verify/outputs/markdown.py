"""Markdown for a job's summary or a comment on a pull request."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from verify.engine import Result
from verify.outputs.annotations import Annotation, annotations, summary, verdict

MOST_BYTES = 60_000  # for the findings, since a GitHub comment holds 65,536 characters
HEADINGS = {"error": "Errors", "warning": "Warnings", "note": "Waived warnings and notes"}
# What could start markup, a link, an emoji, a formula, a mention or a reference to an issue.
ACTIVE = re.compile(r"[\\`*_\[\]<>{}|&~$@#!^]|[:%]\w|:[/+-]|www\.|\w-\d", re.IGNORECASE)
# A phrase that a message quotes in backticks, or else one word; then any punctuation.
PIECE = re.compile(r"(?:`(?P<quoted>[^`]+)`|(?P<word>\S+?))(?P<stop>[.,:;?]?)(?!\S)")


def render(results: Sequence[Result], strict: bool = False) -> str:
    lines = [f"## Slide guides: {_headline(results, strict)}", "", summary(results, strict)]
    if skipped := sum(check.status == "skipped" for result in results for check in result.checks):
        lines += ["", f"Checks skipped: {skipped}. Each spec's report says why."]
    return "\n".join([*lines, *_findings(annotations(results, strict))]) + "\n"


def _headline(results: Sequence[Result], strict: bool) -> str:
    if not results:
        return "nothing to check"
    verdicts = {verdict(result, strict) for result in results}
    if verdicts - {"pass", "conditional"}:
        return "FAILED"
    return "CONDITIONAL" if "conditional" in verdicts else "passed"


def _findings(findings: Sequence[Annotation]) -> Iterator[str]:
    room, level = MOST_BYTES, None
    for index, annotation in enumerate(findings):
        item = (
            f"- {code_span(annotation.place)} **{annotation.title}**: {_literal(annotation.text)}"
        )
        room -= len(item.encode()) + 1
        if room < 0:
            yield from ("", _left_out(findings[index:]))
            return
        if annotation.level != level:
            level = annotation.level
            yield from ("", f"### {HEADINGS[level]}", "")
        yield item


def _left_out(rest: Sequence[Annotation]) -> str:
    counts = Counter(HEADINGS[annotation.level].lower() for annotation in rest)
    tally = ", ".join(f"{what}: {count}" for what, count in counts.items())
    return f"**Left out for length** ({tally}). `--format json` has them all."


def _literal(text: str) -> str:
    return PIECE.sub(_inert, " ".join(text.split()))


def _inert(piece: re.Match[str]) -> str:
    """Put a quoted phrase, or a word that could start markup, in a code span.

    A backslash does not stop a mention or a bare link. A code span stops everything.
    """
    if piece["quoted"] or ACTIVE.search(piece[0]):
        return code_span(piece["quoted"] or piece["word"]) + piece["stop"]
    return piece[0]


def code_span(text: str) -> str:
    text = " ".join(text.splitlines())
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"
