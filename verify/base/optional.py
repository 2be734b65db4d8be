"""For values that are optional in their type, and certain by the time that they are used."""

from typing import TypeVar

T = TypeVar("T")


def known(value: T | None) -> T:
    """An optional input that the spec's rules guarantee is present."""
    assert value is not None
    return value
