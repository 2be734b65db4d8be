"""`slideway new`."""

import click

from verify.engine.starters import STARTERS, starter


@click.command("new")
@click.argument("kind", type=click.Choice(list(STARTERS), case_sensitive=False))
def command(kind: str) -> None:
    """Print an example spec or repair event to start from."""
    click.echo(starter(kind), nl=False)
