"""Hertz's formulas hold for a rod in a bush only while the arc of contact is short."""

from collections.abc import Iterator, Sequence
from math import isfinite

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import (
    OUT_OF_PLACE,
    STABILITY_CHECKS,
    Basis,
    Check,
    Figure,
    Note,
    NotRun,
    Remark,
)
from verify.checks.criteria import Criterion, worst
from verify.checks.evaluation import CONCLUSIONS, Evaluation
from verify.guides.contacts import ArcContact
from verify.mechanics.conforming import ConformingArc
from verify.mechanics.hertz import CHI_LIMIT
from verify.spec.design import Design
from verify.spec.labels import key_name


class HertzValidity(Check):
    id, title = "hertz_validity", _("Validity of Hertz contact")
    met = _("χ = {value}{where} is under {limit}, so Hertz's formulas hold.")
    missed = _("χ = {value}{where} is {margin} over the limit of {limit} for Hertz's formulas.")
    rests_on, depends_on_poisson = STABILITY_CHECKS, True

    contacts: Sequence[ArcContact]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (contacts := analysis.solved.contacts_of(ArcContact)):
            return OUT_OF_PLACE
        conforms = isinstance(contacts[0].arc, ConformingArc)
        return (Conforming if conforms else WithinHertz)(analysis, contacts)

    def against_the_limit(self) -> list[Criterion]:
        return [Criterion.on(contact, contact.chi < CHI_LIMIT) for contact in self.contacts]

    def notes(self) -> Iterator[Note]:
        if fit := self.contacts[0].arc.journal.clearance.fit:
            yield Remark(_("This is at the smallest clearance of the fit {fit}.", fit=fit))
        if unknown := self.design.materials.without_poisson:
            yield Basis(
                _(
                    "Poisson's ratio of {materials} is not known. It is taken as 0 for χ and the "
                    "friction, and as 0.5 for the contact stress and the wear.",
                    materials=[each.label for each in unknown],
                )
            )


class WithinHertz(HertzValidity):
    def criteria(self) -> list[Criterion]:
        return self.against_the_limit()

    def sentence(self, governing: Criterion) -> Text | None:
        if isfinite(governing.value.value):
            return super().sentence(governing)
        return _("With no clearance χ is unbounded, and Hertz's formulas do not hold.")

    def notes(self) -> Iterator[Note]:
        yield from super().notes()
        if self.is_missed:
            yield Remark(
                _(
                    "That is the limit of the model, and not of the bush. With {contact_model}, "
                    "which has no such limit, the verdict is {verdict}.",
                    verdict=CONCLUSIONS[Evaluation(conforming(self.design)).conclusion],
                    contact_model=key_name("contact_model", "conforming", quoted=True),
                )
            )


def conforming(design: Design) -> Design:
    """Return the design with conforming contact."""
    return design.changed({"guide": design.guide.changed({"contact_model": "conforming"})})


class Conforming(HertzValidity):
    def notes(self) -> Iterator[Note]:
        greatest = worst(self.against_the_limit())
        if isfinite(greatest.value.value):
            text = _(
                "χ = {value}{where}. The conforming model is used, which holds at any χ; "
                "Hertz's holds under {limit}.",
                **greatest.words(),
            )
        else:
            text = _(
                "With no clearance χ is unbounded. The conforming model is used, which remains "
                "valid."
            )
        yield from (Figure(greatest.value), Remark(text), *super().notes())
