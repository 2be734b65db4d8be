"""The parts of a form, built from a spec's declared fields and its text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from verify.base import Text
from verify.engine import SCHEMA_KEY
from verify.reading.fields import SWITCH, ChoiceField, Field, ListField, SwitchField, TextField
from verify.reading.inputs import PLACEHOLDER, AnyOf, InputDefinition, VectorField
from verify.reading.sections import Section, SectionField, TaggedField
from verify.reading.tree import ListNode, MappingNode, Node, Scalar, dotted, plain_key, scalar_of
from verify.service.wording import ENTRIES, PARTS
from verify.spec.axes import DirectionField
from verify.spec.labels import label_of
from verify.spec.waivers import WaiversField

GROUPS = (SectionField, TaggedField, ListField, VectorField)


@dataclass
class FormPart:
    key: str  # the dotted path, such as loads.0.force
    label: Text | str
    help: Text | str = ""
    errors: list[str] = field(default_factory=list)
    given: bool = True
    tucked: bool = False  # hidden behind "More", because it is optional and not given
    removable: bool = False

    @property
    def name(self) -> Text | str:
        """The part's name in a message about it."""
        return self.label


@dataclass
class FormField(FormPart):
    value: str = ""
    typed: Scalar | None = None
    is_shorthand: bool = False  # its value stands for the whole section, as in `slider: moglice`
    numbers: Sequence[InputDefinition] = ()  # the quantities that it accepts
    choices: Mapping[str, Text | str] = field(default_factory=dict)
    draws_on: str | None = None  # the library list that supplies its choices
    lines: bool = False
    is_tag: bool = False  # it says which kind of section this is, so it cannot be emptied

    @property
    def is_placeholder(self) -> bool:
        return bool(self.numbers) and self.value.startswith(PLACEHOLDER)


@dataclass
class FormGroup(FormPart):
    parts: list[FormPart] = field(default_factory=list)
    shape: Literal["section", "list", "vector"] = "section"
    shorthand: str | None = None
    present: bool = True
    entry: Text | str = ""  # the label of one entry, if it is a list
    tag: TaggedField[Any] | None = None
    of_values: bool = False  # a list of single values, and not of sections

    @property
    def name(self) -> Text | str:
        return self.label or self.entry

    def walk(self) -> Iterator[FormPart]:
        yield self
        for part in self.parts:
            yield from part.walk() if isinstance(part, FormGroup) else [part]


def form_group(key: str, label: Text | str, about: Field[Any], node: Node | None) -> FormGroup:
    """Return the form group for a `SectionField` or a `TaggedField`."""
    section = about.section if isinstance(about, SectionField) else Section
    if isinstance(about, TaggedField) and isinstance(node, Scalar):
        section = about.by_tag.get(plain_key(node.text), section)
    values, tag = _values(node, section), None
    group = FormGroup(key, label, about.help_text, shorthand=section.shorthand)
    if isinstance(about, TaggedField):
        tag, group.tag, tags = about.tag, about, [kind.fields[about.tag] for kind in about.kinds]
        title = label_of(tag, tags[0] if tag != "type" else None)
        choice = _plain_field(dotted(key, tag), title, values.get(tag))
        choice.value = plain_key(choice.value)
        choice.choices = {
            word: tag_field.worded(word) for word, tag_field in zip(about.by_tag, tags, strict=True)
        }
        choice.is_shorthand, choice.is_tag = isinstance(node, Scalar), True
        group.parts.append(choice)
        if choice.value not in about.by_tag:
            return group
        section = about.by_tag[choice.value]
    keys = {key: section.fields[name] for key, name in section.keys.items()}
    for name in _in_order(keys, section.shorthand) if key else keys:
        if name not in (tag, "format"):
            part = _part(dotted(key, name), name, keys[name], values.get(name))
            is_shorthand = name in values and isinstance(node, Scalar)
            part.given = name in values
            part.tucked = not (part.given or keys[name].is_required or name == section.shorthand)
            if isinstance(part, FormField):
                part.is_shorthand = is_shorthand
                if name == section.shorthand and section.draws_on:
                    part.draws_on, part.help = section.draws_on, ""
            group.parts.append(part)
    for name in values:  # unknown keys are shown, so that the user can remove them
        if name not in keys and name != SCHEMA_KEY and name and "." not in name:
            stray = _plain_field(dotted(key, name), name, values[name])
            stray.removable = True
            group.parts.append(stray)
    return group


def _in_order(keys: dict[str, Field[Any]], shorthand: str | None) -> list[str]:
    """Return the keys in display order, ignoring values so that no field moves during typing."""

    def rank(name: str) -> tuple[bool, ...]:
        is_main = keys[name].is_required or (
            name in ("force", "moment", "speed") and "speed" in keys
        )
        return isinstance(keys[name], GROUPS), name not in (shorthand, "name"), not is_main

    return sorted(keys, key=rank)


def _part(key: str, name: str, about: Field[Any], node: Node | None) -> FormPart:
    label = label_of(name, about)
    given = None if isinstance(node, Scalar) and node.is_null else node
    match about:
        case SectionField() | TaggedField() if given is None and not about.is_required:
            return FormGroup(key, label, about.help_text, present=False)
        case SectionField() | TaggedField():
            group = form_group(key, label, about, given)
            group.removable = not about.is_required
            return group
        case VectorField():
            return _vector(key, label, about, given)
        case ListField():
            return _list(key, label, about, given, ENTRIES[name])
        case WaiversField():
            return _waivers(key, label, given)
    return _field(key, label, about, node)


def _list(key: str, label: Text, about: ListField[Any], node: Node | None, one: Text) -> FormGroup:
    entries = node.items if isinstance(node, ListNode) else [node] if node else []
    group = FormGroup(key, label, about.help_text, shape="list", entry=one)
    group.of_values = not isinstance(about.item, SectionField)
    for n, entry in enumerate(entries):
        entry_key, title = dotted(key, n), Text("{one} {n}", {"one": one, "n": n + 1})
        item: FormPart
        if isinstance(about.item, SectionField):
            item = form_group(entry_key, title, about.item, entry)
            item.parts[0].tucked = False  # its name
        else:
            item = _field(entry_key, title, about.item, entry)
        item.removable = len(entries) > 1 or not about.is_required
        group.parts.append(item)
    return group


def _vector(key: str, label: Text, about: VectorField, node: Node | None) -> FormGroup:
    group = FormGroup(key, "", about.help_text, shape="vector")
    group.entry = label
    given = dict(enumerate(node.items)) if isinstance(node, ListNode) else {}
    for n, axis in enumerate(about.names):
        title = Text("{label}, {part}", {"label": label, "part": PARTS.get(axis, axis)})
        part = _plain_field(dotted(key, n), title, given.get(n))
        part.numbers = [about.parts[n]]
        group.parts.append(part)
    return group


def _waivers(key: str, label: Text, node: Node | None) -> FormGroup:
    """Return the form group for the spec's waivers. A new one can be added only in the YAML."""
    reasons = node.values if isinstance(node, MappingNode) else {}
    group = FormGroup(key, label if reasons else "")
    for id, reason in reasons.items():
        waiver = _plain_field(dotted(key, id), id, reason)
        waiver.removable = waiver.lines = True
        group.parts.append(waiver)
    return group


def _plain_field(key: str, label: Text | str, node: Node | None) -> FormField:
    if isinstance(node, ListNode) and all(isinstance(end, Scalar) for end in node):  # a range
        return FormField(key, label, value=" to ".join(scalar_of(x).text for x in node))
    if not isinstance(node, Scalar):
        return FormField(key, label, value="…" if node else "")
    value = "" if node.is_null else node.text.strip()
    return FormField(key, label, value=value, typed=node, lines="\n" in value)


def _field(key: str, label: Text, about: Field[Any], node: Node | None) -> FormField:
    form_field = _plain_field(key, label, node)
    form_field.help = about.help_text
    form_field.lines |= isinstance(about, TextField) and about.most > TextField.most
    if isinstance(about, InputDefinition | AnyOf):
        form_field.numbers = about.definitions if isinstance(about, AnyOf) else [about]
    elif isinstance(about, DirectionField) and isinstance(node, ListNode):
        form_field.value = f"[{form_field.value.replace(' to ', ', ')}]"
    elif isinstance(about, ChoiceField):
        form_field.choices = {word: about.worded(word) or word for word in about.choices}
        form_field.value = about.spelt(form_field.value)
    elif isinstance(about, SwitchField):
        form_field.choices = {"true": about.worded(True), "false": about.worded(False)}
        switch = SWITCH.get(plain_key(form_field.value))
        form_field.value = form_field.value if switch is None else str(switch).lower()
    return form_field


def _values(node: Node | None, section: type[Section]) -> dict[str, Node]:
    if isinstance(node, Scalar) and section.shorthand and not node.is_blank:
        return {section.shorthand: node}
    return node.values if isinstance(node, MappingNode) else {}
