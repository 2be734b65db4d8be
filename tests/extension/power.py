"""The heat that a face makes by friction, against the author's limit."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import STABILITY_CHECKS, Check, NotRun, not_given, skipped
from verify.checks.criteria import Criterion
from verify.formula import Step, Symbol
from verify.formula.units import HEAT


class FrictionHeat(Check):
    id, title = "power", _("Friction heat")
    rests_on = STABILITY_CHECKS

    allowed: Symbol
    friction: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        limits, friction = analysis.design.limits, analysis.design.friction
        if not (limits and limits.power):
            return skipped(not_given("limits.power"))
        return cls(analysis, limits.power, friction) if friction else skipped(not_given("friction"))

    def criteria(self) -> Iterator[Criterion]:
        for contact in self.solved.contacts:
            heat = self.friction * contact.pressure * contact.face.area * contact.load.case.speed
            made = Step("P", _("Heat of friction, at most"), heat, HEAT)
            yield Criterion.on(contact, made <= self.allowed)
