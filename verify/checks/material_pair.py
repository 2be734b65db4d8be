"""Advice: like materials scuff."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import Check


class MaterialPair(Check):
    id, title, key = "material_pair", _("Pair of materials"), "materials"

    @property
    def are_alike(self) -> bool | None:
        """None where one of them has no name."""
        slider, base = (each.family or each.name for each in self.design.materials.both)
        return slider.casefold() == base.casefold() if slider and base else None

    def why_absent(self) -> Text:
        return _("The slider's or the base's material has no name.")

    def cautions(self) -> Iterator[Text]:
        if self.are_alike:
            yield _("The slider and the base are of the same material, which invites scuffing.")

    def remarks(self) -> Iterator[Text]:
        if self.are_alike is False:
            yield _("The slider and the base are of different materials.")
