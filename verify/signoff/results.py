"""Do a report's results follow from its spec?"""

import json
from collections.abc import Iterator
from math import isclose

from pydantic import BaseModel, Field, ValidationError

from verify.engine import Calculation
from verify.language import PLAIN, digits_apart
from verify.pdf.manifest import RESULTS
from verify.report import archive
from verify.signoff.archived import ArchivedPdf, Damaged, Release
from verify.signoff.findings import AuditFinding

AGREEMENT = 1e-6  # machines differ in their last digits, and solvers in a few more


class _Value(BaseModel):
    value: float | None
    unit: str | None


class RecordedCheck(_Value):
    id: str
    status: str
    limit: float | None
    utilisation: float | None
    waiver: str | None


class Recorded(BaseModel):
    """The parts of results format 1 that an audit compares. Sentences may change by release."""

    id: str
    verdict: str
    checks: list[RecordedCheck]
    values: dict[str, _Value]

    def figures(self) -> dict[str, object]:
        found: dict[str, object] = {"the id": self.id, "the verdict": self.verdict}
        for check in self.checks:
            found |= {f"the {name} of {check.id}": value for name, value in check if name != "id"}
        for name, value in self.values.items():
            found |= {name: value.value, f"the unit of {name}": value.unit}
        return found


class _ResultsFile(BaseModel):
    verdict: str
    specs: list[Recorded] = Field(min_length=1, max_length=1)


def recorded(data: bytes) -> Recorded:
    """The attached results. Raises `Damaged` if they are not as a report writes them."""
    try:
        file = _ResultsFile.model_validate(json.loads(data))
    except (ValueError, ValidationError, RecursionError):
        file = None
    if file is None or file.verdict != file.specs[0].verdict:
        raise Damaged(f"The attachment {RESULTS} has been altered.")
    return file.specs[0]


def compare_results(report: ArchivedPdf, calculation: Calculation) -> Iterator[AuditFinding]:
    release, running = report.manifest.tool, Release.running()
    attached, recomputed = report.file(RESULTS), archive.results_of(calculation)
    then, now = recorded(attached).figures(), recorded(recomputed).figures()
    # A later release may add checks and values. If one of them fails, the verdict differs.
    names = then | now if release == running else then
    differing = [
        name for name in names if not _same(then.get(name, "absent"), now.get(name, "absent"))
    ]
    for name in differing:
        old, new = _apart(then.get(name, "absent"), now.get(name, "absent"))
        if release == running:
            text = (
                f"The results do not follow from the spec: {name} is given as {old}, and is {new}."
            )
            yield AuditFinding("fail", "results-differ", text)
        else:
            text = f"Releases differ: {name} was {old} in {release}, and is {new} in {running}."
            yield AuditFinding("fail", "release-difference", text)
    if not differing and release == running and _words(attached) != _words(recomputed):
        yield AuditFinding("fail", "results-differ", f"The text of {RESULTS} has been altered.")
    elif not differing:
        made = "" if release == running else f" The report was made by {release}."
        text = (
            f"Recomputed by release {running}, the attached spec gives the attached results.{made}"
        )
        yield AuditFinding("pass", "results-agree", text)


def _words(results: bytes) -> object:
    return json.loads(results, parse_float=lambda _digits: 0)


def _same(old: object, new: object) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return isclose(old, new, rel_tol=AGREEMENT, abs_tol=1e-9)
    return old == new


def _apart(old: object, new: object) -> list[str]:
    digits = digits_apart(old, new) if isinstance(old, float) and isinstance(new, float) else 6
    return [
        PLAIN.number(each, digits)
        if isinstance(each, float)
        else "none"
        if each is None
        else str(each)
        for each in (old, new)
    ]
