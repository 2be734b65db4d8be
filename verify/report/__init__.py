"""The calculation report. Its heavy libraries load only when one is written."""

import datetime
import os
from pathlib import Path

from verify.base import Error, write_whole
from verify.engine import Result, calculation_of
from verify.pdf.options import report_options
from verify.report.document import report_of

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
    options, suffix = report_options(date, lang, units), Path(path).suffix.lower()
    document = report_of(calculation_of(result), options)
    if suffix not in SUFFIXES:
        raise Error("A report's name must end in .pdf or .html.")
    write_whole(Path(path), document.as_pdf() if suffix == ".pdf" else document.as_html())
