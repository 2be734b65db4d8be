"""How far the wear of the bed moves the tool."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property, partial
from math import isnan

import numpy as np

from verify.analysis import Analysis
from verify.analysis.duty import Service
from verify.analysis.ranges import BaseTracks
from verify.analysis.rod_tool import RodError
from verify.analysis.stepwise.worn_tool import WornTool
from verify.analysis.survey import BedSurvey
from verify.analysis.tool_error import ToolError
from verify.analysis.wear import HOLD_POINT
from verify.base import Text, _, joined, known
from verify.checks.check import (
    ALWAYS,
    STABILITY_CHECKS,
    Basis,
    Blind,
    Check,
    Condition,
    Note,
    NotRun,
    Remark,
)
from verify.checks.criteria import Criterion, worst
from verify.checks.stepwise_basis import on_the_direction, on_the_run, why_unfinished
from verify.checks.survey import unknown_twist
from verify.checks.tool_remarks import doubts_on, on_the_diameter, remarks_on, without_accuracy
from verify.checks.wear_basis import (
    SAY_WHERE,
    as_asked,
    from_a_worn_bed,
    says_where_it_works,
    why_unbounded,
)
from verify.formula import Envelope, Numbers, Symbol
from verify.formula.envelopes import only_where
from verify.formula.units import MM3_PER_N_M, UM
from verify.language import at_most
from verify.mechanics.wear_laws import LEAST_RATE

UNGUIDED = _("Every face has a clearance, so no face determines the carriage's path.")


class AccuracyOfTheBed(Check):
    id, title, key = "accuracy", _("Error at the tool from wear"), "accuracy.allowable_error"
    met = _("Wear moves the tool by {value} along the stroke, within the {limit} allowed.")
    missed = _(
        "Wear moves the tool by {value} along the stroke, {margin} over the {limit} allowed."
    )
    rests_on = STABILITY_CHECKS

    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (analysis.tools and (allowed := analysis.tools[0].accuracy.allowable_error)):
            return without_accuracy(analysis, cls.key)
        if analysis.on_rods:
            return AlongRods(analysis, allowed, [RodError(analysis, x) for x in analysis.tools])
        tracks = analysis.bed.reported if analysis.bed else ()
        movements = [ToolError(analysis, tool, tracks) for tool in analysis.tools]
        if not movements[0].guiding:
            return Unguided(analysis, allowed)
        if analysis.runs:
            worn = WornTool(analysis.runs, [x.direction for x in analysis.tools], allowed)
            return AccuracyWhenWorn(analysis, allowed, worn, movements)
        return GuidedByTheBed(analysis, allowed, movements)


class Unguided(AccuracyOfTheBed):
    def conditions(self) -> Iterator[Condition]:
        yield Condition("unguided", joined(UNGUIDED, _("Remove the clearance of those that do.")))


class AlongRods(AccuracyOfTheBed):
    met = _("Sag and wear move the tool by up to {value}, within the {limit} allowed.")
    missed = _("Sag and wear move the tool by up to {value}, {margin} over the {limit} allowed.")

    errors: Sequence[RodError]  # by direction

    def criteria(self) -> Iterator[Criterion]:
        base = self.analysis.base
        tracks = base.reported if base and base.is_bounded.all() else ()
        for each in self.errors:  # the wear's part is only a bound, so it cannot fail a design
            hopeful = partial(lambda x: x.from_sag <= self.allowed, each)
            yield Criterion(each.error(tracks) <= self.allowed, hopeful=hopeful)

    def conditions(self) -> Iterator[Condition]:
        def say() -> Text:
            depths = ((self.allowed - x.from_sag) / x.per_wear for x in self.errors)
            return _(
                "It holds while no rod is worn by more than {wear}. Measure them at each "
                "inspection.",
                wear=at_most(min(each.value for each in depths), UM),
            )

        base = self.analysis.base
        yield Condition("rods", say, self.is_missed if base and base.is_bounded.all() else ALWAYS)

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.error": Envelope([each.value for each in self.required])}


class GuidedByTheBed(AccuracyOfTheBed):
    movements: Sequence[ToolError]  # by direction, with the wear that the base's law predicts

    @cached_property
    def movement(self) -> ToolError:
        """The movement in the direction in which it is greatest."""
        return max(self.movements, key=lambda each: each.error.value)

    @property
    def is_known(self) -> bool:
        """Whether anything at all is known of the bed's wear."""
        return bool(self.design.survey or self.movements[0].tracks)

    def _at_best(self, movement: ToolError) -> Symbol:
        """Return the error at the hopeful end of the wear that is to come."""
        return movement.with_tracks(self.analysis.bed.hopeful if self.analysis.bed else ()).error

    @property
    def _has_a_range(self) -> bool:
        return bool(self.analysis.bed and not self.analysis.bed.ranges[0].is_one_law)

    def criteria(self) -> Iterator[Criterion]:
        for movement in self.movements:
            at_best = cache(partial(lambda x: self._at_best(x) <= self.allowed, movement))
            hopeful = self._has_a_range and at_best
            # With no wear known, only the carriage's own rocking can be judged.
            is_judged = self.is_known | ~(movement.error <= self.allowed).holds
            within = only_where(is_judged, movement.error) <= self.allowed
            yield Criterion(within, hopeful=hopeful or (not self.is_known and at_best))

    def conditions(self) -> Iterator[Condition]:
        bed = self.analysis.bed
        if bed and self._has_a_range:
            arises = self.is_missed | ~bed.is_bounded if bed.is_bounded.any() else ALWAYS
            yield Condition("rate", partial(self._on_the_rate, bed), arises)
        if not self.is_known:
            text = _(
                "The bed's wear is not known. Give a survey of its ways, or a life and the base's "
                "wear constants."
            )
            yield Condition("unknown", text)
            return
        if self.movements[0].tracks and not says_where_it_works(self.design):
            yield Condition("spread", SAY_WHERE)
        yield from _doubts(self.movements)

    def _on_the_rate(self, bed: BaseTracks) -> Text:
        """Return the rate under which the wear to come cannot use up what is left of the limit."""
        rates, holds = [], []
        for movement in self.movements:
            alone = ToolError(self.analysis, movement.tool, bed.at_least_rate, BedSurvey([], None))
            from_wear = np.ptp(alone.travel.path.movement) + alone.travel.play
            left = max(self.allowed.value - movement.with_tracks(()).error.value, 0)
            holds.append(self.allowed.value - (1 - HOLD_POINT) * left)
            rates.append(LEAST_RATE.value * left / from_wear if from_wear else np.inf)
        service, base = bed.slider.service, self.design.materials.base
        text = _holds_at(service, [base.label], min(rates), max(holds))
        return text if bed.is_bounded else joined(why_unbounded(base, bed.ranges[0]), text)

    def sentence(self, governing: Criterion) -> Text | None:
        return None if isnan(governing.value.value) else super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if not isnan(worst(self.required).value.value):
            yield from map(Remark, remarks_on(self.movement))
        yield from map(Basis, _basis(self.movement, bool(self.movement.tracks)))
        if not (self.analysis.bed and self.analysis.bed.is_bounded):
            reason = _(
                "The wear of the bed is not predicted, so the loss of accuracy cannot be "
                "forecast. Give a life, and wear constants that were measured for the base."
            )
            yield Blind(reason, but_for=("guide.", "masses.", "accuracy.", "survey"))

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.error": Envelope([each.value for each in self.required])}


class AccuracyWhenWorn(AccuracyOfTheBed):
    is_costly = True

    worn: WornTool
    by_peak: Sequence[ToolError]  # by direction, which know what the survey leaves out

    @cached_property
    def is_unfinished(self) -> Numbers:
        return np.isnan(self.worn.error.value)

    def criteria(self) -> Iterator[Criterion]:
        yield Criterion(
            self.worn.error <= self.allowed, hopeful=lambda: self.worn.least <= self.allowed
        )

    def conditions(self) -> Iterator[Condition]:
        yield on_the_run(self.worn.runs, self.is_unfinished)
        if self.is_unfinished.all():
            return
        slider, base = known(self.analysis.slider), known(self.analysis.base)
        is_bounded = base.is_bounded & (slider.is_bounded | self.design.only_the_base_wears)
        in_doubt = self.is_missed & ~self.is_unfinished
        if not is_bounded.any():
            yield Condition("rate", self._on_the_rate)
        elif not (slider.ranges[0].is_one_law and base.ranges[0].is_one_law):
            yield Condition("rate", self._on_the_rate, in_doubt | ~is_bounded)
        if is_bounded.any():
            yield from on_the_direction(self, in_doubt, lambda: self.worn.least)
        if not says_where_it_works(self.design):
            yield Condition("spread", SAY_WHERE)
        yield from (x for x in _doubts(self.by_peak) if x.code in ("block", "gaps", "unheld"))

    def _on_the_rate(self) -> Text:
        members, rate, hold = self.worn.needed()
        if isnan(rate):
            return why_unfinished(self.worn.runs)
        names = [self.design.materials.both[n].label for n in members]
        return _holds_at(self.worn.runs.only.service, names, rate, hold)

    def sentence(self, governing: Criterion) -> Text | None:
        return None if self.is_unfinished else super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if self.is_unfinished:
            return
        movement = self.by_peak[self.worn.directions.index(self.worn.direction)]
        yield from map(Remark, on_the_diameter(self.analysis, movement.tool, self.worn.error))
        if self.worn.unknown:
            yield Remark(_("That leaves out any wear whose rate is not known."))
        yield from map(Basis, _basis(movement, wears_on=True))

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.error": Envelope([self.worn.error])}


def _holds_at(service: Service, materials: Sequence[Text | str], rate: float, hold: float) -> Text:
    text = _(
        "It holds if {materials} wears at no more than {rate}. Survey the bed after {run}, when "
        "the error must be at most {hold}.",
        hold=at_most(hold, UM),
        materials=_("“{name}”", name=materials[0]) if len(materials) == 1 else _("each member"),
        rate=at_most(rate, MM3_PER_N_M),
        run=as_asked(service, HOLD_POINT * service.target.value),
    )
    return joined(text, from_a_worn_bed(service.design))


def _doubts(movements: Sequence[ToolError]) -> Iterable[Condition]:
    """Return the doubts of all the directions, each once."""
    doubts: dict[str, Condition] = {}
    for each in (x for movement in movements for x in doubts_on(movement)):
        if (other := doubts.get(each.code)) and other.arises is not ALWAYS:
            each = each._replace(arises=each.arises | other.arises)
        doubts[each.code] = each
    return doubts.values()


def _basis(movement: ToolError, wears_on: bool) -> Iterator[Text]:
    ways = movement.survey.ways
    if ways and not wears_on:
        yield _("The error at the tool is that of the bed as surveyed, with no further wear.")
    elif wears_on and any(n not in movement.surveyed for n in movement.guiding):
        yield _("Ways that were not surveyed are taken as straight at the start of the life.")
    if len(ways) > 1 and any(way.heights is None for way in ways):
        yield _("A twist of the bed is included only if the surveyed profiles share a datum.")
    yield from unknown_twist(movement.survey)
