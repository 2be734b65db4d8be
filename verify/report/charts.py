"""The charts of a report, each under the check that it explains."""

from collections.abc import Iterator
from math import isfinite

from verify.analysis import curves
from verify.analysis.faces import known
from verify.calculation import Calculation
from verify.formula.units import KM, MM, MPA, PERCENT, UM
from verify.language import Style
from verify.report.bush_charts import pressure_around
from verify.report.plot import Axis, Chart, Plot, house_style
from verify.text import _


def charts_by_check(calculation: Calculation, style: Style) -> dict[str, list[Chart]]:
    drawings = {
        "pressure": _pressure_along,
        "hertz_validity": pressure_around,
        "wear_life": _life,
        "groove_fraction": _bearing_area,
    }
    findings = calculation.findings
    with house_style():
        return {
            id: list(draw(calculation, style))
            for id, draw in drawings.items()
            if id in findings and findings[id].status != "skipped"
        }


def _pressure_along(calculation: Calculation, style: Style) -> Iterator[Chart]:
    governing = known(calculation.findings["pressure"].governing)
    face, contact = calculation.subject_of(governing)
    plot = Plot(style, Axis(_("From the middle"), MM), Axis(_("Pressure"), MPA))
    plot.curve(curves.pressure_along(contact), _("governing"), shaded=True)
    others = [other for other in face.contacts if other is not contact]
    for other in others:
        plot.faint_curve(curves.pressure_along(other), _("others") if other is others[0] else None)
    plot.level(governing.limit.value, _("its limit") if others else _("limit"))
    caption = _("Pressure along the slider{where}, against its limit.", where=governing.where)
    yield Chart(plot.svg(), caption)


def _life(calculation: Calculation, style: Style) -> Iterator[Chart]:
    wear = min(calculation.analysis.wear, key=lambda each: each.distance.value)
    plot = Plot(style, Axis(_("Distance"), KM), Axis(_("Wear"), UM))
    plot.curve(curves.wear_against_distance(wear))
    plot.level(wear.allowed.value, _("allowable wear"))
    plot.upright(wear.target.value, _("target"))
    yield Chart(plot.svg(), _("Wear of the slider against distance."))
    if isfinite(wear.distance.value):
        plot = Plot(style, Axis(_("All loads scaled to"), PERCENT), Axis(_("Life"), KM), True)
        plot.curve(curves.life_against_load(calculation.design))
        plot.level(wear.target.value, _("target"))
        plot.point(1, wear.distance.value, _("this design"))
        yield Chart(plot.svg(), _("Life against load. The curve ends where the model does."))


def _bearing_area(calculation: Calculation, style: Style) -> Iterator[Chart]:
    reliefs = [face.relief for face in calculation.analysis.bearing.faces if face.relief]
    relief = max(reliefs, key=lambda each: each.fraction.value)
    plot = Plot(style, Axis(_("Wear"), UM), Axis(_("Bearing area"), PERCENT))
    plot.curve(curves.bearing_area_against_wear(relief))
    if life := calculation.design.life:
        plot.upright(life.allowable_wear.value, _("allowable wear"))
    caption = _("The share of the face that bears load, which grows as the grooves wear away.")
    yield Chart(plot.svg(from_zero=False), caption)
