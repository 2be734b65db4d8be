"""Fields that are not numbers: text, switches, choices and lists."""

import re
from collections.abc import Callable
from dataclasses import replace
from difflib import get_close_matches
from typing import Annotated, Any, get_args

from verify.spec.declared import T
from verify.spec.model import AlreadyReported, AnyCase, Context, Model, chosen, scalar_of, shortened
from verify.spec.numbers import Refusal
from verify.spec.tree import Items, Node, Scalar, Section, dotted, plain_key

CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
SWITCH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


class ReadBy:
    """Annotates a field with its reader."""

    def __init__(self, read: Callable[[Node, Context], object]) -> None:
        self.read = read

    def validate(self, node: Node, context: Context) -> object:
        return self.read(node, context)


def _text(node: Node, most: int = 300) -> str:
    text = scalar_of(node).text.strip()
    if found := CONTROL_CHARACTER.search(text):
        raise Refusal("bad-text", f"holds the control character U+{ord(found[0]):04X}. Remove it.")
    if len(text) > most:
        raise Refusal("too-large", f"is longer than {most} characters. Shorten it.")
    return text


def _optional_text(most: int) -> ReadBy:
    def read(node: Node, _context: Context) -> str | None:
        return None if isinstance(node, Scalar) and node.is_blank else _text(node, most)

    return ReadBy(read)


def _switch(node: Node, _context: Context) -> bool:
    if (switch := SWITCH.get(plain_key(scalar_of(node).text))) is None:
        raise Refusal("unknown-choice", "must be true or false.")
    return switch


Line = Annotated[str | None, _optional_text(300)]
Paragraphs = Annotated[str | None, _optional_text(20_000)]
Name = Annotated[str, ReadBy(lambda node, _context: _text(node))]
# A name to look up, which may be left out but not left blank.
Reference = Annotated[str | None, ReadBy(lambda node, _context: _text(node))]
Switch = Annotated[bool, ReadBy(_switch)]


Word = Annotated[T, AnyCase]


def tagged(key: str, union: Any) -> ReadBy:
    """One of a union's models, told apart by the word under `key`."""
    models: dict[str, type[Model]] = {
        get_args(model.fields[key].annotation)[0]: model for model in get_args(union)
    }

    def read(node: Node, context: Context) -> Model:
        if not isinstance(node, Section) or key not in node.values:
            _refuse_misspelt(node, key, context)
            raise Refusal("missing-key", f"needs `{key}` under it: one of {', '.join(models)}.")
        tag = context.attempt(node.values[key], lambda word: chosen(word, tuple(models)))
        if not isinstance(tag, str):
            raise AlreadyReported
        return models[tag].read(node, context)

    return ReadBy(read)


def _refuse_misspelt(node: Node, key: str, context: Context) -> None:
    if isinstance(node, Section) and (near := get_close_matches(key, node.labels, 1, 0.7)):
        label = node.labels[near[0]]
        text = f"`{shortened(label.text)}` is not a key of `{node.key}`. Did you mean `{key}`?"
        context.refuse("unknown-key", label.place, text)
        raise AlreadyReported


def listed(item: Any, most: int, read: Callable[[Node, Context], object] | None = None) -> ReadBy:
    """One or more items. A lone one needs no dash before it."""

    def read_all(node: Node, context: Context) -> tuple[object, ...]:
        if not isinstance(node, Items):
            node = Items(node.key, node.place, [_rekeyed(node, dotted(node.key, 0))])
        if not node.items:
            raise Refusal("no-value", "is an empty list. Give at least one entry.")
        if len(node.items) > most:
            raise Refusal("too-large", f"has {len(node.items)} entries, and may have {most}.")
        return tuple((read or item.read)(entry, context) for entry in node)

    return ReadBy(read_all)


def _rekeyed(node: Node, key: str) -> Node:
    if isinstance(node, Section):
        values = {name: _rekeyed(value, dotted(key, name)) for name, value in node.values.items()}
        return replace(node, key=key, values=values)
    if isinstance(node, Items):
        items = [_rekeyed(value, dotted(key, n)) for n, value in enumerate(node)]
        return replace(node, key=key, items=items)
    return replace(node, key=key)


def _names(node: Node, context: Context) -> str:
    return context.attempt(node, _text)


Names = Annotated[tuple[str, ...], listed(str, 100, _names)]
