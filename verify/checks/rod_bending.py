"""Rods that bend let the carriage sag, and pinch in its bushes."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from verify.analysis import Analysis
from verify.analysis.rod_bending import RodBending
from verify.base import Text, _
from verify.checks.check import (
    OUT_OF_PLACE,
    STABILITY_CHECKS,
    Check,
    Condition,
    Note,
    NotRun,
    Remark,
    not_given,
    skipped,
)
from verify.checks.criteria import Criterion, any_missed
from verify.formula import Step, Symbol
from verify.formula.units import UM
from verify.language import at_least


class RodsBend(Check):
    id, title, key = "rod_bending", _("Bending of the rods"), "guide.diameter"
    met = _("The rods' slope takes up {value} of the clearance of {limit}{where}.")
    missed = _("The rods' slope needs a clearance of {value}{where}, and there is {limit}.")
    rests_on = STABILITY_CHECKS

    bending: RodBending

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (bending := analysis.bending):
            spans = analysis.on_rods and analysis.on_rods.supports != "continuous"
            return skipped(not_given("guide.base_length")) if spans else OUT_OF_PLACE
        if analysis.design.limits and (allowed := analysis.design.limits.sag):
            return WithinSag(analysis, bending, allowed)
        return cls(analysis, bending)

    def by_case(self, name: str) -> Iterator[tuple[Symbol, str]]:
        names = (case.name for case in self.analysis.loads.cases)
        return zip(self.bending.values[name].candidates, names, strict=True)

    @cached_property
    def pinches(self) -> Sequence[Criterion]:
        guide, title = self.bending.guide, _("Clearance that the slope takes up")
        Z = Step("Z", _("Least diametral clearance"), 2 * guide.clearances()[0].delta, UM)
        return [
            Criterion(Step("Z_θ", title, slope * guide.length, UM) <= Z, case)
            for slope, case in self.by_case("rod.slope")
        ]

    def advice(self) -> Sequence[Criterion]:
        return self.pinches

    def conditions(self) -> Iterator[Condition]:
        def say() -> Text:
            return _(
                "A rigidly housed bush would pinch. Use self-aligning housings, or a clearance of "
                "at least {needed}, or stiffer rods.",
                needed=at_least(max(each.value.value for each in self.pinches), UM),
            )

        yield Condition("pinch", say, any_missed(self.pinches))

    def notes(self) -> Iterator[Note]:
        sag = self.bending.values["rod.sag"].worst()
        yield Remark(_("They sag by up to {sag}.", sag=sag))


class WithinSag(RodsBend):
    allowed: Symbol

    def criteria(self) -> list[Criterion]:
        return [Criterion(sag <= self.allowed, case) for sag, case in self.by_case("rod.sag")]

    def sentence(self, governing: Criterion) -> Text | None:
        if governing.limit is not self.allowed:
            return super().sentence(governing)
        if governing.holds:
            return _("The rods sag by {value}{where}, within the {limit} allowed.")
        return _("The rods sag by {value}{where}, {margin} over the {limit} allowed.")

    def notes(self) -> Iterator[Note]:
        if any_missed(self.pinches) and not self.is_missed:
            yield from super().notes()
