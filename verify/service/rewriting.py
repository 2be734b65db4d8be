"""Rewrites a spec's text and keeps its comments. A failed rewrite leaves the values unchanged."""

import io
import json
import re
from collections.abc import Callable
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedBase, CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.representer import RoundTripRepresenter
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString, ScalarString

from verify.reading.syntax import with_plain_spaces
from verify.reading.tree import CURLY_QUOTES, Scalar, plain_key

Change = Callable[[Any], None]

NULL, MERGE = "tag:yaml.org,2002:null", "tag:yaml.org,2002:merge"
QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"|'(?:[^']|'')*'""")
# Blank lines and comments over a top-level key or at the end. ruamel ties them to the value above.
HEADING = re.compile(r"(?m)(?<=\n)(?P<gap>(?:(?:#.*| *)\n)*)(?P<key>\w[\w -]*:|\Z)?")


class _AsTyped(VersionedResolver):
    """A resolver that keeps every value as text, so that 1.10 and 007 come back as they went in."""

    @property
    def versioned_resolver(self) -> Any:
        null = [(NULL, re.compile("^(null|Null|NULL|~)$"))]
        return {"<": [(MERGE, re.compile("^<<$"))], "n": null, "N": null, "~": null}


class _WithNulls(RoundTripRepresenter):
    """A writer that spells out `null`, since the spec's reader refuses a key with no value."""


_WithNulls.add_representer(type(None), lambda writer, _: writer.represent_scalar(NULL, "null"))


def overtyped(text: str, old: Scalar, new: str) -> str:
    """Return the text with one scalar replaced in place."""
    lines_above = text.split("\n")[: old.place.line - 1]
    start = sum(len(line) + 1 for line in lines_above) + old.place.column - 1
    typed = re.compile(QUOTED if old.quoted else re.escape(old.text)).match(text, start)
    return text[:start] + new + text[typed.end() :] if typed else text


def is_json(text: str) -> bool:
    try:
        return isinstance(json.loads(text, parse_int=str), dict)
    except ValueError:
        return False


def as_json(text: str, change: Change) -> str:
    def number(typed: str) -> object:
        """Keep a number as text if parsing would change it, as 1.10 would lose its zero."""
        return json.loads(typed) if len(typed) < 20 and str(json.loads(typed)) == typed else typed

    try:
        change(root := json.loads(text, parse_float=number, parse_int=number))
    except (LookupError, TypeError):
        return text
    return json.dumps(root, indent=2, ensure_ascii=False) + "\n"


def as_yaml(text: str, change: Change, keep_aliases: bool = True) -> str:
    yaml = YAML(pure=True)
    yaml.Resolver, yaml.Representer = _AsTyped, _WithNulls
    yaml.preserve_quotes, yaml.width = True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    text = with_plain_spaces(text)
    headings = [heading for heading in HEADING.finditer(text) if heading["key"] is not None]
    gaps = {heading["key"]: heading["gap"] for heading in headings if heading["gap"]}
    try:
        root = yaml.load(
            HEADING.sub(
                lambda heading: heading[0] if heading["key"] is None else heading["key"], text
            )
        )
        change(root := root if keep_aliases else written_out(root))
        yaml.dump(root, dumped := io.StringIO())
    except (YAMLError, LookupError, TypeError, ValueError):
        return text
    return HEADING.sub(lambda heading: gaps.pop(heading["key"], "") + heading[0], dumped.getvalue())


def written_out(value: Any, comments: bool = True) -> Any:
    """Return a copy in which nothing is shared: it has no anchor, alias or merge key."""
    copy: Any
    if isinstance(value, dict):
        unmerged = value.non_merged_items() if isinstance(value, CommentedMap) else ()
        pairs: dict[str, tuple[str, Any]] = {}
        for key, item in (*unmerged, *value.items()):
            pairs.setdefault(plain_key(str(key)), (key, item))
        copy = CommentedMap((key, written_out(item, comments)) for key, item in pairs.values())
    elif isinstance(value, list):
        copy = CommentedSeq(written_out(item, comments) for item in value)
    else:
        return type(value)(str(value)) if isinstance(value, ScalarString) else value
    if isinstance(value, CommentedBase):
        if value.fa.flow_style():
            copy.fa.set_flow_style()
        if comments:
            setattr(copy, value.ca.attrib, value.ca)
    return copy


def verbatim(value: str) -> str:
    """Quote a value that starts with a curly quote, which the spec's reader would strip."""
    return DoubleQuotedScalarString(value) if value.startswith(tuple(CURLY_QUOTES)) else value


def on_one_line(values: dict[str, Any] | list[Any]) -> Any:
    container = CommentedMap(values) if isinstance(values, dict) else CommentedSeq(values)
    container.fa.set_flow_style()
    return container


def in_blocks(value: Any) -> Any:
    """Return the value in block style, but with each point and list of readings on one line."""
    if isinstance(value, dict):
        return {key: in_blocks(each) for key, each in value.items()}
    if isinstance(value, list):
        is_flat = all(isinstance(each, str) for each in value)
        return on_one_line(value) if is_flat else list(map(in_blocks, value))
    return value


def key_in(container: Any, name: str) -> Any:
    """Return an entry's index, or a key as the file spells it."""
    if isinstance(container, list):
        return int(name)
    return next((key for key in container if plain_key(str(key)) == name), name)
