"""The page's form, built from the spec's own models and the text as it stands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from verify.language import PLAIN
from verify.messages import Message, Place
from verify.spec.design import Design
from verify.spec.model import Model, keys_of
from verify.spec.quantities import Input, Measure, Numeric
from verify.spec.tree import Items, Node, Scalar, Section, dotted, plain_key

TAGS = ("type", "law")
FIRST = ("name", *TAGS, "from", "grade")
HIDDEN = ("format",)


@dataclass
class Part:
    key: str  # dotted
    label: str
    places: tuple[Place, ...] = ()  # at which an error would be about it
    errors: list[str] = field(default_factory=list)
    tucked: bool = False  # optional and not given, so behind "more"


@dataclass
class Field(Part):
    value: str = ""
    hint: str = ""
    units: str = ""
    choices: Sequence[str] = ()
    lines: bool = False


@dataclass
class Group(Part):
    parts: list[Part] = field(default_factory=list)
    present: bool = True
    removable: bool = False
    is_list: bool = False
    model: type[Model] | None = None

    def walk(self) -> Iterator[Part]:
        yield self
        for part in self.parts:
            yield from part.walk() if isinstance(part, Group) else [part]


def form_of(tree: Section, messages: Sequence[Message] = ()) -> Group:
    form = _group("", "", [Design], tree)
    parts = list(form.walk())
    by_key, by_place = {p.key: p for p in parts}, {at: p for p in parts for at in p.places}
    for message in messages:
        if message.severity == "error" and (
            part := by_place.get(Place(message.line, message.column))
        ):
            missing = message.text.partition(" needs `")[2].partition("`")[0]
            part = by_key.get(dotted(part.key, missing.lower()), part)
            part.errors.append(message.text)
            part.tucked = False
    return form


def _choices(annotation: Any) -> list[Any]:
    """The types that a field may hold, without None."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _choices(arguments[0])
    if origin in (Union, UnionType):
        return [each for argument in arguments for each in _choices(argument)]
    return [] if annotation is NoneType else [annotation]


def _models(annotation: Any) -> list[type[Model]]:
    return [
        each for each in _choices(annotation) if isinstance(each, type) and issubclass(each, Model)
    ]


def _group(key: str, label: str, models: list[type[Model]], node: Node | None) -> Group:
    values = _values(node, models[0])
    group = Group(key, label, (node.place,) if node else ())
    tag = next((name for name in TAGS if len(models) > 1 and name in keys_of(models[0])), None)
    if tag:
        by_tag = {get_args(model.model_fields[tag].annotation)[0]: model for model in models}
        typed = plain_key(_text(values.get(tag)))
        group.parts.append(
            Field(dotted(key, tag), _label(tag), _places(node, tag), value=typed, choices=[*by_tag])
        )
        if typed not in by_tag:
            return group
        models = [by_tag[typed]]
    group.model, keys = models[0], keys_of(models[0])
    order = sorted(
        keys, key=lambda name: (name not in FIRST, bool(key) and not keys[name].is_required())
    )
    for name in order:
        if name != tag and (name not in HIDDEN or name in values):
            part = _part(dotted(key, name), name, keys[name], values.get(name))
            part.places += _places(node, name)
            part.tucked = (
                name not in values
                and not keys[name].is_required()
                and bool(key or isinstance(part, Field))
            )
            group.parts.append(part)
    for name in sorted(values.keys() - keys.keys()):  # so that a stray key can be cleared
        group.parts.append(
            Field(dotted(key, name), name, _places(node, name), value=_text(values[name]) or "…")
        )
    return group


def _part(key: str, name: str, about: FieldInfo, node: Node | None) -> Part:
    kind, label = _choices(about.annotation)[0], _label(name)
    if models := _models(about.annotation):
        if node is None and not about.is_required():
            return Group(key, label, present=False)
        group = _group(key, label, models, node)
        group.removable = not about.is_required()
        return group
    if get_origin(kind) is tuple and get_args(kind)[0] is Input:
        return _vector(key, label, node)
    if get_origin(kind) is tuple:
        return _list(key, label, about, node)
    if get_origin(kind) is dict:
        return _reasons(key, label, node)
    return _field(key, name, about, node)


def _list(key: str, label: str, about: FieldInfo, node: Node | None) -> Group:
    models = _models(get_args(_choices(about.annotation)[0])[0])
    entries = node.items if isinstance(node, Items) else [node] if node else []
    group = Group(key, label, is_list=True)
    for n, entry in enumerate(entries):
        item = _group(dotted(key, n), f"{label.removesuffix('s')} {n + 1}", models, entry)
        item.removable = len(entries) > 1 or not about.is_required()
        group.parts.append(item)
    return group


def _vector(key: str, label: str, node: Node | None) -> Group:
    group = Group(key, "", (node.place,) if node else ())
    given = dict(enumerate(node.items)) if isinstance(node, Items) else {}
    for n, axis in enumerate("xyz"):
        places = (given[n].place,) if n in given else ()
        group.parts.append(
            Field(dotted(key, n), f"{label}, {axis}", places, value=_text(given.get(n)))
        )
    return group


def _reasons(key: str, label: str, node: Node | None) -> Group:
    """Those that the spec has. A new one is typed in the YAML."""
    reasons = node.values if isinstance(node, Section) else {}
    group = Group(key, label if reasons else "")
    for id, reason in reasons.items():
        group.parts.append(Field(dotted(key, id), id, _places(node, id), value=_text(reason)))
    return group


def _field(key: str, name: str, about: FieldInfo, node: Node | None) -> Field:
    kind = _choices(about.annotation)[0]
    found = Field(
        key, _label(name), value=_text(node), hint=about.description or "", lines=name == "notes"
    )
    if numeric := next((each for each in about.metadata if isinstance(each, Numeric)), None):
        found.hint = " ".join([f"{PLAIN.say(numeric.title)}.", *numeric.examples()])
        measures = [numeric] if isinstance(numeric, Measure) else getattr(numeric, "measures", ())
        usual = [unit for each in measures for unit in each.kind.usual[: 4 // len(measures)]]
        found.units = ", ".join(usual)
    elif get_origin(kind) is Literal or kind is bool:
        found.choices = ("true", "false") if kind is bool else get_args(kind)
        found.value = plain_key(found.value)
    return found


def _values(node: Node | None, model: type[Model]) -> dict[str, Node]:
    if isinstance(node, Scalar) and model.shorthand and not node.is_blank:
        return {model.shorthand: node}
    return node.values if isinstance(node, Section) else {}


def _places(node: Node | None, name: str) -> tuple[Place, ...]:
    if isinstance(node, Section) and name in node.values:
        return node.labels[name].place, node.values[name].place
    return (node.place,) if isinstance(node, Scalar) and name in FIRST[-2:] else ()


def _text(node: Node | None) -> str:
    return node.text if isinstance(node, Scalar) and not node.is_null else ""


def _label(name: str) -> str:
    special = {"from": "Library material", "b": "B", "m": "m", "tau0": "τ₀", "id": "Id"}
    return special.get(name, name if len(name) == 1 else name.replace("_", " ").capitalize())
