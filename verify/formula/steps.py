"""Named quantities: the lines of a calculation, each knowing what it rests on."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from verify.base import Text, _
from verify.formula.references import Citation
from verify.formula.terms import Choice, Numbers, Operation, Term, fits_any_dimension
from verify.formula.units import DimensionError, Unit


@dataclass(frozen=True, eq=False)
class Method:
    """Where a formula comes from, and what a checker should know about it."""

    source: str | None = None  # a key of `REFERENCES`; None for an extension of the papers
    assumes: tuple[Text, ...] = ()
    errata: tuple[Text, ...] = ()
    equation: int | None = None  # its number in the source, where it has one

    def __post_init__(self) -> None:
        if self.source:
            Citation(self.source)  # it refuses an unknown key

    @property
    def citation(self) -> str:
        """The citation as printed, such as [C] or [C (4)], or a dagger for an extension."""
        if not self.source:
            return "†"
        return f"[{self.source}\u00a0({self.equation})]" if self.equation else f"[{self.source}]"

    def at(self, equation: int | None) -> "Method":
        """Return the same method, as that equation of its source."""
        return replace(self, equation=equation)


class Symbol(Term):
    """A named value. In the name, `_` starts a subscript that runs to the end or to a `(`."""

    __slots__ = ("name", "title", "unit")

    def __init__(self, name: str, title: Text, value: Numbers, unit: Unit) -> None:
        """Name a `value` in N, mm and s, as NumPy computed it. `unit` is only how it is shown."""
        if type(value) in (int, float) and unit.size != 1:
            raise TypeError(f"{name} would not be {value} {unit.name}: declare it with `constant`")
        self.name, self.title, self.unit = name, title, unit
        self.value = np.asarray(value, dtype=float)[()]
        self.dimension = unit.dimension

    def __repr__(self) -> str:
        return f"<{self.name} = {self.value / self.unit.size} {self.unit.name}>"


def constant(name: str, title: Text, number: float, unit: Unit) -> Symbol:
    """Return a symbol for a number that is given in its own unit, as a handbook prints it."""
    return Symbol(name, title, np.float64(number * unit.size), unit)


class Step(Symbol):
    """A value that a formula gives."""

    __slots__ = ("formula", "method")

    def __init__(
        self, name: str, title: Text, formula: Term, unit: Unit, method: Method | None = None
    ) -> None:
        if formula.dimension != unit.dimension and not fits_any_dimension(formula):
            raise DimensionError(f"{name} is {formula.dimension}, which is not {unit.name}")
        self.name, self.title, self.unit = name, title, unit
        self.value, self.dimension = formula.value, unit.dimension
        self.formula, self.method = formula, method


class Row(NamedTuple):
    label: Text | str | None  # a plain string is a name from the spec
    cells: Sequence[Symbol]


class Evidence(NamedTuple):
    """What lets a checker confirm a value that has no closed form."""

    equation: str  # its right-hand side, with `_{…}` and `^{…}` for sub- and superscripts
    how: Text
    rests_on: Sequence[Term]
    table: Sequence[Row]


class Procedure(Symbol):
    """A value that a numerical method gives. Its evidence is worked out only when asked for."""

    __slots__ = ("evidence", "method")

    def __init__(
        self,
        name: str,
        title: Text,
        value: Numbers,
        unit: Unit,
        method: Method,
        evidence: Callable[[], Evidence],
    ) -> None:
        super().__init__(name, title, np.asarray(value), unit)
        self.method, self.evidence = method, evidence


def total(name: str, title: Text, equation: str, rows: Sequence[Row], method: Method) -> Symbol:
    """Return the sum of each row's last cell, shown as a table with its largest row worked out."""
    addends = [row.cells[-1] for row in rows]
    first = addends[0]
    if len(rows) == 1 and isinstance(first, Step):
        return Step(name, title, first.formula, first.unit, method)

    def evidence() -> Evidence:
        largest = max(rows, key=lambda row: row.cells[-1].value)
        how = _(
            "The sum of the last column. The row of “{case}” is worked above.", case=largest.label
        )
        return Evidence(equation, how, largest.cells, rows)

    value = sum(addend.value for addend in addends)
    return Procedure(name, title, value, first.unit, method, evidence)


def symbols_under(terms: Iterable[Term], seen: set[Term] | None = None) -> Iterator[Symbol]:
    """Yield the symbols that the terms rest on, each once and after those that it needs."""
    seen = set() if seen is None else seen
    for term in terms:
        if term not in seen:
            seen.add(term)
            yield from symbols_under(parts_of(term), seen)
            if isinstance(term, Symbol):
                yield term


def parts_of(term: Term) -> Sequence[Term]:
    """Return the terms that this one is made from directly."""
    match term:
        case Operation():
            return term.operands
        case Choice():
            return term.condition.left, term.condition.right, term.taken
        case Step():
            return (term.formula,)
        case Procedure():
            return term.evidence().rests_on
    return ()
