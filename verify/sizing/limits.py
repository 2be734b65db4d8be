"""Turns the boundary of a feasible interval into a round value that an ordinary check passes."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Literal, NamedTuple

from verify.analysis.variants import varied
from verify.checks.machine_evaluation import AnyEvaluation, evaluation_of
from verify.formula.units import Unit
from verify.language import MOST_DIGITS, Amount
from verify.reading.inputs import Input
from verify.reading.rules import faults_in
from verify.reading.traversal import is_valid, rule_outcomes
from verify.sizing.scales import Scale
from verify.sizing.search import Boundary


class PassLimit(NamedTuple):
    bound: Literal["min", "max"]
    number: float
    unit: Unit
    governing: str | None  # the check that fails beyond it, or is conditional
    refusal: str | None  # or else why a spec beyond it is refused
    is_soft: bool  # whether beyond it the design only gains a condition

    @property
    def amount(self) -> Amount:
        return Amount(self.number, self.unit, MOST_DIGITS)


def confirmed_limit(
    evaluation: AnyEvaluation, given: Input, boundary: Boundary, scale: Scale, digits: int
) -> PassLimit | None:
    """Return a round value that passes, with more digits if the window is too narrow for one."""
    inside, outside = scale.number(boundary.inside), scale.number(boundary.outside)
    rising = inside > outside
    candidates = [inside] if given.definition.whole else _round_numbers(inside, outside, digits)
    for number in dict.fromkeys(candidates):
        variant = _with_value(evaluation, given, scale.value(number))
        is_sound = is_valid(variant.design) and variant.passes
        if is_sound and variant.conditions.keys() <= boundary.conditions:
            beyond = _with_value(evaluation, given, boundary.outside).design
            faults = (fault.text for fault in faults_in(rule_outcomes(beyond)))
            refusal = None if boundary.governing else next(faults, None)
            bound: Literal["min", "max"] = "min" if rising else "max"
            return PassLimit(
                bound, number, scale.unit, boundary.governing, refusal, boundary.is_soft
            )
    return None


def _round_numbers(inside: float, outside: float, least_digits: int) -> Iterator[float]:
    """Yield round numbers, from the failing side first, so that exactly 50 is not 50.1."""
    rounding = ROUND_CEILING if inside > outside else ROUND_FLOOR
    for digits in range(least_digits, MOST_DIGITS + 1):
        for number in (outside, inside):
            clean = Decimal(f"{number:.{MOST_DIGITS}g}")
            yield float(Context(prec=digits, rounding=rounding).plus(clean))


def _with_value(evaluation: AnyEvaluation, given: Input, value: float) -> AnyEvaluation:
    return evaluation_of(varied(evaluation.design, {given.key: value}), evaluation.sole_check)
