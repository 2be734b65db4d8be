"""Matches the values and entries of two designs, and writes one again with a key changed."""

from collections.abc import Callable, Sequence
from itertools import zip_longest
from math import isclose
from typing import Any, NamedTuple

from verify.reading.inputs import Input
from verify.reading.sections import Section
from verify.reading.tree import as_data
from verify.spec.waivers import Waiver

ROUNDING = 1e-11  # what a conversion of units may leave


def fields_of(section: Section) -> dict[str, Any]:
    """Return a section's values by spec key, with a library's proper name in place of an alias."""
    fields = {
        field.alias or name: getattr(section, name)
        for name, field in section.fields.items()
        if name != "format"
    }
    if entry := getattr(section, "entry", None):
        fields[str(section.shorthand)] = entry.name
    return fields


def is_list(value: object) -> bool:
    """Return whether a value lists load cases, faces or forces, whose order means nothing."""
    return isinstance(value, tuple) and all(isinstance(item, Section) for item in value)


def same(old: Any, new: Any) -> bool:
    """Return whether two values mean the same, whatever their units, spacing or order."""
    match old, new:
        case Input(), Input():
            return old.unit is new.unit and isclose(old.value, new.value, rel_tol=ROUNDING)
        case str(), str():
            return bool(old.split() == new.split())
        case Waiver(), Waiver():
            return same(old.reason, new.reason)
        case Section(), Section():
            return same(fields_of(old).get("name"), fields_of(new).get("name")) and _alike(old, new)
        case tuple(), tuple():
            pairs = paired(old, new) if is_list(old) else zip_longest(old, new)
            return all(same(*pair) for pair in pairs)
    return type(old) is type(new) and bool(old == new)


def _alike(old: Section, new: Section) -> bool:
    before, after = fields_of(old), fields_of(new)
    return all(same(before.get(key), after.get(key)) for key in before | after if key != "name")


RESEMBLANCES: tuple[Callable[[Any, Any], bool], ...] = (  # the surest first
    same,
    lambda old, new: old.name is not None and same(old.name, new.name),
    _alike,
    lambda old, new: old.name is None and new.name is None,
)


def paired(
    old: Sequence[Section], new: Sequence[Section]
) -> list[tuple[Section | None, Section | None]]:
    """Return the entries as (old, new) pairs in the new order, and then those that were removed."""
    free = dict(enumerate(old))
    earlier: dict[int, Section] = {}
    for resembles in RESEMBLANCES:
        for index, entry in enumerate(new):
            matches = (n for n, candidate in free.items() if resembles(candidate, entry))
            if index not in earlier and (n := next(matches, None)) is not None:
                earlier[index] = free.pop(n)
    kept = [(earlier.get(index), entry) for index, entry in enumerate(new)]
    return [*kept, *((entry, None) for entry in free.values())]


class SpecEdit(NamedTuple):
    owner: Section  # a section of the old design
    key: str
    data: object  # None removes the key


def typed_under(section: Section, key: str, edit: SpecEdit | None = None) -> object:
    """Return what the spec has under a key, as strings, lists and dictionaries."""
    if (node := section.node.values.get(key.lower())) is None or as_data(node) is None:
        return None
    value = next((v for k, v in fields_of(section).items() if k.lower() == key.lower()), None)
    if isinstance(value, Section):
        return typed_in(value, edit)
    if value and is_list(value):
        return [typed_in(entry, edit) for entry in value]
    return as_data(node)


def typed_in(section: Section, edit: SpecEdit | None = None) -> dict[str, object]:
    """Return the section as its spec has it, with the edit made if it lies within."""
    data = {key: typed_under(section, key, edit) for key in section.node.values}
    if edit and edit.owner is section:
        data[edit.key.lower()] = edit.data
    return {key: value for key, value in data.items() if value is not None}
