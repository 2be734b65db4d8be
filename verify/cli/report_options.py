"""What every command that writes a document shares."""

from pathlib import Path
from typing import Any

import click

from verify.base import Error
from verify.cli import pdf_process
from verify.cli.shell import date_option, option_group, templates_option
from verify.formula.units import UNIT_SYSTEMS
from verify.language import LANGUAGES
from verify.pdf.document import Document
from verify.pdf.options import PAPERS, ReportOptions, report_options
from verify.service.worker import gc_disabled


def _choice(name: str, choices: tuple[str, ...]) -> Any:
    kind = click.Choice(choices, case_sensitive=False)
    return click.option(name, type=kind, default=choices[0], show_default=True)


with_report_options = option_group(
    date_option,
    _choice("--lang", LANGUAGES),
    _choice("--units", UNIT_SYSTEMS),
    _choice("--paper", PAPERS),
    templates_option,
)


def report_options_from(flags: dict[str, Any]) -> ReportOptions:
    """Build the options, and remove their entries from `flags`."""
    return report_options(*map(flags.pop, ("date", "lang", "units", "paper", "templates")))


@gc_disabled()
def rendered(document: Document, path: Path) -> bytes:
    """Return the document as PDF or HTML, as the path's ending asks.

    Raises `Error` for a PDF that could never be signed.
    """
    if path.suffix.lower() != ".pdf":
        return document.as_html()
    if not document.options.templates:
        return pdf_process.pdf_of(document)
    pdf_process.stop()  # the audit needs WeasyPrint in this process
    pdf = document.as_pdf()
    _refuse_unprovable(pdf, document.options)
    return pdf


def _refuse_unprovable(pdf: bytes, options: ReportOptions) -> None:
    from verify.signoff.audit import audit

    if fault := audit(pdf).fault:
        advice = "Templates may restyle a report and add to it, but must keep what it shows."
        raise Error(
            f"With the templates in {options.templates}, the PDF would fail its audit. {fault} "
            f"{advice}"
        )
