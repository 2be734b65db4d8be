"""The translations: one gettext catalogue a language, read as it stands."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

SOURCE_LANGUAGE = "en"
LANGUAGES = (SOURCE_LANGUAGE, "uk")
LIBRARY = "library"  # the context of the built-in library's words


class LibraryText(str):
    """Words from a library: translated if they are the built-in one's, and else left as typed."""


def path_of(language: str) -> Path:
    return Path(__file__).parents[1] / "locale" / language / "LC_MESSAGES" / "slideway.po"


def translated(language: str, english: str, context: str | None = None) -> str:
    if language == SOURCE_LANGUAGE:
        return english
    return _translations(language).get((context, english), english)


@cache
def _translations(language: str) -> Mapping[tuple[str | None, str], str]:
    from babel.messages.pofile import read_po

    with path_of(language).open("rb") as file:
        catalogue = read_po(file, abort_invalid=True)
    return {
        (entry.context, str(entry.id)): str(entry.string)
        for entry in catalogue
        if entry.id and entry.string and not entry.fuzzy
    }
