"""A key of a file, declared once. The reader, the schema, the form and the report follow it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Self, overload

from verify.base import Text, _
from verify.reading.context import Context, T
from verify.reading.messages import suggestion
from verify.reading.numbers import Refusal, tidy
from verify.reading.tree import ListNode, MappingNode, Node, Scalar, dotted, plain_key, scalar_of

REQUIRED: Any = object()
CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
SWITCH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@dataclass(frozen=True, eq=False, kw_only=True)
class Field(Generic[T]):
    """A section's class attribute. On an instance, the attribute is the value that was read."""

    default: Any = REQUIRED
    help: str = ""
    title: Text | None = None  # the field's title in a report, if it is not a number
    label: str | None = None  # the field's name in a sentence, where its symbol would not do
    alias: str | None = None  # its key, where that cannot be its name

    def read(self, node: Node, context: Context) -> T:
        """Return the node's value, or raise `Refusal` if the node is not such a value."""
        raise NotImplementedError

    def worded(self, value: T) -> Text | str:
        """Return the value as a report gives it."""
        return str(value)

    @property
    def help_text(self) -> Text:
        """Its help, which is translated although the schema takes it as it is."""
        return Text(self.help.replace("{", "{{").replace("}", "}}"), {})

    @property
    def is_required(self) -> bool:
        return self.default is REQUIRED

    @overload
    def __get__(self, section: None, owner: object) -> Self: ...
    @overload
    def __get__(self, section: object, owner: object) -> T: ...
    def __get__(self, section: object, owner: object) -> Any:
        return self if section is None else self.default


def optional(field: Field[T]) -> Field[T | None]:
    """Return the same field, which is None where it is left out."""
    return replace(field, default=None)  # type: ignore[return-value]


@dataclass(frozen=True, eq=False, kw_only=True)
class TextField(Field[str]):
    most: int = 300  # characters
    may_be_blank: bool = False
    descriptive: bool = False  # no calculation reads it

    def read(self, node: Node, context: Context) -> str:
        if self.may_be_blank and isinstance(node, Scalar) and node.is_blank:
            return self.default  # type: ignore[no-any-return]
        text = scalar_of(node).text.strip()
        if control := CONTROL_CHARACTER.search(text):
            complaint = _(
                "contains the control character U+{control}. Remove it.",
                control=format(ord(control[0]), "04X"),
            )
            raise Refusal("bad-text", complaint)
        if len(text) > self.most:
            raise Refusal(
                "too-large", _("is longer than {most} characters. Shorten it.", most=self.most)
            )
        return text


def free_text(help: str = "", most: int = 300, descriptive: bool = True) -> Field[str | None]:
    """Return a field for text that may be left out, or left blank."""
    return optional(TextField(help=help, most=most, may_be_blank=True, descriptive=descriptive))


def paragraphs(help: str = "") -> Field[str | None]:
    return free_text(help, most=20_000)


@dataclass(frozen=True, eq=False, kw_only=True)
class SwitchField(Field[bool]):
    default: Any = False

    def read(self, node: Node, context: Context) -> bool:
        if (switch := SWITCH.get(plain_key(scalar_of(node).text))) is None:
            raise Refusal("unknown-choice", _("must be true or false."))
        return switch

    def worded(self, value: bool) -> Text:
        return _("yes") if value else _("no")


@dataclass(frozen=True, eq=False)
class ChoiceField(Field[str]):
    """One of a few words, in any letter case. Each has the words in which a report gives it."""

    choices: Mapping[str, Text | str]

    def read(self, node: Node, context: Context) -> str:
        if (typed := self.spelt(scalar_of(node).text)) not in self.choices:
            raise Refusal("unknown-choice", _("is not known. {advice}", advice=self.advice(typed)))
        return typed

    def spelt(self, text: str) -> str:
        """Return the text in the spelling that `choices` uses."""
        return plain_key(text)

    def advice(self, typed: str) -> Text:
        return suggestion(typed, self.choices)

    def worded(self, value: str) -> Text | str:
        return self.choices[value]


@dataclass(frozen=True, eq=False)
class AxisField(ChoiceField):
    """A direction along an axis, such as -z. The sign is never guessed."""

    choices: Mapping[str, Text | str] = field(
        default_factory=lambda: {
            sign + axis: sign.replace("-", "−") + axis for axis in "xyz" for sign in "+-"
        }
    )

    def spelt(self, text: str) -> str:
        return tidy(text).casefold().replace(" ", "").translate(str.maketrans("ху", "xy"))

    def advice(self, typed: str) -> Text:
        return _("Give an axis with its sign: one of {names}.", names=list(self.choices))


def kind(word: str, name: Text | str = "", title: Text | None = None) -> ChoiceField:
    """Return the field that tells a section's kind from the others, with its name in a report."""
    help = "Which kind this is. It decides the other keys."
    return ChoiceField({word: name}, title=title, help=help)


@dataclass(frozen=True, eq=False)
class ParsedField(Field[T]):
    """One value in a notation of its own, such as a date or a fit."""

    parse: Callable[[str], T]

    def read(self, node: Node, context: Context) -> T:
        return self.parse(scalar_of(node).text)


@dataclass(frozen=True, eq=False)
class ListField(Field[tuple[T, ...]]):
    """One or more items. A lone one needs no dash before it."""

    item: Field[T]
    most: int

    def read(self, node: Node, context: Context) -> tuple[T, ...]:
        if not isinstance(node, ListNode):
            node = ListNode(node.key, node.place, [_rekeyed(node, dotted(node.key, 0))])
        if not node.items:
            raise Refusal("no-value", _("is an empty list. Give at least one entry."))
        if len(node.items) > self.most:
            raise Refusal(
                "too-large",
                _(
                    "has {items} entries, but the limit is {most}.",
                    items=len(node.items),
                    most=self.most,
                ),
            )
        return tuple(context.attempt(item, self.item.read) for item in node)


NAMES = ListField(TextField(), 100, default=())


def _rekeyed(node: Node, key: str) -> Node:
    node = replace(node, key=key, place=node.place._replace(key=key))
    if isinstance(node, MappingNode):
        values = {name: _rekeyed(value, dotted(key, name)) for name, value in node.values.items()}
        labels = {
            name: replace(label, place=label.place._replace(key=dotted(key, name)))
            for name, label in node.labels.items()
        }
        return replace(node, values=values, labels=labels)
    if isinstance(node, ListNode):
        items = [_rekeyed(value, dotted(key, n)) for n, value in enumerate(node)]
        return replace(node, items=items)
    return node
