"""The peak pressure in a bush's arc of contact, against the least known limit."""

from verify.analysis import Analysis
from verify.checks.findings import IN_CONTACT, Check, Criterion, Finding, judge, skipped
from verify.formula import Step, least
from verify.formula.units import MPA
from verify.text import _


def criteria(analysis: Analysis) -> list[Criterion]:
    design = analysis.design
    given = (
        design.limits.contact_stress if design.limits else None,
        design.materials.slider.allowable_contact_stress,
        design.materials.base.allowable_contact_stress,
    )
    if not (limits := [limit for limit in given if limit]):
        return []
    allowed = Step("[σ]", _("Allowable contact stress"), least(*limits), MPA)
    return [
        Criterion.on(face, contact, contact.arc.peak <= allowed)
        for face, contact in analysis.contacts()
        if contact.arc
    ]


def assess(analysis: Analysis) -> Finding | None:
    if analysis.design.guide.type != "cylindrical":
        return None
    if not (cases := criteria(analysis)):
        return skipped(_("No limit is known: the spec has no limits.contact_stress."))
    met = _("The peak of {value}{where} is within the {limit} allowed.")
    missed = _("The peak of {value}{where} is {margin} over the {limit} allowed.")
    return judge(cases, met, missed)


CHECK = Check("contact_stress", _("Contact stress"), assess, criteria, IN_CONTACT)
