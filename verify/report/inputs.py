"""The inputs that a report lists: all that the author typed, and whatever else was used."""

from collections.abc import Collection
from typing import NamedTuple

from verify.formula import Term
from verify.spec.design import Design
from verify.spec.inputs import inputs_of
from verify.spec.quantities import Input
from verify.text import Text, _


class Group(NamedTuple):
    title: Text
    inputs: list[Input]


def input_groups(design: Design, used: Collection[Term]) -> list[Group]:
    """The load cases have a table of their own."""
    slider, base = design.materials.slider, design.materials.base
    parts = [
        (_("Guide"), design.guide),
        (_("Oil grooves"), design.grooves),
        (_("Slider: {material}", material=slider.label), slider),
        (_("Base: {material}", material=base.label), base),
        (_("Friction and oil"), (design.friction, design.lubricant)),
        (_("Life and limits"), (design.life, design.limits)),
    ]
    groups = (
        Group(
            title, [given for given in inputs_of(part) if given.origin == "spec" or given in used]
        )
        for title, part in parts
    )
    return [group for group in groups if group.inputs]
