"""Specs and events to start from, in which every made-up number is a placeholder."""

import re

from verify.base import STARTERS as FOLDER
from verify.base import bundled
from verify.spec.design import TitleBlock

JOBS = (
    *("lathe-14-inch", "milling-head", "die-set", "milling-table", "slant-bed-lathe"),
    *("grinder-table", "shaper-ram", "press-slide", "packaging-carriage"),
)
OF_A_KIND = {"saddle": "lathe-14-inch", "box": "milling-table", "rods": "packaging-carriage"}
MACHINES = ("bed-mill", "knee-mill", "lathe")
EVENTS = ("survey", "design", "application", "inspection", "meter", "regrind", "correction", "note")
EXAMPLES = {name: bundled("specs") / f"{name}.yaml" for name in JOBS}
EXAMPLES |= {name: bundled("specs") / "machines" / f"{name}.yaml" for name in MACHINES}
EXAMPLES |= {kind: EXAMPLES[name] for kind, name in OF_A_KIND.items()}
STARTERS = {path.stem: path for path in sorted(FOLDER.glob("*.yaml"))} | EXAMPLES
# A value's number, unless it is zero or is a material's name.
NUMBER = re.compile(r"(?<!material: )(?:(?<=: )|(?<=\[)|(?<=, ))(?=-?\d)(?!0 )")
# A key that says which design this is, with the indented lines under it.
IDENTITY = re.compile(rf"(?m)^(?:{'|'.join(TitleBlock.fields)}):.*\n(?:[ \t].*\n)*")


def starter(name: str) -> str:
    # ASCII survives whatever code page a shell redirects it in.
    text = STARTERS[name].read_text(encoding="ascii")
    return as_starter(text) if name in EXAMPLES else text


def as_starter(example: str) -> str:
    """Return an example without its first line and title block, and with placeholders."""
    lines = untitled(example).splitlines(keepends=True)[1:]
    parts = (line.partition("#") for line in lines)
    return "".join(NUMBER.sub("~", values) + sign + comment for values, sign, comment in parts)


def untitled(spec: str) -> str:
    """Return a spec without its title block, which would name another design."""
    return IDENTITY.sub("", spec)
