"""`slideway trail report`."""

import re
import sys
from pathlib import Path
from typing import Any

import click

from verify.base import Error, readable, write_whole
from verify.cli.report_options import rendered, report_options_from, with_report_options
from verify.cli.shell import FAILED, PASSED, db_option
from verify.repairs.record.chain import require_full_chain
from verify.repairs.record.store import open_record
from verify.report import SUFFIXES

LONGEST_NAME = 50  # characters, of up to four bytes each


@click.command("report")
@db_option
@click.option("-o", "--output", metavar="FILE|DIR", help="A .pdf or .html file, or a folder.")
@with_report_options
@click.argument("asset")
def command(db: Path, output: str | None, asset: str, **flags: Any) -> None:
    """Write a dossier of an asset's whole history.

    You can sign and audit it like a report. Exits with 1 if it contains a failed finding.
    """
    from verify.repairs.dossier.assessment import Assessment
    from verify.repairs.dossier.document import dossier_of
    from verify.repairs.dossier.extract import Extract

    options = report_options_from(flags)
    with open_record(db) as record:
        require_full_chain(record)
        extract = Extract.of(record, asset)
    path = _path_for(extract.history.asset, Path(output or "."))
    write_whole(path, rendered(dossier_of(extract, options), path))
    assessed = Assessment(extract.history, options.date)
    verdict = assessed.verdict
    shown = (
        "conditional" if verdict == "pass" and assessed.state.status == "conditional" else verdict
    )
    click.echo(f"{shown.upper()}  {readable(extract.history.asset)}  {readable(str(path))}")
    sys.exit(PASSED if verdict == "pass" else FAILED)


def _path_for(asset: str, place: Path) -> Path:
    if place.suffix.lower() in SUFFIXES and not place.is_dir():
        return place
    if place.suffix and not place.is_dir():
        raise Error(f"{place} is not a folder, and its name does not end in .pdf or .html.")
    words = re.findall(r"\w+", asset[:LONGEST_NAME])
    return place / f"{'-'.join([*words, 'dossier'])}.pdf"
