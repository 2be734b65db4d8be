"""With `wear: unknown`, what the slider's material must achieve."""

from collections.abc import Iterator

from verify.base import Text, _, known
from verify.checks.check import CONTACT_CHECKS, Check, Criterion
from verify.formula import constant
from verify.formula.units import MM3_PER_N_M

BEST_KNOWN = constant(
    "[K]", _("Wear rate that no material in the library reaches"), 1e-8, MM3_PER_N_M
)


class RequiredRate(Check, stands_in=True):
    id, title = "wear_life", _("Wear life")
    missed = _(
        "The target needs a wear rate of at most {value}{where}, but no material in the library "
        "has a rate under {limit}."
    )
    met = _(
        "The target needs a wear rate of at most {value}{where}. It would be out of reach if it "
        "needed less than {limit}."
    )
    rests_on, key, has_utilisation = CONTACT_CHECKS, "life.target", False

    def criteria(self) -> list[Criterion]:
        return [
            Criterion(x.required_rate >= BEST_KNOWN, face=x.face.name) for x in self.analysis.wear
        ]

    @property
    def is_in_reach(self) -> bool:
        return all(each.holds for each in self.criteria())

    def cautions(self) -> Iterator[Text]:
        if self.is_in_reach:
            yield _(
                "The slider's actual wear rate is not known. Ask its supplier to confirm that it "
                "is no higher."
            )

    def basis(self) -> Iterator[Text]:
        if self.is_in_reach:
            yield _(
                "A condition of the pass: “{material}” wears at no more than {rate} on this base, "
                "with this machine's oil, dirt and heat.",
                material=self.design.materials.slider.label,
                rate=known(self.analysis.required_rate),
            )
