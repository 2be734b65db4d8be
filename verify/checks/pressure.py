"""The peak pressure against the least of the limits that apply."""

from verify.analysis import Analysis
from verify.checks.findings import STANDING, Check, Criterion, Finding, joined, judge
from verify.formula import Method, Step, Symbol, least
from verify.formula.units import MPA
from verify.mechanics.flat import pressure_allowed_at
from verify.spec.design import Design
from verify.spec.duty import Load
from verify.text import _

BY_AUTHOR = Method(
    assumes=(_("The author of this design set the pressure limit, in place of the rule of [A]."),)
)


def authors_limit(design: Design) -> Symbol | None:
    return design.limits.pressure if design.limits else None


def allowable(design: Design, load: Load) -> Symbol:
    set_by_author = authors_limit(design)
    materials = (design.materials.slider, design.materials.base)
    own = [material.allowable_pressure for material in materials if material.allowable_pressure]
    limit = least(set_by_author or pressure_allowed_at(load.speed), *own)
    return Step("[p]", _("Allowable pressure"), limit, MPA, BY_AUTHOR if set_by_author else None)


def criteria(analysis: Analysis) -> list[Criterion]:
    return [
        Criterion.on(face, contact, contact.pressure <= allowable(analysis.design, contact.load))
        for face, contact in analysis.contacts()
    ]


def assess(analysis: Analysis) -> Finding:
    met = _("The peak of {value}{where} is within the {limit} allowed.")
    missed = _("The peak of {value}{where} is {margin} over the {limit} allowed.")
    if authors := authors_limit(analysis.design):
        finding = judge(criteria(analysis), met, missed)
        note = _("The author set a limit of {limit}.", limit=authors)
        return Finding(finding.status, joined(finding.text, note), finding.criteria)
    return judge(criteria(analysis), met, missed)


CHECK = Check("pressure", _("Pressure"), assess, criteria, STANDING)
