"""Reads one file of any kind into its sections, or reports all that is wrong with it."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from verify.base import Key, _
from verify.reading.context import Context, T
from verify.reading.decoding import decode
from verify.reading.excerpts import with_excerpts
from verify.reading.messages import START, BadFile, Message, error, note, shortened
from verify.reading.numbers import as_decimal
from verify.reading.tree import MappingNode, Node, Scalar, parse

MOST_BYTES = 1_000_000


def load(path: Path) -> bytes:
    """Read a file up to one byte past the limit, so that a wrong file is soon refused."""
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as fault:
        text = _(
            "The file cannot be read: {fault}. Check its path.",
            fault=getattr(fault, "strerror", fault),
        )
        raise BadFile([error("unreadable", START, text)]) from None


def read_tree(data: bytes, messages: list[Message]) -> Node:
    if len(data) > MOST_BYTES:
        complaint = _(
            "The file is over the limit of {most_bytes} MB. Is it the right one?",
            most_bytes=MOST_BYTES // 10**6,
        )
        raise BadFile([error("too-large", START, complaint)])
    text, notes = decode(data)
    messages += notes
    return parse(text, messages)


@contextmanager
def quoting(data: bytes) -> Iterator[None]:
    """Give each fault that is raised in the block the line of the file that it is about."""
    try:
        yield
    except BadFile as bad:
        raise BadFile(with_excerpts(bad.messages, data)) from None


def refuse_newer(tree: Node, key: str, newest: int) -> None:
    """Raise `BadFile` if the file's format is not one that this release reads.

    Call this first, since a later format's keys would only cause misleading errors.
    """
    version = tree.values.get(key) if isinstance(tree, MappingNode) else None
    supported = [str(number) for number in range(1, newest + 1)]
    if version and not (
        isinstance(version, Scalar) and version.text.removesuffix(".0") in supported
    ):
        typed = shortened(version.text) if isinstance(version, Scalar) else "…"
        text = _(
            "{subject} is not supported. This release reads formats up to {newest}. Correct it, "
            "or install a later release.",
            subject=Key(key, typed),
            newest=newest,
        )
        raise BadFile([error("newer-format", version.place, text)])


def read_file(read: Callable[[Node, Context], T], tree: Node, context: Context) -> T:
    """Return what `read` makes of a file's tree. Raises `BadFile` with every fault found."""
    result = context.attempt(tree, read)
    context.apply(_dots_among_decimal_commas, context)
    context.apply(_lost_decimal_points, context)
    if any(message.severity == "error" for message in context.messages):
        raise BadFile(context.messages)
    return result


def _dots_among_decimal_commas(context: Context) -> Iterator[Message]:
    comma = next((scalar for scalar, number in context.numbers if number.decimal_comma), None)
    for scalar, number in context.numbers:
        if comma and number.dot_may_group and (match := re.search(r"\d+\.\d{3}", scalar.text)):
            grouped, decimal = match[0].replace(".", ""), as_decimal(match[0])
            large, small = (scalar.text.replace(match[0], each) for each in (grouped, decimal))
            text = _(
                "{subject} is ambiguous: `{other}` in line {line} has a decimal comma, so this "
                "dot may be a thousands separator. Write `{large}` or `{small}`.",
                subject=Key(scalar.key, scalar.text),
                other=comma.text,
                line=comma.place.line,
                large=large,
                small=small,
            )
            yield error("ambiguous-number", scalar.place, text)


def _lost_decimal_points(context: Context) -> Iterator[Message]:
    for scalar, number in context.numbers:
        if number.zero_leads and (match := re.search(r"0+([1-9]\d*)", scalar.text)):
            digits = (f"0.{match[0]}", f"0.{match[0][1:]}", match[1])
            first, second, whole = (scalar.text.replace(match[0], each, 1) for each in digits)
            doubt = _(
                "{subject} may be missing a decimal point.", subject=Key(scalar.key, scalar.text)
            )
            if context.is_stored:
                text = _(
                    "{doubt} It is read as `{whole}`, as when it was stored.",
                    doubt=doubt,
                    whole=whole,
                )
                yield note("ambiguous-number", scalar.place, text)
            else:
                text = _(
                    "{doubt} Write `{first}`, `{second}` or `{whole}`.",
                    doubt=doubt,
                    first=first,
                    second=second,
                    whole=whole,
                )
                yield error("ambiguous-number", scalar.place, text)
