"""Numeric inputs: what each one means, what it may be, and where it came from."""

from dataclasses import dataclass
from typing import Literal, Self

from verify.formula import Symbol, Term
from verify.formula.terms import TOLERANCE
from verify.formula.units import MM, MPA, ONE, Unit
from verify.language import PLAIN
from verify.messages import Place
from verify.spec import kinds
from verify.spec.model import Context, scalar_of
from verify.spec.numbers import Refusal
from verify.spec.tree import Node, Scalar
from verify.text import Text


class Input(Symbol):
    """A value that a design was given."""

    __slots__ = ("key", "measure", "origin", "place", "reading", "source", "typed")

    def __init__(self, measure: "Measure", scalar: Scalar, reading: kinds.Reading) -> None:
        super().__init__(measure.symbol, measure.title, reading.value, measure.unit)
        self.measure, self.reading = measure, reading
        self.key, self.typed = scalar.key, scalar.text
        self.place: Place | None = scalar.place
        self.origin: Literal["spec", "library", "default"] = "spec"
        self.source: str | None = None

    def but(self, **changes: object) -> Self:
        changed = object.__new__(type(self))  # `copy` is several times slower
        for name in (*Term.__slots__, *Symbol.__slots__, *Input.__slots__):
            setattr(changed, name, changes[name] if name in changes else getattr(self, name))
        return changed


class Numeric:
    """Annotates a field that is typed as a number with its unit."""

    title: Text

    def read(self, scalar: Scalar) -> Input:
        raise NotImplementedError

    def examples(self) -> list[str]:
        raise NotImplementedError

    def validate(self, node: Node, context: Context) -> Input:
        scalar = scalar_of(node)
        given = self.read(scalar)
        context.numbers.append((scalar, given.reading.number))
        return given


@dataclass(frozen=True)
class Measure(Numeric):
    """`low` and `high` are in `unit`. They are wide, and catch a slip of the unit or the sign."""

    symbol: str
    title: Text
    kind: kinds.Kind
    unit: Unit
    low: float
    high: float
    whole: bool = False

    def read(self, scalar: Scalar) -> Input:
        reading = kinds.read(scalar.text, self.kind)
        value = reading.value / self.unit.size
        if self.whole and value != round(value):
            raise Refusal("out-of-range", "is not a whole number.")
        if value < 0 <= self.low:
            raise Refusal("out-of-range", "is negative. Give its size, without a sign.")
        if not self.low - abs(self.low) * TOLERANCE <= value <= self.high * (1 + TOLERANCE):
            raise Refusal("out-of-range", f"is not plausible. Check it and its unit: {self.span}.")
        return Input(self, scalar, reading)

    @property
    def span(self) -> str:
        low, high = (PLAIN.amount(end * self.unit.size, self.unit) for end in (self.low, self.high))
        return f"it may be from {low} to {high}"

    def examples(self) -> list[str]:
        return [self.kind.hint, f"I{self.span[1:]}."]

    def default(self, key: str, typed: str) -> Input:
        return self.read(Scalar(key, Place(1, 1), typed)).but(origin="default", place=None)


class AnyOf(Numeric):
    """A value whose unit tells which of several measures it is."""

    def __init__(self, title: Text, hint: str, *measures: Measure) -> None:
        self.title, self.hint, self.measures = title, hint, measures

    def read(self, scalar: Scalar) -> Input:
        for measure in self.measures:
            try:
                return measure.read(scalar)
            except Refusal as refusal:
                if refusal.code not in ("no-unit", "wrong-unit", "unknown-unit"):
                    raise
        raise Refusal("wrong-unit", f"has no unit that fits. {self.hint}")

    def examples(self) -> list[str]:
        return [self.hint]


def size(symbol: str, title: Text, low: float = 0.5, high: float = 50_000) -> Measure:
    return Measure(symbol, title, kinds.LENGTH, MM, low, high)


def stress(symbol: str, title: Text, low: float = 0.001, high: float = 1000) -> Measure:
    return Measure(symbol, title, kinds.STRESS, MPA, low, high)


def constant(symbol: str, title: Text, low: float, high: float) -> Measure:
    return Measure(symbol, title, kinds.NUMBER, ONE, low, high)


def coordinate(symbol: str, title: Text) -> Measure:
    return size(symbol, title, -50_000, 50_000)
