"""The charts of a dossier."""

import numpy as np

from verify.analysis import curves
from verify.base import _
from verify.formula import Curve
from verify.formula.units import KM, UM
from verify.language import Style
from verify.pdf.plot import Axis, Chart, Plot
from verify.repairs.forecast import Forecast

POINTS = 40


def measured_wear(forecast: Forecast, style: Style) -> Chart | None:
    if not forecast.readings:
        return None
    plot = Plot(style, Axis(_("Distance"), KM), Axis(_("Wear"), UM))
    if wear := forecast.wear:
        label = _("predicted") if forecast.has_law else _("target")
        plot.faint_curve(curves.wear_against_distance(wear), label)
        if (rates := forecast.rates) and rates.greatest:
            u = np.linspace(forecast.values["wear.measured"].value, wear.allowed.value, POINTS)
            ahead = (forecast.scale(u) - forecast.scale(u[:1])) / rates.greatest
            plot.curve(Curve(forecast.readings[-1].distance + ahead, u), _("forecast"))
        plot.level(wear.allowed.value, _("limit"))
    plot.points(Curve(*np.array([(each.distance, each.wear) for each in forecast.readings]).T))
    return plot.chart(_("Wear against distance. Each dot is an inspection."), x_from_zero=True)
