"""The line at fault with a caret under it, as a compiler shows them."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import replace

from verify.reading.decoding import decode
from verify.reading.messages import START, BadFile, Message, Place

BEFORE, AFTER = 70, 50  # the characters shown on each side of the caret
TAB = "    "
# Faults of the whole file, which have no line of their own.
PLACELESS = frozenset({"empty", "too-large", "encoding", "not-a-spec"})


def with_excerpts(messages: Iterable[Message], data: bytes) -> list[Message]:
    messages = list(messages)
    lines = _lines(data) if messages else []
    return [
        replace(message, excerpt=_excerpt(lines[message.line - 1], message.column))
        if message.line <= len(lines) and _has_place(message)
        else message
        for message in messages
    ]


def _has_place(message: Message) -> bool:
    return message.code not in PLACELESS or Place(message.line, message.column) != START


def _lines(data: bytes) -> list[str]:
    try:
        text, _notes = decode(data)
    except BadFile:
        text = data.decode("utf-8-sig", errors="replace")
    return re.split(r"\r\n?|[\n\x85\u2028\u2029]", text)  # as YAML counts lines


def _excerpt(line: str, column: int) -> str:
    at = min(column - 1, len(line))
    before = "…" * (at > BEFORE) + _visible(line[max(0, at - BEFORE) : at])
    after = _visible(line[at : at + AFTER]) + "…" * (len(line) > at + AFTER)
    return f"{before}{after}".rstrip() + f"\n{' ' * sum(map(_width, before))}^"


def _visible(text: str) -> str:
    return "".join(map(_stand_in, text))


def _stand_in(character: str) -> str:
    if character.isprintable():
        return character
    if character == "\t":
        return TAB
    return " " if unicodedata.category(character) == "Zs" else f"<U+{ord(character):04X}>"


def _width(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1
