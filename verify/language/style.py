"""Turns sentences and values into strings."""

import math
import re
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from functools import cache
from typing import NamedTuple

from verify.base import Key, Phrasing, Text, _, verbatim
from verify.formula import Symbol
from verify.formula.units import CELSIUS, DEGREE, IN_POUNDS, NUMBER, Unit, coherent
from verify.language.catalogue import LIBRARY, LibraryText, translated

DIGITS = 4
MOST_DIGITS = 12  # beyond these lies the noise of unit conversions
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
NO_BREAK = "\u00a0"
FAHRENHEIT = Unit("degF", verbatim("°F"), NUMBER)
DECIMAL_COMMA = {"uk"}
PROPER = re.compile(r"\w+'s |\w[A-Z]")  # starts a title that keeps its capital: Young's, PV


class Amount(NamedTuple):
    """A value in the coherent system, to be shown in a unit."""

    value: float
    unit: Unit
    digits: int = DIGITS
    apart_from: float | None = None  # a value that it must not seem to equal
    rounding: str = ROUND_HALF_UP


def at_most(value: float, unit: Unit) -> Amount:
    """Return a limit to three figures, rounded down so that the printed value is within it."""
    return Amount(value * (1 + 1e-9), unit, 3, rounding=ROUND_FLOOR)


def at_least(value: float, unit: Unit) -> Amount:
    return Amount(value * (1 - 1e-9), unit, 3, rounding=ROUND_CEILING)


class MidSentence(NamedTuple):
    """A title, to stand inside a sentence."""

    title: Text


def rounded(value: float, digits: int = DIGITS) -> Decimal:
    """Round a value to significant figures, with halves rounded up, as a person would."""
    clean = Decimal(f"{value:.{MOST_DIGITS}g}")
    return _rounding_to(digits).plus(clean).normalize()


@cache
def _rounding_to(digits: int) -> Context:
    return Context(prec=digits, rounding=ROUND_HALF_UP)


def digits_apart(first: float, second: float, least: int = DIGITS) -> int:
    """Return enough figures that a near miss does not look like a tie."""
    is_near = math.isclose(first, second, rel_tol=2 * 10.0 ** (1 - least))
    if not is_near or math.isclose(first, second, rel_tol=1e-9):
        return least
    candidates = range(least, MOST_DIGITS)
    return next((n for n in candidates if rounded(first, n) != rounded(second, n)), MOST_DIGITS)


@dataclass(frozen=True)
class Style:
    """A reader's language and units."""

    language: str = "en"
    units: str = "si"
    space: str = NO_BREAK  # between a number and its unit, and between thousands
    minus: str = "−"
    keys: bool = False  # whether the reader knows inputs by their keys, and not by their labels

    def say(self, text: Text) -> str:
        filled = {name: self.word(argument) for name, argument in text.arguments.items()}
        return self.template(text).format_map(filled)

    def template(self, text: Text) -> str:
        return translated(self.language, text.template)

    def word(self, argument: object) -> str:
        """Return as a string anything that may fill a gap in a sentence."""
        match argument:
            case Text():
                return self.say(argument)
            case Phrasing():
                return self.word(argument.with_keys if self.keys else argument.with_labels)
            case Key(path, value):
                return f"`{path}`" if value is None else f"`{path}: {value}`"
            case MidSentence():
                title = self.say(argument.title)
                return title if PROPER.match(title) else title[:1].lower() + title[1:]
            case LibraryText():
                return translated(self.language, str(argument), LIBRARY)
            case Amount():
                return self.amount(*argument)
            case Symbol():
                return self.amount(argument.value, argument.unit)
            case float():
                return self.number(argument)
            case list():
                return self._listed([self.word(each) for each in argument])
        return str(argument)

    def _listed(self, words: list[str]) -> str:
        """Join words with commas, or with semicolons where a comma could pass for a decimal one."""
        ambiguous = self.language in DECIMAL_COMMA and any(map(str.isdigit, "".join(words)))
        return ("; " if ambiguous else ", ").join(words)

    def unit(self, unit: Unit) -> Unit:
        """Return the unit in which this reader sees what SI shows in `unit`."""
        return unit.in_system(self.units)

    def coherent(self, unit: Unit) -> Unit:
        """Return the unit in which such a value goes into a formula."""
        in_pounds = IN_POUNDS.get(unit.dimension) if self.units == "us" else None
        return in_pounds or coherent(unit.dimension, self.units)

    def amount(
        self,
        value: float,
        unit: Unit,
        digits: int = DIGITS,
        apart_from: float | None = None,
        rounding: str = ROUND_HALF_UP,
    ) -> str:
        if math.isinf(value):
            return self.say(_("unbounded"))
        if math.isnan(value):
            return self.say(_("not known"))
        if unit is CELSIUS and self.units == "us":  # its formulas keep to °C
            apart = apart_from and 1.8 * apart_from + 32
            return self.amount(1.8 * value + 32, FAHRENHEIT, digits, apart)
        display_unit = self.unit(unit)
        if apart_from is not None:
            digits = digits_apart(value / display_unit.size, apart_from / display_unit.size, digits)
        shown = value / display_unit.size
        if rounding != ROUND_HALF_UP:
            shown = float(Context(prec=digits, rounding=rounding).plus(Decimal(float(shown))))
        return self.labelled(self.number(shown, digits), display_unit)

    def labelled(self, number: str, unit: Unit) -> str:
        label = self.say(unit.label)
        return number + self.space + label if label and unit is not DEGREE else number + label

    def number(self, value: float, digits: int = DIGITS) -> str:
        figures, exponent = self.figures(value, digits)
        return f"{figures}×10{str(exponent).translate(SUPERSCRIPTS)}" if exponent else figures

    def figures(self, value: float, digits: int = DIGITS) -> tuple[str, int]:
        """Return a number's figures and its power of ten, which is 0 unless it is huge or tiny."""
        if not math.isfinite(value):
            return ("∞" if math.isinf(value) else "—"), 0
        number = rounded(value, digits)
        exponent = 0 if -4 < number.adjusted() < 7 else number.adjusted()
        number = number.scaleb(-exponent)
        figures = f"{number:,f}" if abs(number) >= 10_000 else f"{number:f}"
        point = "," if self.language in DECIMAL_COMMA else "."
        marked = figures.replace(",", self.space).replace(".", point).replace("-", self.minus)
        return marked, exponent


# For results and terminals, where text is searched and pasted.
PLAIN = Style(space=" ", minus="-", keys=True)


def plain_in(units: str) -> Style:
    return replace(PLAIN, units=units)
