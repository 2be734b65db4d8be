"""The functions and constants that a formula may use."""

import math
from functools import partial

from verify.formula.terms import (
    Choice,
    Comparison,
    Constant,
    Operand,
    Operation,
    Term,
    alike,
    as_term,
    numeric,
)
from verify.formula.units import NUMBER, product

PI = Constant(math.pi, "π")
UNBOUNDED = Constant(math.inf)
UNDEFINED = Constant(math.nan)


def sqrt(operand: Operand) -> Term:
    term = as_term(operand)
    return Operation("sqrt", (term,), product(NUMBER, term.dimension, 0.5))


sin, cos, tan = (partial(numeric, name) for name in ("sin", "cos", "tan"))
arcsin, arccos, arctan = (partial(numeric, name) for name in ("arcsin", "arccos", "arctan"))
ln, lg, floor = (partial(numeric, name) for name in ("ln", "lg", "floor"))


def least(*operands: Operand) -> Term:
    return alike("min", *operands) if len(operands) > 1 else as_term(operands[0])


def greatest(*operands: Operand) -> Term:
    return alike("max", *operands) if len(operands) > 1 else as_term(operands[0])


def where(condition: Comparison, then: Operand, otherwise: Operand) -> Term:
    """Return one of two formulas, by a condition. Unlike `if`, this serves arrays of variants."""
    return Choice(condition, as_term(then), as_term(otherwise))
