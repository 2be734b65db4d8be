"""A test table's bytes to its numbers, in N and mm."""

from typing import NamedTuple

import numpy as np

from verify.formula import Numbers
from verify.reading.cells import Marks
from verify.reading.messages import BadFile, Message, Place, add_message, error, shortened
from verify.reading.numbers import Refusal, read_number
from verify.reading.sheets import read_sheet
from verify.reading.tree import Scalar
from verify.reading.workbooks import SheetRow
from verify.repairs.fitting.columns import COLUMNS, HEADER, Column, columns_of, complete_columns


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
    messages: list[Message] = []
    sheet = read_sheet(data, lambda row: [x.position for x in columns_of(row)], HEADER, messages)
    columns = complete_columns(sheet.header)
    marks = Marks.of((row.at(x.position) for row in sheet.rows for x in columns), sheet.delimiter)
    values: dict[str, list[float]] = {name: [] for name in COLUMNS}
    for row in sheet.rows:
        for column in columns:
            try:
                values[column.name].append(_value(row, column, marks))
            except Refusal as refusal:
                said = f"`{column.name}: {shortened(row.at(column.position))}` {refusal}"
                add_message(messages, error(refusal.code, Place(row.line, 1), said))
    if any(message.severity == "error" for message in messages):
        raise BadFile(messages)
    lines = np.array([row.line for row in sheet.rows])
    return Tests(lines, **{name: np.array(each) for name, each in values.items()}), messages


def _value(row: SheetRow, column: Column, marks: Marks) -> float:
    typed = marks.typed(row.at(column.position), column.unit)
    if column.name == "wear" and read_number(typed).value == 0:
        advice = "Run this test until its wear can be measured, or remove the row."
        raise Refusal("out-of-range", f"is no wear, which fixes no constant. {advice}")
    return float(COLUMNS[column.name].parse(Scalar(column.name, Place(row.line, 1), typed)).value)
