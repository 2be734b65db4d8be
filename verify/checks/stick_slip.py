"""Advice: a creeping slide needs a way oil."""

from verify.analysis import Analysis
from verify.checks.findings import Check, Criterion, Finding, judge
from verify.formula import Symbol
from verify.formula.units import MM_PER_S
from verify.text import _

CREEP = Symbol("V_c", _("Speed up to which a slide may stick and slip [A]"), 3.3, MM_PER_S)


def assess(analysis: Analysis) -> Finding | None:
    design = analysis.design
    moving = [load for load in design.loads if load.speed.value > 0]
    if not moving:
        return None
    if design.lubricant and design.lubricant.anti_stick_slip:
        return Finding("pass", _("The oil is one against stick-slip."))
    met = _("No load case creeps at {limit} or less.")
    missed = _(
        "At {value}{where} the slide may stick and slip. Use a way oil such as И-Н-Е-68, and "
        "mark it lubricant.anti_stick_slip."
    )
    return judge(
        [Criterion(load.speed > CREEP, load.label) for load in moving], met, missed, "warn"
    )


CHECK = Check("stick_slip", _("Stick-slip"), assess, warns=True)
