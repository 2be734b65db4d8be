"""A workbook's sheets as rows of text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from itertools import islice, product
from typing import NamedTuple

from verify.reading.messages import START, BadFile, error, shortened
from verify.reading.numbers import NUMBER, Refusal, spelt_out
from verify.reading.sheet_markup import Markup, column_letters, markup_of

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
MOST_UNPACKED = 50_000_000  # bytes
MOST_ROWS, MOST_COLUMNS = 20_000, 200
FORMULA = "=…"  # stands in a cell whose result is missing, so that the cell does not seem empty
UNCALCULATED = (
    "is a formula whose result was not saved. Open the workbook in a spreadsheet, recalculate it "
    "and save it."
)
HIDDEN = "is in a hidden column. Show the column if it is to be read, or else delete it."
MERGED = (
    "is part of a merged cell, so it has no value of its own. Unmerge it and fill in each cell."
)


class SheetRow(NamedTuple):
    line: int
    cells: list[str]
    faults: Mapping[int, str] = {}  # why a cell cannot be taken as it stands, by its position
    is_hidden: bool = False

    def at(self, position: int) -> str:
        return self.cells[position] if position < len(self.cells) else ""

    def value(self, position: int, may_be_merged: bool = False) -> str:
        """Return a cell that is to be used. Raises `Refusal`."""
        fault = self.faults.get(position)
        if fault and not (may_be_merged and fault == MERGED):
            raise Refusal("no-value", fault)
        return self.at(position)

    def quoted(self, position: int, heading: str) -> str:
        """Return a cell as the subject of a message."""
        if position in self.faults:
            return f"Cell {column_letters(position)}{self.line}, of `{shortened(heading)}`,"
        return f"`{shortened(heading)}: {shortened(self.at(position))}`"


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLD_EXCEL))


def sheets_of(data: bytes) -> dict[str, list[SheetRow]]:
    """Return the visible sheets by name, without their empty rows. Raises `BadFile`."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            is_small = sum(part.file_size for part in archive.infolist()) <= MOST_UNPACKED
            awaits_calculation = is_small and _awaits_calculation(archive)
        sheets = _read(data, awaits_calculation) if is_small else {}
    except Exception:  # a damaged workbook raises whatever its parser meets
        text = "This workbook cannot be read. Save it as .xlsx without a password, or as CSV."
        raise BadFile([error("encoding", START, text)]) from None
    if not is_small or any(rows and rows[-1].line > MOST_ROWS for rows in sheets.values()):
        text = "This workbook is too large. Copy the table into a new workbook."
        raise BadFile([error("too-large", START, text)])
    return sheets


def _awaits_calculation(archive: zipfile.ZipFile) -> bool:
    """Return whether a program wrote the workbook, and left its formulas to a spreadsheet."""
    books = (archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml"))
    return any(re.search(rb'fullCalcOnLoad="(?:1|true)"', book) for book in books)


def _read(data: bytes, awaits_calculation: bool) -> dict[str, list[SheetRow]]:
    import openpyxl  # slow to load, and seldom needed

    sheets = {}
    with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in (each for each in book.worksheets if each.sheet_state == "visible"):
            sheet.reset_dimensions()  # some programs write them wrongly
            values = islice(sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True), 2 * MOST_ROWS)
            rows = {line: list(map(_text, row)) for line, row in enumerate(values, 1)}
            with sheet._get_source() as source:  # type: ignore[attr-defined]
                sheets[sheet.title] = list(_marked(rows, markup_of(source, awaits_calculation)))
    return sheets


def _marked(rows: dict[int, list[str]], markup: Markup) -> Iterator[SheetRow]:
    """Yield the rows that have something of their own, with the faults of their cells."""
    faults: dict[int, dict[int, str]] = {line: {} for line in rows}
    for line, n in markup.uncalculated:
        if n < len(rows.get(line, ())):
            rows[line][n], faults[line][n] = FORMULA, UNCALCULATED
    filled = {line: cells for line, cells in rows.items() if any(cells)}
    for line, n, first in islice(_merged_cells(rows, markup), MOST_ROWS * MOST_COLUMNS):
        rows[line][n], faults[line][n] = first, MERGED
    hidden = [n for n in range(MOST_COLUMNS) if any(n in each for each in markup.hidden_columns)]
    for line, cells in filled.items():
        faults[line] |= {n: HIDDEN for n in hidden if n < len(cells) and cells[n]}
        yield SheetRow(line, cells, faults[line], line in markup.hidden_rows)


def _merged_cells(rows: dict[int, list[str]], markup: Markup) -> Iterator[tuple[int, int, str]]:
    """Yield each cell that a merged value covers, with that value if it is a number from above."""
    for lines, columns in markup.merged:
        top, left = lines.start, columns.start
        if left < len(rows.get(top, ())) and (first := rows[top][left]):
            for line, n in product(lines[: len(rows) - top + 1], columns[: MOST_COLUMNS - left]):
                if (line, n) != (top, left) and n < len(rows[line]):
                    yield line, n, first if n == left and NUMBER.match(first) else ""


def _text(value: object) -> str:
    if isinstance(value, datetime.timedelta):  # as a spreadsheet shows it, and not in days
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, float):
        return spelt_out(value)
    return "" if value is None else str(value).strip()
