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
    """Every value stays text, so that 1.10 and 007 come back as they went in."""

    @property
    def versioned_resolver(self) -> Any:
        null = [(NULL, re.compile("^(null|Null|NULL|~)$"))]
        return {"<": [(MERGE, re.compile("^<<$"))], "n": null, "N": null, "~": null}


class _WithNulls(RoundTripRepresenter):
    """Writes `null` explicitly, since the spec's reader refuses a key with nothing after it."""


_WithNulls.add_representer(type(None), lambda writer, _: writer.represent_scalar(NULL, "null"))


def overtyped(text: str, old: Scalar, new: str) -> str:
    """The text with one scalar replaced in place."""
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
    headings = [found for found in HEADING.finditer(text) if found["key"] is not None]
    gaps = {found["key"]: found["gap"] for found in headings if found["gap"]}
    try:
        root = yaml.load(
            HEADING.sub(lambda found: found[0] if found["key"] is None else found["key"], text)
        )
        change(root := root if keep_aliases else written_out(root))
        yaml.dump(root, dumped := io.StringIO())
    except (YAMLError, LookupError, TypeError, ValueError):
        return text
    return HEADING.sub(lambda found: gaps.pop(found["key"], "") + found[0], dumped.getvalue())


def written_out(value: Any, comments: bool = True) -> Any:
    """A copy in which nothing is shared: it has no anchor, alias or merge key."""
    copy: Any
    if isinstance(value, dict):
        own = value.non_merged_items() if isinstance(value, CommentedMap) else ()
        pairs: dict[str, tuple[str, Any]] = {}
        for key, each in (*own, *value.items()):
            pairs.setdefault(plain_key(str(key)), (key, each))
        copy = CommentedMap((key, written_out(each, comments)) for key, each in pairs.values())
    elif isinstance(value, list):
        copy = CommentedSeq(written_out(each, comments) for each in value)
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
    """The value in block style, except that each point and list of readings takes one line."""
    if isinstance(value, dict):
        return {key: in_blocks(each) for key, each in value.items()}
    if isinstance(value, list):
        is_flat = all(isinstance(each, str) for each in value)
        return on_one_line(value) if is_flat else list(map(in_blocks, value))
    return value
