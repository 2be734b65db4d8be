"""Candidate composites beside the design's own slider. They never change its verdict."""

from math import isfinite
from typing import NamedTuple

from verify.analysis.curves import life_against_load
from verify.calculation import Calculation
from verify.checks import CHECKS
from verify.checks.findings import Finding
from verify.formula import Symbol
from verify.formula.units import KM, PERCENT
from verify.language import Style
from verify.report import settings
from verify.report.inputs import Group, name_of
from verify.report.plot import Axis, Chart, Plot, house_style
from verify.spec.design import Design
from verify.spec.inputs import inputs_of
from verify.text import Text, _

DOUBTS = ("wear_life", "wear_model_range", "material_pair")  # the warnings that a material brings


class Option(NamedTuple):
    name: str
    friction: Symbol | None
    pressure: Symbol | None
    life: Symbol | None
    status: str | None  # None where it passes every check but one that cannot be made
    caveats: list[Text]


class SideBySide(NamedTuple):
    options: list[Option]  # the design's own slider first
    target: Symbol
    chart: Chart | None


def side_by_side(calculation: Calculation, style: Style) -> SideBySide | None:
    if not (alternatives := calculation.design.alternatives):
        return None
    each = [calculation, *(Calculation(calculation.id, b"", design) for design in alternatives)]
    options = [_option(one, calculation.design) for one in each]
    target = calculation.analysis.wear[0].target
    return SideBySide(options, target, _chart(each, options, target, style))


def candidate_inputs(design: Design) -> list[Group]:
    groups = []
    for alternative in design.alternatives:
        slider = alternative.materials.slider
        law = settings.of_wear(slider, list(inputs_of(slider.wear)))
        title = _("Candidate: {material}", material=name_of(slider))
        groups.append(Group(title, list(inputs_of((alternative.friction, slider))), law))
    return groups


def _option(calculation: Calculation, original: Design) -> Option:
    design = calculation.design
    figures = {name: worst.symbol for name, worst in calculation.figures.items()}
    caveats = [_caveat(id, found) for id, found in calculation.findings.items() if _told(id, found)]
    status: str | None = "pass" if calculation.passes else "fail"
    if _limits_base_wear(original) and not _limits_base_wear(design):
        caveats.append(_("The base's wear is not checked: it has no wear law for this pair."))
        status = None if calculation.passes else status
    name = name_of(design.materials.slider)
    pressure, life = figures.get("pressure.peak"), figures.get("life.distance")
    return Option(name, design.friction, pressure, life, status, caveats)


def _limits_base_wear(design: Design) -> bool:
    return bool(design.life and design.life.allowable_base_wear)


def _told(id: str, finding: Finding) -> bool:
    return finding.status == "fail" or (finding.status == "warn" and id in DOUBTS)


def _caveat(id: str, finding: Finding) -> Text:
    sign = "✗" if finding.status == "fail" else "▲"
    gaps = {"sign": sign, "check": CHECKS[id].title, "text": finding.text}
    return Text("{sign} {check}. {text}", gaps)


def _chart(
    each: list[Calculation], options: list[Option], target: Symbol, style: Style
) -> Chart | None:
    curves = {
        number: life_against_load(one.design)
        for number, (one, option) in enumerate(zip(each, options, strict=True), 1)
        if option.life
    }
    curves = {number: curve for number, curve in curves.items() if any(map(isfinite, curve.y))}
    if not curves:
        return None
    with house_style():
        plot = Plot(style, Axis(_("All loads scaled to"), PERCENT), Axis(_("Life"), KM), True)
        for number, curve in curves.items():
            plot.rival_curve(curve, number)
        plot.level(target.value, _("target"))
        plot.upright(1, _("this design"))
        caption = _(
            "Life against load with each material, by its number in the table. A curve ends "
            "where the model does, and is an extrapolation outside the tested pressures."
        )
        return Chart(plot.svg(), caption)
