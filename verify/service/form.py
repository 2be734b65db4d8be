"""The design page's form: which parts it shows, in what order, and with which errors."""

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace

from verify.base import _
from verify.engine import is_a_machine
from verify.reading.context import Context
from verify.reading.document import read_file
from verify.reading.messages import BadFile
from verify.reading.sections import SectionField
from verify.reading.tree import ListNode, MappingNode, Node, dotted, plain_key
from verify.service.choices import offered, proper_name
from verify.service.form_parts import FormField, FormGroup, FormPart, form_group
from verify.spec.axes import NAME
from verify.spec.design import Design
from verify.spec.guide import SPECIAL_KEYS
from verify.spec.library import Library
from verify.spec.library_file import built_in
from verify.spec.machine import Machine
from verify.spec.machine_loads import ByAxisField, MachineLoad
from verify.spec.survey import SLOPES

TITLE_BLOCK = ("id", "title", "revision", "project", "drawing", "notes", "people")
FIRST = (
    "axes",
    "tool",
    "work",
    "guide",
    "materials",
    "friction",
    "lubricant",
    "masses",
    "loads",
    "life",
)


def form_of(tree: MappingNode, library: Library | None = None) -> FormGroup:
    if is_a_machine(tree):
        form = form_group("", "", SectionField(Machine), tree)
        _suit_to_axes(form, tree)
    else:
        form = form_group("", "", SectionField(Design), tree)
        _suit_to_guide(form)
    _show_readings(form)
    _offer_the_ways(form, tree)
    _offer_the_library(form, library or built_in())
    titles = [part for part in form.parts if part.key in TITLE_BLOCK]
    others = [part for part in form.parts if part.key not in TITLE_BLOCK]
    others.sort(key=lambda part: (*FIRST, part.key).index(part.key))
    for part in (*others, *(part for part in titles if part.key == "title")):
        part.tucked = False
    form.parts = [*others, FormGroup("title-block", _("Title block"), parts=titles)]
    return form


def _suit_to_guide(form: FormGroup) -> None:
    """Hide the keys that this kind of guide does not take. Those in the spec stay, for removal."""
    parts = {part.key: part for part in form.walk()}
    takes, unsuited = _hide_unsuited(form)
    for load in parts.values():
        if isinstance(load, FormGroup) and re.fullmatch(r"loads\.\d+", load.key):
            _hide_unless_given(load, unsuited)
            main = ["cut" if "cut" in takes else "force"]
            main += ["speed"] * (not parts[dotted(load.key, "rate")].given)
            for name in main + ["time_share"] * parts["life"].given:
                parts[dotted(load.key, name)].tucked = False


def _hide_unsuited(owner: FormGroup) -> tuple[Collection[str], list[str]]:
    """Return the keys that the guide of a design or an axis takes, and those that were hidden."""
    parts = {part.key: part for part in owner.walk()}
    word = getattr(parts[dotted(owner.key, "guide.type")], "value", "")
    kind = Design.guide.by_tag.get(word) or Design.guide.kinds[0]
    unsuited = [key for key in SPECIAL_KEYS if key not in kind.takes]
    for group in (owner, *(parts[dotted(owner.key, key)] for key in ("life", "limits"))):
        if isinstance(group, FormGroup):
            _hide_unless_given(group, unsuited)
    return kind.takes, unsuited


def _suit_to_axes(form: FormGroup, tree: MappingNode) -> None:
    """Suit each axis to its guide, and give each load case a field for every axis."""
    groups = {part.key: part for part in form.walk() if isinstance(part, FormGroup)}
    names = []
    for axis in (x for x in groups["axes"].parts if isinstance(x, FormGroup)):
        fields = {part.key: part for part in axis.walk() if isinstance(part, FormField)}
        names.append(fields[f"{axis.key}.name"].value)
        kinds = fields[f"{axis.key}.guide.type"]
        kinds.choices = {
            x: title
            for x, title in kinds.choices.items()
            if "masses" in Design.guide.by_tag[x].takes
        }
        _hide_unsuited(axis)
        _hide_unless_given(groups[f"{axis.key}.guide"], ("mounting", "slant"))
    named = tuple({plain_key(x): x for x in names if NAME.fullmatch(x)}.values())
    loads = tree.values.get("loads")
    nodes = loads.items if isinstance(loads, ListNode) else [loads]
    for load, node in zip(groups["loads"].parts, nodes, strict=False):
        assert isinstance(load, FormGroup)
        load.parts = [_by_axis(part, node, named) for part in load.parts]
        for part in load.parts:
            part.tucked &= not part.key.endswith((".speeds", ".cut"))


def _by_axis(part: FormPart, load: Node | None, names: tuple[str, ...]) -> FormPart:
    key = part.key.rpartition(".")[2]
    if not isinstance(field := MachineLoad.fields.get(key), ByAxisField):
        return part
    node = load.values.get(key) if isinstance(load, MappingNode) else None
    group = form_group(part.key, part.label, SectionField(field.section(names)), node)
    for each in group.parts:
        each.tucked = False
    return replace(group, help=part.help, given=part.given, tucked=part.tucked)


def _hide_unless_given(group: FormGroup, names: Sequence[str]) -> None:
    for part in [part for part in group.parts if part.key.rpartition(".")[2] in names]:
        part.removable = True
        if not part.given:
            group.parts.remove(part)


def _show_readings(form: FormGroup) -> None:
    """Keep the keys of a survey's readings out from under "More".

    They are optional, but a way and its points each need one of them.
    """
    parts = {part.key: part for part in form.walk()}
    for key in parts:
        if re.fullmatch(r"(axes\.\d+\.)?survey\.\d+", key):
            readings = [parts[f"{key}.{name}"] for name in ("profile", *SLOPES)]
            for each in readings:
                each.tucked &= any(other.given for other in readings if other is not each)
            parts[f"{key}.step"].tucked &= not any(each.given for each in readings[1:])
        elif re.fullmatch(r"(axes\.\d+\.)?survey\.\d+\.profile\.\d+", key):
            parts[f"{key}.wear"].tucked &= parts[f"{key}.height"].given


def _offer_the_ways(form: FormGroup, tree: MappingNode) -> None:
    """Let each surveyed way be picked from its guide's, if that can be read and names them."""
    axes = tree.values.get("axes")
    owners = [tree, *(axes if isinstance(axes, ListNode) else ())]
    fields = [x for x in form.walk() if isinstance(x, FormField) and x.key.endswith(".way")]
    for owner in (x for x in owners if fields and isinstance(x, MappingNode)):
        if names := _ways_of(owner.values.get("guide")):
            for field in (x for x in fields if x.key.startswith(dotted(owner.key, "survey."))):
                field.choices = {name: name for name in names}


def _ways_of(guide: Node | None) -> list[str]:
    with suppress(BadFile):
        return list(read_file(Design.guide.read, guide, Context()).ways()) if guide else []
    return []


def _offer_the_library(form: FormGroup, library: Library) -> None:
    for part in form.walk():
        if isinstance(part, FormField) and part.draws_on:
            part.choices = offered(library, part.draws_on)
            part.value = proper_name(library, part.draws_on, part.value) or part.value
