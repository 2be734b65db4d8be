"""`slideway solve`."""

import sys
from pathlib import Path

import click

from verify.checking import check_file
from verify.cli.many import library_option
from verify.cli.shell import FAILED, NOT_DONE, PASSED, console
from verify.outputs import as_json
from verify.spec.library import built_in, load_library


@click.command("solve")
@click.argument("spec")
@click.option("--for", "key", required=True, metavar="KEY", help="An input, such as guide.width.")
@click.option(
    "--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True
)
@library_option
def command(spec: str, key: str, form: str, library: Path | None) -> None:
    """Find the value of one input at which a design just passes.

    Exit status: 0 some value passes, 1 none does, 2 the work could not be done.
    """
    from verify.outputs import solution
    from verify.sizing.solving import solve

    result = check_file(spec, load_library(library) if library else built_in())
    for message in result.messages:
        from verify.outputs.terminal import message_line

        console(stderr=True).print(message_line(result.path, message), soft_wrap=True)
    if result._calculation is None:
        sys.exit(NOT_DONE)
    solved = solve(result._calculation, key)
    show = as_json.document(solution.fields(solved)) if form == "json" else solution.text(solved)
    click.echo(show, nl=False)
    sys.exit(PASSED if solved.ranges else FAILED)
