"""`slideway report`."""

import datetime
import sys

import click

from verify.checking import check
from verify.cli.shell import NOT_DONE, console, finish
from verify.discovery import find_specs
from verify.errors import Error
from verify.report import write_edition
from verify.report.edition import Edition, default_date
from verify.report.naming import report_paths


@click.command("report")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option(
    "-o", "--output", metavar="FILE|DIR", help="A .pdf or .html file, or a folder.  [default: .]"
)
@click.option(
    "--date", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD", help="[default: today]"
)
@click.option("--strict", is_flag=True, help="Exit with 1 on a warning too.")
def command(
    paths: tuple[str, ...], output: str | None, date: datetime.datetime | None, strict: bool
) -> None:
    """Check specs and write a report of each, whether it passes or fails."""
    from verify.outputs import terminal

    specs = find_specs(paths)
    edition = Edition(date.date() if date else default_date())
    screen, results, unwritten = console(), [], False
    for spec, path in zip(specs, report_paths(specs, output), strict=True):
        results.append(result := check(spec))
        if result.verdict == "error":
            for message in result.messages:
                console(stderr=True).print(
                    terminal.message_line(result.path, message), soft_wrap=True
                )
            continue
        try:
            write_edition(result, path, edition)
        except Error as fault:
            click.echo(f"error: {fault}", err=True)
            unwritten = True
        else:
            screen.print(f"{result.verdict.upper()}  {result.id}  {path}", soft_wrap=True)
    if unwritten:
        sys.exit(NOT_DONE)
    finish(results, strict)
