"""The distance to the allowable wear, against the target, at both ends of what is known."""

from collections.abc import Iterator
from functools import cached_property, partial
from math import isclose, isfinite, isinf

import numpy as np

from verify.analysis import Analysis
from verify.analysis.duty import Service
from verify.analysis.ranges import SliderLife
from verify.analysis.stepwise.members import SimulatedSlider
from verify.analysis.wear import Wear
from verify.base import Text, _, joined, known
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
from verify.checks.cocking import on_cocked_bushes
from verify.checks.criteria import Criterion, worst
from verify.checks.stepwise_basis import on_the_direction, on_the_run, ways_taken
from verify.checks.wear_basis import (
    UNCERTAIN,
    as_asked,
    condition_on_rate,
    constants_of,
    unknown_rate_within,
    unless,
    why_unbounded,
)
from verify.formula import Comparison, Envelope, Numbers, Step, worst_of
from verify.formula.envelopes import only_where
from verify.formula.terms import ZERO
from verify.formula.units import KM, MM3_PER_N_M, ONE, PERCENT
from verify.guides.contacts import ArcContact
from verify.language import Amount, at_most
from verify.spec.labels import key_name


class WearLife(Check):
    id, title = "wear_life", _("Wear life")
    met = _("The life of {value}{where} meets the target of {limit}.")
    missed = _("The life of {value}{where} is {margin} short of the target of {limit}.")
    rests_on, key, depends_on_poisson = CONTACT_CHECKS, "life.target", True

    slider: SliderLife

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not analysis.slider:
            return skipped(no_life(analysis.design))
        if analysis.design.only_the_base_wears:
            return skipped(_("The base is the member that wears, and has its own check."))
        if isinstance(analysis.slider, SimulatedSlider):
            return StepwiseLife(analysis, analysis.slider)
        return cls(analysis, analysis.slider)

    @property
    def service(self) -> Service:
        return self.slider.service

    @cached_property
    def shortest(self) -> Wear:
        return min(self.slider.faces, key=lambda wear: wear.distance.value)

    @cached_property
    def is_one_law(self) -> bool:
        """Whether the range has no width, at least in this design."""
        slider = self.slider
        if slider.ranges[0].is_one_law or not slider.is_bounded:
            return slider.ranges[0].is_one_law
        return isclose(slider.hopeful.value, self.shortest.distance.value)

    def criteria(self) -> Iterator[Criterion]:
        slider, target = self.slider, self.service.target

        def hopeful() -> Comparison:
            return slider.hopeful >= target

        if not slider.is_bounded.any():
            yield Criterion(unknown_rate_within(slider.required_rate), hopeful=hopeful)
            return
        for wear in slider.faces:
            yield Criterion(
                only_where(slider.is_bounded, wear.distance) >= target,
                face=wear.face.name,
                own_limit=self.service.own_target,
                leading_case=partial(self._case_of, wear),
                hopeful=not slider.is_certain and hopeful,
            )

    def _case_of(self, wear: Wear) -> str | None:
        return None if isinf(self.shortest.distance.value) else _leading_case(wear)[0]

    def conditions(self) -> Iterator[Condition]:
        def say() -> Text:
            slider, material = self.slider, self.design.materials.slider
            return condition_on_rate(
                self.service, material, slider.required_rate, slider.hold_point
            )

        if not self.slider.is_bounded.any():
            yield Condition("rate", say)
        elif not self.slider.ranges[0].is_one_law:
            yield Condition("rate", say, self.is_missed)
        yield from on_cocked_bushes(self.solved)

    def advice(self) -> Iterator[Caution]:
        if self.slider.is_bounded and isinf(self.shortest.distance.value):
            yield Caution(_("None of the moving load cases has any load."))

    def sentence(self, governing: Criterion) -> Text | None:
        if not self.slider.is_bounded:
            return why_unbounded(self.design.materials.slider, self.slider.ranges[0])
        if isinf(governing.value.value):
            return _("The wear law sets no limit to the life.")
        if governing.holds or self.is_one_law:
            return super().sentence(governing)
        return _("The cautious life of {value}{where} is {margin} short of the target of {limit}.")

    def notes(self) -> Iterator[Note]:
        yield from map(Remark, self._remarks())
        yield from map(Basis, self._basis())

    def _remarks(self) -> Iterator[Text]:
        slider, life, fails = self.slider, self.shortest.distance, worst(self.required).fails
        if slider.is_bounded and self.service.own_target.unit is not KM and isfinite(life.value):
            gaps = {"distance": life, "wanted": self.service.target}
            yield _("As a distance, that is {distance} against a target of {wanted}.", **gaps)
        if not self.is_missed:
            return
        hopeful = as_asked(self.service, slider.hopeful.value)
        if fails and not self.is_one_law:
            yield _(
                "Even at the hopeful end the life is only {life}: the target needs a wear rate of "
                "at most {rate}.",
                life=hopeful,
                rate=at_most(slider.required_rate.value, slider.required_rate.unit),
            )
        elif slider.is_bounded and not self.is_one_law:
            yield _("At the hopeful end it is {life}.", life=hopeful)
        if len(self.analysis.loads.cases) > 1 and (fails or slider.is_bounded):
            case, part = _leading_case(self.shortest)
            share = Amount(part, PERCENT, 3)
            yield _("Load case “{case}” causes {share} of the wear.", case=case, share=share)
        if slider.is_bounded and self.solved.contacts_of(ArcContact) and not self.shortest.wears_in:
            yield from self._on_wearing_in()

    def _on_wearing_in(self) -> Iterator[Text]:
        bedding = self.analysis.with_life(self.service.life.changed({"wear_in": True})).slider
        if bedding and bedding.is_bounded:
            life = min(wear.distance.value for wear in bedding.faces)
            if life >= self.service.target.value:
                yield _(
                    "If the load always presses on the same place in the bush, {wear_in} lets it "
                    "bed in, and gives {life}.",
                    life=as_asked(self.service, life),
                    wear_in=key_name("life.wear_in", "true"),
                )

    def _basis(self) -> Iterator[Text]:
        yield from constants_of(self.design, self.design.materials.slider, _("Wear of the slider"))
        law = self.shortest.law
        if self.service.life.extrapolate and law.bends:
            yield _("The author chose to use the wear law as published, below its tested range.")
        elif law.bends and self.slider.is_bounded and not self.is_one_law:
            yield _(
                "Below the tested range, wear is assumed to fall only in proportion to the "
                "pressure. That is the cautious end, and the law as published is the hopeful one."
            )
        if not self.is_missed and isfinite(self.shortest.distance.value):
            times = Amount(self.shortest.distance.value / self.service.target.value, ONE, 3)
            margin = _("The target is met at up to {times} times this wear rate.", times=times)
            yield joined(margin, UNCERTAIN)

    def values(self) -> dict[str, Envelope]:
        slider = self.slider
        values = {
            "life.required_rate": lambda: slider.required_rate,
            "life.hold_point": lambda: slider.hold_point,
            "life.hopeful": lambda: slider.hopeful,
        }
        return {} if slider.ranges[0].is_one_law else unless(~self.is_missed, values)


class StepwiseLife(WearLife):
    is_costly = True

    slider: SimulatedSlider

    @cached_property
    def is_unfinished(self) -> Numbers:
        return np.isnan(self.slider.lives + self.slider.depths).any(axis=-1)

    def _case_of(self, wear: Wear) -> str | None:
        return None if self.is_unfinished else super()._case_of(wear)

    def conditions(self) -> Iterator[Condition]:
        def spread() -> object:
            return as_asked(self.service, self.slider.hopeful.value)

        yield on_the_run(self.slider.runs, self.is_unfinished)
        if not self.is_unfinished.all():
            yield from super().conditions()
            if self.slider.has_law:
                yield from on_the_direction(self, self.is_missed & ~self.is_unfinished, spread)

    def sentence(self, governing: Criterion) -> Text | None:
        return None if self.is_unfinished else super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if self.is_unfinished:
            return
        yield from super().notes()
        [by_peak] = (x.worst() for name, x in self.values().items() if name.endswith("by_peak"))
        if self.slider.has_law:
            life = as_asked(self.service, by_peak.value)
            yield Basis(
                _("By the papers' method, at the peak pressure, the life is {life}.", life=life)
            )
        else:
            text = _("By the papers' method, the rate could be at most {rate}.", rate=by_peak)
            yield Basis(text)
        yield from map(Basis, ways_taken(self.slider.runs))

    def values(self) -> dict[str, Envelope]:
        if self.is_unfinished.all():
            return {}
        values, peak = super().values(), known(self.analysis.by_peak)
        values["wear.at_target"] = Envelope([each.at_target for each in self.slider.faces])
        if not self.slider.has_law:
            title = _("That rate by the papers' method")
            rate = Step("[K]_p", title, peak.required_rate, MM3_PER_N_M)
            return values | {"life.required_rate_by_peak": Envelope([rate])}
        life = worst_of([each.distance for each in peak.faces], least=True)
        title = _("Life by the papers' method")
        return values | {"life.distance_by_peak": Envelope([Step("S_p", title, life, KM)])}


def _leading_case(wear: Wear) -> tuple[str, float]:
    """Return the load case that does most of the wear, and its share of it."""
    parts = wear.curve.rates(ZERO)
    most = parts.max()
    return wear.duty.cases[parts.argmax()].name, most / parts.sum() if most > 0 else 0
