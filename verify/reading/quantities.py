"""Reads a number with its unit."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from verify.base import Text, _, joined
from verify.formula import spellings, units
from verify.formula.spellings import Spellings, spelling_of
from verify.reading.numbers import LONGEST, Number, Refusal, read_number, tidy
from verify.reading.slips import misspelt

TENTHS = ("tenth", "tenths")


class ParsedValue(NamedTuple):
    value: float  # in N, mm and s
    number: Number
    size: float | None  # the size of the typed unit, where the value is a multiple of it


@lru_cache(maxsize=4096)
def read(typed: str, kind: Spellings) -> ParsedValue:
    """Parse a quantity, or raise `Refusal` unless the text is unambiguously of that kind."""
    if len(typed) > LONGEST:
        raise Refusal("not-a-number", _("is too long to be a number."))
    text = tidy(re.sub(r"^[“„«‘](.+)[”“»’]$", r"\1", typed))
    if kind in SPECIAL_FORMS and (special := SPECIAL_FORMS[kind](text)):
        return special
    number = read_number(text)
    size = kind.size(spelling_of(number.rest))
    if size is not None:
        _refuse_milli_for_mega(number.rest)
        return ParsedValue(number.value * size, number, size)
    if number.rest:
        raise _wrong_unit(number.rest, kind)
    if number.value == 0 and kind is not units.CELSIUS.typed:
        return ParsedValue(0, number, None)
    raise Refusal("no-unit", _("has no unit. {hint}", hint=kind.hint))


def _refuse_milli_for_mega(unit: str) -> None:
    if re.search(r"\b(?:m[Nn](?!ewton)|м[Нн])", unit):
        text = _("could be in millinewtons or meganewtons. Write MN, or use N or kN.")
        raise Refusal("ambiguous-unit", text)


def _wrong_unit(unit: str, kind: Spellings) -> Refusal:
    spelling = spelling_of(unit)
    if kind is units.NEWTON.typed and spelling in (*spellings.WEIGHED, "ton", "tons"):
        return Refusal(
            "wrong-unit", _("is a mass. For its weight write kgf or tf; or use N or kN.")
        )
    if spelling in TENTHS and kind.size("in"):
        text = _("could be tenths of a millimetre or of a thou. Write it in mm or in inches.")
        return Refusal("ambiguous-unit", text)
    if kind is units.N_M.typed and spelling == "кгсм":
        return Refusal("ambiguous-unit", _("could be in кгс·м or кг·см. Write one of these."))
    for other in (each.typed for each in units.UNITS.values()):
        if other and other.size(spelling):
            return Refusal(
                "wrong-unit",
                _(
                    "is {quantity}, not {other}. {hint}",
                    quantity=other.quantity,
                    other=kind.quantity,
                    hint=kind.hint,
                ),
            )
    advice = joined(*_near_miss(spelling, kind), kind.hint)
    return Refusal(
        "unknown-unit",
        _(
            "has `{unit}`, which is not a known unit for {quantity}. {advice}",
            unit=unit,
            quantity=kind.quantity,
            advice=advice,
        ),
    )


def _near_miss(spelling: str, kind: Spellings) -> list[Text]:
    """Suggest a spelling only if all the close matches are the same unit."""
    words = (
        *spellings.LENGTHS,
        *spellings.FORCES,
        *spellings.TIMES,
        *spellings.ANGLES,
        *spellings.VISCOSITIES,
    )
    near = {word: size for word in misspelt(spelling, words) if (size := kind.size(word))}
    is_sure = len(set(near.values())) == 1
    return [_("Did you mean `{name}`?", name=next(iter(near)))] if is_sure else []


def in_drawing_units(
    typed: str, kind: Spellings, drawn_in: str | None, is_diameter: bool
) -> ParsedValue:
    """Parse as `read` does, with the words whose meaning depends on a drawing in `mm` or `in`."""
    if is_diameter and (sign := re.match(r"[Øø⌀∅ΦФ] ?", typed)):
        typed = typed[sign.end() :]
        if drawn_in and not read_number(tidy(typed)).rest:
            typed = f"{typed} {drawn_in}"
    if drawn_in == "in" and kind.size("in") and typed.casefold().endswith(TENTHS):
        number = read_number(tidy(typed))
        if spelling_of(number.rest) in TENTHS:
            return ParsedValue(number.value * spellings.MIL / 10, number, spellings.MIL / 10)
    return read(typed, kind)


def drawing_unit(sizes: Iterable[str]) -> str | None:
    """Return `mm` or `in`, if all the texts that are lengths in either are in the same one."""
    unit_names = set()
    for typed in sizes:
        with suppress(Refusal):
            unit_names.add(
                {1: "mm", spellings.INCH: "in"}.get(read(typed, units.MM.typed).size or 0)
            )
    unit_names.discard(None)
    return unit_names.pop() if len(unit_names) == 1 else None


def _compound(pattern: str, major: float, minor: float) -> Callable[[str], ParsedValue | None]:
    """Return a parser of a value in two units: feet and inches, or degrees and minutes."""

    def special(text: str) -> ParsedValue | None:
        if not (match := re.fullmatch(pattern, text, re.IGNORECASE | re.ASCII)):
            return None
        part = read_number(re.sub(r"^0(?=\d)", "", match[2]))
        if part.rest or part.value >= round(major / minor):
            raise Refusal("not-a-number", _("is not one number. Write it in one unit."))
        return ParsedValue(int(match[1]) * major + part.value * minor, part, None)

    return special


def _hardness(text: str) -> ParsedValue | None:
    if scale_first := re.fullmatch(r"([^\W\d]+) ?=? ?(\d[\d.,]*)", text):
        text = f"{scale_first[2]} {scale_first[1]}"
    number = read_number(text)
    spelling = spelling_of(number.rest)
    if spelling in spellings.ROCKWELL_C:
        rockwell, vickers = zip(*spellings.VICKERS_OF_ROCKWELL.items(), strict=True)
        if not rockwell[0] <= number.value <= rockwell[-1]:
            complaint = _(
                "is outside the conversion table, which covers HRC {low} to {high}. Give it in HV "
                "or HB.",
                low=rockwell[0],
                high=rockwell[-1],
            )
            raise Refusal("out-of-range", complaint)
        return ParsedValue(
            float(np.interp(number.value, rockwell, vickers)) * spellings.GRAVITY, number, None
        )
    size = spellings.HARDNESS_NUMBERS.get(spelling)
    return ParsedValue(number.value * size, number, size) if size else None


def is_rockwell(typed: str) -> bool:
    return "rc" in tidy(typed).casefold()


def _temperature(text: str) -> ParsedValue | None:
    number = read_number(text)
    if not (scale := spellings.TEMPERATURES.get(spelling_of(number.rest))):
        return None
    size, freezing = scale
    return ParsedValue((number.value - freezing) * size, number, None if freezing else size)


def _bare_share(text: str) -> ParsedValue | None:
    number = read_number(text)
    return ParsedValue(number.value, number, 1) if not number.rest and number.value <= 1 else None


def _hours_or_russian_year(text: str) -> None:
    number = read_number(text)
    if spelling_of(number.rest) == "год" and number.value < 100:
        complaint = _("means hours in Ukrainian but years in Russian. Write h for hours, or years.")
        raise Refusal("ambiguous-unit", complaint)


def _in_parts(text: str) -> ParsedValue | None:
    """Parse a time in two units, such as 3 hr 30 min."""
    if not (match := re.fullmatch(r"(\d+) ?([^\W\d]+)\.?,? ?(\d+) ?([^\W\d]+)\.?", text)):
        return None
    major, minor = (spellings.CURE_TIMES.get(spelling_of(match[n])) for n in (2, 4))
    if not (major and minor and int(match[3]) * minor < major):
        return None
    return ParsedValue(int(match[1]) * major + int(match[3]) * minor, read_number(match[1]), None)


def _metres_or_months(text: str) -> None:
    number = read_number(text)
    if spelling_of(number.rest) in ("m", "м") and 0 < number.value < 1000:
        complaint = _("could be in metres or months. Write km for a distance, or years.")
        raise Refusal("ambiguous-unit", complaint)


SpecialForm = Callable[[str], ParsedValue | None]
FEET_AND_INCHES = (
    r"""(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(?!\d{3})(\d[\d ./-]*?) ?(?:"|in\.?|inch|inches)"""
)
DEGREES_AND_MINUTES = r"(\d+) ?° ?(\d[\d.]*) ?'"
# What is not a number times a unit, or has two readings. Each is tried first.
SPECIAL_FORMS: dict[Spellings | None, SpecialForm] = {
    units.PERCENT.typed: _bare_share,
    units.MM.typed: _compound(FEET_AND_INCHES, spellings.FOOT, spellings.INCH),
    units.UM.typed: _compound(FEET_AND_INCHES, spellings.FOOT, spellings.INCH),
    units.KM.typed: _metres_or_months,
    units.HARDNESS.typed: _hardness,
    units.HOUR.typed: _hours_or_russian_year,
    units.CURE_TIME.typed: _in_parts,
    units.DEGREE.typed: _compound(DEGREES_AND_MINUTES, units.DEGREE.size, units.DEGREE.size / 60),
    units.CELSIUS.typed: _temperature,
}
