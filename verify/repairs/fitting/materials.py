"""Keeps the tests of different materials apart."""

from verify.reading.messages import shortened
from verify.reading.sheets import Sheet, refuse
from verify.reading.workbooks import SheetRow
from verify.repairs.fitting.columns import MATERIAL, SPECIMEN, columns_of, plain_heading


def _cells(sheet: Sheet, position: int) -> list[str]:
    """A blank cell, as in merged ones, is the one above it."""
    cells = [""]
    for row in sheet.rows:
        cells.append(" ".join(row.at(position).split()) or cells[-1])
    return cells[1:]


def _unused(sheet: Sheet) -> dict[int, str]:
    """The other columns' headings, by position."""
    used = {each.position for each in columns_of(sheet.header.cells) if each.name != "density"}
    return {n: plain_heading(x) for n, x in enumerate(sheet.header.cells) if x and n not in used}


def _sorts(cells: list[str]) -> bool:
    """Whether it puts the tests into groups, and does not merely number or describe each."""
    return 1 < len({cell.casefold() for cell in cells}) <= len(cells) / 2


def one_material(sheet: Sheet, wanted: str | None) -> tuple[str | None, Sheet]:
    """Its name and its rows. Raises `BadFile` if the table has several, and none is chosen."""
    columns = [
        _cells(sheet, n)
        for n, heading in _unused(sheet).items()
        if MATERIAL.search(heading) or (SPECIMEN.fullmatch(heading) and _sorts(_cells(sheet, n)))
    ]
    varying = [cells for cells in columns if len({cell.casefold() for cell in cells}) > 1]
    groups: dict[str, tuple[str, list[SheetRow]]] = {}
    for row, *parts in zip(sheet.rows, *(varying or columns[:1]), strict=True):
        name = " / ".join(parts)
        groups.setdefault(name.casefold(), (name, []))[1].append(row)
    if wanted is None and len(groups) < 2:
        return next((name or None for name, _rows in groups.values()), None), sheet
    if not (chosen := groups.get(" ".join(wanted.casefold().split())) if wanted else None):
        names = shortened(", ".join(f"`{name}`" for name, _rows in groups.values() if name), 400)
        if wanted:
            text = f"The table has no material `{shortened(wanted)}`. It has: {names or 'none'}."
        else:
            text = f"The table has several materials: {names}. Choose one with --material."
        refuse("conflict", sheet.header.line, text)
    return chosen[0], sheet._replace(rows=chosen[1])


def other_variables(sheet: Sheet) -> list[str]:
    """Columns that are not used, and might be another material or another condition."""
    return [heading for n, heading in _unused(sheet).items() if _sorts(_cells(sheet, n))]
