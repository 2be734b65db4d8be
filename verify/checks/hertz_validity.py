"""Hertz's formulas hold for a rod in a bush only while the arc of contact is short."""

from math import isfinite

from verify.analysis import Analysis
from verify.checks.findings import STANDING, Check, Criterion, Finding, judge, worst
from verify.mechanics.hertz import CHI_LIMIT
from verify.text import _


def criteria(analysis: Analysis) -> list[Criterion]:
    return [
        Criterion.on(face, contact, contact.chi < CHI_LIMIT)
        for face, contact in analysis.contacts()
        if contact.chi
    ]


def assess(analysis: Analysis) -> Finding | None:
    if not (cases := criteria(analysis)):
        return None
    met = _("χ = {value}{where} is under {limit}, so Hertz's formulas hold.")
    if isfinite(worst(cases).value.value):
        missed = _(
            "χ = {value}{where} is {margin} past the {limit} up to which Hertz's formulas hold."
        )
    else:
        missed = _("With no clearance χ is unbounded, and Hertz's formulas do not hold.")
    return judge(cases, met, missed)


CHECK = Check("hertz_validity", _("Validity of Hertz contact"), assess, criteria, STANDING)
