"""The inputs that a report lists: all that the author typed, and whatever else was used."""

from collections.abc import Collection
from typing import NamedTuple

from verify.analysis.carriages import CarriageBearing
from verify.analysis.faces import known
from verify.calculation import Calculation
from verify.formula import Term
from verify.language import LibraryText, Style
from verify.report import settings
from verify.report.cross_section import CrossSection, cross_section
from verify.spec.design import Design
from verify.spec.inputs import inputs_of
from verify.spec.materials import Material
from verify.spec.quantities import Input
from verify.text import Text, _


class Group(NamedTuple):
    title: Text
    inputs: list[Input]
    settings: list[settings.Setting]


def input_groups(design: Design, used: Collection[Term]) -> list[Group]:
    """The load cases and a carriage's faces have tables of their own."""
    slider, base = design.materials.slider, design.materials.base

    def listed(part: object) -> list[Input]:
        return [given for given in inputs_of(part) if given.origin == "spec" or given in used]

    def of_material(title: Text, material: Material) -> Group:
        return Group(title, listed(material), settings.of_wear(material, listed(material.wear)))

    sizes = [given for given in listed(design.guide) if ".faces." not in given.key]
    oil, goals = (design.friction, design.lubricant), (design.life, design.limits)
    groups = [
        Group(_("Guide"), sizes, settings.of_guide(design)),
        Group(_("Oil grooves"), listed(design.grooves), settings.of_grooves(design)),
        of_material(_("Slider: {material}", material=name_of(slider)), slider),
        of_material(_("Base: {material}", material=name_of(base)), base),
        Group(_("Friction and oil"), listed(oil), settings.of_oil(design)),
        Group(_("Life and limits"), listed(goals), settings.of_life(design)),
    ]
    return [group for group in groups if group.inputs or group.settings]


def name_of(material: Material) -> str:
    return material.name or LibraryText(material.label)


def section_of(calculation: Calculation, style: Style) -> CrossSection | None:
    """A carriage's, in the load case for which its equilibrium is shown."""
    bearing = calculation.analysis.bearing
    if not isinstance(bearing, CarriageBearing):
        return None
    shown = known(calculation.findings["equilibrium"].governing).case
    return cross_section(next(case for case in bearing.cases if case.load.label == shown), style)
