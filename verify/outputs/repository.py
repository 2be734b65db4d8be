"""Names specs as a CI service does: from the root of the repository, with forward slashes."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from verify.engine import Result

CHECKOUT_VARIABLES = ("GITHUB_WORKSPACE", "CI_PROJECT_DIR")  # a checkout may come without `.git`


def repository_paths(results: Sequence[Result]) -> list[str]:
    """Return each result's path from the run's one root, or its absolute path if outside it."""
    files = {result.path: os.path.realpath(result.path) for result in results if result.path}
    root = _root(list(files.values()))
    return [
        files[result.path].removeprefix(root).replace(os.sep, "/") if result.path else result.id
        for result in results
    ]


def _root(files: Sequence[str]) -> str:
    for folder in _possible_roots(files):
        root = os.path.realpath(folder).rstrip(os.sep) + os.sep
        if any(file.startswith(root) for file in files):
            return root
    return ""


def _possible_roots(files: Sequence[str]) -> Iterator[Path | str]:
    yield from _repositories_around(Path.cwd())
    yield from filter(None, map(os.environ.get, CHECKOUT_VARIABLES))
    if files:
        yield from _repositories_around(Path(files[0]).parent)
    yield Path.cwd()


def _repositories_around(folder: Path) -> Iterator[Path]:
    # Unlike `Path.exists`, this does not raise in a folder that may not be read.
    return (each for each in (folder, *folder.parents) if os.path.lexists(each / ".git"))
