"""Every pressure rests on a rigid slider. One that bends has a higher peak."""

from collections.abc import Iterator
from functools import cached_property

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import (
    OUT_OF_PLACE,
    STABILITY_CHECKS,
    Check,
    Condition,
    NotRun,
    not_asked,
    not_given,
)
from verify.checks.criteria import Criterion, any_missed
from verify.checks.pressure import least_second_moment, limits_to_keep, modulus_of
from verify.formula import Step, Symbol
from verify.formula.units import MPA
from verify.language import at_least
from verify.mechanics.bending import Beam


class Rigidity(Check):
    id, title, key = "rigidity", _("Rigidity of the slider"), "guide.second_moment"
    met = _("As the slider bends, the peak{where} rises to {value}, within the {limit} allowed.")
    missed = _("As the slider bends, the peak{where} rises to {value}, over the {limit} allowed.")
    rests_on = (*STABILITY_CHECKS, "pressure")

    beam: Beam
    factor: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (beam := analysis.guide.beam()):
            return OUT_OF_PLACE
        if not beam.I:
            return not_asked(not_given(cls.key))
        return cls(analysis, beam, beam.peak_factor(modulus_of(analysis.design), beam.I))

    @cached_property
    def bent(self) -> list[Criterion]:
        title = _("Peak pressure under the bent slider")
        limit = limits_to_keep(self.analysis)
        return [
            Criterion.on(x, Step("p_b", title, self.factor * x.pressure, MPA) <= limit(x.load.case))
            for x in self.solved.contacts
        ]

    def advice(self) -> list[Criterion]:
        return self.bent

    def conditions(self) -> Iterator[Condition]:
        yield Condition("bending", self._stiffen, any_missed(self.bent))

    def _stiffen(self) -> Text:
        I = least_second_moment(self.analysis, self.beam)
        return _(
            "That holds for a load at the slider's middle. Show that its load is spread along it, "
            "or give it a second moment of at least {least}.",
            least=at_least(I.value, I.unit),
        )
