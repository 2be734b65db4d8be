"""Candidate composites beside the design's own. They never change its verdict."""

from math import isfinite
from typing import NamedTuple

from verify.base import Text, _
from verify.checks import CHECKS, Finding
from verify.checks.evaluation import Conclusion
from verify.engine import Calculation
from verify.formula import Symbol
from verify.formula.units import KM, PERCENT
from verify.language import PLAIN, Style
from verify.pdf.plot import Axis, Chart, Plot
from verify.spec.design import Design

MATERIAL_WARNINGS = ("pv", "wear_life", "wear_model_range", "material_pair")


class Option(NamedTuple):
    name: str
    friction: Symbol | None
    pressure: Symbol | None
    life: Symbol | None
    conclusion: Conclusion
    caveats: list[Text]
    shared: list[Text]  # the titles of further caveats, which page 1 gives in the same words


class SideBySide(NamedTuple):
    options: list[Option]  # the design's own first
    target: Symbol
    chart: Chart | None


def side_by_side(calculation: Calculation, style: Style) -> SideBySide | None:
    if not calculation.alternatives:
        return None
    each = [calculation, *calculation.alternatives]
    options = [_option(one, calculation) for one in each]
    target = calculation.analysis.wear[0].target
    return SideBySide(options, target, _chart(each, options, target, style))


def _option(calculation: Calculation, original: Calculation) -> Option:
    design = calculation.design
    adverse = {id: each for id, each in calculation.findings.items() if _is_caveat(id, each)}
    shared = [id for id, each in adverse.items() if _are_alike(each, original.findings.get(id))]
    caveats = [
        Text("{check}. {text}", {"check": _marked(id, each), "text": each.text})
        for id, each in adverse.items()
        if id not in shared
    ]
    conclusion = calculation.conclusion
    if _limits_base_wear(original.design) and not _limits_base_wear(design):
        caveats.append(_("The base's wear is not checked: it has no wear law for this pair."))
        conclusion = "conditional" if calculation.passes else conclusion
    if design.has_borrowed_friction:
        caveats.append(_("Its friction is not known, so that of the first material is used."))
    name = design.coating.label
    pressure, life = (
        calculation.values.get("pressure.peak"),
        calculation.values.get("life.distance"),
    )
    return Option(
        name,
        design.friction,
        pressure,
        life,
        conclusion,
        caveats,
        [_marked(id, adverse[id]) for id in shared if calculation is not original],
    )


def _limits_base_wear(design: Design) -> bool:
    return design.allowable_base_wear is not None


def _is_caveat(id: str, finding: Finding) -> bool:
    is_warning = finding.status == "warn" and id in MATERIAL_WARNINGS
    return finding.status == "fail" or is_warning or bool(finding.conditions)


def _are_alike(one: Finding, other: Finding | None) -> bool:
    if other is None:
        return False
    return one.status == other.status and PLAIN.say(one.text) == PLAIN.say(other.text)


def _marked(id: str, finding: Finding) -> Text:
    sign = "✗" if finding.status == "fail" else "▲"
    return Text("{sign} {check}", {"sign": sign, "check": CHECKS[id].title})


def _chart(
    each: list[Calculation], options: list[Option], target: Symbol, style: Style
) -> Chart | None:
    if each[0].analysis.is_stepwise:  # each point would take a run
        return None
    curves = {
        number: one.life_against_load
        for number, (one, option) in enumerate(zip(each, options, strict=True), 1)
        if option.life
    }
    curves = {number: curve for number, curve in curves.items() if any(map(isfinite, curve.y))}
    if not curves:
        return None
    plot = Plot(style, Axis(_("All loads scaled to"), PERCENT), Axis(_("Life"), KM), True)
    for number, curve in curves.items():
        plot.rival_curve(curve, number)
    plot.level(target.value, _("target"))
    plot.upright(1, _("this design"))
    caption = _(
        "Life against load for each material, numbered as in the table. A curve ends at the "
        "limit of the model, and is an extrapolation outside the tested pressures."
    )
    return plot.chart(caption)
