"""The peak pressure in a bush's arc of contact, against the least known limit."""

from collections.abc import Sequence

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import CONTACT_CHECKS, OUT_OF_PLACE, Check, NotRun, skipped
from verify.checks.criteria import Criterion
from verify.formula import Step, Symbol, worst_of
from verify.formula.functions import least
from verify.formula.units import MPA
from verify.guides.contacts import ArcContact
from verify.spec.labels import key_name


class ContactStress(Check):
    id, title = "contact_stress", _("Contact stress")
    rests_on, depends_on_poisson = CONTACT_CHECKS, True

    contacts: Sequence[ArcContact]
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        design, contacts = analysis.design, analysis.solved.contacts_of(ArcContact)
        if not contacts:
            return OUT_OF_PLACE
        own = (material.allowable_contact_stress for material in design.materials.both)
        if limits := [x for x in (design.limits and design.limits.contact_stress, *own) if x]:
            allowed = Step("[σ]", _("Allowable contact stress"), least(*limits), MPA)
            return cls(analysis, contacts, allowed)
        peak = worst_of([contact.arc.peak for contact in contacts])
        return skipped(
            _(
                "No limit is known: the spec has no {contact_stress}.",
                contact_stress=key_name("limits.contact_stress"),
            ),
            peak,
        )

    def criteria(self) -> list[Criterion]:
        return [Criterion.on(each, each.arc.peak <= self.allowed) for each in self.contacts]
