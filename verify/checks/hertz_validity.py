"""Hertz's formulas hold for a rod in a bush only while the arc of contact is short."""

from dataclasses import replace
from math import isfinite

from verify.analysis import Analysis
from verify.checks.findings import STANDING, Check, Criterion, Finding, joined, judge, worst
from verify.mechanics.hertz import CHI_LIMIT
from verify.spec.cylinders import Cylindrical
from verify.text import _


def _cases(analysis: Analysis) -> list[Criterion]:
    return [
        Criterion.on(face, contact, contact.chi < CHI_LIMIT)
        for face, contact in analysis.contacts()
        if contact.chi
    ]


def criteria(analysis: Analysis) -> list[Criterion]:
    guide = analysis.design.guide
    return _cases(analysis) if isinstance(guide, Cylindrical) and not guide.conforms else []


def assess(analysis: Analysis) -> Finding | None:
    guide = analysis.design.guide
    if not isinstance(guide, Cylindrical):
        return None
    cases = _cases(analysis)
    finding = _conforming(worst(cases)) if guide.conforms else _hertz(cases)
    if not guide.fit:
        return finding
    end = _("This is at the least clearance of {fit}.", fit=str(guide.fit))
    return replace(finding, text=joined(finding.text, end))


def _hertz(cases: list[Criterion]) -> Finding:
    met = _("χ = {value}{where} is under {limit}, so Hertz's formulas hold.")
    if isfinite(worst(cases).value.value):
        missed = _(
            "χ = {value}{where} is {margin} past the {limit} up to which Hertz's formulas hold; "
            "“contact_model: conforming” has no such limit."
        )
    else:
        missed = _(
            "With no clearance χ is unbounded, and Hertz's formulas do not hold; "
            "“contact_model: conforming” does."
        )
    return judge(cases, met, missed)


def _conforming(greatest: Criterion) -> Finding:
    if isfinite(greatest.value.value):
        text = _(
            "χ = {value}{where}. The conforming model is used, which holds at any χ; "
            "Hertz's holds under {limit}.",
            **greatest.words(),
        )
    else:
        text = _("With no clearance χ is unbounded. The conforming model is used, which holds.")
    return Finding("info", text, figure=greatest.value)


CHECK = Check("hertz_validity", _("Validity of Hertz contact"), assess, criteria, STANDING)
