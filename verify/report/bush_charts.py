"""The charts of a rod in a bush."""

from collections.abc import Iterator

from verify.analysis import curves
from verify.analysis.faces import known
from verify.calculation import Calculation
from verify.checks.findings import Criterion, joined
from verify.formula.units import DEGREE, MPA
from verify.language import Style
from verify.mechanics.conforming import ConformingArc
from verify.report.plot import Axis, Chart, Plot
from verify.text import _


def pressure_around(calculation: Calculation, style: Style) -> Iterator[Chart]:
    peak = calculation.figures.get("contact.peak")
    if not (peak and peak.symbol.value > 0):
        return
    subject = Criterion(peak.symbol >= 0, peak.case)
    _face, contact = calculation.subject_of(subject)
    arc = known(contact.arc)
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
    yield Chart(plot.svg(), caption)
