"""The library as tables for a person at a terminal."""

from collections.abc import Iterable

from rich.console import Console
from rich.table import Table
from rich.text import Text

from verify.outputs.catalogue import references
from verify.spec.cuts import WorkEntry
from verify.spec.library import Library
from verify.spec.lubricant import OilEntry
from verify.spec.materials import LibraryEntry, MaterialEntry, PairEntry


def show(console: Console, library: Library) -> None:
    for table in (
        _table(("material", "also called", "values", "source"), map(_material, library.materials)),
        _table(("slider", "on base", "values", "source"), map(_pair, library.pairs)),
        _table(("oil", "also called", "values", "source"), map(_oil, library.oils)),
        _table(
            ("work material", "also called", "values", "source"), map(_work, library.work_materials)
        ),
        _table(("source", "work"), references(library).items()),
    ):
        console.print(table)
        console.print()


def _material(material: MaterialEntry) -> tuple[str, ...]:
    family = material.family and f"uses the pairs of {material.family}"
    values = _values(material, family, material.caveat)
    sources = dict.fromkeys(filter(None, (material.source, material.limits_source)))
    return material.name, ", ".join(material.aliases), values, "; limits: ".join(sources)


def _work(work: WorkEntry) -> tuple[str, ...]:
    return work.name, ", ".join(work.aliases), _values(work, work.caveat), work.source


def _pair(pair: PairEntry) -> tuple[str, ...]:
    remarks = (f"law: {pair.wear.law}", pair.wear.caveat) if pair.wear else ()
    sources = dict.fromkeys(str(given.source) for given in pair.inputs.values())
    return pair.slider, pair.base, _values(pair, pair.running, *remarks), "; ".join(sources)


def _oil(oil: OilEntry) -> tuple[str, ...]:
    remark = "anti_stick_slip: true" if oil.anti_stick_slip else None
    return oil.name, ", ".join(oil.aliases), _values(oil, remark), oil.source


def _values(entry: LibraryEntry, *remarks: str | None) -> str:
    values = [f"{key}: {given.typed}" for key, given in entry.inputs.items()]
    return "\n".join([*values, *filter(None, remarks)])


def _table(headings: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Table:
    table = Table(box=None, header_style="bold", pad_edge=False)
    for heading in headings:
        table.add_column(heading, overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    return table
