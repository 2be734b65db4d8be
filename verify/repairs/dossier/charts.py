"""The charts of a dossier."""

import numpy as np

from verify.analysis import curves
from verify.base import _
from verify.formula import Curve
from verify.formula.units import KM, UM
from verify.language import Style
from verify.pdf.plot import INK, Axis, Chart, Plot, house_style
from verify.repairs.forecast import Forecast

POINTS = 40


class _Plot(Plot):
    def readings(self, points: Curve) -> None:
        mark = {"color": INK, "markersize": 3.5, "zorder": 4, "clip_on": False}
        self.axes.plot(*self._scaled(points), "o", **mark)  # type: ignore[arg-type]


def measured_wear(found: Forecast, style: Style) -> Chart | None:
    if not found.readings:
        return None
    with house_style():
        plot = _Plot(style, Axis(_("Distance"), KM), Axis(_("Wear"), UM))
        if wear := found.wear:
            plot.faint_curve(curves.wear_against_distance(wear), _("predicted"))
            if (rates := found.rates) and rates.greatest:
                u = np.linspace(found.values["wear.measured"].value, wear.allowed.value, POINTS)
                ahead = (found.scale(u) - found.scale(u[:1])) / rates.greatest
                plot.curve(Curve(found.readings[-1].distance + ahead, u), _("forecast"))
            plot.level(wear.allowed.value, _("limit"))
        plot.readings(Curve(*np.array([(each.distance, each.wear) for each in found.readings]).T))
        plot.axes.set_xlim(left=0)
        return Chart(plot.svg(), _("Wear against distance. Each dot is an inspection."))
