"""Reads a table of wear tests into numbers, in N and mm."""

import re
from collections.abc import Callable, Mapping, Sequence
from math import pi
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers
from verify.language import PLAIN
from verify.reading.cells import Marks
from verify.reading.inputs import refuse_likely_thousands
from verify.reading.messages import BadFile, Message, Place, add_message, error, note, shortened
from verify.reading.numbers import Refusal, read_number
from verify.reading.sheets import Sheet, read_sheet, refuse
from verify.reading.tree import Scalar
from verify.reading.workbooks import SheetRow
from verify.repairs.fitting import logs
from verify.repairs.fitting.columns import (
    COLUMNS,
    HEADER,
    Column,
    columns_of,
    without_outranked_symbols,
)
from verify.repairs.fitting.materials import MATERIAL, names_of_tests, one_material, other_variables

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
MEASURES = ("pressure", "friction", "distance", "wear", "rate")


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
    def counted(self) -> str:
        return f"{len(self.lines)} test{'s' * (len(self.lines) != 1)}"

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
    sheet = _without_zero_rows(sheet, notes)
    table = _Table(sheet, options.given, notes)
    table.require(options.law)
    values = {name: table.values(name) for name in NEEDS[options.law]}
    if any(note.severity == "error" for note in notes):
        raise BadFile(notes)
    values |= {x: table.optional_values(x) for x in MEASURES if x not in values}
    lines = np.array([row.line for row in sheet.rows])
    rows = Tests(lines, **values)
    conditions = np.transpose([rows.pressure, *map(table.optional_values, ("load", "speed"))])
    series = logs.series_in(conditions, names_of_tests(sheet), rows.distance)
    firsts = [min(each) for each in series]
    tests = np.reshape([_one_test(rows, each, notes) for each in series], (-1, len(MEASURES)))
    return Tests(
        lines[firsts],
        **dict(zip(MEASURES, tests.T, strict=True)),
        material=material,
        variables=other_variables(sheet._replace(rows=[sheet.rows[n] for n in firsts])),
    ), notes


def _one_test(table: Tests, rows: Sequence[int], notes: list[Message]) -> list[float]:
    """Return a test's `MEASURES`: those of its row, or of its log after running-in."""
    if len(rows) == 1:
        return [getattr(table, name)[rows[0]] for name in MEASURES]
    first, last = (int(table.lines[end(rows)]) for end in (min, max))
    # Where the table gives no depth, this is in proportion to it.
    worn = np.where(np.isnan(table.wear), table.rate * table.distance, table.wear)
    steady = logs.steady_rows(rows, table.distance)
    distance = table.distance[steady]
    said = f"Lines {first} to {last} have the same conditions and a rising distance"
    advice = "If they are separate tests, number them in a column headed `test`."
    if not (logs.accumulates(worn[list(rows)]) and logs.slope_of(worn[steady], distance) > 0):
        text = f"{said}, as in the log of one test, but the wear does not keep rising."
        refuse("conflict", first, f"{text} In a log, give the total wear so far. {advice}")
    text = (
        f"{said}, so they are read as the log of one test. The readings before line "
        f"{table.lines[steady[0]]} are left out as running-in. {advice}"
    )
    notes.append(note("log-of-one-test", Place(first, 1), text))
    pressure, run = table.pressure[steady].mean(), np.ptp(distance)
    per_distance = logs.slope_of(table.wear[steady], distance)
    rate = (
        logs.slope_of(worn[steady], distance) if np.isnan(per_distance) else per_distance / pressure
    )
    return [pressure, table.friction[steady].mean(), run, per_distance * run, rate]


def _without_zero_rows(sheet: Sheet, notes: list[Message]) -> Sheet:
    """Leave out a row with no distance and no wear, with which a log starts."""
    columns = columns_of(sheet.header.cells)

    def is_zero(row: SheetRow, names: Sequence[str]) -> bool:
        cells = [row.at(each.position) for each in columns if each.name in names]
        return bool(cells) and all(re.fullmatch(r"0(?:[.,]0*)?", cell) for cell in cells)

    kept = []
    for row in sheet.rows:
        if is_zero(row, ("distance", "time")) and is_zero(row, LOSSES):
            text = "This row is the start of a test, and is left out."
            notes.append(note("row-left-out", Place(row.line, 1), text))
        else:
            kept.append(row)
    return sheet._replace(rows=kept)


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
            notes.append(note("column-left-out", Place(self.header.line, 1), text))
        self.names = {each.name for each in self.columns}
        positions = (each.position for each in self.columns)
        self.marks = Marks.by_column(sheet.rows, positions, sheet.delimiter)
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
            of_wear = "Give a depth (um), a volume (mm3) or a mass (mg)."
            hint = of_wear if name == "wear" else PLAIN.say(kind.hint)
            text = f"{headings[0]} has no unit of {PLAIN.say(kind.quantity)}. {hint}"
            refuse("wrong-unit", self.header.line, text)
        return column

    def _cell(self, row: SheetRow, column: Column) -> float:
        n, place = column.position, Place(row.line, 1)
        try:
            # Several tests may share a merged load, but each has its own wear.
            cell = row.value(n, may_be_merged=bool(row.at(n)) and column.name not in LOSSES)
            typed = self.marks[n].typed(cell, column.unit)
            if column.name in LOSSES and read_number(typed).value == 0:
                advice = "Run this test until its wear can be measured, or remove the row."
                raise Refusal("out-of-range", f"shows no wear, so it cannot be fitted. {advice}")
            given = COLUMNS[column.name].parse(Scalar(column.name, place, typed))
            refuse_likely_thousands(given)
            return float(given.value)
        except Refusal as refusal:
            said = error(refusal.code, place, f"{row.quoted(n, column.name)} {refusal}")
            if said not in self.notes:
                add_message(self.notes, said)
            return float("nan")
