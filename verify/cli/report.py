"""`slideway report`."""

from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from verify.base import Error, readable, refuse_to_overwrite, write_whole
from verify.cli import pdf_process
from verify.cli.batch import Batch
from verify.cli.report_options import rendered, report_options_from, with_report_options
from verify.cli.report_paths import report_paths
from verify.cli.revisions import read_revision
from verify.cli.shell import FILE
from verify.cli.spec_options import SpecOptions, crashed, finish, print_messages, spec_options
from verify.engine import Result, StoredDesign, check_file, conclusion_of
from verify.pdf.options import ReportOptions
from verify.reading.messages import START, BadFile, error
from verify.report.document import report_of
from verify.spec.library import Library
from verify.spec.library_file import load_library

Job = tuple[str, Path]  # a spec, and its report


@click.command("report")
@click.option("-o", "--output", metavar="FILE|DIR", help="A .pdf or .html file, or a folder.")
@with_report_options
@click.option("--previous", type=FILE, metavar="OLD", help="A spec or a report.")
@spec_options
def command(output: str | None, previous: Path | None, **flags: Any) -> None:
    """Check specs and write a report of each, whether it passes or fails.

    With --previous, the report has a table of what changed since that revision.
    """
    options = report_options_from(flags)
    chosen = SpecOptions(**flags)
    library, specs = load_library(chosen.library), chosen.specs()
    if previous and len(specs) > 1:
        raise click.UsageError("--previous needs exactly one spec.")
    stored = read_revision(previous, library).stored if previous else None
    jobs = list(zip(specs, report_paths(specs, output), strict=True))
    if len(jobs) > 1:
        from verify.pdf.layout import weasyprint

        pdf_process.stop()  # each of the batch's workers prints its own reports
        weasyprint()  # if Pango is missing, fail once here and not in every worker
    batch = Batch(partial(_make, library, options, stored), _crashed, chunk=1)
    shard_jobs = jobs[chosen.shard]
    with closing(chosen.run(batch, jobs)) as made:
        results = [
            _save(*outcome, path) for outcome, (_spec, path) in zip(made, shard_jobs, strict=True)
        ]
    for result, (_spec, path) in zip(results, shard_jobs, strict=True):
        _announce(result, path)
    finish(results, chosen.strict)


def _make(
    library: Library, options: ReportOptions, previous: StoredDesign | None, job: Job
) -> tuple[Result, bytes | None]:
    spec, path = job
    result, calculation = check_file(spec, library)
    if calculation is None:
        return result, None
    try:
        refuse_to_overwrite(path, [spec])
        return result, rendered(report_of(calculation, options, previous), path)
    except Error as fault:
        return _unwritten(result, fault), None


def _crashed(job: Job, cause: str) -> tuple[Result, bytes | None]:
    return crashed(job[0], cause), None


def _save(result: Result, report: bytes | None, path: Path) -> Result:
    try:
        if report is not None:
            write_whole(path, report)
    except Error as fault:
        return _unwritten(result, fault)
    return result


def _unwritten(result: Result, fault: Error) -> Result:
    faults = fault.messages if isinstance(fault, BadFile) else [error("report", START, str(fault))]
    return replace(result, verdict="error", messages=(*result.messages, *faults))


def _announce(result: Result, path: Path) -> None:
    print_messages(result)
    if result.verdict != "error":
        click.echo(f"{conclusion_of(result).upper()}  {readable(result.id)}  {readable(str(path))}")
