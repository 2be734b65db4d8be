"""The functions and constants that a formula may use."""

import math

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


def sin(angle: Term) -> Term:
    return numeric("sin", angle)


def cos(angle: Term) -> Term:
    return numeric("cos", angle)


def tan(angle: Term) -> Term:
    return numeric("tan", angle)


def arcsin(sine: Term) -> Term:
    return numeric("arcsin", sine)


def arccos(cosine: Term) -> Term:
    return numeric("arccos", cosine)


def arctan(tangent: Term) -> Term:
    return numeric("arctan", tangent)


def ln(term: Term) -> Term:
    return numeric("ln", term)


def lg(term: Term) -> Term:
    return numeric("lg", term)


def floor(term: Term) -> Term:
    return numeric("floor", term)


def least(*operands: Operand) -> Term:
    return alike("min", *operands) if len(operands) > 1 else as_term(operands[0])


def greatest(*operands: Operand) -> Term:
    return alike("max", *operands) if len(operands) > 1 else as_term(operands[0])


def where(condition: Comparison, then: Operand, otherwise: Operand) -> Term:
    return Choice(condition, as_term(then), as_term(otherwise))
