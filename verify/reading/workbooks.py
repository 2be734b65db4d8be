"""A workbook's sheets as rows of text."""

import io
import re
import warnings
import zipfile
from itertools import islice
from typing import NamedTuple

from verify.reading.messages import START, BadFile, error

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
MOST_UNPACKED = 50_000_000  # bytes
MOST_ROWS, MOST_COLUMNS = 20_000, 200


class SheetRow(NamedTuple):
    line: int
    cells: list[str]

    def at(self, position: int) -> str:
        return self.cells[position] if position < len(self.cells) else ""


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLD_EXCEL))


def sheets_of(data: bytes) -> dict[str, list[SheetRow]]:
    """Return the visible sheets by name, without their empty rows. Raises `BadFile`."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            is_small = sum(part.file_size for part in archive.infolist()) <= MOST_UNPACKED
        sheets = _read(data) if is_small else {}
    except Exception:  # a damaged workbook raises whatever its parser meets
        text = "This workbook cannot be read. Save it as .xlsx without a password, or as CSV."
        raise BadFile([error("encoding", START, text)]) from None
    if not is_small or any(rows and rows[-1].line > MOST_ROWS for rows in sheets.values()):
        text = "This workbook is too large. Copy the table into a new workbook."
        raise BadFile([error("too-large", START, text)])
    return sheets


def _read(data: bytes) -> dict[str, list[SheetRow]]:
    import openpyxl  # slow to load, and seldom needed

    sheets = {}
    with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in (each for each in book.worksheets if each.sheet_state == "visible"):
            sheet.reset_dimensions()  # some programs write them wrongly
            values = islice(sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True), 2 * MOST_ROWS)
            rows = (SheetRow(line, list(map(_text, row))) for line, row in enumerate(values, 1))
            sheets[sheet.title] = [row for row in rows if any(row.cells)]
    return sheets


def _text(value: object) -> str:
    if isinstance(value, float):  # with a fourth decimal where three could be taken for thousands
        return re.sub(r"\.\d{3}$", r"\g<0>0", f"{value:.15g}")
    return "" if value is None else str(value).strip()
