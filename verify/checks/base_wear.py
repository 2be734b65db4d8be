"""The base's wear by the time of the target, at both ends of what is known."""

from collections.abc import Iterator
from functools import cached_property, partial

import numpy as np

from verify.analysis import Analysis
from verify.analysis.ranges import BaseTracks
from verify.analysis.stepwise.members import SimulatedBase
from verify.base import Text, _, joined
from verify.checks.check import (
    CONTACT_CHECKS,
    Basis,
    Caution,
    Check,
    Condition,
    Note,
    NotRun,
    Remark,
    no_life,
    skipped,
)
from verify.checks.criteria import Criterion
from verify.checks.stepwise_basis import on_the_direction, on_the_run
from verify.checks.wear_basis import (
    SAY_WHERE,
    condition_on_rate,
    constants_of,
    says_where_it_works,
    unknown_rate_within,
    unless,
    why_unbounded,
)
from verify.formula import Comparison, Envelope, Numbers, Symbol, worst_of
from verify.formula.envelopes import only_where
from verify.formula.units import PERCENT
from verify.language import at_most
from verify.spec.labels import key_name


class BaseWear(Check):
    id, title = "base_wear", _("Wear of the base")
    met = _("At the target life the base has worn {value}{where}, within the {limit} allowed.")
    missed = _(
        "At the target life the base has worn {value}{where}, {margin} over the {limit} allowed."
    )
    rests_on, key, depends_on_poisson = CONTACT_CHECKS, "life.allowable_base_wear", True

    base: BaseTracks
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not analysis.base:
            return skipped(no_life(analysis.design))
        if not (allowed := analysis.design.allowable_base_wear):
            return skipped(_("The base has no wear constants, and no allowable wear."))
        if isinstance(analysis.base, SimulatedBase):
            return StepwiseBaseWear(analysis, analysis.base, allowed)
        return cls(analysis, analysis.base, allowed)

    @property
    def is_a_bound(self) -> bool:
        """Whether the spec does not say how the wear is spread, so that all is put on one spot."""
        return not self.design.guide.given("stroke", "base_length")

    @cached_property
    def required_rate(self) -> Symbol:
        return self.base.required_rate(self.allowed)

    @cached_property
    def hold_point(self) -> Symbol:
        return self.base.hold_point(self.allowed)

    def criteria(self) -> Iterator[Criterion]:
        base = self.base

        def at_best() -> Comparison:
            return base.least_wear <= self.allowed

        hopeful = self.is_a_bound or (not base.is_certain and at_best)
        if not base.is_bounded.any():
            yield Criterion(unknown_rate_within(self.required_rate), hopeful=hopeful)
            return
        for track in base.reported:
            within = only_where(base.is_bounded, track.at_target) <= self.allowed
            yield Criterion(within, face=track.face.name, hopeful=hopeful)

    def conditions(self) -> Iterator[Condition]:
        def say() -> Text:
            service, material = self.base.slider.service, self.design.materials.base
            return condition_on_rate(service, material, self.required_rate, self.hold_point)

        guide = self.design.guide
        if not self.base.is_bounded.any():
            yield Condition("rate", say)
            return
        if not self.base.ranges[0].is_one_law:
            yield Condition("rate", say, self.is_missed)
        if not (guide.stroke and says_where_it_works(self.design)):
            bound = worst_of([track.if_always_covered for track in self.base.reported])
            would_fail = ~(bound <= self.allowed).holds & (self.is_a_bound or ~self.is_missed)
            yield Condition("spread", partial(self._spread_the_work, bound), would_fail)

    def _spread_the_work(self, bound: Symbol) -> Text:
        share = at_most(self.allowed.value / bound.value, PERCENT)
        text = _("No spot of the base may be covered for over {share} of the travel.", share=share)
        if self.design.guide.stroke:
            return joined(text, SAY_WHERE)
        return joined(text, _("Give {stroke} to check that.", stroke=key_name("guide.stroke")))

    def advice(self) -> Iterator[Caution]:
        if self.design.guide.base_length and not self.design.guide.stroke:
            yield Caution(_("This is the mean over the base, and the worst spot wears more."))

    def sentence(self, governing: Criterion) -> Text | None:
        if not self.base.is_bounded:
            return why_unbounded(self.design.materials.base, self.base.ranges[0])
        return super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if self.is_missed and not (self.base.ranges[0].is_one_law or self.is_a_bound):
            yield Remark(_("At the hopeful end it wears {wear}.", wear=self.base.least_wear))
        yield from map(Basis, constants_of(self.design, self.design.materials.base, self.title))

    def values(self) -> dict[str, Envelope]:
        owner = "life" if self.design.only_the_base_wears else "life.base"
        values = {
            f"{owner}.required_rate": lambda: self.required_rate,
            f"{owner}.hold_point": lambda: self.hold_point,
        }
        return {} if self.base.ranges[0].is_one_law else unless(~self.is_missed, values)


class StepwiseBaseWear(BaseWear):
    is_costly = True

    base: SimulatedBase

    @cached_property
    def is_unfinished(self) -> Numbers:
        return np.isnan(self.base.depths).any(axis=-1)

    def conditions(self) -> Iterator[Condition]:
        def spread() -> object:
            return self.base.least_wear

        yield on_the_run(self.base.runs, self.is_unfinished)
        if not self.is_unfinished.all():
            yield from super().conditions()
            if self.base.reported:
                yield from on_the_direction(self, self.is_missed & ~self.is_unfinished, spread)

    def sentence(self, governing: Criterion) -> Text | None:
        return None if self.is_unfinished else super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if not self.is_unfinished:
            yield from super().notes()

    def values(self) -> dict[str, Envelope]:
        return {} if self.is_unfinished.all() else super().values()
