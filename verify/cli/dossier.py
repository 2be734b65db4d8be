"""`slideway trail report`."""

import re
import sys
from pathlib import Path
from typing import Any

import click

from verify.cli.editions import edition_from, edition_options, refuse_unprovable
from verify.cli.shell import FAILED, PASSED, db_option
from verify.errors import Error
from verify.files import readable, write_whole
from verify.report import SUFFIXES

LONGEST_NAME = 50  # characters, of up to four bytes each


@click.command("report")
@db_option
@click.option("-o", "--output", metavar="FILE|DIR", help="A .pdf or .html file, or a folder.")
@edition_options
@click.argument("asset")
def command(db: Path, output: str | None, asset: str, **options: Any) -> None:
    """Write an asset's dossier, which `sign` and `audit` take like any report.

    Exits with 1 where it holds a failed finding.
    """
    from verify.dossier.assessment import Assessment
    from verify.dossier.document import as_html, as_pdf
    from verify.dossier.extract import Extract
    from verify.trail.chain import require_whole
    from verify.trail.store import open_record

    edition = edition_from(options)
    with open_record(db) as record:
        require_whole(record)
        extract = Extract.of(record, asset)
    path = _path_for(extract.history.asset, Path(output or "."))
    document = (as_pdf if path.suffix.lower() == ".pdf" else as_html)(extract, edition)
    refuse_unprovable(document, edition)
    write_whole(path, document)
    verdict = Assessment(extract.history).verdict
    click.echo(f"{verdict.upper()}  {readable(extract.history.asset)}  {readable(str(path))}")
    sys.exit(PASSED if verdict == "pass" else FAILED)


def _path_for(asset: str, place: Path) -> Path:
    if place.suffix.lower() in SUFFIXES and not place.is_dir():
        return place
    if place.suffix and not place.is_dir():
        raise Error(f"{place} is not a folder, and its name does not end in .pdf or .html.")
    words = re.findall(r"\w+", asset[:LONGEST_NAME])
    return place / f"{'-'.join([*words, 'dossier'])}.pdf"
