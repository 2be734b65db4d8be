"""Narrows values that are optional in their type, but certain by the time that they are used."""

from typing import TypeVar

T = TypeVar("T")


def known(value: T | None) -> T:
    """Return an optional input that the spec's rules guarantee is present."""
    assert value is not None
    return value
