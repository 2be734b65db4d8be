"""The base of every section of a file: it reports all faults, and reads on past each."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, NamedTuple, NoReturn, Self, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator, model_validator
from pydantic.fields import FieldInfo
from pydantic_core.core_schema import ValidationInfo

from verify.formula import Comparison
from verify.language import PLAIN
from verify.messages import Message, Place, add_message, error, printable
from verify.spec.numbers import Number, Refusal
from verify.spec.tree import Items, Node, Scalar, Section

if TYPE_CHECKING:
    from verify.spec.library import Library

T = TypeVar("T")

# A field that the program fills in, and that is no key of the file.
Derived = Annotated[T, Field(exclude=True)]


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

    @staticmethod
    def of(info: ValidationInfo) -> "Context":
        assert isinstance(info.context, Context)
        return info.context

    def refuse(self, code: str, place: Place, text: str) -> None:
        add_message(self.messages, error(code, place, text))

    def attempt(self, node: Node, read: Callable[[Node], T]) -> T:
        try:
            return read(node)
        except Refusal as refusal:
            self._refuse_value(node, refusal)
        except ValidationError as invalid:
            for fault in invalid.errors():
                cause = fault.get("ctx", {}).get("error")
                if not isinstance(cause, Refusal):
                    raise
                self._refuse_value(node, cause)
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


class Model(BaseModel):
    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        arbitrary_types_allowed=True,
        defer_build=True,
    )

    shorthand: ClassVar[str | None] = None  # the key that a lone value stands for
    mistaken_keys: ClassVar[dict[str, str]] = {}  # likely slips, each with its advice

    node: Derived[Any] = None

    @classmethod
    def read(cls, node: Node, context: Context) -> Self:
        return context.attempt(node, lambda _: cls.model_validate(node, context=context))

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

    @model_validator(mode="wrap")
    @classmethod
    def _read_section(cls, node: Node, build: Callable[[Any], Self], info: ValidationInfo) -> Self:
        context = Context.of(info)
        section = _section_of(node, cls.shorthand)
        model = build(_values_by_key(section, cls, context) | {"node": section})
        model = model.completed(context)
        context.apply(cls.rules, model)
        return model

    @field_validator("*", mode="wrap")
    @classmethod
    def _read_value(cls, node: Any, read: Callable[[Any], Any], info: ValidationInfo) -> Any:
        if node is UNREADABLE or info.field_name == "node":
            return node
        return Context.of(info).attempt(node, read)


@cache
def keys_of(model: type[Model]) -> dict[str, FieldInfo]:
    fields = model.model_fields.items()
    return {(about.alias or name).lower(): about for name, about in fields if not about.exclude}


@cache
def _required(model: type[Model]) -> list[tuple[str, FieldInfo]]:
    return [(key, about) for key, about in keys_of(model).items() if about.is_required()]


def _section_of(node: Node, shorthand: str | None) -> Section:
    if isinstance(node, Section):
        return node
    if isinstance(node, Scalar) and node.is_blank:
        raise Refusal("no-value", "has nothing under it. Fill it in, indented, or remove it.")
    if isinstance(node, Scalar) and shorthand:
        return Section(node.key, node.place, {shorthand: node}, {shorthand: node})
    raise Refusal("wrong-shape", "must hold keys with their values, each as `key: value`.")


def _values_by_key(section: Section, model: type[Model], context: Context) -> dict[str, Node]:
    keys = keys_of(model)
    values: dict[str, Node] = {}
    for key, node in section.values.items():
        if key not in keys:
            meant = _refuse_unknown_key(section, key, model, context)
            values |= dict.fromkeys(meant, UNREADABLE)
        elif not (isinstance(node, Scalar) and node.is_null):
            values[key] = node
    for key, about in _required(model):
        if key not in values:
            owner = f"`{section.key}`" if section.key else "The file"
            context.refuse("missing-key", section.place, f"{owner} needs `{about.alias or key}`.")
            values[key] = UNREADABLE
    return {keys[key].alias or key: node for key, node in values.items()}


def _refuse_unknown_key(
    section: Section, key: str, model: type[Model], context: Context
) -> list[str]:
    """Returns the keys that were probably meant, which are then not reported as missing."""
    label, value = section.labels[key], section.values[key]
    free = [known for known in keys_of(model) if known not in section.values]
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
        advice = f"Check its indentation. The keys here are: {', '.join(keys_of(model))}."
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


def shortened(text: str, most: int = 60) -> str:
    line = printable(text[: most + 1])
    return line if len(line) <= most else f"{line[:most]}…"


def suggestion(typed: str, known: Iterable[str]) -> str:
    names = {name.casefold(): name for name in known}
    if near := get_close_matches(shortened(typed).casefold(), names, n=1):
        return f"Did you mean `{names[near[0]]}`?"
    return f"It may be one of: {shortened(', '.join(names.values()), 300)}." if names else ""
