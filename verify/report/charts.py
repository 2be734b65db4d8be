"""The charts of a report, each under the check that it explains."""

from collections.abc import Iterator
from dataclasses import replace
from math import isfinite

from verify.analysis import curves
from verify.analysis.carriages import CarriageBearing
from verify.analysis.faces import known
from verify.calculation import Calculation
from verify.checks.findings import Criterion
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
    if isinstance(bearing := calculation.analysis.bearing, CarriageBearing):
        yield _pressure_along_faces(bearing, governing, style)
        return
    face, contact = calculation.subject_of(governing)
    plot = Plot(style, Axis(_("From the middle"), MM), Axis(_("Pressure"), MPA))
    plot.curve(curves.pressure_along(contact), _("governing"), shaded=True)
    others = [other for other in face.contacts if other is not contact]
    for other in others:
        plot.faint_curve(curves.pressure_along(other), _("others") if other is others[0] else None)
    plot.level(governing.limit.value, _("its limit") if others else _("limit"))
    caption = _("Pressure along the slider{where}, against its limit.", where=governing.where)
    yield Chart(plot.svg(), caption)


def _pressure_along_faces(bearing: CarriageBearing, governing: Criterion, style: Style) -> Chart:
    plot = Plot(style, Axis(_("From the middle"), MM), Axis(_("Pressure"), MPA))
    for number, (face, placed) in enumerate(
        zip(bearing.faces, bearing.cases[0].faces, strict=True), 1
    ):
        worst = max(face.contacts, key=lambda contact: contact.pressure.value)
        if worst.pressure.value > 0:
            seating = bearing.seatings[placed.name, worst.load.label]
            x, pressure = curves.pressure_along(replace(worst, seating=seating))
            plot.numbered_curve(curves.Curve(x + placed.x.value, pressure), number)
    plot.level(governing.limit.value, _("limit"))
    caption = _(
        "Pressure along each face that bears, by its number, in its own worst load case and "
        "direction. The limit is that of the governing case."
    )
    return Chart(plot.svg(), caption)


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
