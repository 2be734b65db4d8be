"""The base of every section of a file: it reports all faults, and reads on past each."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, NoReturn, Self, get_args

from verify.formula import Comparison
from verify.language import PLAIN
from verify.messages import Message, Place, add_message, error, printable
from verify.spec.declared import FieldInfo, T, declared_by
from verify.spec.numbers import Number, Refusal
from verify.spec.tree import Items, Node, Scalar, Section, plain_key

if TYPE_CHECKING:
    from verify.spec.library import Library


class AlreadyReported(Exception):
    """Raised on touching a value that could not be read."""


class _Unreadable:
    """Stands for a faulty value, so that a rule which needs it is passed over, and no other."""

    def _touched(self, *_arguments: object) -> NoReturn:
        raise AlreadyReported

    __bool__ = __float__ = __format__ = __iter__ = __len__ = __getitem__ = __abs__ = _touched
    __lt__ = __le__ = __gt__ = __ge__ = __mul__ = __rmul__ = __truediv__ = __pow__ = _touched

    def __getattr__(self, name: str) -> NoReturn:
        raise AttributeError(name) if name.startswith("__") else AlreadyReported


UNREADABLE: Any = _Unreadable()


@dataclass
class Context:
    """What is shared while one file is read."""

    library: "Library"
    messages: list[Message] = field(default_factory=list)
    numbers: list[tuple[Scalar, Number]] = field(default_factory=list)

    def refuse(self, code: str, place: Place, text: str) -> None:
        add_message(self.messages, error(code, place, text))

    def attempt(self, node: Node, read: Callable[[Node], T]) -> T:
        try:
            return read(node)
        except Refusal as refusal:
            self._refuse_value(node, refusal)
        except AlreadyReported:
            pass
        return UNREADABLE  # type: ignore[no-any-return]

    def _refuse_value(self, node: Node, refusal: Refusal) -> None:
        subject = f"`{node.key}`" if node.key else "The file"
        if isinstance(node, Scalar) and not node.is_blank and node.key:
            subject = f"`{node.key}: {shortened(node.text)}`"
        self.refuse(refusal.code, node.place, f"{subject} {refusal}")

    def apply(self, rule: Callable[[T], Iterable[Message]], subject: T) -> None:
        """Report what a rule finds, unless it needs a value that is already reported."""
        with suppress(AlreadyReported):
            for message in rule(subject):
                add_message(self.messages, message)


class AnyCase:
    """Annotates a `Literal`, whose words may then be typed in any letter case."""


class Bound(NamedTuple):
    """What a design's numbers must satisfy for it to exist. It serves arrays of variants too."""

    comparison: Comparison
    place: Place
    complaint: str  # may have a gap for each side
    code: str = "conflict"


def broken(bounds: Iterable[Bound]) -> Iterator[Message]:
    for comparison, place, complaint, code in bounds:
        if not comparison.holds:
            sides = map(PLAIN.word, (comparison.left, comparison.right))
            yield error(code, place, complaint.format(*sides))


class Model:
    """A frozen section of a file. Each annotation is a key, and says how its value is read."""

    shorthand: ClassVar[str | None] = None  # the key that a lone value stands for
    mistaken_keys: ClassVar[dict[str, str]] = {}  # likely slips, each with its advice
    fields: ClassVar[dict[str, FieldInfo]]  # by name
    keys: ClassVar[dict[str, FieldInfo]]  # those that a file may give, by key
    _names: ClassVar[dict[str, str]]  # by key
    _own_fields: ClassVar[dict[str, FieldInfo]]

    node: Any  # the `Section` that it was read from

    def __init_subclass__(cls) -> None:
        cls._own_fields, cls.fields = declared_by(cls), {}
        for ancestor in reversed(cls.__mro__):
            cls.fields |= vars(ancestor).get("_own_fields", {})
        typed = {name: about for name, about in cls.fields.items() if not about.is_derived}
        cls._names = {(about.alias or name).lower(): name for name, about in typed.items()}
        cls.keys = {key: typed[name] for key, name in cls._names.items()}

    def __init__(self, values: Mapping[str, object]) -> None:
        vars(self).update(values)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{name} is frozen: make a copy with `changed`")

    def changed(self, values: Mapping[str, object]) -> Self:
        return type(self)({**vars(self), **values})

    @classmethod
    def read(cls, node: Node, context: Context) -> Self:
        return context.attempt(node, partial(cls._read, context=context))

    @classmethod
    def _read(cls, node: Node, context: Context) -> Self:
        section = _section_of(node, cls.shorthand)
        given = _values_by_key(section, cls, context)
        values = {name: about.default for name, about in cls.fields.items()} | {"node": section}
        for key, value in given.items():
            read = partial(_read_value, cls.keys[key], context)
            values[cls._names[key]] = value if value is UNREADABLE else context.attempt(value, read)
        model = cls(values).completed(context)
        context.apply(cls.rules, model)
        return model

    def place(self, key: str | None = None) -> Place:
        """Where a key was typed, or else where this section starts."""
        section: Section = self.node
        return section.labels[key].place if key in section.labels else section.place

    def typed(self, key: str) -> Node:
        """The node of a key that has a value. It has none if the key was misspelt."""
        section: Section = self.node
        if key not in section.values:
            raise AlreadyReported
        return section.values[key]

    def states(self, key: str) -> bool:
        """Whether the file itself gives this key, which `null` does not."""
        node = self.node.values.get(key)
        return node is not None and not (isinstance(node, Scalar) and node.is_null)

    def given(self, *keys: str) -> list[str]:
        return [key for key in keys if getattr(self, key) is not None]

    def rules(self) -> Iterable[Message]:
        """Faults that lie between this section's values."""
        return ()

    def completed(self, context: Context) -> Self:
        """This section with its defaults and library values filled in."""
        return self

    def exactly_one(self, *keys: str) -> Iterator[Message]:
        given = self.given(*keys)
        choices = ", ".join(f"`{key}`" for key in keys)
        if not given:
            yield error("missing-key", self.place(), f"`{self.node.key}` needs one of {choices}.")
        elif len(given) > 1:
            yield error("conflict", self.place(given[-1]), f"Give only one of {choices}.")


def _read_value(about: FieldInfo, context: Context, node: Node) -> object:
    """By the reader in its annotation, or else as the section that it is."""
    if AnyCase in about.metadata:
        return chosen(node, get_args(about.annotation))
    if about.metadata:
        return about.metadata[0].validate(node, context)
    return (get_args(about.annotation) or (about.annotation,))[0].read(node, context)


def _section_of(node: Node, shorthand: str | None) -> Section:
    if isinstance(node, Section):
        return node
    if isinstance(node, Scalar) and node.is_blank:
        raise Refusal("no-value", "has nothing under it. Fill it in, indented, or remove it.")
    if isinstance(node, Scalar) and shorthand:
        return Section(node.key, node.place, {shorthand: node}, {shorthand: node})
    raise Refusal("wrong-shape", "must hold keys with their values, each as `key: value`.")


def _values_by_key(section: Section, model: type[Model], context: Context) -> dict[str, Node]:
    keys = model.keys
    values: dict[str, Node] = {}
    for key, node in section.values.items():
        if key not in keys:
            meant = _refuse_unknown_key(section, key, model, context)
            values |= dict.fromkeys(meant, UNREADABLE)
        elif not (isinstance(node, Scalar) and node.is_null):
            values[key] = node
    for key, about in keys.items():
        if key not in values and about.is_required:
            owner = f"`{section.key}`" if section.key else "The file"
            context.refuse("missing-key", section.place, f"{owner} needs `{about.alias or key}`.")
            values[key] = UNREADABLE
    return values


def _refuse_unknown_key(
    section: Section, key: str, model: type[Model], context: Context
) -> list[str]:
    """Returns the keys that were probably meant, which are then not reported as missing."""
    label, value = section.labels[key], section.values[key]
    free = [known for known in model.keys if known not in section.values]
    meant = get_close_matches(shortened(key), free, n=1, cutoff=0.7 if len(key) > 2 else 0.6)
    if key in model.mistaken_keys:
        advice = model.mistaken_keys[key]
        meant = [known for known in free if f"`{known}`" in advice][:1]
    elif ":" in key:
        advice, meant = "Put a space after the colon.", [k for k in free if key.startswith(f"{k}:")]
    elif meant:
        advice = f"Did you mean `{meant[0]}`?"
    elif isinstance(value, Scalar) and value.is_blank:
        advice = "Inside {…} a comma ends a value: text that contains one needs quotes."
    else:
        advice = f"Check its indentation. The keys here are: {', '.join(model.keys)}."
    owner = f" of `{section.key}`" if section.key else ""
    said = f"`{shortened(label.text)}` is not a key{owner}. {advice}"
    context.refuse("unknown-key", label.place, said)
    return meant


def scalar_of(node: Node) -> Scalar:
    if not isinstance(node, Scalar):
        brackets = "[" if isinstance(node, Items) else "{"
        raise Refusal(
            "wrong-shape", f"takes one value. Text starting with {brackets} needs quotes."
        )
    if node.is_blank:
        raise Refusal("no-value", "has no value. Fill it in, or remove the key.")
    return node


def chosen(node: Node, choices: tuple[str, ...]) -> str:
    typed = plain_key(scalar_of(node).text)
    if typed not in choices:
        raise Refusal("unknown-choice", f"is not known. {suggestion(typed, choices)}")
    return typed


def shortened(text: str, most: int = 60) -> str:
    line = printable(text[: most + 1])
    return line if len(line) <= most else f"{line[:most]}…"


def suggestion(typed: str, known: Iterable[str]) -> str:
    names = {name.casefold(): name for name in known}
    if near := get_close_matches(shortened(typed).casefold(), names, n=1):
        return f"Did you mean `{names[near[0]]}`?"
    return f"It may be one of: {shortened(', '.join(names.values()), 300)}." if names else ""
