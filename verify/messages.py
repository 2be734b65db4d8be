"""What the program has to say about a file, and where in it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from verify.errors import Error


class Place(NamedTuple):
    """Counted from 1."""

    line: int
    column: int


START = Place(1, 1)


@dataclass(frozen=True)
class Message:
    severity: Literal["error", "note"]
    code: str
    line: int
    column: int
    text: str


def error(code: str, place: Place, text: str) -> Message:
    return Message("error", code, *place, text)


class BadFile(Error):
    """A file that cannot be used, with every reason found."""

    def __init__(self, messages: Iterable[Message]) -> None:
        self.messages = tuple(sorted(dict.fromkeys(messages), key=lambda m: (m.line, m.column)))
        super().__init__("\n".join(f"line {m.line}: {m.text}" for m in self.messages))
