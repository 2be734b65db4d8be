"""Warns if a chip thickness is outside the range for which Kienzle's law was fitted."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import Check, Criterion, worst
from verify.language import LibraryText
from verify.mechanics.cutting import THICKEST, THINNEST


class CutRange(Check):
    id, title, has_utilisation = "cut_range", _("Range of the cutting law"), False
    met = _("Every chip thickness is within the range of the cutting force data.")
    missed = _(
        "The chip thickness of {value}{where} is outside the range of the cutting force data, "
        "which ends at {limit}. Its forces are extrapolated."
    )

    def advice(self) -> Iterator[Criterion]:
        for case in self.analysis.loads.cases:
            if case.cut:
                h = case.cut.chip.h
                yield worst(
                    [Criterion(h >= THINNEST, case.name), Criterion(h <= THICKEST, case.name)]
                )

    def basis(self) -> Iterator[Text]:
        yield _(
            "Cutting forces are from handbook constants, which differ between handbooks by up to "
            "a half."
        )
        used = (load.cut.material for load in self.design.loads if load.cut)
        caveats = {x.entry.caveat: x.label for x in used if x.entry and x.entry.caveat}
        for caveat, name in caveats.items():
            yield Text("{name}: {caveat}", {"name": name, "caveat": LibraryText(caveat)})
