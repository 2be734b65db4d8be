"""`slideway new`."""

import re

import click

from verify.base import STARTERS as FOLDER
from verify.base import bundled

JOBS = ("lathe-14-inch", "milling-head", "die-set", "milling-table", "slant-bed-lathe")
EXAMPLES = {name: bundled("specs") / f"{name}.yaml" for name in JOBS}
EXAMPLES |= {"saddle": EXAMPLES["lathe-14-inch"], "box": EXAMPLES["milling-table"]}
STARTERS = {path.stem: path for path in sorted(FOLDER.glob("*.yaml"))} | EXAMPLES
# A value's number, unless it is zero or is a material's name.
NUMBER = re.compile(r"(?<!material: )(?:(?<=: )|(?<=\[)|(?<=, ))(?=-?\d)(?!0 )")


@click.command("new")
@click.argument("kind", type=click.Choice(list(STARTERS), case_sensitive=False))
def command(kind: str) -> None:
    """Print a commented spec that passes, or a repair event, to start from."""
    # ASCII survives whatever code page a shell redirects it in.
    text = STARTERS[kind].read_text(encoding="ascii")
    click.echo(_as_starter(text) if kind in EXAMPLES else text, nl=False)


def _as_starter(example: str) -> str:
    """Without its first line, which calls it an example, and with every number a placeholder."""
    parts = (line.partition("#") for line in example.splitlines(keepends=True)[1:])
    return "".join(NUMBER.sub("~", values) + sign + comment for values, sign, comment in parts)
