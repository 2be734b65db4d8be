"""JUnit XML: a suite for each spec, and a test for each check."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from verify.base import NAME
from verify.engine import CheckResult, Result
from verify.outputs.annotations import Annotation, legible, of_check, of_messages
from verify.outputs.repository import repository_paths

MOST_CHECKS = 100_000  # as tests, about half of the 30 MB that GitLab reads from one file
ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {space: f"&#{ord(space)};" for space in "\t\n\r"}
)

CaseOutcome = Literal["passed", "failure", "error", "skipped"]


class JUnitCase(NamedTuple):
    name: str
    outcome: CaseOutcome = "passed"
    text: str = ""


def render(results: Sequence[Result], strict: bool = False) -> str:
    brief = sum(len(result.checks) for result in results) > MOST_CHECKS
    total: Counter[CaseOutcome] = Counter()
    suites = []
    for path, result in zip(repository_paths(results), results, strict=True):
        cases = list(_cases(path, result, strict, brief))
        outcomes = Counter(case.outcome for case in cases)
        suites.append(_suite(_escaped(legible(path)), cases, outcomes))
        total.update(outcomes)
    opening = f'<testsuites name="{NAME}" {_counts(total)}>'
    return "\n".join(
        ['<?xml version="1.0" encoding="UTF-8"?>', opening, *suites, "</testsuites>\n"]
    )


def _cases(path: str, result: Result, strict: bool, brief: bool) -> Iterator[JUnitCase]:
    # One test for all messages: GitLab ignores a test whose name it has seen.
    messages = "\n".join(map(_located, of_messages(path, result.messages)))
    yield JUnitCase("spec", "error" if result.verdict == "error" else "passed", messages)
    unlisted: Counter[str] = Counter()
    for check in result.checks:
        if annotation := of_check(path, result, check, strict):
            yield JUnitCase(check.name, _outcome(annotation), _located(annotation))
        elif brief:
            unlisted[check.status] += 1
        else:
            yield _unremarkable(check)
    if unlisted:
        counts = ", ".join(f"{count} {status}" for status, count in unlisted.items())
        yield JUnitCase("other checks", text=f"Not listed, to keep this file small: {counts}.")


def _unremarkable(check: CheckResult) -> JUnitCase:
    if check.status == "skipped":
        return JUnitCase(check.name, "skipped", legible(check.text))
    return JUnitCase(check.name)


def _outcome(annotation: Annotation) -> CaseOutcome:
    if annotation.level == "error":
        return "failure"
    return "skipped" if annotation.waiver else "passed"


def _located(annotation: Annotation) -> str:
    return f"{annotation.place}: {annotation.level}: {annotation.text}"


def _suite(name: str, cases: Sequence[JUnitCase], outcomes: Counter[CaseOutcome]) -> str:
    counts = f'{_counts(outcomes)} skipped="{outcomes["skipped"]}"'
    tests = "".join(_test(name, case) for case in cases)
    return f'<testsuite name="{name}" file="{name}" {counts}>\n{tests}</testsuite>'


def _counts(outcomes: Counter[CaseOutcome]) -> str:
    failures, errors = outcomes["failure"], outcomes["error"]
    return f'tests="{outcomes.total()}" failures="{failures}" errors="{errors}"'


def _test(suite: str, case: JUnitCase) -> str:
    opening = f'  <testcase classname="{suite}" name="{_escaped(case.name)}"'
    if case.outcome == "passed" and not case.text:
        return f"{opening}/>\n"
    text = _escaped(case.text)
    if case.outcome == "passed":
        detail = f"<system-out>{text}</system-out>"
    else:  # some readers show the attribute, and others the content
        detail = f'<{case.outcome} message="{text}">{text}</{case.outcome}>'
    return f"{opening}>{detail}</testcase>\n"


def _escaped(text: str) -> str:
    """Escape text as ASCII XML, so that no console's code page can belie the declared encoding."""
    return text.translate(ESCAPES).encode("ascii", "xmlcharrefreplace").decode()
