"""A spec's bytes to a design."""

from collections.abc import Callable, Iterable

from verify.messages import Message
from verify.spec.design import FORMAT, Design
from verify.spec.document import read_model, read_tree, refuse_newer
from verify.spec.library import Library
from verify.spec.model import Context
from verify.spec.needs import RULES

Rule = Callable[[Design], Iterable[Message]]


def read_design(
    data: bytes, library: Library, rules: Iterable[Rule] = ()
) -> tuple[Design, list[Message]]:
    """The design and any notes on its file. `rules` join the format's own."""
    context = Context(library)
    tree = read_tree(data, context.messages)
    refuse_newer(tree, "format", FORMAT)
    return read_model(Design, tree, context, (*RULES, *rules)), context.messages
