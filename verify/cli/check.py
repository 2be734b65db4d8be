"""`slideway check`."""

import io
from pathlib import Path

import click

from verify.checking import check
from verify.cli.shell import console, finish
from verify.discovery import find_specs
from verify.files import refuse_to_overwrite, write_whole
from verify.outputs import as_json


@click.command("check")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option(
    "--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Write to this file.")
@click.option("--strict", is_flag=True, help="Exit with 1 on a warning too.")
def command(paths: tuple[str, ...], form: str, output: Path | None, strict: bool) -> None:
    """Check specs. A folder stands for every spec under it."""
    specs = find_specs(paths)
    if output:
        refuse_to_overwrite(output, specs)
    results = [check(path) for path in specs]
    if form == "json":
        text = as_json.render(results)
    else:
        from verify.outputs import terminal

        captured = io.StringIO()
        terminal.show(console(file=captured if output else None), results)
        text = captured.getvalue()
    if output:
        write_whole(output, text.encode())
    else:
        click.echo(text, nl=False)
    finish(results, strict)
