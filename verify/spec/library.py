"""Materials, pairs and oils, looked up by any of their names."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TypeVar

import yaml

from verify.base import Error
from verify.reading.context import AlreadyReported, Context
from verify.reading.document import load, quoting, read_file, read_tree, refuse_newer
from verify.reading.fields import free_text
from verify.reading.messages import START, BadFile, Message, error, located, shortened
from verify.reading.sections import Section, list_of
from verify.reading.slips import misspelt
from verify.reading.tree import LATIN_TWINS, MappingNode, Node, as_data
from verify.spec.cuts import WorkEntry
from verify.spec.design import Design
from verify.spec.lubricant import OilEntry
from verify.spec.materials import LibraryEntry, MaterialEntry, PairEntry

BUILT_IN = Path(__file__).parents[1] / "data" / "library.yaml"
FORMAT = 1
MOST_ENTRIES = 2000

Named = TypeVar("Named", MaterialEntry, OilEntry, WorkEntry)


class LibraryFile(Section):
    library = free_text()
    materials = list_of(MaterialEntry, MOST_ENTRIES, default=())
    pairs = list_of(PairEntry, MOST_ENTRIES, default=())
    oils = list_of(OilEntry, MOST_ENTRIES, default=())
    work_materials = list_of(WorkEntry, MOST_ENTRIES, default=())


def plain_name(name: str) -> str:
    """Normalise a name, ignoring case, hyphens, spaces, curly quotes and Cyrillic look-alikes."""
    return re.sub(r"[\s_\-‐‑–—]+", "", f"{name}".casefold()).translate(LATIN_TWINS)


def _plain_oil(name: str) -> str:
    """Normalise an oil's name. `68` and `VG 68` are short for `ISO VG 68`."""
    return re.sub(r"^(iso)?(vg)?(?=\d+$)", "isovg", plain_name(name))


def _names(entry: MaterialEntry | OilEntry | WorkEntry) -> tuple[str, ...]:
    return (entry.name, *entry.aliases)


def _by_name(entries: Iterable[Named], plain: Callable[[str], str]) -> dict[str, Named]:
    return {plain(name): entry for entry in entries for name in _names(entry)}


@dataclass(frozen=True)
class Library:
    materials: tuple[MaterialEntry, ...] = ()
    pairs: tuple[PairEntry, ...] = ()
    oils: tuple[OilEntry, ...] = ()
    work_materials: tuple[WorkEntry, ...] = ()
    own_file: bytes | None = None  # the company's library file, which extends the built-in one
    notes: tuple[Message, ...] = ()  # notes from reading that file

    def __reduce__(self) -> tuple[Callable[..., "Library"], tuple[bytes, ...]]:
        """Pickle as the file's bytes, since units and fields are compared by identity."""
        return (with_built_in, (self.own_file,)) if self.own_file else (built_in, ())

    @cached_property
    def _materials(self) -> dict[str, MaterialEntry]:
        return _by_name(self.materials, plain_name)

    @cached_property
    def _oils(self) -> dict[str, OilEntry]:
        return _by_name(self.oils, _plain_oil)

    @cached_property
    def _pairs(self) -> dict[tuple[str, str], PairEntry]:
        def proper(name: str) -> str:
            return self._materials[plain_name(name)].name

        return {(proper(pair.slider), proper(pair.base)): pair for pair in self.pairs}

    def knows(self, material: str) -> bool:
        return plain_name(material) in self._materials

    def material(self, name: str, node: Node, context: Context) -> MaterialEntry:
        otherwise = (
            "For a material of your own, give its `name` and properties, or use `--library`."
        )
        return _look_up(self._materials, plain_name, name, node, context, "material", otherwise)

    def oil(self, name: str, node: Node, context: Context) -> OilEntry:
        otherwise = "For another oil, give its `viscosity`."
        return _look_up(self._oils, _plain_oil, name, node, context, "oil", otherwise)

    def work_material(self, name: str, node: Node, context: Context) -> WorkEntry:
        otherwise = (
            "For another work material, give its `k_c`, `m_c`, `k_f`, `m_f`, `k_p` and `m_p`."
        )
        known = _by_name(self.work_materials, plain_name)
        return _look_up(known, plain_name, name, node, context, "material", otherwise)

    def pair(self, slider: MaterialEntry | None, base: MaterialEntry | None) -> PairEntry | None:
        """The constants of exactly this pair, or else of the materials' families."""
        if slider is None or base is None:
            return None
        candidates = (
            (first, second)
            for first in (slider.name, slider.family)
            for second in (base.name, base.family)
            if first and second
        )
        return next((self._pairs[key] for key in candidates if key in self._pairs), None)


def _look_up(
    known: Mapping[str, Named],
    plain: Callable[[str], str],
    name: str,
    node: Node,
    context: Context,
    what: str,
    otherwise: str,
) -> Named:
    if entry := known.get(plain(name)):
        return entry
    names = {each: entry.name for entry in known.values() for each in _names(entry)}
    if len(near := {names[each] for each in misspelt(name, names)}) == 1:
        advice = f"Did you mean `{near.pop()}`?"
    else:
        advice = "`slideway materials` lists the available names."
    text = f"`{node.key}`: the library has no {what} `{shortened(name)}`. {advice} {otherwise}"
    context.refuse(f"unknown-{what}", node.place, text)
    raise AlreadyReported


@cache
def built_in() -> Library:
    return read_library(BUILT_IN.read_bytes())


def read_library(data: bytes) -> Library:
    """Read a self-contained library file: the built-in one, or one stored with a design."""
    return _extended(data, Context(Library(), is_stored=True))


@lru_cache(maxsize=4)
def with_built_in(data: bytes) -> Library:
    """The built-in library, extended with the entries of a company's file."""
    context = Context(built_in())
    return replace(_extended(data, context), own_file=data, notes=tuple(context.messages))


def load_library(path: Path | None) -> Library:
    """The built-in library, with a company's own file if there is one. Raises `Error`."""
    try:
        library = with_built_in(load(path)) if path else built_in()
    except BadFile as bad:
        raise Error(f"The library cannot be used.\n{bad.at(path)}") from None
    for note in library.notes:
        import logging  # slow to load, and seldom needed

        logging.getLogger(__name__).warning(located(path, note))
    return library


def used_library(design: Design) -> bytes:
    """A library file with only the entries that a design uses, their values as typed."""
    designs = (design, *design.alternatives)
    parts = [part for each in designs for part in each.materials.both]
    materials = [part.entry for part in parts if part.entry]
    sections: dict[str, list[LibraryEntry]] = {
        "materials": [*materials, *(entry.parent for entry in materials if entry.parent)],
        "pairs": [pair for each in designs for pair in each.pairs],
        "oils": [design.lubricant.entry] if design.lubricant and design.lubricant.entry else [],
        "work_materials": [
            x.cut.material.entry for x in design.loads if x.cut and x.cut.material.entry
        ],
    }
    file: dict[str, object] = {"library": str(FORMAT)}
    for key, entries in sections.items():
        if distinct := {id(entry): as_data(entry.node) for entry in entries}:
            file[key] = list(distinct.values())
    # Quote every value, since the reader normalises unquoted text.
    text = yaml.safe_dump(file, default_style='"', sort_keys=False, allow_unicode=True, width=10**6)
    return text.encode()


def _extended(data: bytes, context: Context) -> Library:
    with quoting(data):
        tree = read_tree(data, context.messages)
        if not (isinstance(tree, MappingNode) and "library" in tree.values):
            text = f"This is not a library file. A library file starts with `library: {FORMAT}`."
            raise BadFile([error("missing-key", START, text)])
        refuse_newer(tree, "library", FORMAT)
        file = read_file(LibraryFile.read, tree, context)
        context.library = base = _without_overridden(context.library, file, context)
        _refuse_taken_names(base.work_materials, file.work_materials, plain_name, context)
        _refuse_taken_names(base.materials, file.materials, plain_name, context)
        _refuse_taken_names(base.oils, file.oils, _plain_oil, context)
        named = Library((*base.materials, *file.materials))
        materials = [_with_parent(entry, named, context) for entry in file.materials]
        pairs = (*base.pairs, *file.pairs)
        library = Library(
            (*base.materials, *materials),
            pairs,
            (*base.oils, *file.oils),
            (*base.work_materials, *file.work_materials),
        )
        _refuse_bad_pairs(file.pairs, library, context)
        if any(message.severity == "error" for message in context.messages):
            raise BadFile(context.messages)
    return library


def _without_overridden(known: Library, file: LibraryFile, context: Context) -> Library:
    """Drop newer built-in entries that clash with the company's, so older files still open."""

    def kept(built: Iterable[Named], own: Iterable[Named]) -> Iterator[Named]:
        taken = _by_name(own, plain_name)
        for entry in built:
            rival = next(
                filter(None, (taken.get(plain_name(name)) for name in _names(entry))), None
            )
            if rival and entry.since:
                text = (
                    f"`{rival.name}` replaces the built-in `{entry.name}`. A run without this "
                    "file would use the built-in values."
                )
                context.messages.append(Message("note", "conflict", *rival.place("name"), text))
            else:
                yield entry

    materials = tuple(kept(known.materials, file.materials))
    names = {name: entry.name for name, entry in _by_name(materials, plain_name).items()}
    own_pairs = [
        {names.get(plain_name(x)) for x in (each.slider, each.base)} for each in file.pairs
    ]
    pairs = [
        x
        for x in known.pairs
        if not (x.since and (x.slider not in names.values() or {x.slider, x.base} in own_pairs))
    ]
    return Library(
        materials, tuple(pairs), tuple(kept(known.oils, file.oils)), known.work_materials
    )


def _refuse_taken_names(
    taken: Iterable[Named], entries: Iterable[Named], plain: Callable[[str], str], context: Context
) -> None:
    owners: dict[str, str] = {}
    for entry in taken:
        owners |= dict.fromkeys(map(plain, _names(entry)), f"the built-in `{entry.name}`")
    for entry in entries:
        names = {plain(name): name for name in _names(entry)}
        for name, typed in names.items():
            if name in owners:
                place = entry.place("name" if name == plain(entry.name) else "aliases")
                text = f"`{typed}` already names {owners[name]}. Choose another name."
                context.refuse("conflict", place, text)
            else:
                owners[name] = f"the entry on line {entry.place().line}"


def _named(
    library: Library, entry: LibraryEntry, key: str, context: Context
) -> MaterialEntry | None:
    with suppress(AlreadyReported):
        advice = "Add it under `materials`."
        name, node = getattr(entry, key), entry.typed(key)
        return _look_up(library._materials, plain_name, name, node, context, "material", advice)
    return None


def _with_parent(entry: MaterialEntry, library: Library, context: Context) -> MaterialEntry:
    if not (parent := entry.family and _named(library, entry, "family", context)):
        return entry
    if parent.family:
        text = (
            f"`{parent.name}` belongs to the family `{parent.family}`, so it cannot be a family "
            "itself. Name a material that has no `family`."
        )
        context.refuse("conflict", entry.place("family"), text)
    return entry.changed({"family": parent.name, "parent": parent})


def _refuse_bad_pairs(pairs: Iterable[PairEntry], library: Library, context: Context) -> None:
    lines: dict[tuple[str, str], int] = {}
    for pair in pairs:
        slider, base = (_named(library, pair, key, context) for key in ("slider", "base"))
        if not (slider and base):
            continue
        subject = f"`{slider.name}` on `{base.name}`"
        if line := lines.get((slider.name, base.name)):
            text = f"{subject} is given twice, here and on line {line}. Keep one."
            context.refuse("conflict", pair.place(), text)
        elif _replaces(pair, slider, base, context.library):
            text = (
                f"{subject} has built-in constants, which a library cannot replace. Add a material "
                f"of your own with `family: {slider.family or slider.name}`, and give it this pair."
            )
            context.refuse("conflict", pair.place(), text)
        elif not (pair.friction or pair.wear):
            context.refuse("missing-key", pair.place(), f"{subject} needs `friction` or `wear`.")
        lines.setdefault((slider.name, base.name), pair.place().line)


def _replaces(pair: PairEntry, slider: MaterialEntry, base: MaterialEntry, known: Library) -> bool:
    """Whether it overrides a built-in pair, so that omitting the library would change results."""
    if not all(known.knows(entry.name) for entry in (slider, base)):
        return False
    return bool(known.pair(slider, base) or (pair.friction and known.pair(base, slider)))
