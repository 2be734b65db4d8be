"""Advice: like materials scuff."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import Caution, Check, Note, NotRun, Remark, not_asked


class MaterialPair(Check):
    id, title, key = "material_pair", _("Pair of materials"), "materials"

    are_alike: bool

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        slider, base = (each.family or each.name for each in analysis.design.materials.both)
        if not (slider and base):
            return not_asked(_("The slider's or the base's material has no name."))
        return cls(analysis, slider.casefold() == base.casefold())

    def advice(self) -> Iterator[Caution]:
        if self.are_alike:
            yield Caution(
                _("The slider and the base are of the same material, which invites scuffing.")
            )

    def notes(self) -> Iterator[Note]:
        if not self.are_alike:
            yield Remark(_("The slider and the base are of different materials."))
