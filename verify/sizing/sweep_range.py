"""The values through which a sweep takes one input, as typed in `KEY=FROM:TO:N`."""

import re
from dataclasses import dataclass
from math import isclose

import numpy as np

from verify.base import Error, Text
from verify.formula import Numbers
from verify.formula.units import CELSIUS
from verify.reading.inputs import Input
from verify.reading.messages import START, shortened
from verify.reading.numbers import Refusal, read_number, tidy
from verify.reading.quantities import TENTHS, ParsedValue
from verify.reading.tree import Scalar
from verify.sizing.keys import find_input
from verify.spec.machine import Spec
from verify.spec.naming import names_of

MOST_STEPS = 10_001
FORM = re.compile(r"(.+)=([^:]+):([^:]+):\s*([0-9]{1,9})\s*")


@dataclass(frozen=True)
class SweepRange:
    given: Input
    name: Text
    unit: str  # as typed; empty for a plain number
    shown: Numbers  # the steps, in that unit
    values: Numbers  # the same, in N, mm and s
    present: float | None  # in that unit, where it can be told

    def __len__(self) -> int:
        return len(self.values)


def read_range(design: Spec, typed: str) -> SweepRange:
    try:
        if not (match := FORM.fullmatch(typed)):
            raise Error("Give KEY=FROM:TO:N, such as guide.width=30mm:60mm:31 for 31 widths.")
        given, count = find_input(design, match[1].strip()), int(match[4])
        if not 2 <= count <= MOST_STEPS:
            raise Error(
                "N is the number of values, including both ends. It must be from 2 to "
                f"{MOST_STEPS}."
            )
        ends = _ends(given, match[2].strip(), match[3].strip())
        return _spaced(given, names_of(design)[given.key], *ends, count)
    except Error as fault:
        raise Error(f"--vary {shortened(typed, 120)}: {fault}") from None


def _ends(given: Input, *typed: str) -> tuple[ParsedValue, ParsedValue]:
    """Return both ends. A bare number is in the spec's unit, unless the other end has another."""
    own = _unit_of(given, given.parsed)
    ends = [_read(given, f"{end} {own}".strip() if _is_bare(end) else end) for end in typed]
    first, last = ends
    if isclose(first.value, last.value):
        raise Error("FROM and TO are the same. Give two different values.")
    if sum(map(_is_bare, typed)) == 1 and not _same_unit(first, last):
        bare = next(end for end, text in zip(ends, typed, strict=True) if _is_bare(text))
        if bare.value != 0 or given.unit is CELSIUS:
            raise Error(
                "One end has no unit, and could be in the spec's unit or the other end's. Give "
                "both ends a unit."
            )
    return first, last


def _is_bare(typed: str) -> bool:
    try:
        return not read_number(tidy(typed)).rest
    except Refusal:
        return False  # the input's own reader will say why


def _read(given: Input, typed: str) -> ParsedValue:
    drawn_in = "in" if given.typed.casefold().endswith(TENTHS) else None
    try:
        return given.definition.parse(Scalar(given.key, START, typed), drawn_in).parsed
    except Refusal as refusal:
        raise Error(f"`{shortened(typed)}` {refusal}") from None


def _unit_of(given: Input, reading: ParsedValue) -> str:
    """Return the unit as typed, or that of the results for a bare zero or feet and inches."""
    if reading.number.rest or reading.size:
        return reading.number.rest
    return "" if given.unit.name == "1" else given.unit.name


def _same_unit(first: ParsedValue, second: ParsedValue) -> bool:
    if first.size or second.size:
        return first.size == second.size
    return first.number.rest.casefold() == second.number.rest.casefold()


def _spaced(
    given: Input, name: Text, first: ParsedValue, last: ParsedValue, count: int
) -> SweepRange:
    named = first if first.value != 0 else last
    unit = _unit_of(given, named)
    if named.size or not named.number.rest:
        size = named.size or given.unit.size
        shown = _steps(first.value / size, last.value / size, count)
        values, present = shown * size, given.value / size
    elif _same_unit(first, last):  # a scale that is not in proportion: HRC or °F
        shown = _steps(first.number.value, last.number.value, count)
        values = np.array([_read(given, f"{step:.12g} {unit}").value for step in shown])
        present = _on_scale(given, named, shown, values)
    else:
        raise Error(f"Give both ends in {unit}.")
    if given.definition.whole and (shown != shown.round()).any():
        every = int(abs(shown[-1] - shown[0])) + 1
        raise Error(f"This input must be a whole number, but some steps are not. Try N = {every}.")
    return SweepRange(given, name, unit, shown, values, present)


def _steps(first: float, last: float, count: int) -> Numbers:
    """Return the steps without rounding noise, so that one typed in is the same variant."""
    steps = np.linspace(first, last, count)
    steps[abs(steps) < 1e-12 * abs(last - first) / count] = 0
    steps = np.array([float(f"{step:.12g}") for step in steps])
    if not np.diff(steps).all():
        raise Error("FROM and TO are too close for so many steps. Widen the range.")
    return steps


def _on_scale(given: Input, scale: ParsedValue, shown: Numbers, values: Numbers) -> float | None:
    if _same_unit(given.parsed, scale):
        return given.parsed.number.value
    if values.min() <= given.value <= values.max():
        return float(np.interp(given.value, np.sort(values), np.sort(shown)))
    return None
