"""A range that is typed as one value: `[low, high]`, or `low to high` with the unit once."""

import re
from contextlib import suppress
from dataclasses import replace

from verify.base import Key, _
from verify.reading.context import UNREADABLE, Context
from verify.reading.inputs import PLACEHOLDER
from verify.reading.numbers import Refusal, read_number, tidy
from verify.reading.tree import ListNode, MappingNode, Node, Scalar, dotted

TO = re.compile(r"\s+(?:to|до|[-–—…]|\.\.\.?)\s+", re.IGNORECASE)


def with_range_split(node: Node, low_key: str, high_key: str, context: Context) -> Node:
    """Return a mapping in which any range under `low_key` is given by its two ends' own keys."""
    if not isinstance(node, MappingNode) or not (ends := _ends(node.values.get(low_key))):
        return node
    values, label = dict(node.values), node.labels[low_key]
    if len(ends) != 2 or high_key in values:
        key = dotted(node.key, low_key)
        text = _(
            "{key} takes one value, or a range of two with no {other}.",
            key=Key(key),
            other=Key(high_key),
        )
        context.refuse("wrong-shape", label.place, text)
        return replace(node, values=values | {low_key: UNREADABLE})
    for key, end in zip((low_key, high_key), ends, strict=True):
        values[key] = replace(end, key=dotted(node.key, key))
    return replace(node, values=values, labels=node.labels | {high_key: label})


def _ends(node: Node | None) -> list[Node]:
    if isinstance(node, ListNode):
        return node.items
    if not (isinstance(node, Scalar) and len(texts := TO.split(node.text)) > 1):
        return []
    with suppress(Refusal):
        low, high = (read_number(tidy(x.removeprefix(PLACEHOLDER))) for x in (texts[0], texts[-1]))
        texts[0] += "" if low.rest else f" {high.rest}"
    return [replace(node, text=text) for text in texts]
