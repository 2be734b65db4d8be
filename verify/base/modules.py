"""Loads modules that declare themselves, so that none can be left off a list."""

from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules


def import_all(package: str, first: Sequence[str] = ()) -> None:
    """Import every module of a package. `first` only sets their order."""
    modules = (module.name for module in iter_modules(import_module(package).__path__))
    for name in (*first, *modules):
        import_module(f"{package}.{name}")
