import importlib
import pkgutil
import sys
import tempfile
from pathlib import Path

import click

NAMES = [
    module.name
    for module in pkgutil.iter_modules([str(Path(__file__).parent)])
    if not module.name.startswith("_")
]


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(NAMES))
def main(names):
    """Run the named benchmarks, or all. Exits with 1 if a target is missed."""
    missed = False
    for name in names or NAMES:
        click.echo(name)
        with tempfile.TemporaryDirectory() as scratch:
            for figure in importlib.import_module(f"{__package__}.{name}").run(Path(scratch)):
                click.echo(f"  {figure}")
                missed |= not figure.met
    sys.exit(missed)


if __name__ == "__main__":
    main(prog_name="python -m tests.benchmarks")
