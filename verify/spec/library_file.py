"""Reads library files, and writes the one that is stored with a design."""

import copyreg
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path

import yaml

from verify.base import Error
from verify.reading.context import AlreadyReported, Context
from verify.reading.document import load, quoting, read_file, read_tree, refuse_newer
from verify.reading.fields import free_text
from verify.reading.messages import START, BadFile, error, located, note
from verify.reading.sections import Section, list_of
from verify.reading.tree import MappingNode, as_data
from verify.spec.cuts import WorkEntry
from verify.spec.library import Library, Named, by_name, names_of_entry, plain_name, plain_oil
from verify.spec.lubricant import OilEntry
from verify.spec.machine import Spec, designs_of
from verify.spec.materials import LibraryEntry, MaterialEntry, PairEntry

BUILT_IN = Path(__file__).parents[1] / "data" / "library.yaml"
FORMAT = 1
MOST_ENTRIES = 2000


class LibraryFile(Section):
    library = free_text()
    materials = list_of(MaterialEntry, MOST_ENTRIES, default=())
    pairs = list_of(PairEntry, MOST_ENTRIES, default=())
    oils = list_of(OilEntry, MOST_ENTRIES, default=())
    work_materials = list_of(WorkEntry, MOST_ENTRIES, default=())


@cache
def built_in() -> Library:
    return read_library(BUILT_IN.read_bytes())


def read_library(data: bytes) -> Library:
    """Read a self-contained library file: the built-in one, or one stored with a design."""
    return _extended(data, Context(Library(), is_stored=True))


@lru_cache(maxsize=4)
def with_built_in(data: bytes) -> Library:
    """Return the built-in library, extended with the entries of a company's file."""
    context = Context(built_in())
    return replace(_extended(data, context), own_file=data, notes=tuple(context.messages))


def load_library(path: Path | None) -> Library:
    """Return the built-in library, with a company's own file if there is one. Raise `Error`."""
    try:
        library = with_built_in(load(path)) if path else built_in()
    except BadFile as bad:
        raise Error(f"The library cannot be used.\n{bad.at(path)}") from None
    for each in library.notes:
        import logging  # slow to load, and seldom needed

        logging.getLogger(__name__).warning(located(path, each))
    return library


def _pickled(library: Library) -> tuple[Callable[..., Library], tuple[bytes, ...]]:
    """Pickle a library as its file's bytes, since units and fields are compared by identity."""
    return (with_built_in, (library.own_file,)) if library.own_file else (built_in, ())


copyreg.pickle(Library, _pickled)


def used_library(spec: Spec) -> bytes:
    """Return a library file with only the entries that a design uses, their values as typed."""
    designs = [each for design in designs_of(spec) for each in (design, *design.alternatives)]
    oils = [spec.lubricant, *(each.lubricant for each in designs)]
    parts = [part for each in designs for part in each.materials.both]
    dry = [part.dry_rate for part in parts if part.dry_rate]
    materials = [part.entry for part in parts if part.entry] + [x for y in dry for x in y.entries]
    sections: dict[str, Sequence[LibraryEntry]] = {
        "materials": [*materials, *(entry.parent for entry in materials if entry.parent)],
        "pairs": [pair for each in designs for pair in each.pairs] + [x.pair for x in dry],
        "oils": [oil.entry for oil in oils if oil and oil.entry],
        "work_materials": [
            x.cut.material.entry for x in spec.loads if x.cut and x.cut.material.entry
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
        _refuse_taken_names(base.oils, file.oils, plain_oil, context)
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
        taken = by_name(own, plain_name)
        for entry in built:
            rival = next(
                filter(None, (taken.get(plain_name(name)) for name in names_of_entry(entry))), None
            )
            if rival and entry.since:
                text = (
                    f"`{rival.name}` replaces the built-in `{entry.name}`. A run without this "
                    "file would use the built-in values."
                )
                context.messages.append(note("conflict", rival.place("name"), text))
            else:
                yield entry

    materials = tuple(kept(known.materials, file.materials))
    names = {name: entry.name for name, entry in by_name(materials, plain_name).items()}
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
        owners |= dict.fromkeys(map(plain, names_of_entry(entry)), f"the built-in `{entry.name}`")
    for entry in entries:
        names = {plain(name): name for name in names_of_entry(entry)}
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
        return library.listed_material(getattr(entry, key), entry.typed(key), context)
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
    lines: dict[tuple[str, str, bool], int] = {}
    for pair in pairs:
        slider, base = (_named(library, pair, part, context) for part in ("slider", "base"))
        if not (slider and base):
            continue
        subject = f"`{slider.name}` on `{base.name}`"
        if line := lines.get(key := (slider.name, base.name, pair.is_lubricated)):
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
        lines.setdefault(key, pair.place().line)


def _replaces(pair: PairEntry, slider: MaterialEntry, base: MaterialEntry, known: Library) -> bool:
    """Return whether a pair overrides a built-in one, so that results depend on the library."""
    if not all(known.knows(entry.name) for entry in (slider, base)):
        return False
    return bool(known.pair(slider, base) or (pair.friction and known.pair(base, slider)))
