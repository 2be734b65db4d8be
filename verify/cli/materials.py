"""`slideway materials`."""

from pathlib import Path

import click

from verify.cli.shell import console
from verify.outputs import as_json, catalogue
from verify.spec.library import built_in, load_library


@click.command("materials")
@click.option(
    "--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True
)
@click.option("--library", "file", type=click.Path(path_type=Path), help="Add this library file.")
def command(form: str, file: Path | None) -> None:
    """List the library's materials, pairs and oils, with sources."""
    library = load_library(file) if file else built_in()
    if form == "json":
        click.echo(as_json.document(catalogue.fields(library)), nl=False)
    else:
        from verify.outputs import catalogue_terminal

        catalogue_terminal.show(console(), library)
