"""Reads one file of any kind into its model, or reports all that is wrong with it."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from verify.messages import START, BadFile, Message, error
from verify.spec.decoding import decode
from verify.spec.excerpts import with_excerpts
from verify.spec.inputs import M
from verify.spec.model import Context, shortened
from verify.spec.numbers import as_decimal
from verify.spec.tree import Node, Scalar, Section, parse

MOST_BYTES = 1_000_000
OTHER_KINDS_KEY = re.compile(r"""(?:library|asset)["']?\s*:""")


def load(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as fault:
        text = f"The file cannot be read: {getattr(fault, 'strerror', fault)}. Check its path."
        raise BadFile([error("unreadable", START, text)]) from None


def read_tree(data: bytes, messages: list[Message]) -> Node:
    if len(data) > MOST_BYTES:
        text = f"The file is over the limit of {MOST_BYTES // 10**6} MB. Is it the right one?"
        raise BadFile([error("too-large", START, text)])
    text, notes = decode(data)
    messages += notes
    return parse(text, messages)


@contextmanager
def quoting(data: bytes) -> Iterator[None]:
    """Gives each fault raised inside it the line of the file that it is about."""
    try:
        yield
    except BadFile as bad:
        raise BadFile(with_excerpts(bad.messages, data)) from None


def is_other_kind(data: bytes) -> bool:
    """Whether this is a library file or a repair event. A file in doubt counts as a spec."""
    try:
        if len(data) > MOST_BYTES or not OTHER_KINDS_KEY.search(decode(data)[0].lower()):
            return False
        return other_kind(read_tree(data, [])) is not None
    except BadFile:
        return False


def other_kind(tree: Node) -> str | None:
    if not isinstance(tree, Section) or tree.values.keys() & {"guide", "loads"}:
        return None
    if "library" in tree.values:
        return "a library file, not a spec. Pass it with `--library`."
    return "a repair event, not a spec." if tree.values.keys() >= {"asset", "kind"} else None


def refuse_newer(tree: Node, key: str, newest: int) -> None:
    """Before anything else, since a later format's keys would only draw misleading errors."""
    version = tree.values.get(key) if isinstance(tree, Section) else None
    known = [str(number) for number in range(1, newest + 1)]
    if version and not (isinstance(version, Scalar) and version.text.removesuffix(".0") in known):
        typed = shortened(version.text) if isinstance(version, Scalar) else "…"
        text = (
            f"`{key}: {typed}` is not one that this release reads: its newest is {newest}. "
            "Correct it, or install a later release."
        )
        raise BadFile([error("newer-format", version.place, text)])


def read_model(
    model: type[M],
    tree: Node,
    context: Context,
    rules: Iterable[Callable[[M], Iterable[Message]]] = (),
) -> M:
    result = model.read(tree, context)
    for rule in rules:
        context.apply(rule, result)
    context.apply(_dots_among_decimal_commas, context)
    if any(message.severity == "error" for message in context.messages):
        raise BadFile(context.messages)
    return result


def _dots_among_decimal_commas(context: Context) -> Iterator[Message]:
    comma = next((scalar for scalar, number in context.numbers if number.decimal_comma), None)
    for scalar, number in context.numbers:
        if comma and number.dot_may_group and (found := re.search(r"\d+\.\d{3}", scalar.text)):
            grouped, decimal = found[0].replace(".", ""), as_decimal(found[0])
            large, small = (scalar.text.replace(found[0], each) for each in (grouped, decimal))
            text = (
                f"`{scalar.key}: {scalar.text}` could be either of two values: line "
                f"{comma.place.line} has a decimal comma, so this dot may group thousands. "
                f"Write `{large}` or `{small}`."
            )
            yield error("ambiguous-number", scalar.place, text)
