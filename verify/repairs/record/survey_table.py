"""Reads a survey from a table that has a column for each way, or a row for each reading."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress, pairwise
from typing import NamedTuple, NoReturn

import numpy as np

from verify.formula import Numbers
from verify.formula.units import ONE
from verify.reading.cells import DIVISIONS, Marks
from verify.reading.context import Context
from verify.reading.document import read_file
from verify.reading.fields import ListField
from verify.reading.inputs import Input, NumericField
from verify.reading.messages import START, BadFile, Message, Place, note, shortened
from verify.reading.numbers import Refusal, spelt_out
from verify.reading.quantities import drawing_unit
from verify.reading.rules import faults_in
from verify.reading.sections import list_of
from verify.reading.sheets import Sheet, read_sheet, refuse
from verify.reading.tree import ListNode, MappingNode, Node, Scalar
from verify.reading.workbooks import SheetRow
from verify.repairs.record import survey_runs
from verify.repairs.record.survey_columns import (
    Stated,
    SurveyColumn,
    by_way,
    columns_in,
    doubts_about,
    left_out,
    named_in,
    quoted,
    refuse_doubts,
    refuse_labels,
    worded_in,
)
from verify.repairs.record.survey_headings import MEANINGS, POSITIONS
from verify.spec.survey import (
    MOST_READINGS,
    MOST_WAYS,
    POSITION,
    SLOPES,
    WEAR,
    Way,
    repeated_ways,
    slope_or_divisions,
)

__all__ = ["MEANINGS", "TableKeys", "read_ways", "unclear_columns"]

EXAMPLE = "position (mm),vee wear (um),flat wear (um)"
STEP_TOLERANCE = 0.01  # how unevenly a level's positions may be spaced, as a fraction of the step

Runs = Sequence[SurveyColumn]  # the columns of one way


class TableKeys(NamedTuple):
    """What an event says about its table."""

    sheet: str | None
    step: Input | None
    start: Input | None
    division: Input | None
    columns: Stated


class _SurveyTable:
    """A table whose readings become the nodes of a `ways` list, so that a way's rules apply."""

    def __init__(self, sheet: Sheet, keys: TableKeys, notes: list[Message]) -> None:
        self.header, self.rows, self.keys, self.notes = sheet.header, sheet.rows, keys, notes
        columns = columns_in(sheet, keys.columns)
        refuse_doubts(sheet, columns)
        for column, why in (unread := left_out(columns)).items():
            self._note(self.header, f"{quoted([column])} is left out, because {why}.")
        columns = [column for column in columns if column not in unread]
        self.runs, self.by_role = by_way(columns), {x.role: x for x in reversed(columns)}
        self.places = next((self.by_role[x] for x in POSITIONS if x in self.by_role), None)
        if self.places:  # a form may have numbered rows that were not needed
            read = [x.position for x in columns if x.role != "number"]
            self.rows = [row for row in self.rows if any(map(row.at, read))]
        positions = [x.position for runs in self.runs for x in runs]
        if not any(row.at(n) for row in self.rows for n in positions):
            self._refuse(f"The table has no readings. Start it with `{EXAMPLE}`.")
        self.slopes = [x for runs in self.runs for x in runs if x.role in SLOPES]
        if self.places and not self.slopes and (keys.step or keys.start):
            self._refuse(
                f"The event's `{'step' if keys.step else 'start'}` is not used, because this table "
                "gives the position of each point. Remove it."
            )
        refuse_labels(sheet, has_way_column="way" in self.by_role)
        numeric = (x.position for x in columns if x.role not in ("way", "number"))
        self.marks = Marks.by_column(sheet.rows, numeric, sheet.delimiter)
        self.drawn_in = drawing_unit(self._sizes())
        self.uses_division = any(DIVISIONS.fullmatch(x.meaning.unit) for x in self.slopes)

    def _sizes(self) -> list[str]:
        """Return the positions. As in a spec, their unit decides if `tenths` are of a thou."""
        if not (places := self.places):
            return [self.keys.step.typed] if self.keys.step else []
        return [self._cell(row, places).text for row in self.rows if row.at(places.position)]

    def _refuse(self, text: str) -> NoReturn:
        refuse("missing-column", self.header.line, text)

    def _note(self, row: SheetRow, text: str) -> None:
        self.notes.append(note("table", Place(row.line, 1), text))

    def ways(self) -> Iterator[MappingNode]:
        for runs in self.runs:
            for name, rows in self._by_name(runs[0].meaning.way).items():
                readings = self._mean(name, runs, rows)
                if not np.isfinite(readings).any():
                    self._note(
                        self.header, f"`{shortened(name)}` has no readings, and is left out."
                    )
                    continue
                values = self._slopes if runs[0].role in SLOPES else self._profile
                label = Scalar("way", Place(rows[0].line, 1), name)
                keys = values(name, runs[0], rows, readings)
                yield _mapping(name, label.place, {"way": label, **keys})
        if self.keys.division and not self.uses_division:
            self._refuse("The event's `division` is not used, as no reading is in them. Remove it.")
        self._note_a_shared_zero()

    def _note_a_shared_zero(self) -> None:
        """Say so where angles are taken as a level's, since an autocollimator also gives them."""
        assumed = [
            x
            for x in self.slopes
            if not (x.is_stated or x.meaning.words & {*SLOPES} or "/" in x.meaning.unit)
        ]
        if len(by_way(assumed)) > 1 or (assumed and "way" in self.by_role):
            text = (
                f"{quoted(assumed)}: read as a level's, with one zero for all the ways. If an "
                "autocollimator read them, say so in `columns`, or a twist will be invented."
            )
            self._note(self.header, text)

    def _by_name(self, way: str) -> dict[str, list[SheetRow]]:
        """Group the rows by way. A blank name, as in merged cells, repeats the one above it."""
        rows: dict[str, list[SheetRow]] = {}
        name, names = "", self.by_role.get("way")
        for row in self.rows:
            name = (names and self._cell(row, names).text) or name
            rows.setdefault(f"{name} {way}".strip() or "way", []).append(row)
        return rows

    def _cell(self, row: SheetRow, column: SurveyColumn) -> Scalar:
        place, n, unit = Place(row.line, 1), column.position, column.meaning.unit
        try:
            if column.role == "way":
                return Scalar(column.label, place, row.value(n, may_be_merged=True))
            typed = self.marks[n].typed(row.value(n), "" if DIVISIONS.fullmatch(unit) else unit)
            return Scalar(column.label, place, typed)
        except Refusal as refusal:
            refuse(refusal.code, row.line, f"{row.quoted(n, column.label)} {refusal}")

    def _inputs(
        self, field: NumericField, column: SurveyColumn, rows: Sequence[SheetRow]
    ) -> tuple[Input, ...]:
        if len(rows) > MOST_READINGS + 1:
            self._refuse(f"A way may have {MOST_READINGS} readings, and one here has {len(rows)}.")
        cells = ListNode(column.label, START, [self._cell(row, column) for row in rows])
        read = ListField(field, len(rows)).read
        return read_file(read, cells, Context(drawn_in=self.drawn_in)) if rows else ()

    def _run(self, column: SurveyColumn, rows: Sequence[SheetRow]) -> Numbers:
        """Return a column's readings in mm, or as slopes, with NaN for a blank."""
        filled = [row for row in rows if row.at(column.position) or column.position in row.faults]
        field = slope_or_divisions(column.role) if column.role in SLOPES else WEAR
        given = zip(filled, self._inputs(field, column, filled), strict=True)
        values = {row.line: x.value * self._scale(x, column, row) for row, x in given}
        return np.array([values.get(row.line, np.nan) for row in rows])

    def _scale(self, reading: Input, column: SurveyColumn, row: SheetRow) -> float:
        if reading.unit is not ONE:
            return 1
        if not self.keys.division:
            text = (
                f"{quoted([column])} has plain numbers. If they are divisions, give the slope of "
                "one as `division`, such as 0.02 mm/m. Otherwise add their unit to the heading."
            )
            refuse("no-unit", row.line, text)
        self.uses_division = True
        return float(self.keys.division.value)

    def _mean(self, name: str, columns: Runs, rows: Sequence[SheetRow]) -> Numbers:
        runs = np.array([self._run(column, rows) for column in columns])
        is_read = np.isfinite(runs).any(axis=1)
        if is_read.sum() < 2:
            return survey_runs.mean_of(runs)
        runs, headings = runs[is_read], quoted([*compress(columns, is_read)])
        self._note(self.header, f"`{shortened(name)}` is the mean of {headings}.")
        if survey_runs.cancel_out(runs):
            text = (
                f"{headings} largely cancel each other. Check that each run has the same sign and "
                "order, or leave one out by `ignore` in `columns`."
            )
            if not all(column.is_stated for column in columns):
                self._refuse(f"{text} To average them as they are, name each in `columns`.")
            self._note(self.header, text)
        for gap in survey_runs.gaps_in(runs):
            text = f"One of {headings} has no reading here"
            if survey_runs.jumps_at(runs, gap):
                advice = "Fill it in, or leave that run out by `ignore` in `columns`."
                refuse(
                    "no-value", rows[gap].line, f"{text}, and the runs differ too much. {advice}"
                )
            self._note(rows[gap], f"{text}, so the mean is of the others.")
        return survey_runs.mean_of(runs)

    def _profile(
        self, name: str, column: SurveyColumn, rows: Sequence[SheetRow], readings: Numbers
    ) -> dict[str, Node]:
        start, step = (0.0, 0.0) if self.places else self._by_the_event(rows)
        points: list[Node] = []
        for n in np.flatnonzero(np.isfinite(readings)).tolist():
            place = Place(rows[n].line, 1)
            at = _number("at", place, start + n * step, "mm")
            cells: dict[str, Node] = {
                "at": self._cell(rows[n], self.places) if self.places else at,
                column.role: _number(column.label, place, readings[n], "mm"),
            }
            points.append(_mapping("profile", place, cells))
        self._note_missing_ends(name, rows, np.isfinite(readings))
        return {"profile": ListNode("profile", points[0].place, points)}

    def _note_missing_ends(self, name: str, rows: Sequence[SheetRow], is_read: Numbers) -> None:
        for end, text in ((0, "starts later"), (-1, "ends earlier")):
            if not is_read[end]:
                self._note(rows[end], f"`{shortened(name)}` has no reading here, so it {text}.")

    def _slopes(
        self, name: str, column: SurveyColumn, rows: Sequence[SheetRow], readings: Numbers
    ) -> dict[str, Node]:
        # A row that has no reading of any way marks where the first step starts or the last ends.
        is_mark = [not any(row.at(x.position) for x in self.slopes) for row in (rows[0], rows[-1])]
        if self.places:
            start, step, is_to = self._spacing(rows, *is_mark)
        else:
            start, step = self._by_the_event(rows)
            start, is_to = start - step * is_mark[0], is_mark[0]
            if is_to:
                self._note(rows[0], "This row has no reading, so the first step starts here.")
        is_read = np.isfinite(readings)
        first, last = np.flatnonzero(is_read)[[0, -1]]
        for n in (n for n in range(first, last) if not is_read[n]):
            text = f"`{shortened(column.label)}` is empty here, but every step needs a reading."
            refuse("no-value", rows[n].line, f"{text} Fill it in.")
        steps = slice(int(is_to and is_mark[0]), -1 if is_mark[1] and not is_to else None)
        self._note_missing_ends(name, rows[steps], is_read[steps])
        # The event's `start` may be that of this way, or of the table's first row.
        starts, said = start + step * np.arange(first + 1), self.keys.start
        if said and abs(starts - said.value).min() > STEP_TOLERANCE * step:
            self._refuse(
                f"The readings start at {starts[-1]:g} mm, which is not the event's `start`."
            )
        place = Place(rows[first].line, 1)
        slopes: list[Node] = [
            _number(column.label, Place(rows[n].line, 1), 1000 * readings[n], "mm/m")
            for n in range(first, last + 1)
        ]
        sizes = {"start": starts[-1], "step": step}
        return {column.role: ListNode(column.label, place, slopes)} | {
            key: Scalar(key, place, f"{x:.6f} mm") for key, x in sizes.items()
        }

    def _by_the_event(self, rows: Sequence[SheetRow]) -> tuple[float, float]:
        """Return the start and the step of a table without positions. No row may be missing."""
        if not self.keys.step:
            self._refuse(
                "The readings need a column of positions with its unit, such as `from (mm)` for a "
                "level or `position (mm)` for an indicator, or else the event's `step`."
            )
        if numbers := self.by_role.get("number"):
            for before, row in pairwise(rows):
                if not _follows(row.at(numbers.position), before.at(numbers.position)):
                    text = (
                        f"{row.quoted(numbers.position, numbers.label)} does not follow the number "
                        "above it. Add the missing row, or say in `columns` what this column is, "
                        "such as `from (mm)` or `ignore`."
                    )
                    refuse("conflict", row.line, text)
        return float(self.keys.start.value if self.keys.start else 0), float(self.keys.step.value)

    def _spacing(
        self, rows: Sequence[SheetRow], marks_start: bool, marks_end: bool
    ) -> tuple[float, float, bool]:
        """Return the start and length of the first row's step, and whether rows give its end."""
        places = next(self.by_role[x] for x in ("from", "to", "position") if x in self.by_role)
        x = np.array([each.value for each in self._inputs(POSITION, places, rows)])
        said_step, said_start = self.keys.step, self.keys.start
        if len(x) == 1 and not said_step:
            self._refuse("One reading does not show the length of its step. Give `step`.")
        step = said_step.value if said_step and len(x) == 1 else (x[-1] - x[0]) / (len(x) - 1)
        for row, gap in zip(rows[1:], np.diff(x), strict=True):
            if gap <= 0 or abs(gap - (x[1] - x[0])) > STEP_TOLERANCE * abs(step):
                text = "The positions of slopes must rise in even steps, and this one does not."
                refuse("conflict", row.line, text)
        if said_step and abs(said_step.value - step) > STEP_TOLERANCE * step:
            self._refuse(f"The positions are {step:g} mm apart, which is not the event's `step`.")
        role = places.role
        if role == "position" and marks_start != marks_end:
            role = "to" if marks_start else "from"
        elif role == "position" and said_start:
            role = {0: "from", 1: "to"}.get(round((x[0] - said_start.value) / step), role)
        if role == "position":
            self._refuse(
                f"{quoted([places])} could be where each step starts or where it ends. Name the "
                "column `from` or `to`, in the table or in `columns`."
            )
        return float(x[0] - step * (role == "to")), float(step), role == "to"


def _follows(number: str, before: str) -> bool:
    """Return whether one row's number is the next after another's, as P10 is after P9."""
    ours, theirs = (re.fullmatch(r"(\D*)(\d{1,9})(?:[.,]0*)?", each) for each in (number, before))
    return bool(ours and theirs and (ours[1], int(ours[2])) == (theirs[1], int(theirs[2]) + 1))


def _number(key: str, place: Place, value: float, unit: str) -> Scalar:
    return Scalar(key, place, f"{spelt_out(value)} {unit}")


def _mapping(key: str, place: Place, values: dict[str, Node]) -> MappingNode:
    return MappingNode(key, place, values, {x: Scalar(x, n.place, x) for x, n in values.items()})


def _sheet_of(data: bytes, sheet: str | None, stated: Stated, notes: list[Message]) -> Sheet:
    return read_sheet(data, lambda row: named_in(row, stated), EXAMPLE, notes, sheet, worded_in)


def unclear_columns(data: bytes, sheet: str | None) -> list[str]:
    """Return the headings whose meaning is not sure, or none if the table cannot be opened."""
    try:
        table = _sheet_of(data, sheet, {}, [])
    except BadFile:
        return []
    return [column.label for column in doubts_about(table, columns_in(table, {}))]


def read_ways(data: bytes, keys: TableKeys) -> tuple[tuple[Way, ...], list[Message]]:
    """Return the table's ways, and any notes on the file. Raises `BadFile`."""
    notes: list[Message] = []
    table = _SurveyTable(_sheet_of(data, keys.sheet, keys.columns, notes), keys, notes)
    nodes = ListNode("table", START, [*table.ways()])
    ways = read_file(list_of(Way, MOST_WAYS).read, nodes, Context(drawn_in=table.drawn_in))
    if faults := list(faults_in(repeated_ways(ways))):
        raise BadFile(faults)
    return ways, notes
