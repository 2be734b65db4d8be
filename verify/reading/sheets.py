"""Reads the header and the rows of a table as spreadsheets save it, in CSV or in a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, NoReturn

from verify.reading.cells import bare_unit, is_any_unit
from verify.reading.decoding import decode
from verify.reading.document import MOST_BYTES
from verify.reading.messages import BadFile, Message, Place, error, note, shortened
from verify.reading.numbers import NUMBER
from verify.reading.summaries import is_summary
from verify.reading.workbooks import FORMULA, SheetRow, is_workbook, sheets_of

DELIMITERS = ";\t,|"
HEADER_WITHIN = 200  # rows


Positions = Callable[[Sequence[str]], list[int]]  # finds the columns that a row's cells name


class Sheet(NamedTuple):
    delimiter: str  # empty for a workbook
    header: SheetRow
    rows: list[SheetRow]
    labels: Sequence[SheetRow] = ()  # rows of words that have data below them
    above: Sequence[SheetRow] = ()  # the rows before the header

    @property
    def title(self) -> SheetRow | None:
        return self.above[-1] if self.above else None


def read_sheet(
    data: bytes,
    named: Positions,
    example: str,
    notes: list[Message],
    sheet: str | None = None,
    otherwise: Positions | None = None,
) -> Sheet:
    """Read a table, whose header is the first row that names the most columns. Raises `BadFile`.

    If no row names any, the header is found by `otherwise`.
    """
    if len(data) > MOST_BYTES:
        refuse("too-large", 1, f"The file is over the limit of {MOST_BYTES // 10**6} MB.")
    table = _in_workbook(data, named, sheet) if is_workbook(data) else _in_csv(data, named, notes)
    if not (positions := named(table.header.cells)):
        if otherwise:
            return read_sheet(data, otherwise, example, [], sheet)
        refuse("no-header", 1, f"No row names the columns. Start the table with `{example}`.")
    _refuse_table_above(table, named)
    header, rows = _with_units_below(table.header, table.rows)
    headings = [table.header, *table.rows[: len(table.rows) - len(rows)]]
    kept, labels = [], []
    for row in rows:
        _refuse_swallowed_rows(row, table.delimiter)
        if any(_words(row) == _words(each) for each in headings):
            continue
        if _is_header(row, named) or _is_unit_row(row):
            _refuse_second_header(row, header)
        if (summary := is_summary(row)) or _is_remark(row) or not any(map(row.at, positions)):
            text = "This row is a remark or a summary, and is left out."
            notes.append(note("row-left-out", Place(row.line, 1), text))
            if not (summary or _is_blank_form_row(row)):
                labels.append(row)
        else:
            kept.append(row)
    _refuse_hidden_rows(kept)
    if table.delimiter == ",":
        _refuse_split_numbers(header, max(positions), kept)
    labels = [each for each in labels if kept and each.line < kept[-1].line]
    return table._replace(header=header, rows=kept, labels=labels)


def refuse(code: str, line: int, text: str) -> NoReturn:
    raise BadFile([error(code, Place(line, 1), text)])


def _headed(rows: list[SheetRow], delimiter: str, named: Positions) -> Sheet:
    counts = [len(named(row.cells)) for row in rows[:HEADER_WITHIN]]
    start = counts.index(max(counts)) if rows else 0
    header, *below = rows[start:] or [SheetRow(1, [])]
    return Sheet(delimiter, header, below, above=rows[:start])


def _in_csv(data: bytes, named: Positions, notes: list[Message]) -> Sheet:
    """Read a CSV table with whichever delimiter gives the most columns."""
    text, remarks = decode(data)
    notes += remarks
    declared = re.match(r'\s*"?sep=([^\n"])', text, re.IGNORECASE)
    delimiters = declared[1] if declared else DELIMITERS
    readings = (_headed(list(_rows(text, each)), each, named) for each in delimiters)
    return max(readings, key=lambda each: (len(named(each.header.cells)), len(each.header.cells)))


def _in_workbook(data: bytes, named: Positions, wanted: str | None) -> Sheet:
    sheets = {name: _headed(rows, "", named) for name, rows in sheets_of(data).items()}
    counts = {name: len(named(each.header.cells)) for name, each in sheets.items()}
    most = max(counts.values(), default=0)
    tables = [name for name in sheets if name == wanted or (not wanted and counts[name] == most)]
    if not tables or (most and len(tables) > 1):
        names = ", ".join(f"`{shortened(name)}`" for name in (tables or sheets))
        refuse("conflict", 1, f"Choose which `sheet` of this workbook to read: {names}.")
    return sheets[tables[0]]


def _rows(text: str, delimiter: str) -> Iterator[SheetRow]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                yield SheetRow(line, [_unguarded(cell.strip()) for cell in cells])
            line = reader.line_num + 1
    except csv.Error:
        refuse("syntax", line, "This is not a row of CSV. Check its quotes.")


def _unguarded(cell: str) -> str:
    """Return a cell without the marks by which a spreadsheet keeps a number as text."""
    return re.sub(r"""^="(.*)"$|^'(.*?)'?$""", r"\1\2", cell)


def _with_units_below(header: SheetRow, rows: list[SheetRow]) -> tuple[SheetRow, list[SheetRow]]:
    """Return the header and the rows, with any row of units joined to the headings."""
    if not (rows and _is_unit_row(rows[0])):
        return header, rows
    units = [bare_unit(cell) for cell in rows[0].cells]
    cells = list(header.cells)
    for n, (cell, unit) in enumerate(zip(header.cells, units, strict=False)):
        if unit and not cell.rstrip(")] ").endswith(tuple(f"{x}{unit}" for x in "([ ")):
            cells[n] = f"{cell} ({unit})"
    return header._replace(cells=cells), rows[1:]


def _is_unit_row(row: SheetRow) -> bool:
    typed = list(filter(None, map(bare_unit, row.cells)))
    if any(re.match(r"\W*\d", each) for each in typed):
        return False
    return 2 * sum(map(is_any_unit, typed)) > len(typed)


def _is_header(row: SheetRow, named: Positions) -> bool:
    return not any(map(NUMBER.match, row.cells)) and len(named(row.cells)) > 1


def _words(row: SheetRow) -> list[str]:
    return " | ".join(row.cells).rstrip("| ").casefold().split()


def _is_remark(row: SheetRow) -> bool:
    if FORMULA in row.cells:
        return False
    first, *others = filter(None, row.cells)
    return not (NUMBER.match(first) or any(re.search(r"\d", cell) for cell in others))


def _is_blank_form_row(row: SheetRow) -> bool:
    """Return whether a row has only its own number, as on a form that was not filled to the end."""
    return bool(re.fullmatch(r"\d{1,3}\.?", "".join(row.cells)))


def _refuse_hidden_rows(rows: list[SheetRow]) -> None:
    """Refuse rows that a filter or a person hid. They may be mistakes, or the worst results."""
    if lines := [row.line for row in rows if row.is_hidden]:
        which = f"Rows {shortened(', '.join(map(str, lines)))} are" if lines[1:] else "This row is"
        text = f"{which} hidden. Show the rows that are to be read, and delete the others."
        refuse("conflict", lines[0], text)


def _refuse_second_header(row: SheetRow, header: SheetRow) -> NoReturn:
    text = (
        f"This row has other headings or units than the header on line {header.line}. Give the "
        "table one header, or put each table in a file of its own."
    )
    refuse("conflict", row.line, text)


def _refuse_table_above(sheet: Sheet, named: Positions) -> None:
    """Raise `BadFile` if another table stands above the header.

    The header names the most columns, so a narrower table above it would pass for a title.
    """
    for row, *below in (sheet.above[n:] for n in range(len(sheet.above))):
        numeric = [
            later for later in below if sum(bool(NUMBER.match(cell)) for cell in later.cells) > 1
        ]
        # A single row of numbers is taken as the conditions of the test.
        if len(numeric) > 1 and _is_header(row, named):
            _refuse_second_header(sheet.header, row)


def _refuse_swallowed_rows(row: SheetRow, delimiter: str) -> None:
    a_test = rf"\n(?:.*{re.escape(delimiter)}\W*\d){{3}}"
    if delimiter and any(re.search(a_test, cell[:1000]) for cell in row.cells):
        refuse(
            "syntax",
            row.line,
            "A quote here is not closed, so the rows below are read as one cell. Close "
            "or remove it.",
        )


def _refuse_split_numbers(header: SheetRow, last: int, rows: list[SheetRow]) -> None:
    named = max(position for position, cell in enumerate(header.cells, 1) if cell)
    usual = max(len(header.cells), min((len(row.cells) for row in rows), default=0))
    for row in rows:
        overflows = any(row.cells[named:]) or len(row.cells) > usual
        # A split before the last column would push a number into the cell after it.
        if overflows and any(re.match(r"\d", cell) for cell in row.cells[last + 1 : last + 2]):
            text = (
                "This row has more cells than the header, so a comma may have split a number. Use "
                "decimal points, or separate the cells with semicolons."
            )
            refuse("ambiguous-number", row.line, text)
