"""When two values are the same, and which entry of a list became which."""

from collections.abc import Callable, Sequence
from math import isclose
from typing import Any

from verify.spec.lubricant import Lubricant
from verify.spec.materials import Material
from verify.spec.model import Model
from verify.spec.quantities import Input
from verify.spec.waivers import Waiver

ROUNDING = 1e-11  # what a conversion of units may leave


def fields_of(model: Model) -> dict[str, Any]:
    """By a spec's keys, with a library's proper name in place of an alias."""
    fields = {
        about.alias or name: getattr(model, name)
        for name, about in type(model).fields.items()
        if not about.is_derived and name != "format"
    }
    if isinstance(model, Material | Lubricant) and model.entry:
        fields[str(model.shorthand)] = model.entry.name
    return fields


def is_list(value: object) -> bool:
    """Of load cases, faces or forces, whose order means nothing."""
    return isinstance(value, tuple) and isinstance(value[0], Model)


def same(old: Any, new: Any) -> bool:
    match old, new:
        case Input(), Input():
            return old.unit is new.unit and isclose(old.value, new.value, rel_tol=ROUNDING)
        case str(), str():
            return bool(old.split() == new.split())
        case Waiver(), Waiver():
            return same(old.reason, new.reason)
        case Model(), Model():
            return same(fields_of(old).get("name"), fields_of(new).get("name")) and _alike(old, new)
        case tuple(), tuple():
            pairs = paired(old, new) if is_list(old) else zip(old, new, strict=True)
            return all(same(*pair) for pair in pairs)
    return type(old) is type(new) and bool(old == new)


def _alike(old: Model, new: Model) -> bool:
    others = fields_of(new)
    return all(same(value, others[key]) for key, value in fields_of(old).items() if key != "name")


RESEMBLANCES: tuple[Callable[[Any, Any], bool], ...] = (  # the surest first
    same,
    lambda old, new: old.name is not None and same(old.name, new.name),
    _alike,
    lambda old, new: old.name is None and new.name is None,
)


def paired(old: Sequence[Model], new: Sequence[Model]) -> list[tuple[Model | None, Model | None]]:
    """In the new order, and then those that were removed."""
    free = dict(enumerate(old))
    earlier: dict[int, Model] = {}
    for resembles in RESEMBLANCES:
        for index, entry in enumerate(new):
            found = (n for n, candidate in free.items() if resembles(candidate, entry))
            if index not in earlier and (n := next(found, None)) is not None:
                earlier[index] = free.pop(n)
    kept = [(earlier.get(index), entry) for index, entry in enumerate(new)]
    return [*kept, *((entry, None) for entry in free.values())]
