"""What the program has to say about a file, and where in it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import Literal, NamedTuple

from verify.base import Error, Text, _, readable, verbatim
from verify.language import PLAIN


class Place(NamedTuple):
    """A line and a column in a file, both counted from 1."""

    line: int
    column: int
    key: str = ""  # the dotted key of the field that is meant, which may not have been typed


START = Place(1, 1)
MOST_MESSAGES = 100
FILL_IN = _("Fill this in.")


@dataclass(frozen=True)
class Message:
    severity: Literal["error", "note"]
    code: str
    line: int
    column: int
    text: str
    excerpt: str | None = field(default=None, compare=False)  # its line, over a line with a caret
    key: str | None = field(default=None, compare=False)  # of the field to correct or to fill in
    _wording: Text | None = field(default=None, compare=False, repr=False)

    def __getstate__(self) -> dict[str, object]:
        """The wording may hold a design's symbols, which cannot pass to another process."""
        return vars(unworded(self))


def error(code: str, place: Place, text: Text | str) -> Message:
    return _message("error", code, place, text)


def note(code: str, place: Place, text: Text | str) -> Message:
    return _message("note", code, place, text)


def _message(
    severity: Literal["error", "note"], code: str, place: Place, text: Text | str
) -> Message:
    line, column, key = place
    wording = text if isinstance(text, Text) else None
    return Message(severity, code, line, column, PLAIN.word(text), None, key or None, wording)


def wording_of(message: Message) -> Text:
    """Return a message's sentences, to be put in any reader's language and units."""
    return message._wording or verbatim(message.text)


def unworded(message: Message) -> Message:
    """Return a message that has only plain values."""
    return replace(message, _wording=None)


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
        text = _(
            "Reading stopped after {most} errors. Correct these and check again.",
            most=MOST_MESSAGES,
        )
        raise BadFile([*messages, note("too-many-faults", last, text)])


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


def suggestion(typed: str, choices: Iterable[str]) -> Text:
    """Return the sentence that offers the nearest known name, or else lists them."""
    names = {name.casefold(): name for name in choices}
    if near := get_close_matches(shortened(typed).casefold(), names, n=1):
        return _("Did you mean `{name}`?", name=names[near[0]])
    listed = shortened(", ".join(names.values()), 300)
    return _("Choose one of: {names}.", names=listed) if names else verbatim("")
