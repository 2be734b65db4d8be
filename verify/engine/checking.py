"""From a spec to its result."""

import os
from collections.abc import Mapping
from dataclasses import replace
from numbers import Integral, Real
from pathlib import Path
from typing import NamedTuple

import yaml

from verify.base import readable
from verify.engine.calculation import AnyCalculation, calculate
from verify.engine.result import AS_IT_IS, CheckOptions, Result, result_of, with_calculation
from verify.reading.document import load
from verify.reading.messages import BadFile, Message, unworded
from verify.reading.syntax import MOST_DEPTH
from verify.spec.library import Library
from verify.spec.library_file import load_library

UNNAMED = "spec"
FilePath = str | os.PathLike[str]


class Checked(NamedTuple):
    result: Result
    calculation: AnyCalculation | None  # None if the spec is bad


def check(spec: FilePath | Mapping[str, object], *, library: FilePath | None = None) -> Result:
    """Check a spec, given as a path or a mapping. A bad one has the verdict "error".

    `library` is a company's file of materials; a bad one raises `Error`.
    """
    known = load_library(Path(library) if library else None)
    if isinstance(spec, Mapping):
        text = yaml.safe_dump(_plain(spec), sort_keys=False, allow_unicode=True)
        result, calculation = check_bytes(text.encode(), known)
    else:
        result, calculation = check_file(os.fspath(spec), known)
    messages = tuple(map(unworded, result.messages))
    return with_calculation(replace(result, messages=messages), calculation)


def check_file(path: str, library: Library, options: CheckOptions = AS_IT_IS) -> Checked:
    name = readable(path)
    try:
        return check_bytes(load(Path(path)), library, Path(name).stem, name, options)
    except BadFile as bad:
        return Checked(refused(name, bad.messages), None)


def check_bytes(
    spec: bytes,
    library: Library,
    id: str = UNNAMED,
    path: str | None = None,
    options: CheckOptions = AS_IT_IS,
) -> Checked:
    """Check a spec, with `id` if it has none of its own."""
    try:
        calculation = calculate(spec, library, id)
    except BadFile as bad:
        remedies = () if options.suggest else None
        result = Result(path=path, id=id, verdict="error", messages=bad.messages, remedies=remedies)
        return Checked(result, None)
    return Checked(result_of(calculation, path, options), calculation)


def refused(path: str, messages: tuple[Message, ...]) -> Result:
    """Return the result of a file that was never calculated."""
    return Result(path=path, id=Path(path).stem, verdict="error", messages=messages)


def _plain(value: object, depth: int = 0) -> object:
    """Return a value in the types that YAML can write, whatever mappings and numbers it has."""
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
