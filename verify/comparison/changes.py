"""Walks two designs side by side, finds where they differ, and words each change."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal

from verify.base import Text, _
from verify.comparison.matching import (
    SpecEdit,
    fields_of,
    is_list,
    paired,
    same,
    typed_in,
    typed_under,
)
from verify.comparison.shifts import NOTHING
from verify.formula.units import PERCENT
from verify.language import Amount
from verify.reading.fields import TextField
from verify.reading.inputs import Input, VectorField
from verify.reading.sections import Section, SectionField
from verify.reading.tree import dotted
from verify.spec.labels import labels_along
from verify.spec.machine import Spec
from verify.spec.naming import names_of
from verify.spec.waivers import Waiver

Origin = Literal["spec", "library", "default"]


@dataclass(frozen=True)
class Side:
    value: Any
    typed: str
    origin: Origin


@dataclass(frozen=True)
class Change:
    key: str  # with names in place of indices
    old: Side | None
    new: Side | None
    edit: Callable[[], SpecEdit]  # gives the edit that makes this change alone in the old spec
    descriptive: bool = False
    name: Text | None = None  # a number's name, in a person's words

    @property
    def label(self) -> Text:
        return self.name or labels_along(self.key)

    @property
    def kind(self) -> Literal["added", "removed", "changed"]:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    @property
    def numbers(self) -> tuple[Input, Input] | None:
        """The old and the new input, if both sides are numbers of one kind."""
        old, new = (side and side.value for side in (self.old, self.new))
        if isinstance(old, Input) and isinstance(new, Input) and old.unit is new.unit:
            return old, new
        return None

    @property
    def fraction(self) -> float | None:
        """The fraction by which the number grew, or None if it moved from zero or across it."""
        if not self.numbers:
            return None
        old, new = (float(given.value) for given in self.numbers)
        return new / old - 1 if old and new / old >= 0 else None

    @property
    def sides(self) -> tuple[Text | str, Text | str]:
        """The old and the new value, as typed."""
        return _as_typed(self.old), _as_typed(self.new)

    @property
    def extent(self) -> Text | str:
        """The size of the change, or the word that says that the value was added or removed."""
        if (fraction := self.fraction) is not None:
            amount = Amount(fraction, PERCENT, 3)
            return Text("{sign}{amount}", {"sign": "+" if fraction > 0 else "", "amount": amount})
        if self.kind == "changed":
            return ""
        return _("added") if self.kind == "added" else _("removed")


def changes_between(old: Spec, new: Spec) -> list[Change]:
    names = names_of(old), names_of(new)

    def named(change: Change) -> Change:
        for side, names_by_key in zip((change.new, change.old), reversed(names), strict=True):
            if side and isinstance(side.value, Input):
                return replace(change, name=names_by_key[side.value.key])
        return change

    return list(map(named, _of_sections("", old, new, ("spec", "spec"))))


def _of_sections(
    path: str, old: Section, new: Section, origins: tuple[Origin, Origin]
) -> Iterator[Change]:
    before, after = fields_of(old), fields_of(new)
    for key in after | before:
        was, now, place = before.get(key), after.get(key), dotted(path, key)
        inner = _origin(old, key, was, origins[0]), _origin(new, key, now, origins[1])
        edit = partial(_taking, old, key, new)
        if isinstance(was, Section) and isinstance(now, Section):
            yield from _of_sections(place, was, now, inner)
        elif is_list(was) and is_list(now):
            yield from _of_lists(place, old, key, before[key], after[key])
        elif isinstance(was, dict) and isinstance(now, dict):
            yield from _of_waivers(place, old, was, now)
        elif was and now and isinstance(field := new.fields.get(key), VectorField):
            for axis, *parts in zip(field.names, was, now, strict=True):
                if not same(*parts):
                    first, second = (_side(part, "spec") for part in parts)
                    yield Change(f"{place}.{axis}", first, second, edit)
        elif not same(was, now):
            first, second = _side(was, inner[0]), _side(now, inner[1])
            if first or second:
                yield Change(place, first, second, edit, _is_descriptive(new, key))


def _is_descriptive(section: Section, key: str) -> bool:
    field = section.fields.get(key)
    parts = field.section.fields.values() if isinstance(field, SectionField) else [field]
    return all(isinstance(part, TextField) and part.descriptive for part in parts)


def _taking(old: Section, key: str, new: Section) -> SpecEdit:
    return SpecEdit(old, key, typed_under(new, key))


def _of_lists(
    path: str, owner: Section, key: str, old: tuple[Section, ...], new: tuple[Section, ...]
) -> Iterator[Change]:
    def edit(removed: Section | None, added: Section | None) -> SpecEdit:
        entries = [entry for entry in (*old, added) if entry and entry is not removed]
        return SpecEdit(owner, key, [typed_in(entry) for entry in entries])

    for was, now in paired(old, new):
        entry: Any = now or was
        place = f"{path}.{entry.name or entry.label}"
        if was and now:
            yield from _of_sections(place, was, now, ("spec", "spec"))
        else:
            yield Change(place, _side(was, "spec"), _side(now, "spec"), partial(edit, was, now))


def _of_waivers(
    path: str, design: Section, old: dict[str, Waiver], new: dict[str, Waiver]
) -> Iterator[Change]:
    for id in new | old:
        if not same(was := old.get(id), now := new.get(id)):
            reasons = {key: each.reason for key, each in {**old, id: now}.items() if each}
            edit = partial(SpecEdit, design, "waivers", reasons or None)
            yield Change(f"{path}.{id}", _side(was, "spec"), _side(now, "spec"), edit)


def _origin(owner: Section, key: str, value: object, owners: Origin) -> Origin:
    if isinstance(value, Input):
        return value.origin
    if owners != "spec" or owner.states(key.lower()):
        return owners
    return "library" if getattr(owner, "entry", None) else "default"


def _side(value: object, origin: Origin) -> Side | None:
    return Side(value, typed, origin) if (typed := _spelt(value)) else None


def _spelt(value: object) -> str:
    """Return a value as a spec could have it, with a whole section on one line."""
    match value:
        case None:
            return ""
        case Input():
            return value.typed
        case Waiver():
            return value.reason
        case bool():
            return str(value).lower()
        case tuple():
            return f"[{', '.join(map(_spelt, value))}]" if value else ""
        case Section():
            fields = fields_of(value).items()
            typed = [f"{k}: {_spelt(v)}" for k, v in fields if typed_under(value, k) is not None]
            return f"{{{', '.join(typed)}}}" if typed else ""
    return str(value)


def _as_typed(side: Side | None) -> Text | str:
    if side is None:
        return NOTHING
    if side.origin == "library":
        return _("{value} (library)", value=side.typed)
    return _("{value} (default)", value=side.typed) if side.origin == "default" else side.typed
