"""What the program has to say about a file, and where in it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Literal, NamedTuple

from verify.base import Error, readable


class Place(NamedTuple):
    """A line and a column in a file, both counted from 1."""

    line: int
    column: int


START = Place(1, 1)
MOST_MESSAGES = 100


@dataclass(frozen=True)
class Message:
    severity: Literal["error", "note"]
    code: str
    line: int
    column: int
    text: str
    excerpt: str | None = field(default=None, compare=False)  # its line, over a line with a caret


def error(code: str, place: Place, text: str) -> Message:
    return Message("error", code, *place, text)


def printable(text: str) -> str:
    """Return the text on one line, and without anything that a terminal would obey."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def framed_excerpt(message: Message) -> str:
    """Return the lines of the excerpt that follows a message, or an empty string."""
    if not message.excerpt:
        return ""
    line, caret = message.excerpt.split("\n")
    return f"\n{message.line:>5} | {line}\n{'':>{max(5, len(str(message.line)))}} | {caret}"


def add_message(messages: list[Message], message: Message) -> None:
    """Add a message, and give up on a file with so many faults that it is hardly the right one."""
    messages.append(message)
    if len(messages) >= MOST_MESSAGES:
        last = max(Place(each.line, each.column) for each in messages)
        text = f"Reading stopped after {MOST_MESSAGES} errors. Correct these and check again."
        raise BadFile([*messages, Message("note", "too-many-faults", *last, text)])


class BadFile(Error):
    """A file that cannot be used, with every reason found."""

    def __init__(self, messages: Iterable[Message]) -> None:
        self.messages = tuple(sorted(dict.fromkeys(messages), key=lambda m: (m.line, m.column)))
        super().__init__("\n".join(f"line {m.line}: {m.text}" for m in self.messages))

    def at(self, path: object) -> str:
        """Return every reason, with the file's name and the line at fault."""
        return "\n".join(located(path, message) for message in self.messages)


def located(path: object, message: Message) -> str:
    """Return a message as a compiler prints it: `path:line:column: text`, over the faulty line."""
    heading = f"{readable(str(path))}:{message.line}:{message.column}: {message.text}"
    return printable(heading) + framed_excerpt(message)


def shortened(text: str, most: int = 60) -> str:
    """Return a user's text, fit to quote in a message."""
    line = printable(text[: most + 1])
    return line if len(line) <= most else f"{line[:most]}…"


def suggestion(typed: str, choices: Iterable[str]) -> str:
    """Return the sentence that offers the nearest known name, or else lists them."""
    names = {name.casefold(): name for name in choices}
    if near := get_close_matches(shortened(typed).casefold(), names, n=1):
        return f"Did you mean `{names[near[0]]}`?"
    return f"Choose one of: {shortened(', '.join(names.values()), 300)}." if names else ""
