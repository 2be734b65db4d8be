"""What every CI format says: each failure, warning and note, at its line."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from verify.checks.check import title_of
from verify.engine import CheckResult, Result, conclusion_of, fails, mark_in
from verify.language import PLAIN
from verify.outputs.repository import repository_paths
from verify.reading.messages import Message

Level = Literal["error", "warning", "note"]
LEVELS: tuple[Level, ...] = ("error", "warning", "note")

LONGEST_TEXT = 2000
# Controls, what XML forbids, and the surrogates that stand for undecodable bytes in a file's name.
ILLEGIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
NUMBER = re.compile(r"\d[\d.,]*")


@dataclass(frozen=True, kw_only=True, slots=True)
class Annotation:
    path: str
    file: str | None = None  # the spec's path as it was given, from the working folder
    line: int
    column: int = 1
    rule: str  # a check's id or a message's code
    level: Level
    title: str
    text: str
    waiver: str | None = None
    fingerprint: str

    @property
    def place(self) -> str:
        return f"{legible(self.path)}:{self.line}"


def annotations(results: Sequence[Result], strict: bool) -> list[Annotation]:
    """Return all annotations, the gravest first, so that a limit cuts the least important."""
    collected: list[Annotation] = []
    for path, result in zip(repository_paths(results), results, strict=True):
        of_checks = filter(None, (of_check(path, result, x, strict) for x in result.checks))
        of_spec = (*of_messages(path, result.messages), *of_checks)
        collected += (replace(annotation, file=result.path) for annotation in of_spec)
    return sorted(collected, key=lambda annotation: LEVELS.index(annotation.level))


def of_check(path: str, result: Result, check: CheckResult, strict: bool) -> Annotation | None:
    """Return a check's annotation, or None if the check needs no attention."""
    if check.status not in ("fail", "warn"):
        return None
    waiver = legible(check.waiver) if check.waiver else None
    is_conditional = mark_in(result, check) == "conditional"
    text = legible(f"Conditional: {check.text}" if is_conditional else check.text)
    text = f"Axis {check.axis}: {text}" if check.axis else text
    return Annotation(
        path=path,
        line=check.line,
        rule=check.id,
        level="error" if fails(check, strict) else "note" if waiver else "warning",
        title=_title(check.id),
        text=f"{text} Waived: {waiver}" if waiver else text,
        waiver=waiver,
        # With the status, a warning that was dismissed comes back as new once it is a failure.
        fingerprint=_fingerprint(path, check.name, check.status),
    )


def of_messages(path: str, messages: Sequence[Message]) -> Iterator[Annotation]:
    seen: Counter[tuple[str, str]] = Counter()
    for message in messages:
        gist = message.code, NUMBER.sub("", message.text)
        seen[gist] += 1
        yield Annotation(
            path=path,
            line=message.line,
            column=message.column,
            rule=message.code,
            level=message.severity,
            title="Spec not checked" if message.severity == "error" else "Note on the spec",
            text=legible(message.text),
            fingerprint=_fingerprint(path, *gist, str(seen[gist])),
        )


def summary(results: Sequence[Result], strict: bool) -> str:
    verdicts = Counter(verdict(result, strict) for result in results)
    counts = {
        "passed": verdicts["pass"],
        "conditional": verdicts["conditional"],
        "failed": verdicts["fail"],
        "could not be checked": verdicts["error"],
    }
    tally = (
        ", ".join(f"{count} {what}" for what, count in counts.items() if count) or "none checked"
    )
    specs = "1 spec" if len(results) == 1 else f"{len(results)} specs"
    return f"{specs}: {tally}{' (strict: a warning fails)' if strict else ''}."


def verdict(result: Result, strict: bool) -> str:
    return "fail" if any(fails(check, strict) for check in result.checks) else conclusion_of(result)


def legible(text: str) -> str:
    """Return the text clipped, and without characters that XML or a log cannot hold."""
    clipped = text if len(text) <= LONGEST_TEXT else text[:LONGEST_TEXT] + "…"
    return ILLEGIBLE.sub("\N{REPLACEMENT CHARACTER}", clipped)


@cache
def _title(check: str) -> str:
    return PLAIN.say(title_of(check))


def _fingerprint(*parts: str) -> str:
    """Return a finding's hash.

    No line or value goes in, so that an edit does not make an old finding look new.
    """
    return hashlib.sha256("\0".join(parts).encode(errors="backslashreplace")).hexdigest()[:32]
