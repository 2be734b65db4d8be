"""The page's form, built from the spec's own models and the text as it stands."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from verify.language import PLAIN
from verify.messages import Message, Place
from verify.spec.declared import FieldInfo
from verify.spec.design import Design
from verify.spec.model import Model
from verify.spec.quantities import Input, Measure, Numeric
from verify.spec.reader import SCHEMA_KEY
from verify.spec.tree import Items, Node, Scalar, Section, dotted, plain_key

AXES = "xyz"
TAGS = ("type", "law")
LOOKED_UP = ("from", "grade")
FIRST = (*TAGS, *LOOKED_UP, "name")
TITLE_BLOCK = ("id", "title", "revision", "project", "drawing", "notes", "people")


@dataclass
class Part:
    key: str  # dotted
    label: str
    places: tuple[Place, ...] = ()  # at which an error would be about it
    errors: list[str] = field(default_factory=list)
    given: bool = True
    tucked: bool = False  # optional and not given, so behind "more"
    removable: bool = False


@dataclass
class Field(Part):
    value: str = ""
    typed: Scalar | None = None
    is_shorthand: bool = False  # its value stands for the whole section, as in `slider: moglice`
    hint: str = ""
    units: str = ""
    choices: Sequence[str] = ()
    lines: bool = False


@dataclass
class Group(Part):
    parts: list[Part] = field(default_factory=list)
    shape: Literal["section", "list", "vector"] = "section"
    shorthand: str | None = None
    present: bool = True

    def walk(self) -> Iterator[Part]:
        yield self
        for part in self.parts:
            yield from part.walk() if isinstance(part, Group) else [part]


def form_of(tree: Section, messages: Sequence[Message] = ()) -> Group:
    form = _group("", "", [Design], tree)
    _suit_loads_to_guide(form)
    titles = [part for part in form.parts if part.key in TITLE_BLOCK]
    others = [part for part in form.parts if part.key not in TITLE_BLOCK]
    others.sort(key=lambda part: part.key not in ("guide", "loads"))
    for part in others:
        part.tucked = False
    form.parts = [*others, Group("title-block", "Title block", parts=titles)]
    _place_errors(form, [message for message in messages if message.severity == "error"])
    return form


def in_words(form: Group, key: str) -> str:
    """Such as `Load “roughing”: force` for `loads.0.force`."""
    parts, names = {part.key: part for part in form.walk()}, key.split(".")
    labels = []
    for depth in range(1, len(names) + 1):
        part = parts[".".join(names[:depth])]
        name = parts.get(dotted(part.key, "name"))
        if isinstance(name, Field) and name.value:
            labels.append(f"{part.label.partition(' ')[0].lower()} “{name.value}”")
        elif not (isinstance(part, Group) and part.shape != "section"):
            labels.append(part.label.lower())
    words = f"{', '.join(labels[:-1])}: {labels[-1]}"
    return words[0].upper() + words[1:]


def _suit_loads_to_guide(form: Group) -> None:
    """A key that this kind of guide does not take is shown only so that it can be removed."""
    parts = {part.key: part for part in form.walk()}
    on_carriage = "guide.drive" in parts and isinstance(parts["guide.drive"], Group)
    needed, unsuited = ("forces", ("force", "moment")) if on_carriage else ("force", ("forces",))
    for load in parts.values():
        if isinstance(load, Group) and re.fullmatch(r"loads\.\d+", load.key):
            parts[dotted(load.key, needed)].tucked = False
            for part in (parts[dotted(load.key, name)] for name in unsuited):
                part.removable = True
                if not part.given:
                    load.parts.remove(part)


def _place_errors(form: Group, errors: Sequence[Message]) -> None:
    """By the key that an error starts with where it can: an alias has no place of its own."""
    by_key = {part.key: part for part in form.walk()}
    by_place = {place: part for part in form.walk() for place in part.places}
    for message in errors:
        place = Place(message.line, message.column)
        subject = re.match(r"`([\w.]+)[:`]", message.text)
        named = by_key.get(subject[1]) if subject else None
        if part := named if named and place in named.places else by_place.get(place):
            missing = message.text.partition(" needs `")[2].partition("`")[0]
            part = by_key.get(dotted(part.key, missing.lower()), part)
            part.errors.append(message.text)
            part.tucked = False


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
    group = Group(key, label, (node.place,) if node else (), shorthand=models[0].shorthand)
    tag = next((name for name in TAGS if len(models) > 1 and name in models[0].keys), None)
    if tag:
        by_tag = {get_args(model.fields[tag].annotation)[0]: model for model in models}
        choice = _plain_field(dotted(key, tag), _label(tag), values.get(tag), _places(node, tag))
        choice.value, choice.choices = plain_key(choice.value), [*by_tag]
        group.parts.append(choice)
        if choice.value not in by_tag:
            return group
        models = [by_tag[choice.value]]
    keys = models[0].keys
    for name in _in_order(keys) if key else keys:
        if name not in (tag, "format"):
            part = _part(dotted(key, name), name, keys[name], values.get(name))
            part.places += _places(node, name)
            part.given = name in values
            part.tucked = not (part.given or keys[name].is_required or name in LOOKED_UP)
            if isinstance(part, Field):
                part.is_shorthand = part.given and isinstance(node, Scalar)
            group.parts.append(part)
    for name in values:  # a slip, or left from another `type`, and only its author may drop it
        if name not in keys and name != SCHEMA_KEY and name and "." not in name:
            stray = _plain_field(dotted(key, name), name, values[name], _places(node, name))
            stray.removable = True
            group.parts.append(stray)
    return group


def _in_order(keys: dict[str, FieldInfo]) -> list[str]:
    """It depends on no value, so that a field never moves while it is typed in."""

    def rank(name: str) -> tuple[bool, ...]:
        kind = _choices(keys[name].annotation)[0]
        is_group = bool(_models(kind)) or get_origin(kind) is tuple
        is_main = keys[name].is_required or name in ("force", "moment")
        return is_group, name not in FIRST, not is_main

    return sorted(keys, key=rank)


def _part(key: str, name: str, about: FieldInfo, node: Node | None) -> Part:
    kind, label = _choices(about.annotation)[0], _label(name)
    section = None if isinstance(node, Scalar) and node.is_null else node
    if models := _models(about.annotation):
        if section is None and not about.is_required:
            return Group(key, label, present=False)
        group = _group(key, label, models, section)
        group.removable = not about.is_required
        return group
    if get_origin(kind) is tuple and get_args(kind)[0] is Input:
        return _vector(key, label, about, section)
    if get_origin(kind) is tuple:
        return _list(key, label, about, section)
    if get_origin(kind) is dict:
        return _reasons(key, label, section)
    return _field(key, name, about, node)


def _list(key: str, label: str, about: FieldInfo, node: Node | None) -> Group:
    models = _models(get_args(_choices(about.annotation)[0])[0])
    entries = node.items if isinstance(node, Items) else [node] if node else []
    group = Group(key, label, shape="list")
    for n, entry in enumerate(entries):
        item = _group(dotted(key, n), f"{label.removesuffix('s')} {n + 1}", models, entry)
        item.removable = len(entries) > 1 or not about.is_required
        item.parts[0].tucked = False  # its name
        group.parts.append(item)
    return group


def _vector(key: str, label: str, about: FieldInfo, node: Node | None) -> Group:
    group = Group(key, "", (node.place,) if node else (), shape="vector")
    given = dict(enumerate(node.items)) if isinstance(node, Items) else {}
    for n, axis in enumerate(AXES):
        places = (given[n].place,) if n in given else ()
        part = _plain_field(dotted(key, n), f"{label}, {axis}", given.get(n), places)
        part.hint = about.description or ""
        group.parts.append(part)
    return group


def _reasons(key: str, label: str, node: Node | None) -> Group:
    """Those that the spec has. A new one is typed in the YAML."""
    reasons = node.values if isinstance(node, Section) else {}
    group = Group(key, label if reasons else "")
    for id, reason in reasons.items():
        waiver = _plain_field(dotted(key, id), id, reason, _places(node, id))
        waiver.removable = waiver.lines = True
        group.parts.append(waiver)
    return group


def _plain_field(key: str, label: str, node: Node | None, places: tuple[Place, ...] = ()) -> Field:
    if not isinstance(node, Scalar):
        return Field(key, label, places, value="…" if node else "")
    value = "" if node.is_null else node.text.strip()
    return Field(key, label, places, value=value, typed=node, lines="\n" in value)


def _field(key: str, name: str, about: FieldInfo, node: Node | None) -> Field:
    kind, found = _choices(about.annotation)[0], _plain_field(key, _label(name), node)
    found.hint = about.description or ""
    found.lines |= name == "notes"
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
    return (node.place,) if isinstance(node, Scalar) and name in LOOKED_UP else ()


def _label(name: str) -> str:
    special = {"from": "Library material", "b": "B", "m": "m", "tau0": "τ₀", "id": "Id"}
    return special.get(name, name if len(name) == 1 else name.replace("_", " ").capitalize())
