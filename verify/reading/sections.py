"""A section of a file: its fields, and the rules between them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, ClassVar, Self, TypeVar

from verify.base import Key, Text, _, joined, phrased
from verify.reading.context import UNREADABLE, AlreadyReported, Context, subject_of
from verify.reading.fields import ChoiceField, Field, ListField
from verify.reading.inputs import Input
from verify.reading.messages import FILL_IN, Message, Place, error, shortened
from verify.reading.numbers import Refusal
from verify.reading.rules import Faults, Rule, rule
from verify.reading.tree import MappingNode, Node, Scalar, dotted, plain_key


class Section:
    """A frozen part of a file. Each `Field` of the class is a key, and each `@rule` is applied."""

    shorthand: ClassVar[str | None] = None  # the key that a lone value stands for
    draws_on: ClassVar[str | None] = None  # the library's list whose names that value may be
    mistaken_keys: ClassVar[dict[str, Text]] = {}  # likely slips, each with its advice
    fields: ClassVar[dict[str, Field[Any]]]  # by name
    keys: ClassVar[dict[str, str]]  # each field's name, by its key in lower case
    rules: ClassVar[list[Callable[[Any], Faults]]]

    node: MappingNode  # the node that the section was read from

    def __init_subclass__(cls) -> None:
        cls._gather()

    @classmethod
    def _gather(cls) -> None:
        members = {
            name: member for owner in reversed(cls.__mro__) for name, member in vars(owner).items()
        }
        cls.fields = {name: each for name, each in members.items() if isinstance(each, Field)}
        cls.keys = {(field.alias or name).lower(): name for name, field in cls.fields.items()}
        cls.rules = [each for each in members.values() if hasattr(each, "is_rule")]
        for subclass in cls.__subclasses__():
            subclass._gather()

    @classmethod
    def add_rule(cls, function: Rule) -> Rule:
        """Give the section a rule that is written as a function, as a decorator."""
        if hasattr(cls, function.__name__):
            raise TypeError(f"{cls.__name__} already has `{function.__name__}`")
        setattr(cls, function.__name__, rule(function))
        cls._gather()
        return function

    def __init__(self, values: Mapping[str, object]) -> None:
        vars(self).update(values)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{name} is frozen: make a copy with `changed`")

    def changed(self, values: Mapping[str, object]) -> Self:
        """Return a copy with other values for some attributes."""
        return type(self)({**vars(self), **values})

    @classmethod
    def read(cls, node: Node, context: Context) -> Self:
        """Read a section, and report its faults to the context.

        Raises `Refusal` if the node is no section at all.
        """
        mapping = _mapping_of(node, cls.shorthand)
        values = {name: field.default for name, field in cls.fields.items()} | {"node": mapping}
        for key, value in _values_by_key(mapping, cls, context).items():
            read = cls.fields[name := cls.keys[key]].read
            values[name] = value if value is UNREADABLE else context.attempt(value, read)
        for name, value in values.items():
            if isinstance(value, Input) and value.origin == "default":
                values[name] = value.but(key=dotted(mapping.key, name))
        section = cls(values).completed(context)
        for section_rule in cls.rules:
            context.apply(section_rule, section)
        return section

    def completed(self, context: Context) -> Self:
        """Return this section with its defaults and library values filled in."""
        return self

    def place(self, key: str | None = None) -> Place:
        """Return where a key was typed, or else where this section starts."""
        if key in self.node.labels:
            return self.node.labels[key].place
        return self.node.place._replace(key=dotted(self.node.key, key)) if key else self.node.place

    def lacks(self, key: str, text: Text, place: Place | None = None) -> Message:
        """Return the error of a key that is left out, at the `place` of whatever needs it."""
        at = (place or self.node.place)._replace(key=dotted(self.node.key, key))
        return error("missing-key", at, text)

    def typed(self, key: str) -> Node:
        """Return the node of a key that has a value. Raises `AlreadyReported` if it is misspelt."""
        if key not in self.node.values:
            raise AlreadyReported
        return self.node.values[key]

    def states(self, key: str) -> bool:
        """Return whether the file itself gives this key, which `null` does not."""
        node = self.node.values.get(key)
        return node is not None and not (isinstance(node, Scalar) and node.is_null)

    def given(self, *keys: str) -> list[str]:
        """Return those of the keys that have a value, from the file or from a library."""
        return [key for key in keys if getattr(self, key) is not None]

    def exactly_one(self, *keys: str) -> Iterator[Message]:
        given = self.given(*keys)
        choices = list(map(Key, keys))
        if not given:
            text = _("{owner} needs one of {choices}.", owner=Key(self.node.key), choices=choices)
            yield self.lacks(next((x for x in keys if x in self.node.labels), keys[0]), text)
        elif len(given) > 1:
            text = _("Give only one of {choices}.", choices=choices)
            yield error("conflict", self.place(given[-1]), text)

    def together(self, *keys: str) -> Iterator[Message]:
        """Yield an error if only some of the keys have a value."""
        given = self.given(*keys)
        if given and (lacking := [key for key in keys if key not in given]):
            text = _("{key} also needs {other}.", key=Key(given[0]), other=Key(lacking[0]))
            yield self.lacks(lacking[0], text, self.place(given[0]))


S = TypeVar("S", bound=Section)


@dataclass(frozen=True, eq=False)
class SectionField(Field[S]):
    section: type[S]

    def read(self, node: Node, context: Context) -> S:
        return self.section.read(node, context)


def list_of(section: type[S], most: int, **about: Any) -> ListField[S]:
    return ListField(SectionField(section), most, **about)


@dataclass(frozen=True, eq=False)
class TaggedField(Field[S]):
    """One of several kinds of section, told apart by the word under `tag`."""

    tag: str
    kinds: Sequence[type[S]]  # each has `tag` as a `ChoiceField` of one word

    @property
    def by_tag(self) -> dict[str, type[S]]:
        return {word: kind for kind in self.kinds for word in getattr(kind, self.tag).choices}

    def read(self, node: Node, context: Context) -> S:
        kinds = self.by_tag
        if (
            isinstance(node, Scalar)
            and (lone := kinds.get(plain_key(node.text)))
            and lone.shorthand
        ):
            return lone.read(node, context)
        if not isinstance(node, MappingNode) or self.tag not in node.values:
            _refuse_misspelt(node, self.tag, context)
            text = _(
                "{owner} needs {tag} under it: one of {names}.",
                owner=subject_of(node),
                tag=Key(self.tag),
                names=list(kinds),
            )
            place = node.place._replace(key=dotted(node.key, self.tag))
            context.refuse("missing-key", place, phrased(text, _("Choose one from the list.")))
            raise AlreadyReported
        word = context.attempt(node.values[self.tag], ChoiceField(dict.fromkeys(kinds, "")).read)
        if word is UNREADABLE:
            raise AlreadyReported
        return kinds[word].read(node, context)


def _refuse_misspelt(node: Node, key: str, context: Context) -> None:
    if isinstance(node, MappingNode) and (near := get_close_matches(key, node.labels, 1, 0.7)):
        label = node.labels[near[0]]
        text = joined(_no_key(label, node), _("Did you mean {key}?", key=Key(key)))
        context.refuse("unknown-key", label.place, text)
        raise AlreadyReported


def _no_key(label: Scalar, mapping: MappingNode) -> Text:
    typed = shortened(label.text)
    if mapping.key:
        return _("`{typed}` is not a key of {owner}.", typed=typed, owner=Key(mapping.key))
    return _("`{typed}` is not a key.", typed=typed)


def _mapping_of(node: Node, shorthand: str | None) -> MappingNode:
    if isinstance(node, MappingNode):
        return node
    if isinstance(node, Scalar) and node.is_blank:
        text = _("has nothing under it. Fill it in, indented, or remove it.")
        raise Refusal("no-value", phrased(text, _("is empty.")))
    if isinstance(node, Scalar) and shorthand:
        return MappingNode(node.key, node.place, {shorthand: node}, {shorthand: node})
    raise Refusal("wrong-shape", _("must contain keys and values, each as `key: value`."))


def _values_by_key(
    mapping: MappingNode, section: type[Section], context: Context
) -> dict[str, Node]:
    keys = section.keys
    values: dict[str, Node] = {}
    for key, node in mapping.values.items():
        if key not in keys:
            meant = _refuse_unknown_key(mapping, key, section, context)
            values |= dict.fromkeys(meant, UNREADABLE)
        elif not (isinstance(node, Scalar) and node.is_null):
            values[key] = node
    for key, name in keys.items():
        if key not in values and (field := section.fields[name]).is_required:
            text = _("{owner} needs {key}.", owner=subject_of(mapping), key=Key(field.alias or key))
            place = mapping.place._replace(key=dotted(mapping.key, key))
            context.refuse("missing-key", place, phrased(text, FILL_IN))
            values[key] = UNREADABLE
    return values


def _digits(key: str) -> str:
    return "".join(filter(str.isdigit, key))


def _refuse_unknown_key(
    mapping: MappingNode, key: str, section: type[Section], context: Context
) -> list[str]:
    """Report an unknown key, and return the keys that were probably meant.

    Those are then not reported as missing.
    """
    label, value = mapping.labels[key], mapping.values[key]
    free = [candidate for candidate in section.keys if candidate not in mapping.values]
    alike = [
        candidate
        for candidate in free
        if _digits(candidate) == _digits(key) or not (_digits(key) and _digits(candidate))
    ]
    meant = get_close_matches(shortened(key), alike, n=1, cutoff=0.7 if len(key) > 2 else 0.6)
    if key in section.mistaken_keys:
        advice = section.mistaken_keys[key]
        meant = [candidate for candidate in free if f"`{candidate}`" in advice.template][:1]
    elif ":" in key:
        advice = _("Put a space after the colon.")
        meant = [candidate for candidate in free if key.startswith(f"{candidate}:")]
    elif meant:
        advice = _("Did you mean {key}?", key=Key(meant[0]))
    elif isinstance(value, Scalar) and value.is_blank:
        advice = _("Inside {{…}} a comma ends a value: text that contains one needs quotes.")
    else:
        keys = _("Check its indentation. The keys here are: {names}.", names=list(section.keys))
        advice = phrased(keys, _("Remove it."))
    context.refuse("unknown-key", label.place, joined(_no_key(label, mapping), advice))
    return meant
