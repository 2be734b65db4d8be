"""Sets a formula in HTML: in symbols, and in numbers that give its printed result."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum
from math import isfinite
from typing import NamedTuple

import numpy as np
from markupsafe import Markup, escape

from verify.formula import Comparison, Constant, Step, Symbol, Term
from verify.formula.terms import Choice, Operation, calculate
from verify.formula.units import CELSIUS, DEGREE, IN_POUNDS, RADIAN, Unit, coherent
from verify.language import DIGITS, MOST_DIGITS, Style, digits_apart, rounded

INPUT_DIGITS = 6
TRIGONOMETRIC = ("sin", "cos", "tan")
FENCES = {"abs": "||", "floor": "⌊⌋"}


class Binding(IntEnum):
    """Ranks the operators. A piece is bracketed where its context needs a higher rank."""

    NEGATIVE = 0
    SUM = 1
    SLASH = 2
    PRODUCT = 3
    FRACTION = 4
    ATOM = 5


class Piece(NamedTuple):
    html: str
    value: float  # as a calculator would find it from what is printed
    binding: Binding = Binding.ATOM
    tall: bool = False

    def bound(self, needed: Binding) -> "Piece":
        return self if self.binding >= needed else self.fenced("()")

    def fenced(self, fences: str) -> "Piece":
        left, right = (f'<span class="tall">{f}</span>' if self.tall else f for f in fences)
        return self._replace(html=f"{left}{self.html}{right}", binding=Binding.ATOM)


def symbol(name: str) -> Markup:
    return equation(re.sub(r"_([^(]+)", r"_{\1}", name))


def equation(text: str) -> Markup:
    """Return text with `_{…}` and `^{…}` as HTML. The style sheet makes its letters italic."""
    html = re.sub(r"_\{(.*?)\}", r"<sub>\1</sub>", str(escape(text)))
    return Markup(re.sub(r"\^\{(.*?)\}", r"<sup>\1</sup>", html))


def number(style: Style, value: float, digits: int = DIGITS) -> Markup:
    figures, exponent = style.figures(value, digits)
    power = f"×10<sup>{exponent}</sup>".replace("-", "−") if exponent else ""
    return Markup(figures + power)


def amount(style: Style, value: float, unit: Unit, digits: int = DIGITS) -> Markup:
    """Return the value in `unit`, which is already in the reader's system of units."""
    printed = number(style, value / unit.size, digits)
    return printed + style.labelled("", unit) if isfinite(value) else printed


def as_used(style: Style, given: Symbol) -> Markup:
    """Return an input in the unit in which it enters a formula."""
    unit = given.unit if given.unit in (DEGREE, CELSIUS) else style.coherent(given.unit)
    return amount(style, given.value, unit, INPUT_DIGITS)


def result(style: Style, named: Symbol) -> list[Markup]:
    """Return the value in the unit that formulas take, and in the customary one if that differs."""
    working = RADIAN if named.unit is DEGREE else style.coherent(named.unit)
    customary = style.unit(named.unit)
    same = customary is working or named.value == 0 or not isfinite(named.value)
    return [amount(style, named.value, unit) for unit in [working, customary][: 2 - same]]


def in_symbols(style: Style, term: Term) -> Markup:
    return Markup(_Setter(style).set(term).html)


def in_numbers(style: Style, step: Step) -> Markup:
    """Return the formula in numbers, with the fewest figures that give the printed result."""
    printed = rounded(step.value / style.coherent(step.unit).size)
    for digits in range(DIGITS, MOST_DIGITS + 1):
        piece = _Setter(style, digits, of_a_mass=step.unit.dimension in IN_POUNDS).set(step.formula)
        if not isfinite(step.value) or (isfinite(piece.value) and rounded(piece.value) == printed):
            break
    return Markup(piece.html)


def reasons(style: Style, term: Term) -> list[Markup]:
    """Return the comparisons that explain why each branch of a formula was taken."""
    if isinstance(term, Operation):
        return [reason for operand in term.operands for reason in reasons(style, operand)]
    if not isinstance(term, Choice):
        return []
    condition = term.condition
    obvious = (
        condition.holds and condition.relation == ">" and isinstance(condition.right, Constant)
    )
    own = [] if obvious else [_reason(style, condition.as_it_stands())]
    return own + reasons(style, term.taken)


def _reason(style: Style, comparison: Comparison) -> Markup:
    sides = (comparison.left, comparison.right)
    size = coherent(comparison.left.dimension, style.units).size
    values = [side.value / size for side in sides]
    relation = escape(f" {comparison.relation} ")
    flat = _Setter(style, flat=True)
    symbols = relation.join(Markup(flat.set(side).html) for side in sides)
    numbers = relation.join(number(style, value, digits_apart(*values)) for value in values)
    return Markup("{} ({})").format(symbols, numbers)


@dataclass(frozen=True)
class _Setter:
    style: Style
    digits: int | None = None  # None sets symbols
    flat: bool = False  # fractions take a slash, as inside a root or another fraction
    degrees: bool = False
    of_a_mass: bool = False  # then pounds stay pounds

    def set(self, term: Term) -> Piece:
        match term:
            case Symbol():
                return self.named(term)
            case Constant():
                value = float(term.value)
                return Piece(term.glyph, value) if term.glyph else self.number(value, MOST_DIGITS)
            case Choice():
                return self.set(term.taken)
        assert isinstance(term, Operation)
        return self.operation(term)

    def named(self, term: Symbol) -> Piece:
        if self.digits is None:
            binding = Binding.ATOM if re.match(r"[^\d·][^·]*$", term.name) else Binding.PRODUCT
            return Piece(symbol(term.name), term.value, binding)
        if self.degrees and term.unit is DEGREE:
            piece = self.number(term.value / DEGREE.size, self.digits)
            return piece._replace(html=f"{piece.html}°", value=piece.value * DEGREE.size)
        unit = self.style.coherent(term.unit)
        piece = self.number(term.value / unit.size, self.digits)
        if unit not in IN_POUNDS.values() or self.of_a_mass:
            return piece
        gravity = self.number(coherent(unit.dimension, "us").size / unit.size, self.digits)
        return Piece(f"{piece.html}/{gravity.html}", piece.value / gravity.value, Binding.SLASH)

    def number(self, value: float, digits: int) -> Piece:
        html = number(self.style, value, digits)
        binding = Binding.PRODUCT if "×" in html else Binding.ATOM
        printed = float(rounded(value, digits)) if isfinite(value) else value
        return Piece(html, np.float64(printed), Binding.NEGATIVE if value < 0 else binding)

    def operation(self, term: Operation) -> Piece:
        name = term.operator
        inner = self
        if name not in ("+", "-", "neg", "*", "**", "abs"):
            inner = replace(self, flat=True, degrees=self.degrees or name in TRIGONOMETRIC)
        first, *rest = term.operands
        pieces = [inner.set(first)]
        pieces += [(replace(self, flat=True) if name == "**" else inner).set(each) for each in rest]
        html, binding, tall = self.joined(name, pieces)
        return Piece(html, calculate(name, *(np.float64(p.value) for p in pieces)), binding, tall)

    def joined(self, name: str, pieces: list[Piece]) -> tuple[str, Binding, bool]:
        left, right = pieces[0], pieces[-1]
        tall = left.tall or right.tall
        match name:
            case "+":
                return f"{left.html} + {right.bound(Binding.SUM).html}", Binding.SUM, tall
            case "-":
                return f"{left.html} − {right.bound(Binding.SLASH).html}", Binding.SUM, tall
            case "neg":
                return f"−{left.bound(Binding.PRODUCT).html}", Binding.NEGATIVE, tall
            case "*":
                factors = (piece.bound(Binding.PRODUCT).html for piece in pieces)
                return "\u2009·\u2009".join(factors), Binding.PRODUCT, tall
            case "/" if self.flat:
                above, below = left.bound(Binding.PRODUCT), right.bound(Binding.FRACTION)
                return f"{above.html}/{below.html}", Binding.SLASH, False
            case "/":
                halves = (
                    f'<span class="above">{left.html}</span><span class="below">{right.html}</span>'
                )
                return f'<span class="fraction">{halves}</span>', Binding.FRACTION, True
            case "**":
                power = (
                    f'<sup class="high">{right.html}</sup>'
                    if left.tall
                    else f"<sup>{right.html}</sup>"
                )
                return f"{left.bound(Binding.ATOM).html}{power}", Binding.FRACTION, left.tall
            case "sqrt":
                return f'√<span class="root">{left.html}</span>', Binding.ATOM, False
            case "abs" | "floor":
                return left.fenced(FENCES[name]).html, Binding.ATOM, tall
        arguments = "; ".join(piece.html for piece in pieces)
        return f'<span class="function">{name}</span>({arguments})', Binding.ATOM, False
