"""Sentences that are formatted later, in the reader's language and units."""

from collections.abc import Mapping
from typing import NamedTuple


class Text(NamedTuple):
    """An English template with `{named}` placeholders, and their values."""

    template: str
    arguments: Mapping[str, object]


class Key(NamedTuple):
    """A key of a file, in a message, with any value. A form shows its field's label instead.

    A template may also name a key between backticks, as in "A `rate` needs a `stroke`."
    """

    path: str
    value: str | None = None


class Phrasing(NamedTuple):
    """One thing in two sets of words."""

    with_keys: Text | str  # for someone who edits the file and runs commands
    with_labels: Text | str = ""  # for the reader of a report or a form


def _(template: str, /, **arguments: object) -> Text:
    """Mark a sentence for translation. `Style.say` turns it into a string."""
    return Text(template, arguments)


def verbatim(words: object) -> Text:
    """Wrap words that are not to be translated or read as a template, such as a user's."""
    return Text("{words}", {"words": words})


def joined(*sentences: Text) -> Text:
    """Return the sentences one after another, with a space between them."""
    gaps = {f"s{n}": sentence for n, sentence in enumerate(sentences)}
    return Text(" ".join(f"{{{name}}}" for name in gaps), gaps)


def phrased(with_keys: Text | str, with_labels: Text | str = "") -> Text:
    """Return words that depend on whether their reader edits the file. See `Phrasing`."""
    return verbatim(Phrasing(with_keys, with_labels))
