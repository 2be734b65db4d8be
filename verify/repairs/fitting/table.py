"""A test table's bytes to its numbers, in N and mm."""

import re
from typing import NamedTuple

import numpy as np

from verify.formula import Numbers
from verify.reading.decoding import decode
from verify.reading.document import MOST_BYTES
from verify.reading.messages import START, BadFile, Message, Place, add_message, error, shortened
from verify.reading.numbers import LONGEST, Refusal, as_decimal, read_number, tidy
from verify.reading.tree import Scalar
from verify.repairs.fitting.columns import COLUMNS, Column
from verify.repairs.fitting.sheet import Sheet, SheetRow, read_sheet

WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
TWO_READINGS = re.compile(r"\+?([1-9]\d{0,2}([.,])\d{3})(?![\d.,]|[eE][-+]?\d)")
DECIMAL_MARK = re.compile(r"\+?(?:\d*|\d{1,3}(?:[ ']\d{3})+)([.,])\d+(?![\d.,])")
GROUPING_MARK = re.compile(r"\+?\d{1,3}([.,])\d{3}[.,]\d")


class Tests(NamedTuple):
    lines: Numbers
    pressure: Numbers
    friction: Numbers
    distance: Numbers
    wear: Numbers

    @property
    def shear(self) -> Numbers:
        return self.friction * self.pressure

    @property
    def resistance(self) -> Numbers:
        """Φ, the distance per unit of wear."""
        return self.distance / self.wear


def read_tests(data: bytes) -> tuple[Tests, list[Message]]:
    """The tests, and any notes on their file."""
    if data.startswith(WORKBOOKS):
        raise BadFile([error("encoding", START, "This is a workbook. Save its sheet as CSV.")])
    if len(data) > MOST_BYTES:
        text = f"The file is over the limit of {MOST_BYTES // 10**6} MB. Give one row to a test."
        raise BadFile([error("too-large", START, text)])
    text, messages = decode(data)
    sheet = read_sheet(text, messages)
    marks = _marks_of(sheet)
    values: dict[str, list[float]] = {name: [] for name in COLUMNS}
    for row in sheet.rows:
        for column in sheet.columns:
            try:
                values[column.name].append(_value(row, column, marks))
            except Refusal as refusal:
                said = f"`{column.name}: {shortened(row.under(column))}` {refusal}"
                add_message(messages, error(refusal.code, Place(row.line, 1), said))
    if any(message.severity == "error" for message in messages):
        raise BadFile(messages)
    lines = np.array([row.line for row in sheet.rows])
    return Tests(lines, **{name: np.array(each) for name, each in values.items()}), messages


class Marks(NamedTuple):
    """What the numbers with one reading show of the file's use of dots and commas."""

    decimal: set[str]
    grouping: set[str]


def _marks_of(sheet: Sheet) -> Marks:
    cells = [tidy(row.under(column)) for row in sheet.rows for column in sheet.columns]
    plain = [cell for cell in cells if not TWO_READINGS.match(cell)]
    decimal, grouping = (
        {found[1] for cell in plain if (found := pattern.match(cell))}
        for pattern in (DECIMAL_MARK, GROUPING_MARK)
    )
    if decimal == {"."} and sheet.delimiter == ",":  # no spreadsheet has decimal commas there
        grouping.add(",")
    return Marks(decimal, grouping)


def _settled(cell: str, marks: Marks) -> str:
    """1,500 or 1.500, in a spelling with the one reading that its file allows."""
    if not (found := TWO_READINGS.match(cell)):
        return cell
    digits, mark, rest = found[1], found[2], cell[found.end() :]
    whole, decimal = digits.replace(mark, ""), as_decimal(digits)
    if mark in marks.grouping and mark not in marks.decimal:
        return whole + rest
    if mark not in marks.grouping and (marks.decimal or {"."}) == {mark}:
        return decimal + rest
    text = f"could be either of two values in this file. Write `{whole}` or `{decimal}`."
    raise Refusal("ambiguous-number", text)


def _value(row: SheetRow, column: Column, marks: Marks) -> float:
    if not (cell := tidy(row.under(column))):
        raise Refusal("no-value", "is empty. Fill it in, or remove the row.")
    if len(cell) > LONGEST:
        raise Refusal("not-a-number", "is too long to be a number.")
    cell = _settled(cell, marks)
    number = read_number(cell)
    if column.name == "wear" and number.value == 0:
        advice = "Run this test until its wear can be measured, or remove the row."
        raise Refusal("out-of-range", f"is no wear, which fixes no constant. {advice}")
    typed = cell if number.rest else f"{cell} {column.unit}".strip()
    return float(COLUMNS[column.name].parse(Scalar(column.name, Place(row.line, 1), typed)).value)
