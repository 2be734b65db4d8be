"""`slideway materials`."""

from pathlib import Path

import click

from verify.cli.shell import FILE, console, format_option
from verify.outputs import as_json, catalogue
from verify.spec.library_file import load_library


@click.command("materials")
@format_option()
@click.option("--library", "file", type=FILE, help="Add this library file.")
def command(form: str, file: Path | None) -> None:
    """List the library's materials, pairs and oils, with sources."""
    library = load_library(file)
    if form == "json":
        click.echo(as_json.document(catalogue.fields(library)), nl=False)
    else:
        from verify.outputs import catalogue_terminal

        catalogue_terminal.show(console(), library)
