"""Reads a survey from a table that has a column for each way, or a row for each reading."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from verify.reading.cells import Marks, bare_unit, is_unit, plain_heading
from verify.reading.context import Context
from verify.reading.document import read_file
from verify.reading.inputs import Input
from verify.reading.messages import BadFile, Message, Place, shortened
from verify.reading.numbers import Refusal
from verify.reading.quantities import TENTHS, drawing_unit
from verify.reading.rules import faults_in
from verify.reading.sections import list_of
from verify.reading.sheets import Sheet, read_sheet, refuse
from verify.reading.tree import ListNode, MappingNode, Node, Scalar
from verify.reading.workbooks import SheetRow
from verify.repairs.record.survey_layout import refuse_labels, refuse_unread_columns
from verify.spec.survey import MOST_WAYS, POSITION, SLOPE, WEAR, Way, repeated_ways

EXAMPLE = "position (mm),vee wear (um),flat wear (um)"
WORDS = {
    "way": "way|face|напрямна|грань",
    "at": "at|x|pos(?:ition)?|station|distance|положення|позиція|відстань",
    "from": "from|start|від",
    "to": "to|end|до",
    "wear": "wear|drop|depth|знос",
    "height": "height|висота",
    "level": "level|slope|tilt|autocollimator|рівень|нахил",
}
POSITIONS, READINGS = ("at", "from", "to"), ("wear", "height", "level")
STEP_TOLERANCE = 0.01  # how unevenly a level's positions may be spaced, as a fraction of the step


class SurveyColumn(NamedTuple):
    role: str  # a key of WORDS, or empty for lengths that could be wear or height
    way: str
    unit: str
    position: int


def _column(position: int, cell: str) -> SurveyColumn | None:
    heading = plain_heading(cell)
    match = re.fullmatch(r"(.*?) ?((?:[(\[].*[)\]])|, .*)?", heading)
    words, unit = (match[1], bare_unit(match[2] or "")) if match else (heading, "")
    for role, pattern in WORDS.items():
        if re.fullmatch(pattern, words, re.IGNORECASE):
            return SurveyColumn(role, "", unit, position)
    for role in READINGS:
        way, count = re.subn(rf"(?i)(?:^|[ ,:]+)(?:{WORDS[role]})(?:$|[ ,:]+(?:of )?)", " ", words)
        if count:
            return SurveyColumn(role, way.strip(), unit, position)
    if words and is_unit(unit, SLOPE.spellings):
        return SurveyColumn("level", words, unit, position)
    is_length = is_unit(unit, WEAR.spellings) or unit.casefold() in TENTHS
    return SurveyColumn("", words, unit, position) if words and is_length else None


def _columns(cells: Sequence[str]) -> list[SurveyColumn]:
    return [column for n, cell in enumerate(cells) if (column := _column(n, cell))]


class _SurveyTable:
    """A table whose cells become the nodes of a `ways` list, so that they are read as if typed."""

    def __init__(self, sheet: Sheet, step: Input | None, start: Input | None) -> None:
        self.header, self.rows, self.step, self.start = sheet.header, sheet.rows, step, start
        columns = _columns(sheet.header.cells)
        self.readings = [column for column in columns if column.role in (*READINGS, "")]
        self.names = next((column for column in columns if column.role == "way"), None)
        places = [column for role in POSITIONS for column in columns if column.role == role]
        self.places = next(iter(places), None)
        if len({column.role for column in places}) < len(places):
            self._refuse("Two columns give the position. Keep one, and a column for each way.")
        if not (self.readings and self.rows):
            self._refuse(f"The table has no readings. Start it with `{EXAMPLE}`.")
        if (step or start) and not any(column.role == "level" for column in self.readings):
            text = (
                f"The event's `{'step' if step else 'start'}` applies only to a level's readings, "
                "and this table has none. Remove it, and give the true positions in the table."
            )
            refuse("conflict", self.header.line, text)
        used = filter(None, (*self.readings, *places, self.names))
        refuse_unread_columns(sheet, {column.position for column in used})
        refuse_labels(sheet, has_way_column=bool(self.names))
        cells = (
            row.at(column.position) for row in self.rows for column in (*self.readings, *places)
        )
        self.marks = Marks.of(cells, sheet.delimiter)

    @property
    def drawn_in(self) -> str | None:
        """The positions' unit. As in a spec, it decides whether `tenths` are of a thou."""
        if not (places := self.places):
            return None
        filled = (row for row in self.rows if row.at(places.position))
        return drawing_unit([self._cell(row, places).text for row in filled])

    def _refuse(self, text: str) -> None:
        refuse("missing-column", self.header.line, text)

    def ways(self, notes: list[Message]) -> Iterator[MappingNode]:
        for column in self.readings:
            if not column.role:
                self._refuse(
                    f"`{shortened(self.header.at(column.position))}` could have either sign. Add "
                    "`wear` to it if a low spot reads positive, or `height` if it reads negative."
                )
            for name, rows in self._by_way(column).items():
                if read := [row for row in rows if row.at(column.position)]:
                    values = self._level if column.role == "level" else self._profile
                    label = Scalar("way", Place(read[0].line, 1), name)
                    yield _mapping(name, label.place, {"way": label, **values(column, rows)})
                elif column.way:
                    text = f"`{shortened(name)}` has no readings, and is left out."
                    notes.append(Message("note", "no-value", self.header.line, 1, text))

    def _by_way(self, column: SurveyColumn) -> dict[str, list[SheetRow]]:
        """Group the rows by way. A blank name, as in merged cells, repeats the one above it."""
        rows: dict[str, list[SheetRow]] = {}
        name = ""
        for row in self.rows:
            name = (self.names and row.at(self.names.position)) or name
            rows.setdefault(f"{name} {column.way}".strip() or "way", []).append(row)
        return rows

    def _cell(self, row: SheetRow, column: SurveyColumn) -> Scalar:
        key, cell = self.header.at(column.position), row.at(column.position)
        try:
            return Scalar(key, Place(row.line, 1), self.marks.typed(cell, column.unit))
        except Refusal as refusal:
            refuse(refusal.code, row.line, f"`{shortened(key)}: {shortened(cell)}` {refusal}")

    def _profile(self, column: SurveyColumn, rows: list[SheetRow]) -> dict[str, Node]:
        if not self.places:
            refuse("missing-column", self.header.line, "The table needs a `position` column.")
        points: list[Node] = []
        for row in (row for row in rows if row.at(column.position)):
            cells = {"at": self._cell(row, self.places), column.role: self._cell(row, column)}
            points.append(_mapping("profile", Place(row.line, 1), {**cells}))
        return {"profile": ListNode("profile", points[0].place, points)}

    def _level(self, column: SurveyColumn, rows: list[SheetRow]) -> dict[str, Node]:
        filled = [n for n, row in enumerate(rows) if row.at(column.position)]
        read = rows[filled[0] : filled[-1] + 1]
        slopes = ListNode("level", Place(read[0].line, 1), [self._cell(x, column) for x in read])
        if self.places:
            start, step = self._spacing(self.places, rows, filled[0], filled[-1])
        elif self.step:
            step = self.step.value
            start = (self.start.value if self.start else 0) + filled[0] * step
        else:
            text = "A level's readings need a `from` column, or the event's `step`."
            refuse("missing-column", self.header.line, text)
        sizes = {"start": start, "step": step}
        return {"level": slopes} | {
            key: Scalar(key, slopes.place, f"{x:.6f} mm") for key, x in sizes.items()
        }

    def _spacing(
        self, places: SurveyColumn, rows: list[SheetRow], first: int, last: int
    ) -> tuple[float, float]:
        """Return the first step's start, and the step length.

        A row without a reading marks one end.
        """
        x = np.array([self._position(row, places) for row in rows])
        step = (x[-1] - x[0]) / (len(x) - 1) if len(x) > 1 else 0
        for row, gap in zip(rows[1:], np.diff(x), strict=True):
            if gap <= 0 or abs(gap - (x[1] - x[0])) > STEP_TOLERANCE * abs(step):
                text = "A level's positions must rise in even steps, and this one does not."
                refuse("conflict", row.line, text)
        if self.step and abs(self.step.value - step) > STEP_TOLERANCE * step:
            self._refuse(f"The positions are {step:g} mm apart, which is not the event's `step`.")
        role = places.role
        if role == "at" and self.start:
            role = {0: "from", 1: "to"}.get(round((x[0] - self.start.value) / (step or 1)), role)
        elif role == "at" and (first > 0) != (last < len(rows) - 1):
            role = "to" if first else "from"
        if role == "at":
            self._refuse(
                "A level's position could be where its step starts or where it ends. Name the "
                "column `from` or `to`."
            )
        starts = x - step * (role == "to")
        # The event's `start` may be that of this way, or of the table's first row.
        if self.start and abs(starts[: first + 1] - self.start.value).min() > STEP_TOLERANCE * step:
            text = f"The readings start at {starts[first]:g} mm, which is not the event's `start`."
            refuse("conflict", self.header.line, text)
        return starts[first], step

    def _position(self, row: SheetRow, places: SurveyColumn) -> float:
        cell = self._cell(row, places)
        try:
            return float(POSITION.parse(cell).value)
        except Refusal as refusal:
            refuse(refusal.code, row.line, f"`{shortened(cell.key)}: {cell.text}` {refusal}")


def _mapping(key: str, place: Place, values: dict[str, Node]) -> MappingNode:
    return MappingNode(key, place, values, {x: Scalar(x, n.place, x) for x, n in values.items()})


def read_ways(
    data: bytes, sheet: str | None, step: Input | None, start: Input | None
) -> tuple[tuple[Way, ...], list[Message]]:
    """Return the table's ways, and any notes on the file. Raises `BadFile`."""
    context = Context()
    survey_sheet = read_sheet(
        data,
        lambda row: [column.position for column in _columns(row)],
        EXAMPLE,
        context.messages,
        sheet,
    )
    table = _SurveyTable(survey_sheet, step, start)
    nodes, context.drawn_in = list(table.ways(context.messages)), table.drawn_in
    ways = read_file(
        list_of(Way, MOST_WAYS).read, ListNode("table", Place(1, 1), [*nodes]), context
    )
    if faults := list(faults_in(repeated_ways(ways))):
        raise BadFile(faults)
    return ways, context.messages
