"""Reads one revision of a design from a spec or a report, whatever the file is named."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from verify.calculation import Calculation
from verify.checking import calculation_of
from verify.errors import Error
from verify.files import readable
from verify.messages import BadFile, Message, framed_excerpt, printable
from verify.spec.document import load
from verify.spec.library import Library
from verify.stored import Stored

if TYPE_CHECKING:
    from verify.signoff.opened import Opened


class Revision(NamedTuple):
    stored: Stored
    calculation: Calculation  # by this release
    report: "Opened | None" = None


def revision_at(path: Path, library: Library) -> Stored:
    """`library` serves a spec; a report carries its own. Raises `Error`."""
    return read_revision(path, library).stored


def read_revision(path: Path, library: Library) -> Revision:
    name = readable(str(path))
    try:
        if (pdf := _pdf_at(path)) is not None:
            return _of_report(pdf)
        calculation, notes = calculation_of(load(path), library, Path(name).stem)
        for note in notes:  # such as a guess at its encoding
            click.echo(f"note: {_located(name, note)}", err=True)
        return Revision(Stored.of(calculation), calculation)
    except BadFile as bad:
        raise Error("\n".join(_located(name, fault) for fault in bad.messages)) from None
    except Error as fault:
        raise Error(f"{name}: {printable(str(fault))}") from None


def _located(name: str, message: Message) -> str:
    said = f"{name}:{message.line}:{message.column}: {message.text}"
    return printable(said) + framed_excerpt(message)


def _pdf_at(path: Path) -> bytes | None:
    try:
        if path.is_file():  # a pipe can be read only once
            with path.open("rb") as file:
                start = file.read(1024)
                if start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF-"):
                    return start + file.read()
    except OSError:
        pass  # reading it as a spec says why
    return None


def _of_report(pdf: bytes) -> Revision:
    from verify.signoff.opened import Opened

    report = Opened(pdf)
    if report.manifest.kind != "calculation":
        raise Error(f"This is a {report.manifest.kind}. Give a calculation report, or a spec.")
    try:
        return Revision(report.stored, report.stored.recalculated(), report)
    except BadFile as bad:
        made = report.manifest.tool
        raise Error(f"Its attached spec, from release {made}, is refused: {bad}") from None
