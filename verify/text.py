"""Sentences that wait for their reader's language and units."""

from collections.abc import Mapping
from typing import NamedTuple


class Text(NamedTuple):
    """An English template with `{named}` gaps, and what fills them."""

    template: str
    arguments: Mapping[str, object]


def _(template: str, /, **arguments: object) -> Text:
    """Mark a sentence for translation. `Style.say` turns it into a string."""
    return Text(template, arguments)
