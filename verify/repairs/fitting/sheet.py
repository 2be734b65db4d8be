"""CSV as spreadsheets save it, to the cells that stand under the four headings."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple, NoReturn

from verify.reading.messages import BadFile, Message, Place, error, shortened
from verify.reading.numbers import tidy
from verify.repairs.fitting.columns import COLUMNS, Column, bare_unit, columns_of, is_unit

DELIMITERS = ";\t,|"
HEADER = "pressure (MPa),friction,distance (km),wear (um)"
SUMMARY = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|mean|average|avg|median|min|max"
    r"|разом|всього|усього|сума|середнє|итого|среднее)\b",
    re.IGNORECASE,
)


class SheetRow(NamedTuple):
    line: int
    cells: list[str]

    def under(self, column: Column) -> str:
        return self.cells[column.position] if column.position < len(self.cells) else ""


class Sheet(NamedTuple):
    delimiter: str
    columns: list[Column]
    rows: list[SheetRow]


def read_sheet(text: str, notes: list[Message]) -> Sheet:
    delimiter, header, rows = _find_header(text)
    columns = _complete_columns(header)
    if rows and (with_units := _with_units_below(columns, rows[0])):
        columns, rows = with_units, rows[1:]
    tests = []
    for row in rows:
        _refuse_swallowed_rows(row, delimiter)
        if row.cells == header.cells or not any(row.under(column) for column in columns):
            continue
        if _is_remark(row):
            said = "This row is a remark or a summary, and is not taken as a test."
            notes.append(Message("note", "row-left-out", row.line, 1, said))
        else:
            tests.append(row)
    if delimiter == ",":
        _refuse_split_numbers(header, columns, tests)
    return Sheet(delimiter, columns, tests)


def _refuse(code: str, line: int, text: str) -> NoReturn:
    raise BadFile([error(code, Place(line, 1), text)])


def _rows(text: str, delimiter: str) -> Iterator[SheetRow]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                yield SheetRow(line, [_unguarded(cell.strip()) for cell in cells])
            line = reader.line_num + 1
    except csv.Error:
        _refuse("syntax", line, "This is not a row of CSV. Check its quotes.")


def _unguarded(cell: str) -> str:
    """Without the marks by which a spreadsheet keeps a number as text."""
    return re.sub(r"""^="(.*)"$|^'(.*?)'?$""", r"\1\2", cell)


def _find_header(text: str) -> tuple[str, SheetRow, list[SheetRow]]:
    """The first row that names the most columns, by whichever delimiter that takes."""
    declared = re.match(r'\s*"?sep=([^\n"])', text, re.IGNORECASE)
    best, most = None, 0
    for delimiter in declared[1] if declared else DELIMITERS:
        rows = list(_rows(text, delimiter))
        for number, row in enumerate(rows):
            count = len({column.name for column in columns_of(row.cells)})
            if count > most:
                best, most = (delimiter, row, rows[number + 1 :]), count
            if count == len(COLUMNS):
                break
    if best is None:
        _refuse("no-header", 1, f"No row names the columns. Start the table with `{HEADER}`.")
    return best


def _complete_columns(header: SheetRow) -> list[Column]:
    columns = columns_of(header.cells)
    for name, definition in COLUMNS.items():
        kind = definition.spellings
        found = [column for column in columns if column.name == name]
        if not found:
            text = f"The header has no `{name}` column. It needs all four of `{HEADER}`."
            _refuse("missing-column", header.line, text)
        headings = [f"`{shortened(header.under(column))}`" for column in found]
        if len(found) > 1:
            text = f"Both {headings[0]} and {headings[1]} could be the {name}. Rename one."
            _refuse("conflict", header.line, text)
        if not is_unit(name, found[0].unit) and found[0].unit:
            text = f"{headings[0]} has no unit of {kind.quantity}. {kind.hint}"
            _refuse("wrong-unit", header.line, text)
    return columns


def _with_units_below(columns: list[Column], row: SheetRow) -> list[Column] | None:
    """Where the units have a row of their own."""
    below = [column._replace(unit=bare_unit(tidy(row.under(column)))) for column in columns]
    if any(column.unit for column in columns):
        return None
    return below if all(is_unit(column.name, column.unit) for column in below) else None


def _is_remark(row: SheetRow) -> bool:
    first, *others = filter(None, row.cells)
    if SUMMARY.fullmatch(first.rstrip(":. ")):
        return True
    return not (re.match(r"[-+.,]?\d", first) or any(re.search(r"\d", cell) for cell in others))


def _refuse_swallowed_rows(row: SheetRow, delimiter: str) -> None:
    a_test = rf"\n(?:.*{re.escape(delimiter)}\W*\d){{3}}"
    if any(re.search(a_test, cell[:1000]) for cell in row.cells):
        _refuse("syntax", row.line, "A quote here takes in the rows below it. Close or remove it.")


def _refuse_split_numbers(header: SheetRow, columns: list[Column], rows: list[SheetRow]) -> None:
    named = max(position for position, cell in enumerate(header.cells, 1) if cell)
    last = max(column.position for column in columns)
    usual = max(len(header.cells), min((len(row.cells) for row in rows), default=0))
    for row in rows:
        overflows = any(row.cells[named:]) or len(row.cells) > usual
        # A split before the last column would push a number into the cell after it.
        if overflows and any(re.match(r"\d", cell) for cell in row.cells[last + 1 : last + 2]):
            text = (
                "This row has more cells than the header, so a comma may have split a number. "
                "Write decimal points, or part the cells with semicolons."
            )
            _refuse("ambiguous-number", row.line, text)
