"""Warns if a chip thickness is outside the range for which Kienzle's law was fitted."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import OUT_OF_PLACE, Basis, Check, Note, NotRun
from verify.checks.criteria import Criterion, worst
from verify.language import LibraryText
from verify.mechanics.cutting import THICKEST, THINNEST


class CutRange(Check):
    id, title, has_utilisation = "cut_range", _("Range of the cutting law"), False
    met = _("Every chip thickness is within the range of the cutting force data.")
    missed = _(
        "The chip thickness of {value}{where} is outside the range of the cutting force data, "
        "which ends at {limit}. Its forces are extrapolated."
    )

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis) if any(case.cut for case in analysis.loads.cases) else OUT_OF_PLACE

    def advice(self) -> Iterator[Criterion]:
        for case in self.analysis.loads.cases:
            if case.cut:
                h = case.cut.chip.h
                yield worst(
                    [Criterion(h >= THINNEST, case.name), Criterion(h <= THICKEST, case.name)]
                )

    def notes(self) -> Iterator[Note]:
        yield Basis(
            _(
                "Cutting forces are from handbook constants, which differ between handbooks by up "
                "to a half."
            )
        )
        used = (load.cut.material for load in self.design.loads if load.cut)
        caveats = {x.entry.caveat: x.label for x in used if x.entry and x.entry.caveat}
        for caveat, name in caveats.items():
            yield Basis(Text("{name}: {caveat}", {"name": name, "caveat": LibraryText(caveat)}))
