"""Reads one revision of a design from a spec or a report, whatever the file is named."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from verify.base import Error, read_whole, readable
from verify.engine import AnyCalculation, StoredDesign, calculate
from verify.reading.document import load
from verify.reading.messages import BadFile, located, printable
from verify.spec.library import Library

if TYPE_CHECKING:
    from verify.signoff.archived import ArchivedPdf


class Revision(NamedTuple):
    stored: StoredDesign
    calculation: AnyCalculation  # as this release computes it
    report: "ArchivedPdf | None" = None


def read_revision(path: Path, library: Library) -> Revision:
    """Read a spec with `library`, or a report with the library that it carries. Raises `Error`."""
    name = readable(str(path))
    try:
        if (pdf := _pdf_at(path)) is not None:
            return _of_report(pdf)
        calculation = calculate(load(path), library, Path(name).stem)
        for note in calculation.notes:  # such as a guess at its encoding
            click.echo(f"note: {located(name, note)}", err=True)
        return Revision(StoredDesign.of(calculation), calculation)
    except BadFile as bad:
        raise Error(bad.at(name)) from None
    except Error as fault:
        raise Error(f"{name}: {printable(str(fault))}") from None


def _pdf_at(path: Path) -> bytes | None:
    try:
        if path.is_file():  # a pipe can be read only once
            with path.open("rb") as file:
                start = file.read(1024)
                if start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF-"):
                    return read_whole(path)
    except OSError:
        pass  # reading it as a spec says why
    return None


def _of_report(pdf: bytes) -> Revision:
    from verify.signoff.archived import ArchivedPdf

    report = ArchivedPdf(pdf)
    if report.manifest.kind != "calculation":
        raise Error(f"This is a {report.manifest.kind}. Give a calculation report, or a spec.")
    try:
        return Revision(report.stored, report.stored.recalculated(), report)
    except BadFile as bad:
        made = report.manifest.tool
        raise Error(f"Its attached spec, from release {made}, is invalid: {bad}") from None
