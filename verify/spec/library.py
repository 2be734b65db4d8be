"""Materials, pairs and oils, looked up by any of their names."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, TypeVar

from verify.spec.document import read_model, read_tree
from verify.spec.fields import Line, listed
from verify.spec.lubricant import OilEntry
from verify.spec.materials import MaterialEntry, PairEntry
from verify.spec.model import AlreadyReported, Context, Model, shortened, suggestion
from verify.spec.tree import Node

BUILT_IN = Path(__file__).parents[1] / "data" / "library.yaml"
MOST_ENTRIES = 2000

Named = TypeVar("Named", MaterialEntry, OilEntry)


class LibraryFile(Model):
    library: Line
    materials: Annotated[tuple[MaterialEntry, ...], listed(MaterialEntry, MOST_ENTRIES)] = ()
    pairs: Annotated[tuple[PairEntry, ...], listed(PairEntry, MOST_ENTRIES)] = ()
    oils: Annotated[tuple[OilEntry, ...], listed(OilEntry, MOST_ENTRIES)] = ()


def plain_name(name: str) -> str:
    """Letter case, hyphens, spaces and quotes in a name are forgiven."""
    return re.sub(r"[\s_\-‐‑–—“”„«»‘’]+", "", f"{name}".casefold())


def _plain_names(entry: MaterialEntry | OilEntry) -> list[str]:
    return [plain_name(name) for name in (entry.name, *entry.aliases)]


def _by_name(entries: Iterable[Named]) -> dict[str, Named]:
    return {name: entry for entry in entries for name in _plain_names(entry)}


@dataclass(frozen=True)
class Library:
    materials: tuple[MaterialEntry, ...] = ()
    pairs: tuple[PairEntry, ...] = ()
    oils: tuple[OilEntry, ...] = ()

    @cached_property
    def _materials(self) -> dict[str, MaterialEntry]:
        return _by_name(self.materials)

    @cached_property
    def _oils(self) -> dict[str, OilEntry]:
        return _by_name(self.oils)

    @cached_property
    def _pairs(self) -> dict[tuple[str, str], PairEntry]:
        return {(plain_name(pair.slider), plain_name(pair.base)): pair for pair in self.pairs}

    def material(self, name: str, node: Node, context: Context) -> MaterialEntry:
        otherwise = "For one of your own, give its `name` and properties in place of this."
        return _look_up(self._materials, name, node, context, "material", otherwise)

    def oil(self, name: str, node: Node, context: Context) -> OilEntry:
        otherwise = "For another oil, give its `viscosity`."
        return _look_up(self._oils, name, node, context, "oil", otherwise)

    def pair(self, slider: MaterialEntry | None, base: MaterialEntry | None) -> PairEntry | None:
        """The constants of exactly this pair, or else of the materials' families."""
        if slider is None or base is None:
            return None
        candidates = (
            (plain_name(first), plain_name(second))
            for first in (slider.name, slider.family)
            for second in (base.name, base.family)
            if first and second
        )
        return next((self._pairs[key] for key in candidates if key in self._pairs), None)


def _look_up(
    known: Mapping[str, Named], name: str, node: Node, context: Context, what: str, otherwise: str
) -> Named:
    if entry := known.get(plain_name(name)):
        return entry
    advice = suggestion(name, dict.fromkeys(entry.name for entry in known.values()))
    text = f"`{node.key}`: the library has no {what} `{shortened(name)}`. {advice} {otherwise}"
    context.refuse(f"unknown-{what}", node.place, text)
    raise AlreadyReported


@cache
def built_in() -> Library:
    context = Context(Library())
    file = read_model(LibraryFile, read_tree(BUILT_IN.read_bytes(), context.messages), context)
    return Library(file.materials, file.pairs, file.oils)
