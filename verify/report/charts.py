"""The charts of a report, each under the check that it explains."""

import datetime
from collections.abc import Iterator
from math import isfinite

from markupsafe import Markup

from verify.analysis import curves
from verify.analysis.stepwise.simulation import BASE, SLIDER
from verify.analysis.tool_error import worst_error
from verify.base import _, joined
from verify.checks import Criterion
from verify.checks.groove_advice import most_grooved
from verify.engine import Calculation
from verify.formula.units import DEGREE, KM, MM, MPA, PERCENT, UM
from verify.guides.contacts import ArcContact, Contact
from verify.guides.solved import SolvedGuide
from verify.language import Style
from verify.mechanics.conforming import ConformingArc
from verify.pdf.options import ReportOptions
from verify.pdf.plot import Axis, Chart, Plot
from verify.pdf.templates import render
from verify.report import worn_faces
from verify.report.bed import bed_chart, predicted_shapes, surveyed_shapes
from verify.report.pressure_map import pressure_map
from verify.report.wear_rates import needed_rates, rates_chart

BED_CHECKS = ("accuracy", "survey", "base_wear")  # the first not skipped gets the bed's chart
LIFE_AGAINST_LOAD = _("Life against load. The curve ends at the limit of the model.")


def charts_by_check(calculation: Calculation, style: Style) -> dict[str, list[Chart]]:
    drawings = {
        "pressure": _pressure_along,
        "hertz_validity": pressure_around,
        "wear_life": _life,
        "groove_fraction": _bearing_area,
    }
    judged = [id for id, finding in calculation.findings.items() if finding.status != "skipped"]
    on_the_bed = ("survey",) if calculation.analysis.is_stepwise else BED_CHECKS
    drawings |= dict.fromkeys([x for x in on_the_bed if x in judged][:1], worn_bed)
    charts = {id: list(drawings[id](calculation, style)) for id in judged if id in drawings}
    charts |= _of_the_simulation(calculation, style, judged)
    if needs := list(needed_rates(calculation)):
        charts.setdefault(needs[0].check, []).insert(0, rates_chart(needs, style))
    return charts


def _of_the_simulation(
    calculation: Calculation, style: Style, judged: list[str]
) -> dict[str, list[Chart]]:
    runs = calculation.analysis.runs
    if not (runs and runs.each) or runs.fault:
        return {}
    only = runs.only
    drawings = {
        "wear_life": worn_faces.deepest_wear(only, style, SLIDER),
        "base_wear": worn_faces.deepest_wear(only, style, BASE),
        "gib_play": worn_faces.play_at_the_gibs(only, style),
        "accuracy": worn_faces.error_at_the_tool(only, style),
    }
    charts = {id: list(each) for id, each in drawings.items() if id in judged}
    charts[calculation.analysis.life_check][:0] = worn_faces.worn_shapes(only, style)
    return charts


def worn_bed(calculation: Calculation, style: Style) -> Iterator[Chart]:
    analysis, values = calculation.analysis, calculation.values
    shapes = surveyed_shapes(analysis.survey)
    if analysis.is_stepwise:  # the run has charts of its own
        yield bed_chart(shapes, None, style)
        return
    shapes += predicted_shapes(analysis) if "wear.base_at_target" in values else ()
    if shapes:
        tracks = analysis.bed.reported if analysis.bed else ()
        error = worst_error(analysis, tracks) if "accuracy.error" in values else None
        yield bed_chart(shapes, error, style)


def _pressure_along(calculation: Calculation, style: Style) -> Iterator[Chart]:
    solved, governing = calculation.analysis.solved, calculation.findings["pressure"].governing
    if calculation.analysis.on_ways:
        yield _pressure_on_faces(solved, style)
    elif governing and governing.contact:
        yield _pressure_of_cases(solved, governing, governing.contact, style)


def _pressure_of_cases(
    solved: SolvedGuide, governing: Criterion, contact: Contact, style: Style
) -> Chart:
    plot = Plot(style, Axis(_("From the middle"), MM), Axis(_("Pressure"), MPA))
    plot.curve(curves.pressure_along(contact), _("governing"), shaded=True)
    worst = (
        max(case, key=lambda each: each.pressure.value) for case in solved.by_case[contact.face]
    )
    others = [other for other in worst if other.load.case is not contact.load.case]
    for other in others:
        plot.faint_curve(curves.pressure_along(other), _("others") if other is others[0] else None)
    plot.level(governing.limit.value, _("its limit") if others else _("limit"))
    caption = _("Pressure along the slider{where}, against its limit.", where=governing.where)
    return plot.chart(caption)


def _pressure_on_faces(solved: SolvedGuide, style: Style) -> Chart:
    fields = {"canvas": pressure_map(solved, style)}
    svg = render("sketches/map.svg", ReportOptions(datetime.date.min, style), fields)
    caption = _(
        "The pressure on each face under its own worst load, along the slider and across "
        "the face. Widths are not to scale. White areas carry no load, and a dashed part "
        "overhangs the base."
    )
    return Chart(Markup(svg), caption, is_wide=True)


def pressure_around(calculation: Calculation, style: Style) -> Iterator[Chart]:
    peak = calculation.values.get("contact.peak")
    if not (peak and peak.value > 0):
        return
    contact = next(
        x for x in calculation.analysis.solved.contacts_of(ArcContact) if x.arc.peak is peak
    )
    subject, arc = Criterion.on(contact, peak >= 0), contact.arc
    conforms = isinstance(arc, ConformingArc)
    plot = Plot(style, Axis(_("Angle from the load"), DEGREE), Axis(_("Contact pressure"), MPA))
    plot.curve(curves.pressure_around(contact), _("conforming") if conforms else None, shaded=True)
    caption = _("Pressure around the bush{where}, where its load is greatest.", where=subject.where)
    if arc.journal.clearance.end:
        caption = joined(caption, _("The fit is at its greatest clearance."))
    if conforms and (by_hertz := curves.hertz_pressure_around(contact)):
        plot.faint_curve(by_hertz, _("Hertz"))
        caption = joined(caption, _("Hertz's curve is for comparison only."))
    elif conforms:
        caption = joined(caption, _("Hertz's formulas give no arc at all at this χ."))
    if governing := calculation.findings["contact_stress"].governing:
        plot.level(governing.limit.value, _("limit"))
    yield plot.chart(caption)


def _life(calculation: Calculation, style: Style) -> Iterator[Chart]:
    slider = calculation.analysis.slider
    if calculation.analysis.is_stepwise or not (slider and slider.is_bounded):
        return
    wear = min(calculation.analysis.wear, key=lambda each: each.distance.value)
    plot = Plot(style, Axis(_("Distance"), KM), Axis(_("Wear"), UM))
    plot.curve(curves.wear_against_distance(wear))
    plot.level(wear.allowed.value, _("allowable wear"))
    plot.upright(wear.target.value, _("target"))
    yield plot.chart(_("Wear of the slider against distance."))
    if isfinite(wear.distance.value):
        plot = Plot(style, Axis(_("All loads scaled to"), PERCENT), Axis(_("Life"), KM), True)
        plot.curve(calculation.life_against_load)
        plot.level(wear.target.value, _("target"))
        plot.point(1, wear.distance.value, _("this design"))
        yield plot.chart(LIFE_AGAINST_LOAD)


def _bearing_area(calculation: Calculation, style: Style) -> Iterator[Chart]:
    if not (grooves := most_grooved(calculation.analysis)):
        return
    plot = Plot(style, Axis(_("Wear"), UM), Axis(_("Bearing area"), PERCENT))
    plot.curve(curves.bearing_area_against_wear(grooves))
    if life := calculation.design.life:
        plot.upright(life.allowable_wear.value, _("allowable wear"))
    caption = _("The share of the face that bears load, which grows as the grooves wear away.")
    yield plot.chart(caption, from_zero=False)
