"""`slideway solve`."""

import sys
from itertools import count
from pathlib import Path

import click

from verify.cli.shell import FAILED, PASSED, format_option, units_option
from verify.cli.spec_options import calculation_or_exit, library_option
from verify.outputs import as_json, solution
from verify.sizing.solving import solve
from verify.spec.machine import is_costly


@click.command("solve")
@click.argument("spec")
@click.option(
    "--for", "key", required=True, metavar="KEY", help="The input to vary, such as guide.width."
)
@click.option("--check", metavar="CHECK", help="Consider only this check, such as accuracy.")
@format_option()
@units_option(None)
@library_option
def command(
    spec: str, key: str, check: str | None, form: str, units: str | None, library: Path | None
) -> None:
    """Find the value of one input at which a design just passes.

    Exit status: 0 some value passes, 1 none does, 2 the work could not be done.
    """

    calculation = calculation_or_exit(spec, library)
    hidden = not (is_costly(calculation.design) and sys.stderr.isatty())
    with click.progressbar(
        count(), label="Trying values", show_pos=True, hidden=hidden, file=sys.stderr
    ) as bar:
        solved = solve(calculation, key, None if form == "json" else units, check, bar.update)
    show = as_json.document(solution.fields(solved)) if form == "json" else solution.text(solved)
    click.echo(show, nl=False)
    sys.exit(PASSED if solved.ranges else FAILED)
