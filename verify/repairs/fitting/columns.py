"""Defines the columns of a test table, and reads their names and units from a header."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from verify.base import _, verbatim
from verify.formula import spellings
from verify.formula.spellings import Spellings
from verify.formula.units import (
    G_PER_CM3,
    GRAM,
    HOUR,
    KM,
    MM,
    MM2,
    MM3,
    MM_PER_S,
    MPA,
    NEWTON,
    ONE,
    UM,
    Unit,
)
from verify.reading.cells import bare_unit, is_unit, plain_heading
from verify.reading.inputs import InputDefinition


def _column(
    unit: Unit, low: float, high: float, typed: Spellings | None = None, thousands_below: float = 0
) -> InputDefinition:
    unit = replace(unit, typed=typed) if typed else unit
    return InputDefinition("", verbatim(""), unit, low, high, thousands_below=thousands_below)


MASSES = spellings.WEIGHED | spellings.table({"mg мг": 1e-9, "ug μg мкг": 1e-12})
COLUMNS = {
    "pressure": _column(MPA, 0.001, 1000),
    "load": _column(NEWTON, 0.001, 1e7),
    "area": _column(MM2, 0.01, 1e7, Spellings(_("an area"), ("mm2", "in2"), spellings.area)),
    "diameter": _column(MM, 0.1, 200),
    "friction": _column(ONE, 0.001, 1.5),
    # A spec refuses `500 m` as a life, since it could mean months. Here it is a distance.
    "distance": _column(
        KM, 1e-4, 1e7, Spellings(_("a distance"), ("km", "m", "mi"), spellings.LENGTHS.get), 0.1
    ),
    "speed": _column(MM_PER_S, 0.001, 1e5),
    "time": _column(
        HOUR, 1e-4, 1e6, Spellings(_("a time"), ("s", "min", "h"), spellings.TIMES.get), 1 / 60
    ),
    "wear": _column(UM, 0.001, 1e5),
    "volume": _column(MM3, 1e-9, 1e7, Spellings(_("a volume"), ("mm3", "cm3"), spellings.volume)),
    "mass": _column(GRAM, 1e-9, 1e5, Spellings(_("a mass"), ("mg", "g"), MASSES.get)),
    "density": _column(G_PER_CM3, 0.1, 25),
}
LOSS = r"wear(?: loss)?|знос|зношування|зношення|износ"  # its unit tells depth, volume or mass
NAMES = {
    "pressure": r"(?:(?:contact|nominal) )?pressure|(?:(?:контактний|питомий) )?тиск|давление",
    "load": r"(?:(?:normal|applied) )?load|normal force|навантаження|нагрузка",
    "area": r"(?:(?:contact|nominal|pin) )?area|площа(?: контакту)?|площадь",
    "diameter": r"(?:pin|specimen|sample) dia(?:meter|m?\.?)|діаметр (?:пальця|зразка)",
    "friction": r"(?:coef\w*\.? (?:of )?)?friction(?: coef\w*\.?)?|cof"
    r"|(?:ко[еэ]ф\w*\.? ?)?(?:тертя|трения)",
    "distance": r"(?:sliding )?distance|шлях(?: тертя| ковзання)?|відстань|путь(?: трения)?",
    "speed": r"(?:sliding )?(?:speed|velocity)|швидкість|скорость",
    "time": r"(?:(?:test|sliding) )?(?:time|duration)|час|тривалість|время",
    "wear": rf"(?:linear )?wear depth|linear wear|(?:height|depth) loss"
    rf"|лінійн\w+ (?:{LOSS})|{LOSS}",
    "volume": rf"(?:wear|worn) volume|volume(?:tric)? (?:loss|wear)|volume|об['’]ємний знос|{LOSS}",
    "mass": rf"(?:wear )?(?:mass|weight) loss|wear mass|втрата маси|потеря массы|{LOSS}",
    "density": r"density|густина|плотность",
}
SYMBOLS = {"pressure": "[pр]", "friction": "[fμ]", "distance": "[ls]", "wear": "[uh]"}
# Any one of these sets of named columns takes precedence over a bare symbol for the quantity.
BEFORE_SYMBOLS = {
    "pressure": [{"load", "area"}, {"load", "diameter"}],
    "distance": [{"speed", "time"}],
    "wear": [{"volume"}, {"mass"}],
}
HEADER = "pressure (MPa),friction,distance (km),wear (um)"


class Column(NamedTuple):
    name: str
    position: int
    unit: str  # as typed; empty where the cells must give it
    is_symbol: bool = False  # headed only by a letter, as in `L (mm)`

    @property
    def has_its_unit(self) -> bool:
        return is_unit(self.unit, COLUMNS[self.name].spellings)


def columns_of(cells: Sequence[str]) -> list[Column]:
    """Return the known columns that a header row names."""
    columns = []
    for position, heading in enumerate(map(plain_heading, cells)):
        units = ((name, _unit_after(name, heading)) for name in COLUMNS)
        readings = [
            Column(name, position, unit, not re.match(NAMES[name], heading, re.IGNORECASE))
            for name, unit in units
            if unit is not None
        ]
        columns += sorted(readings, key=lambda each: not each.has_its_unit)[:1]
    return columns


def without_outranked_symbols(columns: Sequence[Column], given: Iterable[str]) -> list[Column]:
    """Drop symbols that a column named in words outranks: `L` may be only a pin's length."""
    named = {*given, *(each.name for each in columns if not each.is_symbol)}

    def is_outranked(name: str) -> bool:
        return name in named or any(each <= named for each in BEFORE_SYMBOLS.get(name, ()))

    return [each for each in columns if not (each.is_symbol and is_outranked(each.name))]


def _unit_after(name: str, heading: str) -> str | None:
    """Return the unit in a heading of column `name`, or None for another, such as `wear rate`."""
    symbol = SYMBOLS.get(name, "(?!)")
    pattern = rf"(?:(?:{NAMES[name]})(?!\w)(?:,? {symbol}(?!\w))?|{symbol}(?= ?[(\[,])) ?(.*)"
    if not (match := re.fullmatch(pattern, heading, re.IGNORECASE)):
        return None
    rest = match[1]
    unit = bare_unit(rest)
    named_in_full = re.match(NAMES[name], heading, re.IGNORECASE)
    if is_unit(unit, COLUMNS[name].spellings) or (named_in_full and (not rest or rest[0] in "([,")):
        return unit
    return None
