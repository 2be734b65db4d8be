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
from verify.messages import BadFile
from verify.result import Result, summed_up
from verify.spec.document import load
from verify.spec.library import built_in
from verify.spec.reader import read_design
from verify.spec.syntax import MOST_DEPTH

UNNAMED = "spec"


def check(spec: str | os.PathLike[str] | Mapping[str, object]) -> Result:
    """Check a spec, given as a path or a mapping. A bad one has the verdict "error"."""
    if isinstance(spec, Mapping):
        text = yaml.safe_dump(_plain(spec), sort_keys=False, allow_unicode=True)
        return check_bytes(text.encode(), None)
    path = readable(os.fspath(spec))
    try:
        return check_bytes(load(Path(spec)), path)
    except BadFile as bad:
        return _refused(path, bad)


def check_bytes(data: bytes, path: str | None) -> Result:
    try:
        design, notes = read_design(data, built_in(), [out_of_bounds, unwaivable])
    except BadFile as bad:
        return _refused(path, bad)
    return summed_up(path, Calculation(design.id or _default_id(path), data, design), notes)


def _refused(path: str | None, bad: BadFile) -> Result:
    return Result(path=path, id=_default_id(path), verdict="error", messages=bad.messages)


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
