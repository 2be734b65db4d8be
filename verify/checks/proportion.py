"""Advice: a slider that is short for its width tends to skew."""

from verify.analysis import Analysis
from verify.checks.findings import Check, Criterion, Finding, judge
from verify.formula import Method, Step, Symbol
from verify.formula.units import ONE
from verify.spec.cylinders import Cylindrical
from verify.text import _

ADVISED = Symbol("[λ]", _("Low end of the advised proportion of 1.5–2"), 1.5, ONE)


def assess(analysis: Analysis) -> Finding | None:
    guide = analysis.design.guide
    if not guide.overall_width:
        return None
    spacing = guide.spacing if isinstance(guide, Cylindrical) else None
    ratio = (guide.length + spacing if spacing else guide.length) / guide.overall_width
    proportion = Step("λ", _("Length over overall width"), ratio, ONE, Method("A"))
    met = _("The slider's length is {value} times the overall width; at least {limit} is advised.")
    missed = _(
        "The slider's length is only {value} times the overall width; {limit} to 2 is advised."
    )
    return judge([Criterion(proportion >= ADVISED)], met, missed, "warn")


CHECK = Check("proportion", _("Proportion"), assess, warns=True, about="guide.overall_width")
