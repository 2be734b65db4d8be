"""`slideway trail`."""

import datetime
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from verify.base import Error, read_whole
from verify.cli import dossier, exports
from verify.cli.shell import (
    FAILED,
    FILE,
    PASSED,
    date_option,
    db_option,
    format_option,
    units_option,
)
from verify.cli.spec_options import library_option
from verify.language import PLAIN, plain_in
from verify.outputs import as_json
from verify.pdf.options import default_date
from verify.reading.messages import printable
from verify.repairs import status
from verify.repairs.adding import add, notes_on_new_names, warnings_on
from verify.repairs.record.chain import ChainBreak, divergence, first_break, require_intact
from verify.repairs.record.intake import draft_at
from verify.repairs.record.store import Altered, open_record
from verify.repairs.surveys import read_back
from verify.spec.library_file import load_library

if TYPE_CHECKING:
    from verify.repairs.dossier.extract import Extract


@click.group("trail")
def command() -> None:
    """Keep a tamper-evident record of repairs."""


for subcommand in (dossier.command, exports.export_command, exports.import_command):
    command.add_command(subcommand)


@command.command("add")
@db_option
@library_option
@click.argument("event", type=FILE)
def add_command(db: Path, library: Path | None, event: Path) -> None:
    """Add one event. `slideway new KIND` prints one to start from.

    Any problems with the repair are recorded as findings, and the exit status is still 0.
    """
    draft = draft_at(event, load_library(library))
    for note in draft.notes:
        click.echo(f"{event}:{note.line}: note: {note.text}", err=True)
    if draft.filed:
        from verify.signoff.audit import findings_on_filing

        draft.findings += findings_on_filing(*draft.filed)
    with open_record(db, writing=True) as record:
        remarks = list(notes_on_new_names(record, db, draft.facts.asset))
        entry, is_new = add(record, draft)
        remarks += [f"warn: {warning}" for warning in warnings_on(record, entry)]
    what = printable(f"{entry.event.kind} of {entry.event.asset}")
    click.echo(f"{'Added as' if is_new else 'Already recorded as'} entry {entry.number}: {what}.")
    for remark in (*map(PLAIN.say, read_back(entry.event)), *remarks):
        click.echo(printable(remark))
    for finding in entry.findings:
        click.echo(f"{finding.status}: {printable(finding.text)}")


@command.command("status")
@db_option
@format_option()
@units_option()
@date_option
@click.argument("asset", required=False)
def status_command(
    db: Path, form: str, units: str, date: datetime.datetime | None, asset: str | None
) -> None:
    """Show an asset's wear and remaining life, or list all assets, most urgent first.

    Exits with 1 where a repair is worn out, past its predicted end, or was wrongly made.
    """
    with open_record(db) as record:
        verified = require_intact(record, asset)
        statuses = status.statuses(record, asset, date.date() if date else default_date())
    sound = all(each.current.sound for each in statuses)
    if form == "text":
        style = plain_in(units)
        lines = status.in_full(statuses[0], style) if asset else status.in_brief(statuses, style)
        click.echo("\n".join(lines))
        click.echo(verified.text, err=not asset)  # a script may read the list line by line
    else:
        click.echo(as_json.document(status.document(statuses, verified, bool(asset))), nl=False)
    sys.exit(PASSED if sound else FAILED)


@command.command("verify")
@db_option
@format_option()
@click.option("--against", type=FILE, metavar="DOSSIER.pdf", help="Compare with this dossier.")
def verify_command(db: Path, form: str, against: Path | None) -> None:
    """Check that no entry was altered, removed or reordered. Exits with 1 if one was."""

    noted, head = _extract_in(against) if against else None, None
    try:
        with open_record(db) as record:
            fault = first_break(record)
            if noted and not fault:
                fault = divergence(record, noted.head) or noted.divergence(record)
            head = None if fault else record.head()
    except Altered as damage:
        fault = ChainBreak(None, str(damage))
    if fault:
        text = printable(fault.text)
    else:
        assert head
        extends = (
            "The record contains everything in the dossier, which ends at entry "
            f"{noted.head.number}."
            if noted
            else ""
        )
        doubt = (
            "This check cannot detect that the latest entries were removed or rewritten. To "
            "detect that, use --against with a dossier."
        )
        text = f"All {head.number} entries are intact. The head is {head.hash}.\n{extends or doubt}"
    fields = {
        "verdict": "fail" if fault else "pass",
        "entry": fault and fault.entry,
        "head": head and head._asdict(),
        "text": text,
    }
    click.echo(as_json.document(fields) if form == "json" else f"{text}\n", nl=False)
    sys.exit(FAILED if fault else PASSED)


def _extract_in(pdf: Path) -> "Extract":
    from verify.signoff.archived import ArchivedPdf
    from verify.signoff.audit import audit
    from verify.signoff.dossiers import extract_in

    opened = ArchivedPdf(read_whole(pdf))
    if fault := audit(opened.data).fault:
        raise Error(f"{pdf}: this file cannot be used, because it fails its own audit. {fault}")
    if opened.manifest.kind != "dossier":
        raise Error(
            f"{pdf}: this is a calculation report. Give a dossier, which `trail report` writes."
        )
    return extract_in(opened)
