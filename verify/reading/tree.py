"""Parses YAML or JSON to a tree in which every value is still text, with its line and column.

`yaml.safe_load` would read 1.10 as 1.1 and 0510 as octal, and drop a repeated key.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

import yaml

from verify.base import _
from verify.reading.messages import BadFile, Message, Place, add_message, error
from verify.reading.numbers import Refusal
from verify.reading.syntax import MOST_DEPTH, MOST_VALUES, compose, place_of

MOST_CHARACTERS = 5_000_000
LONGEST_KEY = 200
CURLY_QUOTES = "“”„«»‘’‚"
# Cyrillic letters whose small or capital form passes for a Latin one.
LATIN_TWINS = str.maketrans("авсенікморхту", "abcehikmopxty", CURLY_QUOTES)


@dataclass(frozen=True, slots=True)
class Scalar:
    key: str  # the dotted path, such as loads.0.force
    place: Place
    text: str
    quoted: bool = False

    @property
    def is_blank(self) -> bool:
        return not self.text.strip()

    @property
    def is_null(self) -> bool:
        return not self.quoted and self.text in ("null", "Null", "NULL", "~")


@dataclass(frozen=True, slots=True)
class ListNode:
    key: str
    place: Place
    items: list["Node"]

    def __iter__(self) -> Iterator["Node"]:
        return iter(self.items)


@dataclass(frozen=True, slots=True)
class MappingNode:
    key: str
    place: Place  # where the mapping's own key stands, or else its first key
    values: dict[str, "Node"]
    labels: dict[str, Scalar]  # each key as typed


Node: TypeAlias = Scalar | ListNode | MappingNode


def parse(text: str, messages: list[Message]) -> Node:
    """Return the text's tree.

    Faults that spoil one value go to `messages`; those that spoil the file are raised.
    """
    root = compose(text)
    return _Builder(messages).build(root, "", place_of(root), 0)


@lru_cache(maxsize=1024)
def plain_key(typed: str) -> str:
    """Normalise a key's letter case, hyphens, spaces, curly quotes and Cyrillic look-alikes."""
    key = re.sub(r"[\s_\-‐‑–]+", "_", typed.strip().casefold())
    if not key.isascii() and (latin := key.translate(LATIN_TWINS)).isascii():
        return latin
    return key


def dotted(parent: str, name: object) -> str:
    return f"{parent[:LONGEST_KEY]}.{name}" if parent else str(name)


def as_data(node: Node) -> object:
    """Return the tree as strings, lists and dictionaries."""
    match node:
        case MappingNode():
            values = {name: as_data(value) for name, value in node.values.items()}
            return {name: value for name, value in values.items() if value is not None}
        case ListNode():
            return [as_data(item) for item in node]
    return None if node.is_null else node.text


class _Builder:
    def __init__(self, messages: list[Message]) -> None:
        self.messages = messages
        self.values = self.characters = 0

    def build(self, node: yaml.Node, key: str, place: Place, depth: int) -> Node:
        self.count(node, place, depth)
        if isinstance(node, yaml.MappingNode):
            return self.section(node, key, place, depth + 1)
        if isinstance(node, yaml.SequenceNode):
            items = ((dotted(key, n), item) for n, item in enumerate(self.rejoined_items(node)))
            built = [self.build(item, own, place_of(item, own), depth + 1) for own, item in items]
            return ListNode(key, place, built)
        text, quoted = node.value, bool(getattr(node, "style", None))
        if not quoted and len(text) > 1 and text[0] in CURLY_QUOTES and text[-1] in CURLY_QUOTES:
            text = _unquoted(text)
        return Scalar(key, place_of(node, key) if text else place, text, quoted)

    def count(self, node: yaml.Node, place: Place, depth: int) -> None:
        self.values += 1
        self.characters += len(node.value)
        if self.values > MOST_VALUES or self.characters > MOST_CHARACTERS or depth > MOST_DEPTH:
            text = _(
                "With its aliases expanded, the file has more than {most_values} values, "
                "{most_characters} characters or {most_depth} levels. Look for an alias that "
                "repeats or contains itself.",
                most_values=MOST_VALUES,
                most_characters=MOST_CHARACTERS,
                most_depth=MOST_DEPTH,
            )
            raise BadFile([error("too-large", place, text)])

    def section(self, node: yaml.MappingNode, key: str, place: Place, depth: int) -> MappingNode:
        section = MappingNode(key, place, {}, {})
        merged: list[yaml.Node] = []
        for label, value in self.rejoined_pairs(node):
            at = place_of(label)
            self.count(label, at, depth - 1)
            if not isinstance(label, yaml.ScalarNode) or len(label.value) > LONGEST_KEY:
                add_message(self.messages, error("syntax", at, _("A key must be a plain word.")))
            elif label.value == "<<":
                merged += value.value if isinstance(value, yaml.SequenceNode) else [value]
            elif (name := plain_key(label.value)) in section.values:
                first = section.labels[name].place.line
                text = _(
                    "`{value}` is given twice, here and on line {first}. Keep one.",
                    value=label.value,
                    first=first,
                )
                add_message(self.messages, error("repeated-key", at, text))
            else:
                at = place_of(label, dotted(key, name))
                section.labels[name] = Scalar(key, at, label.value)
                section.values[name] = self.build(value, at.key, at, depth)
        for source in merged:
            self.merge(section, self.build(source, key, place_of(source), depth))
        return section

    def merge(self, section: MappingNode, source: Node) -> None:
        if not isinstance(source, MappingNode):
            text = _("`<<` takes keys and values, or an alias of them.")
            add_message(self.messages, error("syntax", source.place, text))
            return
        for name, value in source.values.items():
            section.values.setdefault(name, value)
            section.labels.setdefault(name, source.labels[name])

    def rejoined_pairs(self, node: yaml.MappingNode) -> list[tuple[yaml.Node, yaml.Node]]:
        pairs: list[tuple[yaml.Node, yaml.Node]] = []
        for label, value in node.value:
            if node.flow_style and pairs and value.value == "" and self.split(pairs[-1][1], label):
                continue
            pairs.append((label, value))
        node.value = pairs  # an alias comes here again
        return pairs

    def rejoined_items(self, node: yaml.SequenceNode) -> list[yaml.Node]:
        items: list[yaml.Node] = []
        for item in node.value:
            if not (node.flow_style and items and self.split(items[-1], item)):
                items.append(item)
        node.value = items
        return items

    def split(self, head: yaml.Node, tail: yaml.Node) -> bool:
        """Return whether a comma cut one number in two. If so, report it and join the halves."""
        halves = (head, tail)
        if not all(isinstance(half, yaml.ScalarNode) and not half.style for half in halves):
            return False
        adjacent = tail.start_mark.index == head.end_mark.index + 1
        if not (adjacent and head.value[-1:].isdigit() and tail.value[:1].isdigit()):
            return False
        if re.search(r"[^\W\d_eE]", head.value):  # a unit such as mm2, or a name
            return False
        head.value, head.end_mark = f"{head.value},{tail.value}", tail.end_mark
        text = _(
            "Inside {{…}} or […] a comma separates values, so it cuts `{value}` in two. Use a "
            "decimal point, or put the value in quotes; between two values, add a space.",
            value=head.value[:60],
        )
        add_message(self.messages, error("split-value", place_of(head), text))
        return True


def _unquoted(text: str) -> str:
    """Remove a word processor's curly quotes from a number, but keep them around words."""
    inner = text[1:-1]
    return inner if re.match(r"[-−–+]?[.,]?[\d¼-¾⅐-⅞]", inner) else text


def scalar_of(node: Node) -> Scalar:
    """Return the node as a scalar, or raise `Refusal` unless it is one value that is filled in."""
    if not isinstance(node, Scalar):
        brackets = "[" if isinstance(node, ListNode) else "{"
        raise Refusal(
            "wrong-shape",
            _("takes one value. Text starting with {brackets} needs quotes.", brackets=brackets),
        )
    if node.is_blank:
        raise Refusal("no-value", _("has no value. Fill it in, or remove the key."))
    return node


def line_of_key(node: Node, key: str) -> int:
    """Return the line of a dotted key, or of as much of it as the file has."""
    line = 1
    for name in key.split("."):
        if isinstance(node, ListNode) and name.isdigit() and int(name) < len(node.items):
            node = node.items[int(name)]
            line = node.place.line
        elif isinstance(node, MappingNode) and name in node.values:
            line, node = node.labels[name].place.line, node.values[name]
        else:
            break
    return line
