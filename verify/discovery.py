"""Finds the specs that a list of paths stands for."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from verify.errors import Error

SUFFIXES = (".yaml", ".yml")


def find_specs(paths: Iterable[str]) -> list[str]:
    """A file stands for itself, even a missing one, and a folder for the specs under it."""
    found: dict[str, str] = {}
    for path in paths:
        specs = list(_under(path)) if Path(path).is_dir() else [path]
        if not specs:
            raise Error(f"{path}: no spec found. A spec's name ends in .yaml or .yml.")
        for spec in specs:
            found.setdefault(os.path.realpath(spec), spec)
    return list(found.values())


def _under(folder: str) -> Iterator[str]:
    def refuse(fault: OSError) -> None:
        raise Error(f"{fault.filename}: cannot be searched ({fault.strerror}).")

    searched = set()
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        if (real := os.path.realpath(parent)) in searched:
            folders.clear()  # a link has led back
            continue
        searched.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            if name.lower().endswith(SUFFIXES) and not name.startswith("."):
                yield str(Path(parent, name))
