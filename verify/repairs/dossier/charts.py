"""The charts of a dossier."""

from math import isfinite

import numpy as np

from verify.analysis import curves
from verify.base import _
from verify.formula import Curve
from verify.formula.units import KM, MM, UM
from verify.language import Style
from verify.pdf.plot import INK, Axis, Chart, Plot, house_style
from verify.repairs.forecast import Forecast
from verify.repairs.record.entries import Facts

TREND_POINTS = 40


class _Plot(Plot):
    def readings(self, points: Curve) -> None:
        mark = {"color": INK, "markersize": 3.5, "zorder": 4, "clip_on": False}
        self.axes.plot(*self._scaled(points), "o", **mark)  # type: ignore[arg-type]


def surveyed_profile(survey: Facts, style: Style) -> Chart | None:
    if not survey.profile:
        return None
    stations = sorted((each.at.named().value, each.wear.named().value) for each in survey.profile)
    profile = Curve(*np.array(stations).T)
    with house_style():
        plot = _Plot(style, Axis(_("Along the way"), MM), Axis(_("Wear"), UM))
        plot.curve(profile, shaded=True)
        plot.readings(profile)
        svg = plot.svg(from_zero=bool(profile.y.min() >= 0))
    return Chart(svg, _("The wear that the survey found."))


def measured_wear(found: Forecast, style: Style) -> Chart | None:
    if not found.readings:
        return None
    with house_style():
        plot = _Plot(style, Axis(_("Distance"), KM), Axis(_("Wear"), UM))
        if wear := found.wear:
            plot.faint_curve(curves.wear_against_distance(wear), _("predicted"))
            if (fitted := found.trend) and isfinite(fitted.c):
                u = np.linspace(0, wear.allowed.value, TREND_POINTS)
                plot.curve(Curve(fitted.c * (found.scale(u) - fitted.a), u), _("trend"))
            plot.level(wear.allowed.value, _("limit"))
        plot.readings(Curve(*np.array([(each.distance, each.wear) for each in found.readings]).T))
        plot.axes.set_xlim(left=0)
        return Chart(plot.svg(), _("Wear against distance. Each dot is an inspection."))
