"""`slideway new`."""

from textwrap import fill

import click

from verify.engine.starters import EVENTS, MACHINES, STARTERS, starter

GUIDES = sorted(STARTERS.keys() - {*EVENTS, *MACHINES})
LISTED = "\n\n".join(
    "\b\n" + fill(f"{title}: {', '.join(names)}.", 76, break_on_hyphens=False)  # \b: as it is
    for title, names in (("Guides", GUIDES), ("Machines", MACHINES), ("Repair events", EVENTS))
)


@click.command("new", epilog=LISTED)
@click.argument("kind", type=click.Choice(list(STARTERS), case_sensitive=False), metavar="TYPE")
def command(kind: str) -> None:
    """Print an example spec or repair event to start from."""
    click.echo(starter(kind), nl=False)
