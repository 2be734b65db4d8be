"""Chooses each report's file, so that none overwrites another."""

import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from verify.base import Error
from verify.report import SUFFIXES


def report_paths(specs: Sequence[str], output: str | None) -> list[Path]:
    """Return each report's path, named after its spec's file.

    Specs with the same name add their folders' names.
    """
    place = Path(output or ".")
    if place.suffix.lower() in SUFFIXES and not place.is_dir():
        if len(specs) > 1:
            raise Error(f"{len(specs)} specs cannot share {output}. Give -o a folder.")
        return [place]
    if place.exists() and not place.is_dir():
        raise Error(f"{output} is not a folder, and its name does not end in .pdf or .html.")
    return [place / f"{name}.pdf" for name in _distinct_names([Path(spec) for spec in specs])]


def _distinct_names(specs: Sequence[Path]) -> list[str]:
    # Some file systems ignore letter case.
    stems = Counter(spec.stem.casefold() for spec in specs)
    taken = {stem for stem, count in stems.items() if count == 1}
    root = os.path.commonpath([spec.absolute().parent for spec in specs] or [Path()])
    names = []
    for spec in specs:
        name = spec.stem
        if stems[name.casefold()] > 1:
            folders = spec.absolute().parent.relative_to(root).parts
            name = wanted = "-".join([*(part for part in folders if part != ".."), spec.stem])
            copies = 1
            while name.casefold() in taken:
                copies += 1
                name = f"{wanted}-{copies}"
            taken.add(name.casefold())
        names.append(name)
    return names
