"""What every command that writes a document shares."""

import sys
from contextlib import closing
from pathlib import Path
from typing import Any

import click

from verify.base import Error
from verify.cli.shell import date_option, option_group, templates_option
from verify.formula.units import UNIT_SYSTEMS
from verify.language import LANGUAGES
from verify.pdf.document import Document, prepare
from verify.pdf.options import PAPERS, ReportOptions, report_options
from verify.service.worker import Crashed, Worker, can_fork, gc_disabled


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
    """As the path's ending asks. Raises `Error` for a PDF that could never be signed."""
    if path.suffix.lower() != ".pdf":
        return document.as_html()
    pdf = document.as_pdf(_markup_in_background(document))
    if document.options.templates:
        _refuse_unprovable(pdf, document.options)
    return pdf


def _markup_in_background(document: Document) -> str | None:
    """Overlaps the two halves of a cold start: drawing the charts, and loading WeasyPrint."""
    if "weasyprint" in sys.modules or not can_fork():
        return None
    with closing(Worker(document.markup)) as worker:
        prepare()
        try:
            return str(worker.receive())
        except (Crashed, Error):
            return None  # made again in this process, its fault can be raised in full


def _refuse_unprovable(pdf: bytes, options: ReportOptions) -> None:
    from verify.signoff.audit import audit

    if fault := audit(pdf).fault:
        advice = "Templates may restyle a report and add to it, but must keep what it shows."
        raise Error(
            f"With the templates in {options.templates}, the PDF would fail its audit. {fault} "
            f"{advice}"
        )
