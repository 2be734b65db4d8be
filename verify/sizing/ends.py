"""Turns the edge of a stretch into a round value that an ordinary check has passed."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Literal, NamedTuple

from verify.analysis.bounds import out_of_bounds
from verify.analysis.variants import varied
from verify.calculation import Calculation
from verify.formula.units import Unit
from verify.language import Amount
from verify.language.style import MOST_DIGITS
from verify.sizing.scales import Scale
from verify.sizing.search import Edge
from verify.sizing.validity import is_valid
from verify.spec.model import Model
from verify.spec.needs import RULES
from verify.spec.quantities import Input


class End(NamedTuple):
    bound: Literal["min", "max"]
    number: float
    unit: Unit
    governing: str | None  # the check that fails beyond it
    refusal: str | None  # or else why a spec beyond it is refused

    @property
    def amount(self) -> Amount:
        return Amount(self.number, self.unit, MOST_DIGITS)


def confirmed_end(
    calculation: Calculation, given: Input, edge: Edge, scale: Scale, digits: int
) -> End | None:
    """With more digits than asked for where a window is too narrow to hold a rounder value."""
    inside, outside = scale.number(edge.inside), scale.number(edge.outside)
    rising = inside > outside
    candidates = [inside] if given.measure.whole else _round_numbers(inside, outside, digits)
    for number in dict.fromkeys(candidates):
        variant = _with_value(calculation, given, scale.value(number))
        if is_valid(variant.design) and not any(_refusals(variant)) and variant.passes:
            beyond = _refusals(_with_value(calculation, given, edge.outside))
            refusal = None if edge.governing else next(beyond, None)
            return End("min" if rising else "max", number, scale.unit, edge.governing, refusal)
    return None


def _round_numbers(inside: float, outside: float, least_digits: int) -> Iterator[float]:
    """From the failing side first, so that a limit of exactly 50 is not given as 50.1."""
    rounding = ROUND_CEILING if inside > outside else ROUND_FLOOR
    for digits in range(least_digits, MOST_DIGITS + 1):
        for number in (outside, inside):
            clean = Decimal(f"{number:.{MOST_DIGITS}g}")
            yield float(Context(prec=digits, rounding=rounding).plus(clean))


def _with_value(calculation: Calculation, given: Input, value: float) -> Calculation:
    return replace(calculation, design=varied(calculation.design, {given.key: value}))


def _refusals(variant: Calculation) -> Iterator[str]:
    """What the reader would say against it."""
    design = variant.design
    for section in _sections(design):
        yield from (message.text for message in section.rules())
    for rule in (*RULES, out_of_bounds):
        yield from (message.text for message in rule(design))


def _sections(part: object) -> Iterator[Model]:
    if isinstance(part, Model):
        yield part
        fields = type(part).fields.items()
        part = tuple(getattr(part, name) for name, about in fields if not about.is_derived)
    if isinstance(part, tuple):
        for item in part:
            yield from _sections(item)
