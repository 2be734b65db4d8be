"""Runs formulas again at other values of one symbol, without building them again."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from verify.formula.steps import Step, Symbol
from verify.formula.terms import OPERATORS, Choice, Numbers, Operation, Term, choose, compare


def replay(
    results: Sequence[Term], variable: Symbol, fixed: Sequence[Term] = ()
) -> Callable[[Numbers], list[Numbers]]:
    """The results as a function of the variable. Only what depends on it is worked out anew.

    `fixed` are known not to, which saves looking into them.
    """
    given = (variable, *fixed)
    values: list[Numbers] = [term.value for term in given]
    slots: dict[Term, int] = {term: slot for slot, term in enumerate(given)}
    varying = {0}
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

    outputs = [slot_of(result) for result in results]

    @np.errstate(all="ignore")
    def run(value: Numbers) -> list[Numbers]:
        now = [value, *values[1:]]
        for slot, function, taken in program:
            now[slot] = function(*[now[each] for each in taken])
        return [now[each] if each in varying else now[each] + 0 * value for each in outputs]

    return run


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
