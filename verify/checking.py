"""From a spec to its result."""

import os
from collections.abc import Mapping
from numbers import Integral, Real
from pathlib import Path

import yaml

from verify.analysis.bounds import out_of_bounds
from verify.calculation import Calculation
from verify.checks.waivers import unwaivable
from verify.files import readable
from verify.messages import BadFile, Message
from verify.result import Result, summed_up
from verify.spec.document import load
from verify.spec.library import Library, built_in, load_library
from verify.spec.reader import read_design
from verify.spec.syntax import MOST_DEPTH

UNNAMED = "spec"


FilePath = str | os.PathLike[str]


def check(spec: FilePath | Mapping[str, object], *, library: FilePath | None = None) -> Result:
    """Check a spec, given as a path or a mapping. A bad one has the verdict "error".

    `library` is a company's file of materials; a bad one raises `Error`.
    """
    known = load_library(Path(library)) if library else built_in()
    if isinstance(spec, Mapping):
        text = yaml.safe_dump(_plain(spec), sort_keys=False, allow_unicode=True)
        return check_bytes(text.encode(), None, known)
    return check_file(os.fspath(spec), known)


def check_file(path: str, library: Library) -> Result:
    try:
        return check_bytes(load(Path(path)), readable(path), library)
    except BadFile as bad:
        return refused(readable(path), bad.messages)


def check_bytes(data: bytes, path: str | None, library: Library) -> Result:
    try:
        return summed_up(path, *calculation_of(data, library, _default_id(path)))
    except BadFile as bad:
        return refused(path, bad.messages)


def calculation_of(data: bytes, library: Library, id: str) -> tuple[Calculation, list[Message]]:
    """With any notes on its file. `id` serves if the spec has none. Raises `BadFile`."""
    design, notes = read_design(data, library, [out_of_bounds, unwaivable])
    return Calculation(design.id or id, data, design), notes


def refused(path: str | None, messages: tuple[Message, ...]) -> Result:
    return Result(path=path, id=_default_id(path), verdict="error", messages=messages)


def _default_id(path: str | None) -> str:
    return Path(path).stem if path else UNNAMED


def _plain(value: object, depth: int = 0) -> object:
    """In the types that YAML can write, whatever kinds of mapping and number it came in."""
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    if depth > MOST_DEPTH:
        return []
    if isinstance(value, Mapping):
        return {str(key): _plain(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item, depth + 1) for item in value]
    return str(value)
