"""The library as plain data: every value with its source."""

from verify.engine import value_of
from verify.formula.references import REFERENCES
from verify.spec.library import Library
from verify.spec.materials import LibraryEntry


def fields(library: Library) -> dict[str, object]:
    return {
        "materials": [
            {
                "name": material.name,
                "title": material.title,
                "aliases": material.aliases,
                "family": material.family,
                "metal": (material.parent or material).metal,
                "bearing": material.bearing,
                "caveat": material.caveat,
                "values": _values(material),
            }
            for material in library.materials
        ],
        "pairs": [
            {
                "slider": pair.slider,
                "base": pair.base,
                "running": pair.running,
                "law": pair.wear.law if pair.wear else None,
                "caveat": pair.wear.caveat if pair.wear else None,
                "values": _values(pair),
            }
            for pair in library.pairs
        ],
        "oils": [
            {
                "name": oil.name,
                "aliases": oil.aliases,
                "anti_stick_slip": oil.anti_stick_slip,
                "values": _values(oil),
            }
            for oil in library.oils
        ],
        "work_materials": [
            {
                "name": work.name,
                "aliases": work.aliases,
                "caveat": work.caveat,
                "values": _values(work),
            }
            for work in library.work_materials
        ],
        "references": references(library),
    }


def references(library: Library) -> dict[str, str]:
    entries = (*library.materials, *library.pairs, *library.oils, *library.work_materials)
    cited = {given.source for entry in entries for given in entry.inputs.values()}
    return {key: work for key, work in REFERENCES.items() if key in cited}


def _values(entry: LibraryEntry) -> dict[str, object]:
    return {
        key: {**vars(value_of(given)), "source": given.source}
        for key, given in entry.inputs.items()
    }
