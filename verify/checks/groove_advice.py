"""Advice on oil grooves: the land between them, their life, and their share of the face."""

from verify.analysis import Analysis
from verify.checks.findings import Check, Criterion, Finding, judge
from verify.formula import Symbol
from verify.formula.units import MM
from verify.language import Amount
from verify.mechanics.grooves import Relief
from verify.spec.grooves import ClosedGrooves
from verify.text import _

LEAST_LAND = Symbol(
    "[c]",
    _("Low end of the lands of {low} to {high} in [B]", low=Amount(3, MM), high=Amount(5, MM)),
    3,
    MM,
)


def _most_grooved(analysis: Analysis) -> Relief | None:
    reliefs = [face.relief for face in analysis.bearing.faces if face.relief]
    return max(reliefs, key=lambda relief: relief.fraction.value, default=None)


def land(analysis: Analysis) -> Finding | None:
    relief = _most_grooved(analysis)
    if not (relief and isinstance(analysis.design.grooves, ClosedGrooves)):
        return None
    met = _("The land between grooves is {value}; at least {limit} is advised.")
    missed = _("The land between grooves is only {value}; at least {limit} is advised.")
    return judge([Criterion(relief.land >= LEAST_LAND)], met, missed, "warn")


def life(analysis: Analysis) -> Finding | None:
    design = analysis.design
    if not (design.grooves and design.life):
        return None
    met = _("The grooves, {value} deep, outlast the allowable wear of {limit}.")
    missed = _("The grooves, {value} deep, wear away before the allowable wear of {limit}.")
    return judge(
        [Criterion(design.grooves.depth >= design.life.allowable_wear)], met, missed, "warn"
    )


def fraction(analysis: Analysis) -> Finding | None:
    if not (relief := _most_grooved(analysis)):
        return None
    text = _(
        "Grooves take {share} of the face; 40–50 % is reported as best.", share=relief.fraction
    )
    return Finding("info", text, figure=relief.fraction)


LAND = Check("groove_land", _("Land between grooves"), land, warns=True, about="grooves.pitch")
LIFE = Check("groove_life", _("Life of the grooves"), life, warns=True, about="grooves.depth")
FRACTION = Check("groove_fraction", _("Grooved share"), fraction, about="grooves")
