"""The calculation report. Its heavy libraries load only when one is written."""

import datetime
import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from verify.errors import Error
from verify.files import write_whole
from verify.report.edition import Edition, edition_for
from verify.result import Result

SUFFIXES = (".pdf", ".html", ".htm")


def write_report(
    result: Result,
    path: str | os.PathLike[str],
    *,
    date: datetime.date | None = None,
    lang: str = "en",
    units: str = "si",
) -> None:
    """Write the report of a checked design, passing or failing, to a .pdf or .html file.

    Raises `Error` if the spec was bad or the file cannot be made.
    """
    edition = edition_for(date, lang, units)
    write_whole(Path(path), report_bytes(result, Path(path).suffix, edition))


@contextmanager
def garbage_kept() -> Iterator[None]:
    """A layout's many objects all stay in use, and searching them takes a quarter of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@garbage_kept()
def report_bytes(result: Result, suffix: str, edition: Edition) -> bytes:
    from verify.report.document import as_html, as_pdf

    spec = result.path or result.id
    if result._calculation is None:
        faults = (f"\n{spec}:{message.line}: {message.text}" for message in result.messages)
        raise Error(f"{spec} could not be checked, so it has no report.{''.join(faults)}")
    if suffix.lower() not in SUFFIXES:
        raise Error("A report's name must end in .pdf or .html.")
    make = as_pdf if suffix.lower() == ".pdf" else as_html
    return make(result._calculation, edition)
