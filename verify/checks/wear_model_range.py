"""Warns where wear constants are used beyond what they were published for."""

from collections.abc import Iterator
from itertools import product

from verify.base import Text, _, verbatim
from verify.checks.check import CONTACT_CHECKS, NO_LIFE, Check, Criterion
from verify.language import LibraryText
from verify.spec.wear_laws import WearConstants


class WearModelRange(Check):
    id, title = "wear_model_range", _("Range of the wear constants")
    met = _("The pressures lie within those for which the wear constants were published.")
    missed = _(
        "The pressure of {value}{where} lies outside the range for which the wear constants "
        "were published, which ends at {limit}. The life is an extrapolation."
    )
    rests_on, key = CONTACT_CHECKS, "materials.slider.wear"

    @property
    def laws(self) -> list[WearConstants]:
        slider, base = self.design.materials.slider, self.design.materials.base
        return [x for x in (slider.wear, self.analysis.wear[0].base_law and base.wear) if x]

    def missing(self) -> Text | None:
        if not self.design.life:
            return NO_LIFE
        if any(self.advice()) or self.cautions():
            return None
        return _("The wear constants come with no range of tested pressures.")

    def advice(self) -> Iterator[Criterion]:
        for law, wear in product(self.laws, self.analysis.wear):
            states = (wear.new_pressures, wear.worn_pressures, wear.duty.shares)
            for case, new, worn, share in zip(wear.duty.cases, *states, strict=True):
                if share.value > 0 and new.value > 0:
                    if law.max_pressure:
                        yield Criterion(new <= law.max_pressure, case.name, wear.face.name)
                    if law.min_pressure:
                        yield Criterion(worn >= law.min_pressure, case.name, wear.face.name)

    def cautions(self) -> list[Text]:
        caveats = dict.fromkeys(law.caveat for law in self.laws if law.caveat)
        return [verbatim(LibraryText(caveat)) for caveat in caveats]

    def sentence(self, governing: Criterion) -> Text | None:
        return None if governing.holds and self.cautions() else super().sentence(governing)

    def shown(self, criteria: list[Criterion]) -> list[Criterion]:
        """Beside a caveat, a range that is met would only distract."""
        return [] if self.cautions() and all(each.holds for each in criteria) else criteria
