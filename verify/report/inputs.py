"""The inputs that a report lists: all that the author typed, and whatever else was used."""

from collections.abc import Collection
from typing import NamedTuple

from verify.analysis.carriages import CarriageBearing
from verify.analysis.faces import known
from verify.calculation import Calculation
from verify.formula import Term
from verify.language import Style
from verify.report.cross_section import CrossSection, cross_section
from verify.spec.design import Design
from verify.spec.inputs import inputs_of
from verify.spec.quantities import Input
from verify.text import Text, _


class Group(NamedTuple):
    title: Text
    inputs: list[Input]


def input_groups(design: Design, used: Collection[Term]) -> list[Group]:
    """The load cases and a carriage's faces have tables of their own."""
    slider, base = design.materials.slider, design.materials.base
    parts = [
        (_("Guide"), tuple(x for x in inputs_of(design.guide) if ".faces." not in x.key)),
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


def section_of(calculation: Calculation, style: Style) -> CrossSection | None:
    """A carriage's, in the load case for which its equilibrium is shown."""
    bearing = calculation.analysis.bearing
    if not isinstance(bearing, CarriageBearing):
        return None
    shown = known(calculation.findings["equilibrium"].governing).case
    return cross_section(next(case for case in bearing.cases if case.load.label == shown), style)
