"""A spec's bytes to a design."""

from collections.abc import Callable, Iterable

from verify.messages import START, BadFile, Message, error
from verify.spec.candidates import unmet_needs
from verify.spec.design import FORMAT, Design
from verify.spec.document import other_kind, quoting, read_model, read_tree, refuse_newer
from verify.spec.excerpts import with_excerpts
from verify.spec.library import Library
from verify.spec.model import Context
from verify.spec.needs import RULES
from verify.spec.tree import Section

SCHEMA_KEY = "$schema"  # how a JSON file names its schema to an editor

Rule = Callable[[Design], Iterable[Message]]


def read_design(
    data: bytes, library: Library, rules: Iterable[Rule] = ()
) -> tuple[Design, list[Message]]:
    """The design and any notes on its file. `rules` join the format's own."""
    context = Context(library)
    with quoting(data):
        tree = read_tree(data, context.messages)
        if kind := other_kind(tree):
            raise BadFile([error("not-a-spec", START, f"This is {kind}")])
        if isinstance(tree, Section):
            tree.values.pop(SCHEMA_KEY, None)
        refuse_newer(tree, "format", FORMAT)
        design = read_model(Design, tree, context, (*RULES, unmet_needs, *rules))
    return design, with_excerpts(context.messages, data)
