"""The library's materials, oils and work materials, as a form offers them."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from verify.base import Text
from verify.language import LibraryText
from verify.reading.context import AlreadyReported, Context
from verify.reading.messages import START
from verify.reading.tree import Scalar
from verify.spec.library import Library


def offered(library: Library, kind: str) -> dict[str, Text | str]:
    """Return the titles of the entries in one of the library's lists, by name."""
    return {entry.name: _title(entry) for entry in getattr(library, kind)}


def _title(entry: Any) -> Text | str:
    """Return an entry's title, with any number that a shop knows it by, such as 4140."""
    title = LibraryText(getattr(entry, "title", None) or entry.name)
    number = next((x for x in entry.aliases if x.removeprefix("SAE ").isdigit()), None)
    return Text("{title} ({number})", {"title": title, "number": number}) if number else title


def proper_name(library: Library, kind: str, typed: str) -> str | None:
    """Return the name of the library entry that has this name or alias, if there is one."""
    look_up: Callable[[str, Scalar, Context], Any] = {
        "materials": library.material,
        "oils": library.oil,
        "work_materials": library.work_material,
    }[kind]
    with suppress(AlreadyReported):
        return str(look_up(typed, Scalar("", START, typed), Context()).name)
    return None
