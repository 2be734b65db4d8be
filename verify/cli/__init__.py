"""The `slideway` command: a thin shell. Each subcommand is a module here, loaded as it runs."""

import click

from verify.base import NAME, VERSION
from verify.cli.shell import Shell


@click.group(cls=Shell, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name=NAME)
def main() -> None:
    """Check machine slide guides for pressure, contact and wear life.

    Exit status: 0 all passed, 1 a check failed, 2 the work could not be done.
    """
