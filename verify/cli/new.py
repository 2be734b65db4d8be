"""`slideway new`."""

import click

from verify.base import STARTERS as FOLDER

STARTERS = {path.stem: path for path in sorted(FOLDER.glob("*.yaml"))}


@click.command("new")
@click.argument("kind", type=click.Choice(list(STARTERS), case_sensitive=False))
def command(kind: str) -> None:
    """Print a commented spec that passes, or a repair event, to start from."""
    # ASCII survives whatever code page a shell redirects it in.
    click.echo(STARTERS[kind].read_text(encoding="ascii"), nl=False)
