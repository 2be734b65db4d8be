"""`slideway diff`."""

import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import click

from verify.base import Error
from verify.cli.revisions import Revision, read_revision
from verify.cli.shell import FAILED, FILE, PASSED, format_option, units_option
from verify.cli.spec_options import library_option
from verify.comparison import compare
from verify.language import plain_in
from verify.spec.library_file import load_library

FORMATS = ("text", "markdown", "json")


@click.command("diff")
@click.argument("old", type=FILE)
@click.argument("new", type=FILE)
@format_option(*FORMATS)
@units_option()
@library_option
def command(old: Path, new: Path, form: str, units: str, library: Path | None) -> None:
    """Compare two specs or reports.

    Lists each changed input and its effect on the checks.

    Exit status: 0 the new design passes, 1 it fails, 2 the work could not be done.
    """

    before, after = (read_revision(path, load_library(library)) for path in (old, new))
    comparison = compare(before.stored, after.stored)
    notes = [*_doubts("old", before), *_doubts("new", after)]
    rendered = import_module(f"verify.comparison.as_{form}").render(
        comparison, notes, plain_in(units)
    )
    click.echo(rendered if form == "text" else rendered.encode(), nl=False)
    sys.exit(PASSED if comparison.new.passes else FAILED)


def _doubts(which: str, revision: Revision) -> Iterator[str]:
    """Yield notes if a report records other results than those that are compared."""
    if revision.report is None:
        return
    from verify.signoff.results import compare_results

    try:
        findings = compare_results(revision.report, revision.calculation)
        faults = [finding.text for finding in findings if finding.status != "pass"]
    except Error as fault:
        faults = [str(fault)]
    if faults:
        yield (
            f"The results stored in the {which} report differ from this release's. The comparison "
            "uses this release's."
        )
        yield from faults
