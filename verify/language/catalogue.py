"""The translations: gettext catalogues, read as they stand."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

SOURCE_LANGUAGE = "en"
LANGUAGES = (SOURCE_LANGUAGE, "uk")
DOCUMENTS, PAGE = DOMAINS = ("slideway", "page")  # the second has the browser's own words
LIBRARY = "library"  # the context of the built-in library's words


class LibraryText(str):
    """Words from a library, which are translated only if they are the built-in library's."""


def path_of(language: str, domain: str = DOCUMENTS) -> Path:
    return Path(__file__).parents[1] / "locale" / language / "LC_MESSAGES" / f"{domain}.po"


def translated(language: str, english: str, context: str | None = None) -> str:
    if language == SOURCE_LANGUAGE:
        return english
    translations = (_translations(language, domain).get((context, english)) for domain in DOMAINS)
    return next(filter(None, translations), english)


@cache
def _translations(language: str, domain: str) -> Mapping[tuple[str | None, str], str]:
    from babel.messages.pofile import read_po

    with path_of(language, domain).open("rb") as file:
        catalogue = read_po(file, abort_invalid=True)
    return {
        (entry.context, str(entry.id)): str(entry.string)
        for entry in catalogue
        if entry.id and entry.string and not entry.fuzzy
    }
