"""The four columns of a test table, and how a header names them and their units."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from verify.base import _
from verify.formula.spellings import LENGTHS, Spellings
from verify.formula.units import KM, MPA, ONE, UM
from verify.reading.cells import bare_unit, is_unit
from verify.reading.inputs import InputDefinition
from verify.reading.messages import shortened
from verify.reading.numbers import tidy
from verify.reading.sheets import refuse
from verify.reading.workbooks import SheetRow

# A spec's distance refuses `500 m`, which could be months. Here it cannot.
PATH = replace(KM, typed=Spellings("a distance", ("km", "m", "mi"), LENGTHS.get))
COLUMNS = {
    "pressure": InputDefinition("p", _("Pressure"), MPA, 0.001, 1000),
    "friction": InputDefinition("f", _("Friction coefficient"), ONE, 0.001, 1.5),
    "distance": InputDefinition("L", _("Distance"), PATH, 1e-4, 1e7),
    "wear": InputDefinition("u", _("Wear"), UM, 0.001, 1e5),
}
NAMES = {
    "pressure": r"(?:(?:contact|nominal) )?pressure|(?:(?:контактний|питомий) )?тиск|давление",
    "friction": r"(?:coef\w*\.? (?:of )?)?friction(?: coef\w*\.?)?|cof"
    r"|(?:ко[еэ]ф\w*\.? ?)?(?:тертя|трения)",
    "distance": r"(?:sliding )?distance|шлях(?: тертя| ковзання)?|відстань|путь(?: трения)?",
    "wear": r"(?:linear )?wear(?: depth)?|(?:лінійн\w+ )?(?:знос|зношування|зношення)|износ",
}
SYMBOLS = {"pressure": "[pр]", "friction": "[fμ]", "distance": "[ls]", "wear": "[uh]"}
HEADER = "pressure (MPa),friction,distance (km),wear (um)"


class Column(NamedTuple):
    name: str
    position: int
    unit: str  # as typed; empty where the cells must give it


def columns_of(cells: Sequence[str]) -> list[Column]:
    """Those of the four that a row names."""
    return [
        Column(name, position, unit)
        for position, cell in enumerate(cells)
        for name in COLUMNS
        if (unit := _unit_after(name, tidy(cell.replace("_", " ")).strip("#*: "))) is not None
    ]


def _unit_after(name: str, heading: str) -> str | None:
    """None for another column's heading, such as `wear rate` or `friction force (N)`."""
    symbol = SYMBOLS[name]
    pattern = rf"(?:(?:{NAMES[name]})(?!\w)(?:,? {symbol}(?!\w))?|{symbol}(?= ?[(\[,])) ?(.*)"
    if not (found := re.fullmatch(pattern, heading, re.IGNORECASE)):
        return None
    rest = found[1]
    unit = bare_unit(rest)
    named_in_full = re.match(NAMES[name], heading, re.IGNORECASE)
    if is_unit(unit, COLUMNS[name].spellings) or (named_in_full and (not rest or rest[0] in "([,")):
        return unit
    return None


def complete_columns(header: SheetRow) -> list[Column]:
    """Raises `BadFile` unless the header has each once, with a unit that suits it."""
    columns = columns_of(header.cells)
    for name, definition in COLUMNS.items():
        kind = definition.spellings
        found = [column for column in columns if column.name == name]
        if not found:
            text = f"The header has no `{name}` column. It needs all four of `{HEADER}`."
            refuse("missing-column", header.line, text)
        headings = [f"`{shortened(header.at(column.position))}`" for column in found]
        if len(found) > 1:
            text = f"Both {headings[0]} and {headings[1]} could be the {name}. Rename one."
            refuse("conflict", header.line, text)
        if not is_unit(found[0].unit, kind) and found[0].unit:
            text = f"{headings[0]} has no unit of {kind.quantity}. {kind.hint}"
            refuse("wrong-unit", header.line, text)
    return columns
