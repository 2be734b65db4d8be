"""Warns where a chip lies outside those to which Kienzle's law was fitted."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import Check, Criterion, worst
from verify.language import LibraryText
from verify.mechanics.cutting import THICKEST, THINNEST


class CutRange(Check):
    id, title, has_utilisation = "cut_range", _("Range of the cutting law"), False
    met = _("Each chip's thickness lies within those to which the law was fitted.")
    missed = _(
        "The chip of {value}{where} lies beyond the {limit} to which the law was fitted. Its "
        "forces are an extrapolation."
    )

    def advice(self) -> Iterator[Criterion]:
        for case in self.analysis.loads.cases:
            if case.cut:
                h = case.cut.chip.h
                yield worst(
                    [Criterion(h >= THINNEST, case.name), Criterion(h <= THICKEST, case.name)]
                )

    def basis(self) -> Iterator[Text]:
        yield _("Cutting forces are from handbook constants, and handbooks differ by up to a half.")
        used = (load.cut.material for load in self.design.loads if load.cut)
        caveats = {x.entry.caveat: x.label for x in used if x.entry and x.entry.caveat}
        for caveat, name in caveats.items():
            yield Text("{name}: {caveat}", {"name": name, "caveat": LibraryText(caveat)})
