"""Expressions that evaluate as they are built, check their dimensions, and keep their structure."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from verify.formula.units import NUMBER, Dimension, DimensionError, product

Numbers: TypeAlias = Any  # a NumPy float or bool, or an array of them: NumPy has no common type
Operand: TypeAlias = "Term | float"

# Comparisons and rounding allow this much, so that a change of units never flips them.
TOLERANCE = 1e-9
ZERO, INFINITY, NAN = np.float64(0), np.float64(np.inf), np.float64(np.nan)


def _without_noise(value: Numbers, angle: Numbers) -> Numbers:
    """Return a sine or a cosine, with an exact zero at a multiple of a right angle."""
    return value * (abs(value) > 1e-14 * abs(angle)) + 0.0


OPERATORS: dict[str, Callable[..., Numbers]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "abs": abs,
    "sqrt": np.sqrt,
    "sin": lambda angle: _without_noise(np.sin(angle), angle),
    "cos": lambda angle: _without_noise(np.cos(angle), angle),
    "tan": np.tan,
    "arcsin": np.arcsin,
    "arccos": np.arccos,
    "arctan": np.arctan,
    "ln": np.log,
    "lg": np.log10,
    "floor": lambda value: np.floor(value * (1 + TOLERANCE)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}


_value = operator.attrgetter("value")


@np.errstate(all="ignore")
def calculate(name: str, *values: Numbers) -> Numbers:
    """Apply an operator. What is undefined becomes NaN, and no comparison with NaN holds."""
    return OPERATORS[name](*values)


def compare(left: Numbers, relation: str, right: Numbers) -> Numbers:
    """Return whether the relation holds, within `TOLERANCE`."""
    low, high = _ordered(left, relation, right)
    slack = TOLERANCE * pick(abs(low) < abs(high), abs(low), abs(high))
    return low + slack < high if relation in "<>" else low <= high + slack


def choose(
    holds: Numbers, left: Numbers, right: Numbers, then: Numbers, otherwise: Numbers
) -> Numbers:
    """Return `then` or `otherwise`, or NaN where a side of the condition is undefined."""
    return pick((left == left) & (right == right), pick(holds, then, otherwise), NAN)


def _ordered(left: Numbers, relation: str, right: Numbers) -> tuple[Numbers, Numbers]:
    return (left, right) if relation in "<≤" else (right, left)


def pick(condition: Numbers, then: Numbers, otherwise: Numbers) -> Numbers:
    """Choose as `np.where` does, which is thirty times slower than `if` on a single value."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, then, otherwise)
    return then if condition else otherwise


class Curve(NamedTuple):
    """Points of one value against another, in N, mm and s."""

    x: Numbers
    y: Numbers


class Term:
    """A value with its dimension, and the expression that gave it."""

    __slots__ = ("dimension", "value")
    __array_ufunc__ = None  # so that `numpy_float * term` comes here too

    value: Numbers
    dimension: Dimension

    def __add__(self, other: Operand) -> Term:
        return alike("+", self, other)

    def __radd__(self, other: float) -> Term:
        return alike("+", other, self)

    def __sub__(self, other: Operand) -> Term:
        return alike("-", self, other)

    def __rsub__(self, other: float) -> Term:
        return alike("-", other, self)

    def __mul__(self, other: Operand) -> Term:
        factor = as_term(other)
        return Operation("*", (self, factor), product(self.dimension, factor.dimension))

    def __rmul__(self, other: float) -> Term:
        return Constant(other) * self

    def __truediv__(self, other: Operand) -> Term:
        divisor = as_term(other)
        return Operation("/", (self, divisor), product(self.dimension, divisor.dimension, -1))

    def __rtruediv__(self, other: float) -> Term:
        return Constant(other) / self

    def __pow__(self, power: Operand) -> Term:
        if isinstance(power, Term):
            return numeric("**", self, power)
        return Operation("**", (self, Constant(power)), product(NUMBER, self.dimension, power))

    def __rpow__(self, base: float) -> Term:
        return numeric("**", Constant(base), self)

    def __neg__(self) -> Term:
        return Operation("neg", (self,), self.dimension)

    def __abs__(self) -> Term:
        return Operation("abs", (self,), self.dimension)

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", as_term(other))

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "≤", as_term(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", as_term(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, "≥", as_term(other))


class Constant(Term):
    """A pure number, printed as itself. Zero and infinity fit any dimension."""

    __slots__ = ("glyph",)

    def __init__(self, value: float, glyph: str | None = None) -> None:
        self.value = np.float64(float(value))
        self.dimension = NUMBER
        self.glyph = glyph


class Operation(Term):
    __slots__ = ("operands", "operator")

    def __init__(self, name: str, operands: tuple[Term, ...], dimension: Dimension) -> None:
        self.value = calculate(name, *map(_value, operands))
        self.dimension = dimension
        self.operator = name
        self.operands = operands


class Comparison:
    """A criterion or a condition. A tie holds for ≤ and ≥, and not for < and >."""

    __slots__ = ("holds", "left", "relation", "right")

    def __init__(self, left: Term, relation: str, right: Term) -> None:
        common_dimension((left, right))
        self.left, self.relation, self.right = left, relation, right
        self.holds = compare(left.value, relation, right.value)

    @property
    def utilisation(self) -> Numbers:
        """The share of the limit used: 1 at it and more beyond, whichever way the limit points."""
        ratio = calculate("/", *_ordered(self.left.value, self.relation, self.right.value))
        return pick(ratio == ratio, ratio, pick(self.holds, ZERO, INFINITY))

    def as_it_stands(self) -> Comparison:
        """Return this comparison if it holds, or else its opposite."""
        if self.holds or np.isnan(self.left.value):
            return self
        opposite = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}[self.relation]
        return Comparison(self.left, opposite, self.right)

    def __bool__(self) -> bool:
        raise TypeError("use `.holds`, or `where`, which also serves arrays")


class Choice(Term):
    """One of two expressions. A report shows the one taken, and why."""

    __slots__ = ("condition", "otherwise", "then")

    def __init__(self, condition: Comparison, then: Term, otherwise: Term) -> None:
        self.dimension = common_dimension((then, otherwise))
        self.condition, self.then, self.otherwise = condition, then, otherwise
        sides = condition.left.value, condition.right.value
        self.value = choose(condition.holds, *sides, then.value, otherwise.value)

    @property
    def taken(self) -> Term:
        return self.then if self.condition.holds else self.otherwise


def as_term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Constant(operand)


def common_dimension(terms: tuple[Term, ...]) -> Dimension:
    if len(terms) == 2 and terms[0].dimension == terms[1].dimension:
        return terms[0].dimension
    dimensions = {term.dimension for term in terms if not fits_any_dimension(term)} or {NUMBER}
    if len(dimensions) > 1:
        raise DimensionError(f"these dimensions differ: {dimensions}")
    return dimensions.pop()


def fits_any_dimension(term: Term) -> bool:
    if isinstance(term, Choice):
        return fits_any_dimension(term.then) and fits_any_dimension(term.otherwise)
    return isinstance(term, Constant) and (term.value == 0 or not np.isfinite(term.value))


def alike(name: str, *operands: Operand) -> Term:
    """Return an operation whose operands and result share one dimension."""
    terms = tuple(map(as_term, operands))
    return Operation(name, terms, common_dimension(terms))


def numeric(name: str, *operands: Term) -> Term:
    """Return an operation that is defined on pure numbers only."""
    if any(operand.dimension != NUMBER for operand in operands):
        raise DimensionError(f"{name} takes pure numbers")
    return Operation(name, operands, NUMBER)
