"""The inputs that a report lists: all that the author typed, and whatever else was used."""

from collections.abc import Collection, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from verify.base import Text, _, known
from verify.formula import Term
from verify.reading.inputs import Input
from verify.reading.messages import Place
from verify.reading.sections import Section
from verify.reading.traversal import inputs_of, parts_under
from verify.reading.tree import Scalar, scalar_of
from verify.spec.design import Design
from verify.spec.guide import SPECIAL_KEYS
from verify.spec.loads import Mass, TypedLoad
from verify.spec.machine import Machine
from verify.spec.machine_loads import MachineLoad

SAID_IF_TYPED = ("extrapolate", "metal", "fixed_to", "member", "method")


class Setting(NamedTuple):
    """An input that is not a number, such as a law or a switch. It has an origin, like `Input`."""

    title: Text
    used: Text | str
    typed: str = ""
    origin: str = "default"
    place: Place | None = None
    source: str | None = None


class InputGroup(NamedTuple):
    title: Text
    inputs: list[Input]
    settings: list[Setting]
    same_as: str | None = None  # the earlier axis that lists just these


def input_groups(design: Design, used: Collection[Term]) -> list[InputGroup]:
    """Return the inputs in groups, but for the load cases and faces, which have their tables."""
    slider, base = design.materials.slider, design.materials.base
    group = partial(_group, design, used)
    oil = design.lubricant.entry if design.lubricant else None
    friction = group(
        _("Friction and oil: {name}", name=oil.name) if oil else _("Friction and oil"),
        design.friction,
        design.static_friction,
        design.lubricant,
    )
    groups = [
        group(_("Guide"), design.guide),
        group(_("Oil grooves"), design.grooves),
        group(_("Slider: {material}", material=slider.label), slider),
        group(_("Base: {material}", material=base.label), base),
        friction,
        group(_("Life and limits"), design.life, design.factors, design.limits),
        group(_("Accuracy"), design.accuracy),
        group(_("Repair"), design.repair and design.repair.changed({"candidates": ()})),
    ]
    groups += () if design.stack else _of_the_loads(design, design.masses, design.loads, used)
    for other in design.alternatives:
        title = _("Candidate: {material}", material=other.coating.label)
        groups.append(group(title, other.friction, other.coating))
    return [each for each in groups if each.inputs or each.settings or (oil and each is friction)]


def machine_groups(machine: Machine, used: Collection[Term]) -> list[InputGroup]:
    """Return the inputs of a machine as a whole. Each axis has its own besides."""
    group = partial(_group, machine.designs[0], used)
    groups = []
    for axis in machine.axes:
        typed = (_typed(axis, key) for key in ("auxiliary", "along", "up") if axis.states(key))
        settings = [_carrier(axis, "rides_on", _("Rides on")), *typed]
        groups.append(InputGroup(_("Axis {axis}", axis=axis.name), list(axis.origin), settings))
    for title, part in ((_("Tool"), machine.tool), (_("Work"), machine.work)):
        if part:
            carrier = _carrier(part, "carried_by", _("Carried by"))
            groups.append(group(title, part)._replace(settings=[carrier]))
    for load in machine.loads:
        title = _("Load case “{case}”", case=load.label)
        groups.append(group(title, load.changed({"cut": None})))
    masses = [mass for axis in machine.axes for mass in axis.masses]
    groups += _of_the_loads(machine.designs[0], masses, machine.loads, used)
    return groups + [group(_("Accuracy"), machine.accuracy)] * bool(machine.accuracy)


def _typed(section: Section, key: str) -> Setting:
    field, value = section.fields[key], getattr(section, key)
    node = section.typed(key)
    typed = node.text if isinstance(node, Scalar) else value
    return Setting(known(field.title), field.worded(value), typed, "spec", section.place(key))


def _carrier(section: Section, key: str, title: Text) -> Setting:
    name = getattr(section, key)
    return (
        Setting(title, name, name, "spec", section.place(key))
        if name
        else Setting(title, _("the frame"))
    )


def _of_the_loads(
    design: Design,
    masses: Iterable[Mass],
    loads: Iterable[TypedLoad | MachineLoad],
    used: Collection[Term],
) -> Iterator[InputGroup]:
    yield from (_group(design, used, _("Mass: {name}", name=mass.label), mass) for mass in masses)
    for load in loads:
        if load.cut:
            material = load.cut.material.label
            title = _("Cut in {case}: {material}", case=load.label, material=material)
            yield _group(design, used, title, load.cut)


def _group(design: Design, used: Collection[Term], title: Text, *parts: object) -> InputGroup:
    tabled = set(inputs_of(getattr(design.guide, "faces", None)))
    inputs = [x for x in inputs_of(parts) if x.origin == "spec" or x in used]
    sections = (each for each in parts_under(parts) if isinstance(each, Section))
    settings = [x for each in sections for x in _settings(each, inputs, design)]
    return InputGroup(title, [given for given in inputs if given not in tabled], settings)


def _settings(section: Section, listed: list[Input], design: Design) -> Iterator[Setting]:
    """Yield the section's fields that have a title."""
    numbers = list(inputs_of(section))
    for name, field in section.fields.items():
        value = getattr(section, name)
        if not field.title or value is None:
            continue
        if (name in SPECIAL_KEYS and name not in design.guide.takes) or (
            name in SAID_IF_TYPED and not section.states(name)
        ):
            continue
        setting = Setting(field.title, field.worded(value))
        if section.states(name):
            typed = scalar_of(section.typed(name))
            setting = setting._replace(typed=typed.text, origin="spec", place=typed.place)
        elif value != field.default and (entry := getattr(section, "entry", None)):
            setting = setting._replace(origin="library", source=entry.source)
        if name != "law" or value == "unknown":
            yield setting
        elif constant := next((x for x in numbers if x in listed), None):
            # A law is listed where its constants are, and has the same origin.
            yield setting._replace(origin=constant.origin, source=constant.source)
