"""Keeps what refers to an axis in step with it, as the form renames or removes it.

Each function changes a machine's values in place.
"""

from collections.abc import Iterator
from typing import Any

from verify.reading.tree import plain_key
from verify.service.rewriting import key_in, verbatim
from verify.spec.axes import NAME


def follow_rename(machine: Any, new: str) -> None:
    """Give the new name to whatever names no axis. So a name may pass through a blank as typed."""
    names = _names(machine)
    links = [(owner, key) for owner, key in _links(machine) if _plain(owner[key]) not in names]
    motions = [
        (each, key) for each in _motions(machine) for key in each if _plain(key) not in names
    ]
    stranded = {_plain(owner[key]) for owner, key in links} | {_plain(x) for _of, x in motions}
    if len(stranded) == 1 and NAME.fullmatch(new) and names.count(plain_key(new)) == 1:
        for owner, key in links:
            owner[key] = verbatim(new)
        for motion, key in motions:
            motion.setdefault(plain_key(new), motion.pop(key))


def drop_motions(machine: Any, name: str) -> None:
    """Remove an axis from the load cases. What rode on it is left for the user to place."""
    if plain_key(name) not in _names(machine):
        for motion in _motions(machine):
            motion.pop(key_in(motion, plain_key(name)), None)


def _plain(name: object) -> str:
    return plain_key(str(name or ""))


def _names(machine: Any) -> list[str]:
    return [_plain(_value(axis, "name")) for axis in _sections(machine, "axes")]


def _links(machine: Any) -> Iterator[tuple[Any, Any]]:
    for section, key in (("axes", "rides_on"), ("tool", "carried_by"), ("work", "carried_by")):
        yield from ((x, key_in(x, key)) for x in _sections(machine, section) if _value(x, key))


def _motions(machine: Any) -> Iterator[Any]:
    for load in _sections(machine, "loads"):
        for key in ("speeds", "accelerations", "between"):
            yield from _sections(load, key)


def _sections(owner: Any, key: str) -> list[Any]:
    value = _value(owner, key)
    return [x for x in (value if isinstance(value, list) else [value]) if isinstance(x, dict)]


def _value(owner: Any, key: str) -> Any:
    return owner.get(key_in(owner, key))
