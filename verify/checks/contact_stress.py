"""The peak pressure in a bush's arc of contact, against the least known limit."""

from collections.abc import Iterator

from verify.base import Text, _, known
from verify.checks.check import CONTACT_CHECKS, Check, Criterion
from verify.formula import Step, Symbol
from verify.formula.functions import least
from verify.formula.units import MPA
from verify.reading.fields import optional
from verify.reading.inputs import Input, Role, stress
from verify.reading.messages import error
from verify.reading.rules import Faults
from verify.spec.design import Design, Limits

authors_limit = Limits.add_field(
    "contact_stress",
    optional(stress("[σ]_a", _("Contact stress limit set by the author"), 0.001, 6000, Role.LIMIT)),
)


@Design.add_rule
def contact_stress_in_bushes(design: Design) -> Faults:
    if authors_limit(design.limits) and not design.guide.curved:
        text = "`contact_stress` applies only to a rod in a bush. For flat faces, set `pressure`."
        yield error("conflict", known(design.limits).place("contact_stress"), text)


class ContactStress(Check):
    id, title = "contact_stress", _("Contact stress")
    rests_on = CONTACT_CHECKS

    @property
    def limits(self) -> list[Input]:
        own = (material.allowable_contact_stress for material in self.design.materials.both)
        return [limit for limit in (authors_limit(self.design.limits), *own) if limit]

    def missing(self) -> Text | None:
        if self.design.guide.curved and not self.limits:
            return _("No limit is known: the spec has no limits.contact_stress.")
        return None

    def figure(self) -> Symbol | None:
        return self.analysis.distribution.values["contact.peak"].worst() if self.missing() else None

    def criteria(self) -> Iterator[Criterion]:
        if self.design.guide.curved:
            allowed = Step("[σ]", _("Allowable contact stress"), least(*self.limits), MPA)
            for face, contact in self.analysis.contacts():
                yield Criterion.on(face, contact, known(contact.arc).peak <= allowed)
