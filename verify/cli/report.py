"""`slideway report`."""

from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from verify.batch import Batch
from verify.cli.editions import edition_from, edition_options, refuse_unprovable
from verify.cli.many import Many, checked, crashed, finish, library_at, many_options, portable
from verify.cli.revisions import revision_at
from verify.cli.shell import console
from verify.errors import Error
from verify.files import readable, refuse_to_overwrite, write_whole
from verify.messages import START, BadFile, error
from verify.report import report_bytes
from verify.report.edition import Edition
from verify.report.naming import report_paths
from verify.result import Result

Job = tuple[str, Path]  # a spec, and its report


@click.command("report")
@click.option("-o", "--output", metavar="FILE|DIR", help="A .pdf or .html file, or a folder.")
@edition_options
@click.option(
    "--previous", type=click.Path(path_type=Path), metavar="OLD", help="A spec or a report."
)
@many_options
def command(output: str | None, previous: Path | None, **options: Any) -> None:
    """Check specs and write a report of each, whether it passes or fails.

    With --previous, the report has a table of what changed since that revision.
    """
    edition = edition_from(options)
    many = Many(**options)
    specs = many.specs()
    if previous:
        if len(specs) > 1:
            raise click.UsageError("--previous goes with one spec.")
        edition = replace(edition, previous=revision_at(previous, library_at(many.library)))
    jobs = list(zip(specs, report_paths(specs, output), strict=True))
    if len(jobs) > 1:
        from verify.report.pdf import weasyprint

        weasyprint()  # without Pango, say so once
    batch = Batch(partial(_make, many.library, edition), _crashed, chunk=1)
    own = jobs[many.shard]
    with closing(many.run(batch, jobs)) as made:
        results = [_save(*outcome, path) for outcome, (_spec, path) in zip(made, own, strict=True)]
    for result, (_spec, path) in zip(results, own, strict=True):
        _announce(result, path)
    finish(results, many.strict)


def _make(library: Path | None, edition: Edition, job: Job) -> tuple[Result, bytes | None]:
    spec, path = job
    result = checked(library, spec)
    if result.verdict == "error":
        return result, None
    try:
        refuse_to_overwrite(path, [spec])
        report = report_bytes(result, path.suffix, edition)
        refuse_unprovable(report, edition)
        return portable(result), report
    except Error as fault:
        return _unwritten(portable(result), fault), None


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
    for message in result.messages:
        from verify.outputs.terminal import message_line

        console(stderr=True).print(message_line(result.path, message), soft_wrap=True)
    if result.verdict != "error":
        click.echo(f"{result.verdict.upper()}  {readable(result.id)}  {readable(str(path))}")
