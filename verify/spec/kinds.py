"""Kinds of quantity, and how a number with a unit is read as each."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from verify.spec import spellings as known
from verify.spec.numbers import LONGEST, Number, Refusal, read_number, tidy

Size = Callable[[str], float | None]
CYRILLIC_TWINS = str.maketrans("aceopxkmABCEHKMOPTX", "асеорхкмАВСЕНКМОРТХ")


class Reading(NamedTuple):
    value: float  # in N, mm and s
    number: Number
    size: float | None  # of the unit as typed, where the value is a multiple of it


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    usual: tuple[str, ...]  # the units that a message suggests
    size: Size
    special: Callable[[str], Reading | None] = lambda _text: None

    @property
    def hint(self) -> str:
        if not self.usual:
            return "Write it without a unit."
        *others, last = self.usual
        return f"Give it in {', '.join(others)} or {last}." if others else f"Give it in {last}."


@lru_cache(maxsize=4096)
def read(typed: str, kind: Kind) -> Reading:
    if len(typed) > LONGEST:
        raise Refusal("not-a-number", "is too long to be a number.")
    text = tidy(re.sub(r"^[“„«‘](.+)[”“»’]$", r"\1", typed))
    if special := kind.special(text):
        return special
    number = read_number(text)
    size = kind.size(_spelling(number.rest))
    if size is not None:
        _refuse_milli_for_mega(number.rest)
        return Reading(number.value * size, number, size)
    if number.rest:
        raise _wrong_unit(number.rest, kind)
    if number.value == 0 and kind is not TEMPERATURE:
        return Reading(0, number, None)
    raise Refusal("no-unit", f"has no unit. {kind.hint}")


def _spelling(unit: str) -> str:
    if unit == "кГ":  # the older way to write kilogram-force
        return "кгс"
    if re.search("[а-яіїєА-ЯІЇЄ]", unit) and not unit.lower().startswith("hr"):
        unit = unit.translate(CYRILLIC_TWINS)  # typed half on each keyboard layout
    unit = re.sub(r" per | на | в ", "/", unit.casefold())
    unit = re.sub(r"\b(?:sq(?:uare)?|кв)\.? ?(\w+)", r"\g<1>2", unit)
    unit = re.sub(r"[ *.]([^\W\d]+)\^?-1$", r"/\1", unit)
    unit = re.sub(r"[ *.]([^\W\d]+)\^?-2$", r"/\g<1>2", unit)
    # Only the sign between them tells кгс·м from кг·см.
    unit = re.sub(r"кг(?=[ *.-]+см)", "kg", re.sub(r"кгс(?=[ *.-]+м)", "kgf", unit))
    return re.sub(r"[ *.^()]|-(?!\d)", "", unit)


def _refuse_milli_for_mega(unit: str) -> None:
    if re.search(r"\b(?:m[Nn](?!ewton)|м[Нн])", unit):
        text = "could be in millinewtons or meganewtons. Write MN, or use N or kN."
        raise Refusal("ambiguous-unit", text)


def _wrong_unit(unit: str, kind: Kind) -> Refusal:
    spelling = _spelling(unit)
    if kind is FORCE and spelling in known.MASSES:
        return Refusal("wrong-unit", "is a mass. For its weight write kgf or tf; or use N or kN.")
    if kind is MOMENT and spelling == "кгсм":
        return Refusal("ambiguous-unit", "could be in кгс·м or кг·см. Write one of these.")
    for other in (LENGTH, FORCE, STRESS, SPEED, MOMENT, TIME, ANGLE, VISCOSITY):
        if other.size(spelling):
            return Refusal("wrong-unit", f"is {other.name}, not {kind.name}. {kind.hint}")
    advice = _near_miss(spelling, kind) + kind.hint
    return Refusal("unknown-unit", f"has `{unit}`, which is no unit of {kind.name}. {advice}")


def _near_miss(spelling: str, kind: Kind) -> str:
    words = (*known.LENGTHS, *known.FORCES, *known.TIMES, *known.ANGLES, *known.VISCOSITIES)
    units = {word: word for word in words if len(word) > 3 and kind.size(word)}
    units |= {_spelling(unit): unit for unit in kind.usual}
    near = get_close_matches(spelling, units, n=1, cutoff=0.7)
    return f"Did you mean `{units[near[0]]}`? " if near else ""


def _quotient(above: Size, below: Size) -> Size:
    def size(spelling: str) -> float | None:
        first, _, second = spelling.partition("/")
        numerator, denominator = above(first), below(second)
        return numerator / denominator if numerator and denominator else None

    return size


def _product(first: Mapping[str, float], second: Mapping[str, float]) -> Size:
    def size(spelling: str) -> float | None:
        cuts = [(spelling[:n], spelling[n:]) for n in range(1, len(spelling))]
        cuts += [cut[::-1] for cut in cuts]
        sizes = {first[a] * second[b] for a, b in cuts if a in first and b in second}
        return sizes.pop() if len(sizes) == 1 else None

    return size


def _power(exponent: int) -> Size:
    def size(spelling: str) -> float | None:
        length = known.LENGTHS.get(spelling[:-1])
        return length**exponent if length and spelling.endswith(str(exponent)) else None

    return size


def _either(*sizes: Size) -> Size:
    return lambda spelling: next(filter(None, (size(spelling) for size in sizes)), None)


def _compound(pattern: str, major: float, minor: float) -> Callable[[str], Reading | None]:
    """Feet and inches, or degrees and minutes."""

    def special(text: str) -> Reading | None:
        if not (found := re.fullmatch(pattern, text, re.IGNORECASE | re.ASCII)):
            return None
        part = read_number(found[2])
        if part.rest or part.value >= round(major / minor):
            raise Refusal("not-a-number", "is not one number. Write it in one unit.")
        return Reading(int(found[1]) * major + part.value * minor, part, None)

    return special


def _hardness(text: str) -> Reading | None:
    if scale_first := re.fullmatch(r"([^\W\d]+) ?=? ?(\d[\d.,]*)", text):
        text = f"{scale_first[2]} {scale_first[1]}"
    number = read_number(text)
    spelling = _spelling(number.rest)
    if spelling in known.ROCKWELL_C:
        rockwell, vickers = zip(*known.VICKERS_OF_ROCKWELL.items(), strict=True)
        if not rockwell[0] <= number.value <= rockwell[-1]:
            span = f"HRC {rockwell[0]} to {rockwell[-1]}"
            raise Refusal("out-of-range", f"is outside the table of {span}. Give it in HV or HB.")
        return Reading(
            float(np.interp(number.value, rockwell, vickers)) * known.GRAVITY, number, None
        )
    size = known.HARDNESS_NUMBERS.get(spelling)
    return Reading(number.value * size, number, size) if size else None


def is_rockwell(typed: str) -> bool:
    return "rc" in tidy(typed).casefold()


def _temperature(text: str) -> Reading | None:
    number = read_number(text)
    if not (scale := known.TEMPERATURES.get(_spelling(number.rest))):
        return None
    size, freezing = scale
    return Reading((number.value - freezing) * size, number, None if freezing else size)


def _bare_share(text: str) -> Reading | None:
    number = read_number(text)
    return Reading(number.value, number, 1) if not number.rest and number.value <= 1 else None


def _hours_or_russian_year(text: str) -> None:
    number = read_number(text)
    if _spelling(number.rest) == "год" and number.value < 100:
        advice = "Write h for hours, or years."
        raise Refusal("ambiguous-unit", f"is hours in Ukrainian and years in Russian. {advice}")


def _metres_or_months(text: str) -> None:
    number = read_number(text)
    if _spelling(number.rest) in ("m", "м") and 0 < number.value < 1000:
        advice = "Write km for a distance, or years."
        raise Refusal("ambiguous-unit", f"could be in metres or months. {advice}")


_moment = _product(known.FORCES_IN_COMPOUNDS, known.LENGTHS)
_stress = _either(known.STRESSES.get, _quotient(known.FORCES_IN_COMPOUNDS.get, _power(2)))
_a_year = _either(known.YEARS.get, {"год": 1.0}.get)

NUMBER = Kind("a plain number", (), {"": 1.0}.get)
SHARE = Kind("a share", ("%",), known.SHARES.get, _bare_share)
LENGTH = Kind(
    "a length",
    ("mm", "um", "m", "in"),
    known.LENGTHS.get,
    _compound(
        r"""(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(\d[\d ./-]*?) ?(?:"|in\.?|inch|inches)""",
        12 * known.INCH,
        known.INCH,
    ),
)
DISTANCE = Kind("a distance", ("km", "m", "mi"), known.LENGTHS.get, _metres_or_months)
FORCE = Kind("a force", ("N", "kN", "kgf", "lbf"), known.FORCES.get)
MOMENT = Kind("a moment", ("N m", "kN m", "kgf m", "lbf ft"), _moment)
STRESS = Kind("a pressure", ("MPa", "GPa", "kgf/cm2", "psi"), _stress)
HARDNESS = Kind("a hardness", ("HB", "HV", "HRC", "MPa"), _stress, _hardness)
SPEED = Kind(
    "a speed",
    ("mm/s", "m/min", "m/s", "ipm"),
    _either(known.SPEEDS.get, _quotient(known.LENGTHS.get, known.TIMES.get)),
)
TIME = Kind("a time", ("h",), known.TIMES.get, _hours_or_russian_year)
YEARS = Kind("a number of years", ("years",), known.YEARS.get)
USAGE = Kind("a yearly use", ("h/year",), _quotient(known.TIMES.get, _a_year))
ANGLE = Kind(
    "an angle",
    ("deg", "rad"),
    known.ANGLES.get,
    _compound(r"(\d+) ?° ?(\d[\d.]*) ?'", known.ANGLES["deg"], known.ANGLES["deg"] / 60),
)
VISCOSITY = Kind(
    "a kinematic viscosity",
    ("mm2/s", "cSt"),
    _either(known.VISCOSITIES.get, _quotient(_power(2), known.TIMES.get)),
)
WEAR_RATE = Kind(
    "a specific wear rate",
    ("mm3/(N m)", "in3/(lbf ft)"),
    _either(
        _quotient(_power(3), lambda spelling: _moment(spelling.replace("/", ""))),
        _quotient(_power(2), known.FORCES.get),
    ),
)
COMPLIANCE = Kind(
    "a contact compliance",
    ("um/MPa", "uin/psi"),
    _either(_quotient(known.LENGTHS.get, _stress), _quotient(_power(3), known.FORCES.get)),
)
TEMPERATURE = Kind("a temperature", ("°C", "°F", "K"), lambda _spelling: None, _temperature)
