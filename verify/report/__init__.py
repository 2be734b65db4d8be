"""The calculation report. Its heavy libraries load only when one is written."""

import datetime
import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from verify.errors import Error
from verify.files import write_whole
from verify.report.edition import Edition, default_date
from verify.result import Result

SUFFIXES = (".pdf", ".html", ".htm")


def write_report(
    result: Result, path: str | os.PathLike[str], *, date: datetime.date | None = None
) -> None:
    """Write the report of a checked design, passing or failing, to a .pdf or .html file.

    Raises `Error` if the spec was bad or the file cannot be made.
    """
    write_edition(result, Path(path), Edition(date or default_date()))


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
def write_edition(result: Result, path: Path, edition: Edition) -> None:
    from verify.report.document import as_html, as_pdf

    spec = result.path or result.id
    if result._calculation is None:
        faults = (f"\n{spec}:{message.line}: {message.text}" for message in result.messages)
        raise Error(f"{spec} could not be checked, so it has no report.{''.join(faults)}")
    if path.suffix.lower() not in SUFFIXES:
        raise Error(f"{path}: a report's name must end in .pdf or .html.")
    make = as_pdf if path.suffix.lower() == ".pdf" else as_html
    write_whole(path, make(result._calculation, edition))
