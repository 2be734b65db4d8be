"""What the workers do. Each takes bytes and gives an answer, and keeps nothing."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from verify.checking import UNNAMED, calculation_of
from verify.errors import Error
from verify.files import PACKAGE
from verify.messages import BadFile
from verify.outputs import as_json
from verify.report import report_bytes
from verify.report.edition import Edition, edition_for
from verify.result import Result, summed_up, with_remedies
from verify.spec.library import Library, built_in, load_library, with_built_in

BAD_SPEC = 422


class Answer(NamedTuple):
    body: bytes
    status: int = 200
    media_type: str = "application/json"
    headers: dict[str, str] | None = None


_libraries: dict[Path, Library] = {}


def library_at(path: Path | None) -> Library:
    """The one that the service was started with. No request can name another."""
    if path and path not in _libraries:
        _libraries[path] = load_library(path)
    return _libraries[path] if path else built_in()


def begin(warm_up: Callable[[Path | None], None], library: Path | None, contents: bytes) -> None:
    """With the library as the server read it, so that all workers agree if its file changes."""
    if library:
        _libraries[library] = with_built_in(contents)
    warm_up(library)


def result_of(library: Path | None, spec: bytes, id: str = UNNAMED) -> Result:
    try:
        return summed_up(None, *calculation_of(spec, library_at(library), id))
    except BadFile as bad:
        return Result(path=None, id=id, verdict="error", messages=bad.messages)


def _as_answer(result: Result) -> Answer:
    return Answer(as_json.render([result]).encode(), BAD_SPEC if result.verdict == "error" else 200)


def check(library: Path | None, id: str, suggest: bool, spec: bytes) -> Answer:
    result = result_of(library, spec, id)
    return _as_answer(with_remedies(result) if suggest else result)


def report(library: Path | None, id: str, edition: Edition, spec: bytes) -> Answer:
    result = result_of(library, spec, id)
    if result.verdict == "error":
        return _as_answer(result)
    try:
        pdf = report_bytes(result, ".pdf", edition)
    except BadFile as bad:
        return _as_answer(replace(result, verdict="error", messages=bad.messages))
    headers = {"Content-Disposition": _attachment(result.id), "Slideway-Verdict": result.verdict}
    return Answer(pdf, 200, "application/pdf", headers)


def _attachment(id: str) -> str:
    name = re.sub(r"[^\w.-]+", "_", id).strip("._")[:100] or UNNAMED
    plain = re.sub(r"[^\w.-]+", "_", name, flags=re.ASCII)
    return f"attachment; filename=\"{plain}.pdf\"; filename*=UTF-8''{quote(name)}.pdf"


def audit(trusted: tuple[bytes, ...], pdf: bytes) -> Answer:
    from verify.signoff.audit import audit

    found = audit(pdf, trusted)
    status = BAD_SPEC if found.verdict == "error" else 200
    return Answer(as_json.document(found.fields()).encode(), status)


def _starter() -> bytes:
    return (PACKAGE / "data" / "starters" / "flat.yaml").read_bytes()


def warm_up_for_checks(library: Path | None) -> None:
    from verify.service import views

    views.outline(library, _starter())
    views.figures(library, _starter())


def warm_up_for_reports(library: Path | None) -> None:
    with suppress(Error):  # without Pango, each report says so
        report(library, UNNAMED, edition_for(), _starter())
