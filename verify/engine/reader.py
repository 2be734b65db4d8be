"""Reads a spec's bytes into a design."""

import re
from collections.abc import Callable

from verify.checks import CHECKS
from verify.reading.context import Context
from verify.reading.decoding import decode
from verify.reading.document import MOST_BYTES, quoting, read_file, read_tree, refuse_newer
from verify.reading.excerpts import with_excerpts
from verify.reading.inputs import PLACEHOLDER
from verify.reading.messages import START, BadFile, Message, error
from verify.reading.quantities import drawing_unit
from verify.reading.tree import ListNode, MappingNode, Node, Scalar
from verify.spec.design import FORMAT, Design
from verify.spec.library import Library
from verify.spec.machine import Machine, Spec

SCHEMA_KEY = "$schema"  # how a JSON file names its schema to an editor
OTHER_KINDS_KEY = re.compile(r"""(?:library|asset)["']?\s*:""")


def read_design(
    data: bytes, library: Library, is_stored: bool = False
) -> tuple[Spec, list[Message]]:
    """Return the design or machine, and any notes on its file. Raise `BadFile`."""
    context = Context(library, is_stored, checks={id: x.can_warn for id, x in CHECKS.items()})
    with quoting(data):
        tree = read_tree(data, context.messages)
        if kind := _other_kind(tree):
            raise BadFile([error("not-a-spec", START, f"This is {kind}")])
        if isinstance(tree, MappingNode):
            tree.values.pop(SCHEMA_KEY, None)
            context.drawn_in = _drawing_unit(_first_guide(tree))
        refuse_newer(tree, "format", FORMAT)
        read: Callable[[Node, Context], Spec] = Machine.read if is_a_machine(tree) else Design.read
        design = read_file(read, tree, context)
    return design, with_excerpts(context.messages, data)


def is_a_machine(tree: Node) -> bool:
    return isinstance(tree, MappingNode) and "axes" in tree.values


def _first_guide(tree: MappingNode) -> Node | None:
    axes = tree.values.get("axes")
    owner = axes.items[0] if isinstance(axes, ListNode) and axes.items else tree
    return owner.values.get("guide") if isinstance(owner, MappingNode) else None


def _drawing_unit(guide: Node | None) -> str | None:
    sizes = guide.values.values() if isinstance(guide, MappingNode) else ()
    return drawing_unit(x.text.removeprefix(PLACEHOLDER) for x in sizes if isinstance(x, Scalar))


def is_other_kind(data: bytes) -> bool:
    """Return whether this is a library file or a repair event. A file in doubt is a spec."""
    try:
        if len(data) > MOST_BYTES or not OTHER_KINDS_KEY.search(decode(data)[0].lower()):
            return False
        return _other_kind(read_tree(data, [])) is not None
    except BadFile:
        return False


def _other_kind(tree: Node) -> str | None:
    if not isinstance(tree, MappingNode) or tree.values.keys() & {"guide", "loads"}:
        return None
    if "library" in tree.values:
        return "a library file, not a spec. Pass it with `--library`."
    return "a repair event, not a spec." if tree.values.keys() >= {"asset", "kind"} else None
