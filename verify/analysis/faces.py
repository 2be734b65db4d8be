"""What every kind of guide comes down to: faces, and what each load case does to them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from verify.formula import Symbol, Term
from verify.mechanics.flat import Seating
from verify.mechanics.grooves import Relief
from verify.mechanics.hertz import Arc
from verify.spec.duty import Load

T = TypeVar("T")


def known(value: T | None) -> T:
    """An optional input that the spec's rules have made sure of."""
    assert value is not None
    return value


@dataclass(frozen=True)
class Contact:
    """One face under one load case."""

    load: Load
    pressure: Symbol  # what the allowable pressure limits
    wearing: Symbol  # the peak that wears it, before any grooves are allowed for
    seating: Seating | None = None
    chi: Symbol | None = None
    arc: Arc | None = None
    even_over: Term | None = None  # the length of a bush of a pair, which has no seating


@dataclass(frozen=True)
class Face:
    name: str | None  # None where all the faces are alike
    width: Term
    length: Term
    contacts: Sequence[Contact]
    relief: Relief | None = None


class Figure(NamedTuple):
    """A result over the load cases or faces, of which the worst is reported."""

    candidates: Sequence[tuple[str | None, Symbol]]  # each with its load case
    least_is_worst: bool = False


def sole(symbol: Symbol) -> Figure:
    return Figure([(None, symbol)])


@dataclass(frozen=True)
class Bearing:
    """How a guide carries its loads."""

    faces: Sequence[Face]
    figures: dict[str, Figure] = field(default_factory=dict)
