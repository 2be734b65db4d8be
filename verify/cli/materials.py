"""`slideway materials`."""

import click

from verify.cli.shell import console
from verify.outputs import as_json, catalogue
from verify.spec.library import built_in


@click.command("materials")
@click.option(
    "--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True
)
def command(form: str) -> None:
    """List the library's materials, pairs and oils, with sources."""
    if form == "json":
        click.echo(as_json.document(catalogue.fields(built_in())), nl=False)
    else:
        from verify.outputs import catalogue_terminal

        catalogue_terminal.show(console(), built_in())
