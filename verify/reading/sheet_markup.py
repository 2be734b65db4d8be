"""What a worksheet's values do not show: hidden rows, merged cells and missing results.

openpyxl gives these only by loading every cell of every merged range, which may be millions.
"""

from dataclasses import dataclass, field
from typing import IO
from xml.etree.ElementTree import Element, iterparse

Cell = tuple[int, int]  # the row from 1, and the column from 0


@dataclass
class Markup:
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    merged: list[tuple[range, range]] = field(default_factory=list)  # rows and columns
    uncalculated: set[Cell] = field(default_factory=set)


def column_letters(position: int) -> str:
    before, last = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def markup_of(sheet: IO[bytes], awaits_calculation: bool) -> Markup:
    """Read a sheet's XML. In a workbook that awaits calculation, a formula's 0 is no result."""
    from openpyxl.utils import coordinate_to_tuple, range_boundaries

    markup, line = Markup(), 0
    for _event, element in iterparse(sheet):
        match element.tag.rpartition("}")[2]:
            case "col" if _is_hidden(element, "width"):
                first, last = (int(element.attrib[end]) for end in ("min", "max"))
                markup.hidden_columns.append(range(first - 1, last))
            case "mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                if left and top and right and bottom:
                    markup.merged.append((range(top, bottom + 1), range(left - 1, right)))
            case "row":
                line, column = int(float(element.get("r", line + 1))), 0
                if _is_hidden(element, "ht"):
                    markup.hidden_rows.add(line)
                for cell in element:
                    column = coordinate_to_tuple(name)[1] if (name := cell.get("r")) else column + 1
                    if _lacks_its_result(cell, awaits_calculation):
                        markup.uncalculated.add((line, column - 1))
                element.clear()
    return markup


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size, 1)) == 0


def _lacks_its_result(cell: Element, awaits_calculation: bool) -> bool:
    if cell.find("{*}f") is None:
        return False
    if not (result := cell.findtext("{*}v")):
        return result is None or cell.get("t") != "str"  # a formula may give empty text
    return awaits_calculation and result == "0"
