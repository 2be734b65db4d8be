"""Walks two designs side by side, and finds where they differ."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

from verify.comparison.edits import Edit, typed_in, typed_under
from verify.comparison.matching import fields_of, is_list, paired, same
from verify.spec.design import Design
from verify.spec.model import Model
from verify.spec.quantities import Input
from verify.spec.tree import dotted
from verify.spec.waivers import Waiver

Origin = Literal["spec", "library", "default"]

# No calculation reads these.
DESCRIPTIVE = {"id", "title", "revision", "project", "drawing", "notes", "name", "source"}
DESCRIPTIVE |= {"people", "prepared", "checked", "approved"}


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
    edit: Callable[[], Edit]  # which makes this change alone in the old spec
    descriptive: bool = False

    @property
    def kind(self) -> Literal["added", "removed", "changed"]:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    @property
    def numbers(self) -> tuple[Input, Input] | None:
        """Where both sides are numbers of one kind."""
        old, new = (side and side.value for side in (self.old, self.new))
        if isinstance(old, Input) and isinstance(new, Input) and old.unit is new.unit:
            return old, new
        return None

    @property
    def fraction(self) -> float | None:
        """By which it grew. There is none from zero, or across it."""
        if not self.numbers:
            return None
        old, new = (float(given.value) for given in self.numbers)
        return new / old - 1 if old and new / old >= 0 else None


def changes_between(old: Design, new: Design) -> list[Change]:
    return list(_of_sections("", old, new, ("spec", "spec")))


def _of_sections(
    path: str, old: Model, new: Model, origins: tuple[Origin, Origin]
) -> Iterator[Change]:
    before, after = fields_of(old), fields_of(new)
    for key in after | before:
        was, now, place = before.get(key), after.get(key), dotted(path, key)
        inner = _origin(old, key, was, origins[0]), _origin(new, key, now, origins[1])
        edit = partial(_taking, old, key, new)
        if isinstance(was, Model) and isinstance(now, Model):
            yield from _of_sections(place, was, now, inner)
        elif is_list(was) and is_list(now):
            yield from _of_lists(place, old, key, before[key], after[key])
        elif isinstance(was, dict) and isinstance(now, dict):
            yield from _of_waivers(old, was, now)
        elif isinstance(was, tuple) and isinstance(now, tuple):
            for axis, *parts in zip("xyz", was, now, strict=True):
                if not same(*parts):
                    first, second = (_side(part, "spec") for part in parts)
                    yield Change(f"{place}.{axis}", first, second, edit)
        elif not same(was, now):
            first, second = _side(was, inner[0]), _side(now, inner[1])
            if first or second:
                yield Change(place, first, second, edit, key in DESCRIPTIVE)


def _taking(old: Model, key: str, new: Model) -> Edit:
    return Edit(old, key, typed_under(new, key))


def _of_lists(
    path: str, owner: Model, key: str, old: tuple[Model, ...], new: tuple[Model, ...]
) -> Iterator[Change]:
    def edit(removed: Model | None, added: Model | None) -> Edit:
        entries = [entry for entry in (*old, added) if entry and entry is not removed]
        return Edit(owner, key, [typed_in(entry) for entry in entries])

    for was, now in paired(old, new):
        entry: Any = now or was
        place = f"{path}.{entry.name or entry.label}"
        if was and now:
            yield from _of_sections(place, was, now, ("spec", "spec"))
        else:
            yield Change(place, _side(was, "spec"), _side(now, "spec"), partial(edit, was, now))


def _of_waivers(design: Model, old: dict[str, Waiver], new: dict[str, Waiver]) -> Iterator[Change]:
    for id in new | old:
        if not same(was := old.get(id), now := new.get(id)):
            reasons = {key: each.reason for key, each in {**old, id: now}.items() if each}
            edit = partial(Edit, design, "waivers", reasons or None)
            yield Change(f"waivers.{id}", _side(was, "spec"), _side(now, "spec"), edit)


def _origin(owner: Model, key: str, value: object, owners: Origin) -> Origin:
    if isinstance(value, Input):
        return value.origin
    if owners != "spec" or owner.states(key.lower()):
        return owners
    return "library" if getattr(owner, "entry", None) else "default"


def _side(value: object, origin: Origin) -> Side | None:
    return Side(value, typed, origin) if (typed := _spelt(value)) else None


def _spelt(value: object) -> str:
    """A whole section goes on one line, as a spec could have it."""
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
            return f"[{', '.join(map(_spelt, value))}]"
        case Model():
            fields = fields_of(value).items()
            typed = [f"{k}: {_spelt(v)}" for k, v in fields if typed_under(value, k) is not None]
            return f"{{{', '.join(typed)}}}" if typed else ""
    return str(value)
