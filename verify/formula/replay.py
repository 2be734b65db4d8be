"""Runs a formula again at other values of its symbols, without building it again."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from verify.formula.steps import Step, Symbol
from verify.formula.terms import OPERATORS, Choice, Numbers, Operation, Term, choose, compare


def replay(result: Term, variables: Sequence[Symbol]) -> Callable[..., Numbers]:
    """The result as a function of the variables. Only what depends on them is worked out anew."""
    values: list[Numbers] = [term.value for term in variables]
    slots: dict[Term, int] = {term: slot for slot, term in enumerate(variables)}
    varying = set(slots.values())
    program: list[tuple[int, Callable[..., Numbers], list[int]]] = []

    def slot_of(term: Term) -> int:
        if term in slots:
            return slots[term]
        if isinstance(term, Step):
            slots[term] = slot_of(term.formula)
        else:
            function, operands = _recipe(term)
            taken = [slot_of(operand) for operand in operands]
            slots[term] = len(values)
            values.append(term.value)
            if not varying.isdisjoint(taken):
                varying.add(slots[term])
                program.append((slots[term], function, taken))
        return slots[term]

    output = slot_of(result)

    @np.errstate(all="ignore")
    def run(*given: Numbers) -> Numbers:
        now = [*given, *values[len(given) :]]
        for slot, function, taken in program:
            now[slot] = function(*[now[each] for each in taken])
        return now[output]

    return run


class ByCase:
    """A formula in the wear u for every load case at once. The cases are the first axis."""

    def __init__(
        self, formula: Callable[..., Term], u: Symbol, columns: Sequence[Sequence[Symbol]]
    ) -> None:
        """`formula` takes u and then one symbol from each column."""
        symbols = [Symbol(x.name, x.title, x.value, x.unit) for x in (u, *(c[0] for c in columns))]
        result = formula(*symbols)
        self._run = replay(result, symbols)
        self._columns = [np.stack(np.broadcast_arrays(*(x.value for x in c))) for c in columns]
        self._axes = max(_most_axes(result), *(column.ndim - 1 for column in self._columns))

    def __call__(self, u: Numbers) -> Numbers:
        return self.each_at(np.asarray(u)[None])

    def each_at(self, u: Numbers) -> Numbers:
        """With a wear of its own for each case, along the first axis."""
        axes = max(self._axes, u.ndim - 1)
        lined_up = [
            x.reshape(len(x), *[1] * (axes + 1 - x.ndim), *x.shape[1:]) for x in (u, *self._columns)
        ]
        return self._run(*lined_up) + np.zeros_like(lined_up[0])


def _most_axes(result: Term) -> int:
    """Of any term in a formula. The result itself has fewer if a `where` leaves out an array."""
    seen, waiting = {result}, [result]
    while waiting:
        term = waiting.pop()
        operands = {term.formula} if isinstance(term, Step) else set(_recipe(term)[1])
        waiting += operands - seen
        seen |= operands
    return max(np.ndim(term.value) for term in seen)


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
