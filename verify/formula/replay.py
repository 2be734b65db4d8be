"""Runs a formula again at other values of its symbols, without building it again."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from verify.formula.steps import Step, Symbol
from verify.formula.terms import OPERATORS, Choice, Numbers, Operation, Term, choose, compare


class Replay:
    """The result as a function of the variables. Only what depends on them is worked out anew."""

    def __init__(self, result: Term, variables: Sequence[Symbol]) -> None:
        self._values: list[Numbers] = [term.value for term in variables]
        self._slots: dict[Term, int] = {term: slot for slot, term in enumerate(variables)}
        self._varying = set(self._slots.values())
        self._program: list[tuple[int, Callable[..., Numbers], list[int]]] = []
        self._output = self._slot_of(result)

    @property
    def axes(self) -> int:
        """The most axes of any term. The result has fewer if a `where` leaves out an array."""
        return max((x.ndim for x in self._values if isinstance(x, np.ndarray)), default=0)

    def _slot_of(self, term: Term) -> int:
        if (slot := self._slots.get(term)) is not None:
            return slot
        if isinstance(term, Step):
            slot = self._slot_of(term.formula)
        else:
            function, operands = _recipe(term)
            taken = list(map(self._slot_of, operands))
            slot = len(self._values)
            self._values.append(term.value)
            if not self._varying.isdisjoint(taken):
                self._varying.add(slot)
                self._program.append((slot, function, taken))
        self._slots[term] = slot
        return slot

    @np.errstate(all="ignore")
    def __call__(self, *given: Numbers) -> Numbers:
        now = [*given, *self._values[len(given) :]]
        for slot, function, taken in self._program:
            now[slot] = function(*map(now.__getitem__, taken))
        return now[self._output]


class ByCase:
    """A formula in the wear u for every load case at once. The cases are the first axis."""

    def __init__(
        self, formula: Callable[..., Term], u: Symbol, columns: Sequence[Sequence[Symbol]]
    ) -> None:
        """Prepare `formula`, which takes u and then one symbol from each column."""
        symbols = [Symbol(x.name, x.title, x.value, x.unit) for x in (u, *(c[0] for c in columns))]
        self._run = Replay(formula(*symbols), symbols)
        self._columns = [_stacked([x.value for x in column]) for column in columns]
        self._axes = max(self._run.axes, *(column.ndim - 1 for column in self._columns))
        self._columns_with: dict[int, list[Numbers]] = {}  # keyed by the number of further axes

    def __call__(self, u: Numbers) -> Numbers:
        return self.each_at(np.asarray(u)[None])

    def each_at(self, u: Numbers) -> Numbers:
        """Evaluate the formula with a wear of its own for each case, along the first axis."""
        axes = max(self._axes, u.ndim - 1)
        u = _lined_up(u, axes)
        if axes not in self._columns_with:
            self._columns_with[axes] = [_lined_up(column, axes) for column in self._columns]
        return self._run(u, *self._columns_with[axes]) + np.zeros(u.shape)


def _lined_up(by_case: Numbers, axes: int) -> Numbers:
    """Return the array with that many axes after the first, to broadcast against the others."""
    cases, *others = by_case.shape
    return by_case.reshape(cases, *[1] * (axes - len(others)), *others)


def _stacked(values: Sequence[Numbers]) -> Numbers:
    has_arrays = any(isinstance(each, np.ndarray) for each in values)
    return np.array(np.broadcast_arrays(*values) if has_arrays else values)


def _recipe(term: Term) -> tuple[Callable[..., Numbers], Sequence[Term]]:
    if isinstance(term, Operation):
        return OPERATORS[term.operator], term.operands
    if isinstance(term, Choice):
        condition = term.condition
        operands = (condition.left, condition.right, term.then, term.otherwise)
        return partial(_choice, condition.relation), operands
    return float, ()


def _choice(
    relation: str, left: Numbers, right: Numbers, then: Numbers, otherwise: Numbers
) -> Numbers:
    return choose(compare(left, relation, right), left, right, then, otherwise)
