"""The numbers in which an input's values are shown, and so those in which they are rounded."""

from collections.abc import Callable
from typing import NamedTuple

from verify.base import verbatim
from verify.formula.units import CELSIUS, NUMBER, ONE, Unit
from verify.reading import quantities
from verify.reading.inputs import Input
from verify.reading.numbers import tidy


class Scale(NamedTuple):
    unit: Unit  # of the numbers. No reader's units replace it, as that would undo the rounding.
    number: Callable[[float], float]  # from a value in N, mm and s
    value: Callable[[float], float]


def as_typed(given: Input) -> Scale:
    """Return the scale as typed, or the usual one for a bare zero, feet with inches, and HRC."""
    name, size, zero = _spelling(given), given.parsed.size, 0.0
    if given.unit is CELSIUS:
        spellings = given.definition.spellings
        zero, one = (quantities.read(f"{n} {name}", spellings).value for n in (0, 1))
        size = one - zero
    elif size is None:
        name, size = given.unit.name, given.unit.size
    unit = Unit(name, verbatim(name), NUMBER) if name not in ("", "1") else ONE
    return Scale(unit, lambda value: (value - zero) / size, lambda number: zero + number * size)


def in_units(given: Input, system: str) -> Scale:
    """Return the scale of a system of units. A unit that is the same in both stays as typed."""
    if given.unit.us is None:
        return as_typed(given)
    shown = given.unit.in_system(system)
    return Scale(
        Unit(shown.name, shown.label, NUMBER), lambda x: x / shown.size, lambda n: n * shown.size
    )


def as_factor(given: Input, power: int = 1) -> Scale:
    """Return the scale of multiples of the present value, or with a power of −1 the inverse."""
    present = float(given.value)
    return Scale(ONE, lambda value: (value / present) ** power, lambda n: present * n**power)


def _spelling(given: Input) -> str:
    unit = given.parsed.number.rest
    endings = (given.typed[start:].strip() for start in range(len(given.typed)))
    return next((ending for ending in endings if tidy(ending) == unit), unit)
