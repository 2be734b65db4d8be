"""Expands a list of files and folders into specs."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from verify.base import Error
from verify.engine import is_other_kind
from verify.reading.document import load
from verify.reading.messages import BadFile

SUFFIXES = (".yaml", ".yml")


def find_specs(
    paths: Iterable[str], exclude: Sequence[str] = (), *, skip_others: bool = False
) -> list[str]:
    """Return each named file, even a missing one, and the specs under each named folder.

    With `skip_others`, a named file is skipped too if it is a library or a repair event.
    """
    excluded = _matcher(exclude)
    by_real_path: dict[str, str] = {}
    for path in paths:
        if Path(path).is_dir():
            files = list(_yaml_files_under(path))
            if not files:
                raise Error(f"{path}: no spec found. A spec's name ends in .yaml or .yml.")
            specs = [file for file in files if not excluded(file, path) and _may_be_spec(file)]
        else:
            passed_over = excluded(path, path) or (skip_others and not _may_be_spec(path))
            specs = [] if passed_over else [path]
        for spec in specs:
            by_real_path.setdefault(os.path.realpath(spec), spec)
    if not (by_real_path or skip_others):
        raise Error("no spec found: every file is excluded, a library or a repair event.")
    return list(by_real_path.values())


def _may_be_spec(file: str) -> bool:
    try:
        return not is_other_kind(load(Path(file)))
    except BadFile:
        return True  # checking it will say what is wrong


def _matcher(patterns: Sequence[str]) -> Callable[[str, str], bool]:
    if not patterns:
        return lambda _file, _given: False
    from pathspec import GitIgnoreSpec

    try:
        ignore = GitIgnoreSpec.from_lines(map(_as_gitignore, filter(str.strip, patterns)))
    except ValueError as fault:
        raise Error(f"--exclude takes patterns as in .gitignore. {fault}") from None

    def excluded(file: str, given: str) -> bool:
        # Match only below the working folder, so that its parents' names exclude nothing.
        whole, here = _absolute(file), Path.cwd()
        top = here if whole.is_relative_to(here) else _absolute(given).parent
        return ignore.match_file(whole.relative_to(top).as_posix())

    return excluded


def _as_gitignore(pattern: str) -> str:
    """Return a pattern that matches at any depth, unless it starts with `/` or `./`."""
    glob = pattern.removeprefix("!")
    negation = pattern.removesuffix(glob)
    is_anchored = glob.startswith(("/", "./"))
    return negation + (glob.removeprefix(".") if is_anchored else f"**/{glob}")


def _absolute(path: str) -> Path:
    return Path(os.path.normpath(Path(path).absolute()))  # unlike `resolve`, keeps links' names


def _yaml_files_under(folder: str) -> Iterator[str]:
    def refuse(fault: OSError) -> None:
        raise Error(f"{fault.filename}: cannot be searched ({fault.strerror}).")

    searched, ignored = set(), _ignored_by_git(folder)
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        if (real := os.path.realpath(parent)) in searched:
            folders.clear()  # a link leads to a folder that was already searched
            continue
        searched.add(real)
        unwanted = {
            entry
            for entry in (*folders, *names)
            if entry.startswith(".") or Path(parent, entry) in ignored
        }
        folders[:] = sorted(set(folders) - unwanted)
        for name in sorted(set(names) - unwanted):
            if name.lower().endswith(SUFFIXES):
                yield str(Path(parent, name))


def _ignored_by_git(folder: str) -> set[Path]:
    """Return the paths that git ignores under a folder.

    There are none without git, or if the folder itself is ignored.
    """
    listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]
    command = ["git", "-c", "core.fsmonitor=false", "-C", folder, *listing]
    import subprocess  # slow to load, and only a folder needs it

    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return set()
    ignored = {Path(folder, os.fsdecode(name)) for name in done.stdout.split(b"\0") if name}
    return set() if Path(folder) in ignored else ignored
