"""The charts of a rod in a bush."""

from collections.abc import Iterator

from verify.analysis import curves
from verify.calculation import Calculation
from verify.checks.findings import Criterion
from verify.formula.units import DEGREE, MPA
from verify.language import Style
from verify.report.plot import Axis, Chart, Plot
from verify.text import _


def pressure_around(calculation: Calculation, style: Style) -> Iterator[Chart]:
    peak = calculation.figures.get("contact.peak")
    if not (peak and peak.symbol.value > 0):
        return
    subject = Criterion(peak.symbol >= 0, peak.case)
    plot = Plot(style, Axis(_("Angle from the load"), DEGREE), Axis(_("Contact pressure"), MPA))
    plot.curve(curves.pressure_around(calculation.subject_of(subject)[1]), shaded=True)
    if governing := calculation.findings["contact_stress"].governing:
        plot.level(governing.limit.value, _("limit"))
    caption = _("Pressure around the bush{where}, at its most loaded end.", where=subject.where)
    yield Chart(plot.svg(), caption)
