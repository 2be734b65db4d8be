"""Sentences that are formatted later, in the reader's language and units."""

from collections.abc import Mapping
from typing import NamedTuple


class Text(NamedTuple):
    """An English template with `{named}` placeholders, and their values."""

    template: str
    arguments: Mapping[str, object]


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
