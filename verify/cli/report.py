"""`slideway report`."""

import datetime
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from verify.batch import Batch
from verify.cli.many import Many, checked, crashed, many_options, portable
from verify.cli.shell import console, finish
from verify.errors import Error
from verify.files import readable, refuse_to_overwrite
from verify.messages import START, BadFile, error
from verify.report import write_edition
from verify.report.edition import Edition, default_date
from verify.report.naming import report_paths
from verify.result import Result

Job = tuple[str, Path]  # a spec, and its report


@click.command("report")
@click.option("-o", "--output", metavar="FILE|DIR", help="A .pdf or .html file, or a folder.")
@click.option(
    "--date", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD", help="[default: today]"
)
@many_options
def command(output: str | None, date: datetime.datetime | None, **options: Any) -> None:
    """Check specs and write a report of each, whether it passes or fails."""
    many = Many(**options)
    edition = Edition(date.date() if date else default_date())
    specs = many.specs()
    jobs = list(zip(specs, report_paths(specs, output), strict=True))
    if len(jobs) > 1:
        from verify.report.pdf import weasyprint

        weasyprint()  # without Pango, say so once
    batch = Batch(partial(_write, many.library, edition), _crashed, chunk=1)
    results = many.run(batch, jobs, "Writing")
    for result, (_spec, path) in zip(results, jobs[many.shard], strict=True):
        _announce(result, path)
    finish(results, many.strict)


def _write(library: Path | None, edition: Edition, job: Job) -> Result:
    spec, path = job
    result = checked(library, spec)
    if result.verdict != "error":
        try:
            refuse_to_overwrite(path, [spec])
            write_edition(result, path, edition)
        except Error as fault:
            faults = (
                fault.messages
                if isinstance(fault, BadFile)
                else [error("report", START, str(fault))]
            )
            result = replace(result, verdict="error", messages=(*result.messages, *faults))
    return portable(result)


def _crashed(job: Job, cause: str) -> Result:
    return crashed(job[0], cause)


def _announce(result: Result, path: Path) -> None:
    for message in result.messages:
        from verify.outputs.terminal import message_line

        console(stderr=True).print(message_line(result.path, message), soft_wrap=True)
    if result.verdict != "error":
        click.echo(f"{result.verdict.upper()}  {readable(result.id)}  {readable(str(path))}")
