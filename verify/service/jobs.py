"""The API's jobs, which run in workers. Each turns a request body into an `Answer`."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import quote

from verify.base import STARTERS, Error
from verify.engine import UNNAMED, CheckOptions, Result, check_bytes, is_a_machine
from verify.outputs import as_json
from verify.pdf.options import ReportOptions, report_options
from verify.reading.document import read_tree
from verify.reading.messages import BadFile
from verify.reading.tree import Node, as_data, plain_key
from verify.report.document import report_of
from verify.service.worker import gc_disabled
from verify.spec.library import Library

BAD_SPEC = 422
MOST_QUICK_CASES, MOST_QUICK_BYTES = 12, 30_000


class Answer(NamedTuple):
    body: bytes
    status: int = 200
    media_type: str = "application/json"
    headers: dict[str, str] | None = None


def _as_answer(result: Result) -> Answer:
    return Answer(as_json.render([result]).encode(), BAD_SPEC if result.verdict == "error" else 200)


def check(library: Library, id: str, suggest: bool, spec: bytes) -> Answer:
    return _as_answer(check_bytes(spec, library, id, options=CheckOptions(suggest)).result)


def unless_big(spec: bytes, work: Callable[[], Answer]) -> Answer | None:
    """Do the work, unless a glance at the spec shows that it may take seconds."""
    with suppress(BadFile):
        if len(spec) > MOST_QUICK_BYTES or _is_big(read_tree(spec, [])):
            return None
    return work()


def _is_big(tree: Node) -> bool:
    """Return whether it is a machine, is worn step by step, or has many load cases."""
    match as_data(tree):
        case {"loads": list(cases)} if len(cases) > MOST_QUICK_CASES:
            return True
        case {"life": {"method": str(method)}} if plain_key(method) == "stepwise":
            return True
    return is_a_machine(tree)


def report(library: Library, id: str, options: ReportOptions, spec: bytes) -> Answer:
    result, calculation = check_bytes(spec, library, id)
    if calculation is None:
        return _as_answer(result)
    try:
        with gc_disabled():
            pdf = report_of(calculation, options).as_pdf()
    except BadFile as bad:
        return _as_answer(replace(result, verdict="error", messages=bad.messages))
    return as_download(pdf, result.id, result.verdict)


def as_download(pdf: bytes, id: str, verdict: str) -> Answer:
    headers = {"Content-Disposition": _attachment(id), "Slideway-Verdict": verdict}
    return Answer(pdf, 200, "application/pdf", headers)


def _attachment(id: str) -> str:
    name = re.sub(r"[^\w.-]+", "_", id).strip("._")[:100] or UNNAMED
    plain = re.sub(r"[^\w.-]+", "_", name, flags=re.ASCII)
    return f"attachment; filename=\"{plain}.pdf\"; filename*=UTF-8''{quote(name)}.pdf"


@gc_disabled()
def audit(trusted: tuple[bytes, ...], pdf: bytes) -> Answer:
    from verify.signoff.audit import audit

    audit_report = audit(pdf, trusted)
    status = BAD_SPEC if audit_report.verdict == "error" else 200
    return Answer(as_json.document(audit_report.fields()).encode(), status)


def warm_up(library: Library) -> None:
    """Make one report, so that a new worker's first request is as quick as any other."""
    with suppress(Error):  # without Pango, each report says so
        report(library, UNNAMED, report_options(), (STARTERS / "flat.yaml").read_bytes())
