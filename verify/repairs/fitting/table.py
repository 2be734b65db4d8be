"""Reads a table of wear tests into numbers, in N and mm."""

import re
from collections.abc import Callable, Mapping, Sequence
from math import pi
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers
from verify.reading.cells import Marks
from verify.reading.messages import BadFile, Message, Place, add_message, error, shortened
from verify.reading.numbers import Refusal, read_number
from verify.reading.sheets import Sheet, read_sheet, refuse
from verify.reading.tree import Scalar
from verify.reading.workbooks import SheetRow
from verify.repairs.fitting.columns import (
    COLUMNS,
    HEADER,
    Column,
    columns_of,
    without_outranked_symbols,
)
from verify.repairs.fitting.materials import MATERIAL, one_material, other_variables

# The ways to derive a quantity: the columns needed, and the formula. The first possible is used.
Route = tuple[tuple[str, ...], Callable[..., Numbers]]
ROUTES: dict[str, list[Route]] = {
    "area": [(("diameter",), lambda d: pi * d**2 / 4)],
    "pressure": [(("load", "area"), np.divide)],
    "distance": [(("speed", "time"), np.multiply)],
    "volume": [(("mass", "density"), np.divide)],
    "wear": [(("volume", "area"), np.divide)],
    "rate": [
        (("wear", "pressure", "distance"), lambda u, p, L: u / (p * L)),
        (("volume", "load", "distance"), lambda V, F, L: V / (F * L)),
    ],
}
NEEDS = {"tribokinetic": ("pressure", "friction", "distance", "wear"), "archard": ("rate",)}
COLUMN_HINTS = {
    "pressure": "`pressure`, or `load` with `area` or `pin diameter`",
    "friction": "`friction`",
    "distance": "`distance`, or `speed` with `time`",
    "wear": "`wear` as a depth, or `volume loss`, or `mass loss` with `density`",
    "area": "`area` or `pin diameter`",
}
LOSSES = ("wear", "volume", "mass")


class Tests(NamedTuple):
    """Holds the tests of a table as arrays. A quantity that the table does not give is NaN."""

    lines: Numbers
    pressure: Numbers
    friction: Numbers
    distance: Numbers
    wear: Numbers
    rate: Numbers  # Archard's
    material: str | None = None
    variables: Sequence[str] = ()  # the headings of other columns that vary between the tests

    @property
    def shear(self) -> Numbers:
        return self.friction * self.pressure

    @property
    def resistance(self) -> Numbers:
        """Return Φ, the distance per unit of wear."""
        return self.distance / self.wear


class TableOptions(NamedTuple):
    law: str = "tribokinetic"
    material: str | None = None
    sheet: str | None = None
    given: Mapping[str, float] = {}  # by column: a value that all the tests share


def read_tests(data: bytes, options: TableOptions | None = None) -> tuple[Tests, list[Message]]:
    """Return the tests and any notes on their file, or raise `BadFile`."""
    options, notes = options or TableOptions(), list[Message]()

    def named(row: Sequence[str]) -> list[int]:
        return [each.position for each in columns_of(row)]

    sheet = read_sheet(data, named, HEADER, notes, options.sheet)
    _refuse_unnumbered_rows(sheet)
    material, sheet = one_material(sheet, options.material)
    table = _Table(sheet, options.given, notes)
    table.require(options.law)
    values = {name: table.values(name) for name in NEEDS[options.law]}
    if any(note.severity == "error" for note in notes):
        raise BadFile(notes)
    values |= {x: table.optional_values(x) for x in Tests._fields[1:6] if x not in values}
    lines = np.array([row.line for row in sheet.rows])
    return Tests(lines, **values, material=material, variables=other_variables(sheet)), notes


def _refuse_unnumbered_rows(sheet: Sheet) -> None:
    """Refuse text in a first column that otherwise numbers the tests, as it marks a summary row."""
    if any(each.position == 0 for each in columns_of(sheet.header.cells)):
        return
    worded = [row for row in sheet.rows if row.at(0) and not re.search(r"\d", row.at(0))]
    numbered = [row for row in sheet.rows if row.at(0).rstrip(".").isdecimal()]
    is_numbering = len({row.at(0) for row in numbered}) == len(numbered) > len(worded)
    if worded and is_numbering and not MATERIAL.search(sheet.header.at(0)):
        text = (
            f"`{shortened(worded[0].at(0))}` is in the column that numbers the tests. If this "
            "row is a summary, remove it. If it is a test, number it."
        )
        refuse("conflict", worded[0].line, text)


class _Table:
    def __init__(self, sheet: Sheet, given: Mapping[str, float], notes: list[Message]) -> None:
        self.header, self.rows, self.given, self.notes = sheet.header, sheet.rows, given, notes
        in_header = columns_of(sheet.header.cells)
        self.columns = without_outranked_symbols(in_header, given)
        for column in (each for each in in_header if each not in self.columns):
            text = (
                f"`{shortened(self.header.at(column.position))}` is not used, because the "
                f"{column.name} is given by name. To use it, rename it `{column.name}`."
            )
            notes.append(Message("note", "column-left-out", self.header.line, 1, text))
        self.names = {each.name for each in self.columns}
        cells = (row.at(each.position) for row in sheet.rows for each in self.columns)
        self.marks = Marks.of(cells, sheet.delimiter)
        if twice := self.names & given.keys():
            text = f"The table has its own `{min(twice)}`. Leave that out of --given."
            refuse("conflict", self.header.line, text)

    def _route(self, name: str) -> Route | None:
        return next((x for x in ROUTES.get(name, ()) if all(map(self.has, x[0]))), None)

    def has(self, name: str) -> bool:
        return name in self.names or name in self.given or bool(self._route(name))

    def require(self, law: str) -> None:
        if all(map(self.has, NEEDS[law])):
            return
        if "wear" in self.names:  # without a unit it could be a mass, which needs other columns
            self._column("wear")
        wanted = [x for x in NEEDS["tribokinetic"] if x != "friction" or law == "tribokinetic"]
        # Archard's rate can come from the load and the volume alone.
        lacking, needs_area = [], law != "archard" or bool(self.names & {"wear", "pressure"})
        for name in (name for name in wanted if not self.has(name)):
            if name == "wear" and self.has("mass") and not self.has("volume"):
                lacking.append("`density`")
            elif self.has({"pressure": "load", "wear": "volume"}.get(name, "")):
                lacking += [COLUMN_HINTS["area"]] * needs_area
            else:
                lacking.append(COLUMN_HINTS[name])
        text = (
            f"The table has no {'; and no '.join(dict.fromkeys(lacking))}. Add the column or, "
            "where "
            'all the tests have one value, give it as in --given "density=1.6 g/cm3".'
        )
        if law != "archard" and self.has("rate"):
            text += " It has enough for --law archard."
        refuse("missing-column", self.header.line, text)

    def values(self, name: str) -> Numbers:
        if name in self.given:
            return np.full(len(self.rows), self.given[name])
        if name in self.names:
            column = self._column(name)
            return np.array([self._cell(row, column) for row in self.rows])
        if route := self._route(name):
            return route[1](*map(self.values, route[0]))
        return np.full(len(self.rows), np.nan)

    def optional_values(self, name: str) -> Numbers:
        """Return the values of an optional quantity, or NaN if they cannot be read."""
        notes, self.notes = self.notes, []
        try:
            return self.values(name)
        except BadFile:
            return np.full(len(self.rows), np.nan)
        finally:
            self.notes = notes

    def _column(self, name: str) -> Column:
        matches, kind = [x for x in self.columns if x.name == name], COLUMNS[name].spellings
        headings = [f"`{shortened(self.header.at(column.position))}`" for column in matches]
        if len(matches) > 1:
            text = f"Both {headings[0]} and {headings[1]} could be the {name}. Rename one."
            refuse("conflict", self.header.line, text)
        column = matches[0]
        cells = "".join(row.at(column.position) for row in self.rows)
        if not column.has_its_unit and (column.unit or not cells.strip("0123456789.,+-eE ")):
            hint = (
                "Give a depth (um), a volume (mm3) or a mass (mg)." if name == "wear" else kind.hint
            )
            text = f"{headings[0]} has no unit of {kind.quantity}. {hint}"
            refuse("wrong-unit", self.header.line, text)
        return column

    def _cell(self, row: SheetRow, column: Column) -> float:
        cell, place = row.at(column.position), Place(row.line, 1)
        try:
            typed = self.marks.typed(cell, column.unit)
            if column.name in LOSSES and read_number(typed).value == 0:
                advice = "Run this test until its wear can be measured, or remove the row."
                raise Refusal("out-of-range", f"shows no wear, so it cannot be fitted. {advice}")
            return float(COLUMNS[column.name].parse(Scalar(column.name, place, typed)).value)
        except Refusal as refusal:
            said = error(refusal.code, place, f"`{column.name}: {shortened(cell)}` {refusal}")
            if said not in self.notes:
                add_message(self.notes, said)
            return float("nan")
