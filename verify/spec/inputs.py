"""Walks over every numeric input of a section, however deep."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from verify.spec.model import Model
from verify.spec.quantities import Input

M = TypeVar("M", bound=Model)


def _fields(model: Model) -> list[tuple[str, Any]]:
    values = vars(model)
    given = (name for name in model.fields if values[name] is not None)
    return [(name, values[name]) for name in given if not model.fields[name].is_derived]


def inputs_of(part: object) -> Iterator[Input]:
    if isinstance(part, Input):
        yield part
    elif isinstance(part, Model):
        for _name, value in _fields(part):
            yield from inputs_of(value)
    elif isinstance(part, tuple):
        for item in part:
            yield from inputs_of(item)


def named_inputs(model: Model) -> Iterator[tuple[str, Input]]:
    """A section's inputs and its subsections', each under its own key."""
    for name, value in _fields(model):
        if isinstance(value, Input):
            yield name, value
        elif isinstance(value, Model):
            yield from named_inputs(value)


def with_inputs(model: M, change: Callable[[Input], Input]) -> M:
    """A copy in which every input has gone through `change`."""

    def changed(part: object) -> object:
        if isinstance(part, Input):
            return change(part)
        if isinstance(part, Model):
            return with_inputs(part, change)
        return tuple(map(changed, part)) if isinstance(part, tuple) else part

    return model.changed({name: changed(value) for name, value in _fields(model)})


def cited(model: M, source: str | None) -> M:
    """A copy in which inputs that name no source name this one."""
    if not isinstance(source, str):
        return model
    return with_inputs(model, lambda given: given if given.source else given.but(source=source))
