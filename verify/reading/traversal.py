"""Walks over the inputs and the rules of a section, however deep they lie."""

from collections.abc import Callable, Iterator
from functools import reduce
from typing import Any

import numpy as np

from verify.formula import Numbers
from verify.reading.inputs import Input
from verify.reading.rules import Constraint, Faults
from verify.reading.sections import S, Section


def _values(section: Section) -> list[tuple[str, Any]]:
    return [
        (name, value) for name in section.fields if (value := getattr(section, name)) is not None
    ]


def parts_under(part: object) -> Iterator[object]:
    """Yield a section, a tuple or a value, and then all that it holds."""
    waiting = [part]
    while waiting:
        yield (part := waiting.pop())
        if isinstance(part, Section):
            waiting += [value for _name, value in reversed(_values(part))]
        elif isinstance(part, tuple):
            waiting += reversed(part)


def inputs_of(part: object) -> Iterator[Input]:
    return (each for each in parts_under(part) if isinstance(each, Input))


def with_inputs(section: S, change: Callable[[Input], Input]) -> S:
    """Return a copy in which every input has gone through `change`."""

    def changed(part: object) -> object:
        if isinstance(part, Input):
            return change(part)
        if isinstance(part, Section):
            return with_inputs(part, change)
        return tuple(map(changed, part)) if isinstance(part, tuple) else part

    return section.changed({name: changed(value) for name, value in _values(section)})


def rule_outcomes(section: Section) -> Faults:
    """Yield the outcomes of every rule within a section, those of the outermost section last."""
    subsections = [part for part in parts_under(section) if isinstance(part, Section)][1:]
    for owner in (*subsections, section):
        for rule in owner.rules:
            yield from rule(owner)


@np.errstate(all="ignore")
def is_valid(section: Section) -> Numbers:
    """Return, for each variant of a section's inputs, whether the reader would take it if typed."""
    ranges = (given.definition.allows(given.value) for given in inputs_of(section))
    rules = (isinstance(each, Constraint) and each.holds for each in rule_outcomes(section))
    return reduce(np.logical_and, (*ranges, *rules))
