"""`slideway audit`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from verify.base import read_whole
from verify.cli.shell import EXIT_STATUS, FILE, format_option, templates_option, trust_option
from verify.outputs import as_json
from verify.reading.messages import printable
from verify.service.worker import gc_disabled

if TYPE_CHECKING:
    from verify.signoff.audit import AuditReport

CONCLUSIONS = {
    "pass": "The report passes its audit",
    "fail": "The report FAILS its audit",
    "error": "The file could not be audited",
}
COLOURS = {"pass": "green", "warn": "yellow", "fail": "red", "error": "red"}


@click.command("audit")
@click.argument("pdf", type=FILE)
@trust_option(
    "A trusted root or signer's certificate. If you give any, every signature must be trusted. "
    "May be repeated."
)
@templates_option
@click.option(
    "--strict",
    is_flag=True,
    help="Also fail if a later release has corrected a result, or if any page cannot be fully "
    "verified.",
)
@format_option()
@gc_disabled()
def command(
    pdf: Path, trust: tuple[Path, ...], templates: Path | None, strict: bool, form: str
) -> None:
    """Verify a report's signatures, results and pages."""
    from verify.signoff.audit import audit

    report = audit(read_whole(pdf), [read_whole(file) for file in trust], templates)
    report = report.strictly() if strict else report
    click.echo(as_json.document(report.fields()) if form == "json" else _text(report), nl=False)
    sys.exit(EXIT_STATUS[report.verdict])


def _text(report: "AuditReport") -> str:
    lines = [
        click.style(f"{finding.status:<7}", fg=COLOURS[finding.status]) + printable(finding.text)
        for finding in report.findings
    ]
    doubts = sum(finding.status == "warn" for finding in report.findings)
    warned = (
        f", with {doubts} warning{'s' * (doubts > 1)}"
        if doubts and report.verdict == "pass"
        else ""
    )
    limit = (
        ", but could not be fully verified"
        if report.not_proved and report.verdict == "pass"
        else ""
    )
    return "\n".join([*lines, "", f"{CONCLUSIONS[report.verdict]}{warned}{limit}.\n"])
