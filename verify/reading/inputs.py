"""Numeric inputs: what each one means, what it may be, and where it came from."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, Literal, Self

import numpy as np

from verify.base import Text, _
from verify.formula import TOLERANCE, Numbers, Symbol, Term
from verify.formula.spellings import Spellings
from verify.formula.units import MM, MPA, Unit
from verify.language import PLAIN, Amount
from verify.reading import quantities
from verify.reading.context import Context
from verify.reading.fields import Field
from verify.reading.messages import START, Place
from verify.reading.numbers import Refusal, as_decimal
from verify.reading.tree import ListNode, Node, Scalar, scalar_of

PLACEHOLDER = "~"  # before a value that is still to be replaced or confirmed


class Role(Enum):
    """What an input is to a design, which decides the advice that may name it."""

    GEOMETRY = "a size or a count, which a remedy may change"
    LOAD = "a force or a speed, which a remedy may change"
    PROPERTY = "a fact about the materials or the machine, which may explain a failure"
    READING = "a measurement, which is never varied"
    LIMIT = "a limit, a target or a duty, which is never offered as a remedy"


class Input(Symbol):
    """A value that a design was given."""

    __slots__ = ("definition", "key", "origin", "parsed", "place", "source", "typed")

    def __init__(
        self, definition: "InputDefinition", scalar: Scalar, parsed: quantities.ParsedValue
    ) -> None:
        value = np.float64(parsed.value)
        super().__init__(definition.symbol, definition.name, value, definition.unit)
        self.definition, self.parsed = definition, parsed
        self.key, self.typed = scalar.key, scalar.text
        self.place: Place | None = scalar.place
        self.origin: Literal["spec", "library", "default"] = "spec"
        self.source: str | None = None

    @property
    def is_placeholder(self) -> bool:
        return self.typed.startswith(PLACEHOLDER)

    def but(self, **changes: object) -> Self:
        """Return a copy with other values for some attributes."""
        changed = object.__new__(type(self))  # `copy` is several times slower
        for name in (*Term.__slots__, *Symbol.__slots__, *Input.__slots__):
            setattr(changed, name, changes[name] if name in changes else getattr(self, name))
        return changed


def refuse_likely_thousands(given: Input) -> None:
    """Raise `Refusal` for a number such as 1.000, if it is absurd as one but not as a thousand."""
    definition, digits = given.definition, re.search(r"\d+\.\d{3}", given.typed)
    is_absurd = abs(given.value) < definition.thousands_below * definition.unit.size
    may_group = given.parsed.number.dot_may_group
    if digits and may_group and is_absurd and definition.allows(1000 * given.value):
        large, small = (
            given.typed.replace(digits[0], each)
            for each in (digits[0].replace(".", ""), as_decimal(digits[0]))
        )
        text = _(
            "is ambiguous, because the dot could mark thousands. Write `{large}` or `{small}`.",
            large=large,
            small=small,
        )
        raise Refusal("ambiguous-number", text)


class NumericField(Field[Input]):
    """A number with its unit."""

    def parse(self, scalar: Scalar, drawn_in: str | None = None) -> Input:
        raise NotImplementedError

    def read(self, node: Node, context: Context) -> Input:
        given = self.parse(scalar := scalar_of(node), context.drawn_in)
        number = given.parsed.number
        if not context.is_stored:
            refuse_likely_thousands(given)
        if number.zero_leads and not self._takes_a_point(scalar, context.drawn_in):
            number = number._replace(zero_leads=False)
        context.numbers.append((scalar, number))
        return given

    def _takes_a_point(self, scalar: Scalar, drawn_in: str | None) -> bool:
        """Return whether 05 would pass as 0.5. A count would not, so it has lost no point."""
        try:
            self.parse(replace(scalar, text=scalar.text.replace("0", "0.", 1)), drawn_in)
        except Refusal:
            return False
        return True


@dataclass(frozen=True, eq=False)
class InputDefinition(NumericField):
    """A numeric input's symbol, name, unit and range.

    `low` and `high` are in `unit`. The range is wide, to catch a wrong unit or sign.
    """

    symbol: str
    name: Text
    unit: Unit
    low: float
    high: float
    role: Role = Role.PROPERTY
    whole: bool = False
    is_diameter: bool = False  # a diameter may be typed with Ø
    scalable: bool = True  # whether a percentage change in it is meaningful
    may_be_raised: bool = True  # whether a remedy may increase the value
    likely: tuple[float, float] | None = None  # in `unit`; beyond these a value is queried
    thousands_below: float = 0  # in `unit`; 1.000 is refused where it would be less than this
    spellings: Spellings = field(init=False)

    def __post_init__(self) -> None:
        if self.unit.typed is None:
            raise TypeError(f"{self.unit.name} has no spellings, so no input can be typed in it")
        object.__setattr__(self, "spellings", self.unit.typed)

    def parse(self, scalar: Scalar, drawn_in: str | None = None) -> Input:
        typed = scalar.text.removeprefix(PLACEHOLDER).strip()
        parsed = quantities.in_drawing_units(typed, self.spellings, drawn_in, self.is_diameter)
        if self.whole and parsed.value != round(parsed.value):
            raise Refusal("out-of-range", _("is not a whole number."))
        if parsed.value < 0 <= self.low:
            raise Refusal("out-of-range", _("must not be negative. Remove the minus sign."))
        if not self.allows(parsed.value):
            raise Refusal(
                "out-of-range",
                _("is not plausible. Check it and its unit: {span}.", span=self.span),
            )
        return Input(self, scalar, parsed)

    def allows(self, value: Numbers) -> Numbers:
        """Return whether each value, in N, mm and s, lies within the range."""
        number = value / self.unit.size
        low, high = self.low - abs(self.low) * TOLERANCE, self.high * (1 + TOLERANCE)
        within = (low <= number) & (number <= high)
        return within & (number == np.round(number)) if self.whole else within

    @property
    def span(self) -> Text:
        low, high = (Amount(end * self.unit.size, self.unit) for end in (self.low, self.high))
        return _("it may be from {low} to {high}", low=low, high=high)

    def advice(self) -> str:
        """Return what the input is and how to type it, for the schema."""
        meaning = f"{PLAIN.say(self.name)}. {self.help}".strip()
        return f"{meaning} {PLAIN.say(self.spellings.hint)} I{PLAIN.say(self.span)[1:]}."

    def usual_units(self) -> tuple[str, ...]:
        return self.spellings.usual

    def assumed(self, typed: str, key: str = "") -> Input:
        """Return the input that stands in for one that is left out."""
        return self.parse(Scalar(key, START, typed)).but(origin="default", place=None)

    def defaulting_to(self, typed: str) -> Self:
        return replace(self, default=self.assumed(typed))


@dataclass(frozen=True, eq=False)
class AnyOf(NumericField):
    """A value whose unit tells which of several inputs it is. Its `help` names them."""

    name: Text
    definitions: tuple[InputDefinition, ...]

    def parse(self, scalar: Scalar, drawn_in: str | None = None) -> Input:
        for definition in self.definitions:
            try:
                return definition.parse(scalar)
            except Refusal as refusal:
                if refusal.code not in ("no-unit", "wrong-unit", "unknown-unit"):
                    raise
        raise Refusal("wrong-unit", _("does not have a suitable unit. {help}", help=self.help_text))

    def advice(self) -> str:
        return f"{PLAIN.say(self.name)}. {self.help}"

    def usual_units(self) -> tuple[str, ...]:
        return tuple(each.usual_units()[0] for each in self.definitions)


@dataclass(frozen=True, eq=False)
class VectorField(Field[tuple[Input, ...]]):
    parts: tuple[InputDefinition, ...]
    names: Sequence[str] = "xyz"

    def read(self, node: Node, context: Context) -> tuple[Input, ...]:
        if not (isinstance(node, ListNode) and len(node.items) == len(self.parts)):
            raise Refusal(
                "wrong-shape",
                _("takes [{names}], each with its unit.", names=", ".join(self.names)),
            )
        return tuple(map(context.attempt, node, (part.read for part in self.parts)))


def size(
    symbol: str,
    name: Text,
    low: float = 0.5,
    high: float = 50_000,
    role: Role = Role.GEOMETRY,
    **more: Any,
) -> InputDefinition:
    return InputDefinition(symbol, name, MM, low, high, role, **more)


def stress(
    symbol: str,
    name: Text,
    low: float = 0.001,
    high: float = 1000,
    role: Role = Role.PROPERTY,
    **more: Any,
) -> InputDefinition:
    return InputDefinition(symbol, name, MPA, low, high, role, **more)


def coordinate(symbol: str, name: Text, role: Role = Role.GEOMETRY) -> InputDefinition:
    return size(symbol, name, -50_000, 50_000, role)
