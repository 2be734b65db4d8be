"""Hertz's formulas hold for a rod in a bush only while the arc of contact is short."""

from collections.abc import Iterator
from math import isfinite

from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Check, Criterion, worst
from verify.formula import Symbol
from verify.mechanics.conforming import ConformingArc
from verify.mechanics.hertz import CHI_LIMIT


class HertzValidity(Check):
    id, title = "hertz_validity", _("Validity of Hertz contact")
    met = _("χ = {value}{where} is under {limit}, so Hertz's formulas hold.")
    missed = _(
        "χ = {value}{where} is {margin} over the limit of {limit} for Hertz's formulas; "
        "“contact_model: conforming” has no such limit."
    )
    rests_on = STABILITY_CHECKS

    def _comparisons(self, conforming: bool) -> list[Criterion]:
        return [
            Criterion.on(face, contact, contact.chi < CHI_LIMIT)
            for face, contact in self.analysis.contacts()
            if contact.chi and isinstance(contact.arc, ConformingArc) == conforming
        ]

    def criteria(self) -> list[Criterion]:
        return self._comparisons(conforming=False)

    def figure(self) -> Symbol | None:
        return worst(cases).value if (cases := self._comparisons(conforming=True)) else None

    def sentence(self, governing: Criterion) -> Text | None:
        if isfinite(governing.value.value):
            return super().sentence(governing)
        return _(
            "With no clearance χ is unbounded, and Hertz's formulas do not hold. Use "
            "“contact_model: conforming”."
        )

    def remarks(self) -> Iterator[Text]:
        if (cases := self._comparisons(conforming=True)) and isfinite(worst(cases).value.value):
            yield _(
                "χ = {value}{where}. The conforming model is used, which holds at any χ; "
                "Hertz's holds under {limit}.",
                **worst(cases).words(),
            )
        elif cases:
            yield _(
                "With no clearance χ is unbounded. The conforming model is used, which remains "
                "valid."
            )
        if fit := self.analysis.distribution.fit:
            yield _("This is at the smallest clearance of the fit {fit}.", fit=fit)
