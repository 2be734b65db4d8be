"""Keeps the tests of different materials apart."""

import re
from collections.abc import Iterator

from verify.reading.cells import plain_heading
from verify.reading.messages import shortened
from verify.reading.numbers import NUMBER
from verify.reading.sheets import Sheet, refuse
from verify.reading.workbooks import SheetRow
from verify.repairs.fitting.columns import columns_of

# The headings that tell one pair of materials from another.
MATERIAL = re.compile(
    r"(?i)\b(?:materials?|slider|base|counter\w+|composit\w+|polymer|grade|alloy|mix\w*|coating"
    r"|fillers?|content|wt|phr|lubrica\w+|oil|grease|resin|epoxy|matrix|binder|hardener"
    r"|fib(?:re|er)s?|reinforc\w+|additives?|blend|formulation|compound|product|liner"
    r"|матеріал|материал|марка|склад|состав|смола|наповнювач|наполнитель)\b"
)
# A percentage is taken as an ingredient's share, unless it is one of these.
MEASURED_SHARE = re.compile(
    r"(?i)\b(?:humidity|rh|error|dev\w*|sd|cv|scatter|uncertainty|loss|wear|change|вологість)\b"
)
# These may name the material, or only number the tests.
SPECIMEN = re.compile(
    r"(?i)(?:samples?|specimens?|name|type|code|designation|pin|dis[ck]|зразок|образец)"
    r"(?: (?:name|id|code|type))?"
)
TEST = re.compile(
    r"(?i)(?:test|run|trial|exp(?:eriment|t?\.?)|sample|specimen|випробування|дослід)"
    r"(?: ?(?:no\.?|number|id|name))?"
)
SERIAL = re.compile(r"(.*?)[ \-_#№.]*(\d{1,9})")
PLAIN_PREFIXES = {"", "s", "t", "no", "sample", "specimen", "test", "run", "pin", "зразок"}
RECORD_KEEPING = re.compile(
    r"(?i)\b(?:notes?|remarks?|comments?|date|operator|by|id|no|test|run|примітк\w+|дата)\b"
)


def _cells(sheet: Sheet, position: int) -> list[str]:
    """Return a column's cells. A blank one, as in merged cells, repeats the value above it."""
    cells = [""]
    for row in sheet.rows:
        cells.append(" ".join(row.at(position).split()) or cells[-1])
    return cells[1:]


def _unused(sheet: Sheet) -> dict[int, str]:
    """Return the headings, some of them blank, of the columns that the fit does not read."""
    used = {each.position for each in columns_of(sheet.header.cells) if each.name != "density"}
    width = max(len(row.cells) for row in (sheet.header, *sheet.rows))
    return {n: plain_heading(sheet.header.at(n)) for n in range(width) if n not in used}


def _count(cells: list[str]) -> int:
    return len({cell.casefold() for cell in cells})


def _forms_groups(cells: list[str]) -> bool:
    """Return whether the column puts the tests into groups, and does not merely describe each."""
    return 1 < _count(cells) <= len(cells) / 2


def _without_serial_numbers(cells: list[str]) -> list[str]:
    """Strip specimen numbers: A1 and A2 are both A, but PA6 and PA66 are two materials."""
    parts = [(x[1], int(x[2])) if (x := SERIAL.fullmatch(cell)) else (cell, None) for cell in cells]
    serials: dict[str, list[int]] = {}
    for prefix, number in parts:
        if number is not None:
            serials.setdefault(prefix.casefold(), []).append(number)

    def is_numbering(prefix: str) -> bool:
        if not (numbers := serials.get(prefix)) or len(set(numbers)) < len(numbers):
            return False
        is_dense = max(numbers) - min(numbers) < 2 * len(numbers)
        return is_dense and (prefix in PLAIN_PREFIXES or (min(numbers) == 1 < len(numbers)))

    numbered = set(filter(is_numbering, serials))
    names = zip(cells, (prefix for prefix, _number in parts), strict=True)
    return [
        cell if x.casefold() not in numbered else x * (x.casefold() not in PLAIN_PREFIXES)
        for cell, x in names
    ]


def _block_names(sheet: Sheet) -> list[str]:
    """Return the row of words above each test's block, or nothing if the table is one block."""
    if not any(label.line > sheet.rows[0].line for label in sheet.labels):
        return []
    first = SheetRow(0, [f"line {sheet.rows[0].line}"])
    labels = [sheet.title or first, *sheet.labels]
    above = (next(x for x in reversed(labels) if x.line < row.line) for row in sheet.rows)
    return [" ".join(" ".join(label.cells).split()).rstrip(":") for label in above]


def _material_columns(sheet: Sheet) -> Iterator[tuple[str, list[str]]]:
    """Yield a description and the cells of each part of the table that names the material."""
    unused = _unused(sheet)
    is_stated = any(re.fullmatch("(?i)материал|матеріал|material", x) for x in unused.values())
    for position, heading in unused.items():
        cells, source = _cells(sheet, position), f"`{shortened(heading)}`"
        if MATERIAL.search(heading) or ("%" in heading and not MEASURED_SHARE.search(heading)):
            yield source, cells
        elif SPECIMEN.fullmatch(heading) and (_forms_groups(cells) or not is_stated):
            yield source, _without_serial_numbers(cells)
        elif position == 0 and not heading:
            yield "the first column", _without_serial_numbers(cells)
    if names := _block_names(sheet):
        yield "the rows of text between the tests", names


def one_material(sheet: Sheet, wanted: str | None) -> tuple[str | None, Sheet]:
    """Return one material's name and rows. Raise `BadFile` if none of several is chosen."""
    columns = [(source, cells) for source, cells in _material_columns(sheet) if any(cells)]
    varying = [(source, cells) for source, cells in columns if _count(cells) > 1]
    groups: dict[str, tuple[str, list[SheetRow]]] = {}
    for row, *parts in zip(sheet.rows, *(x for _source, x in varying or columns[:1]), strict=True):
        name = " / ".join(parts)
        groups.setdefault(name.casefold(), (name, []))[1].append(row)
    if wanted is None and len(groups) < 2:
        return next((name or None for name, _rows in groups.values()), None), sheet
    if not (chosen := groups.get(" ".join(wanted.casefold().split())) if wanted else None):
        names = shortened(", ".join(f"`{name}`" for name, _rows in groups.values() if name), 400)
        if wanted:
            text = f"The table has no material `{shortened(wanted)}`. It has: {names or 'none'}."
        else:
            sources = " and ".join(source for source, _cells in varying)
            text = (
                f"The table has several materials: {names}. Choose one with --material or, if "
                f"they are all one material, remove {sources}."
            )
        refuse("conflict", sheet.header.line, text)
    return chosen[0], sheet._replace(rows=chosen[1])


def names_of_tests(sheet: Sheet) -> list[str]:
    """Return the name of each row's test or specimen, which may be blank."""
    named = (n for n, x in _unused(sheet).items() if SPECIMEN.fullmatch(x) or TEST.fullmatch(x))
    columns = [_cells(sheet, position) for position in named]
    return ["|".join(cells[n] for cells in columns) for n in range(len(sheet.rows))]


def other_variables(sheet: Sheet) -> list[str]:
    """Return the headings of unused columns that might mark another material or condition."""

    def may_matter(heading: str, cells: list[str]) -> bool:
        if SPECIMEN.fullmatch(heading):  # C1, C2 and C3 could be three composites
            return _count(cells) > 1 and any(_without_serial_numbers(cells))
        has_names = _count(cells) > 1 and not any(map(NUMBER.match, cells))
        return _forms_groups(cells) or (has_names and not RECORD_KEEPING.search(heading))

    return [x for n, x in _unused(sheet).items() if x and may_matter(x, _cells(sheet, n))]
