"""How far the wear of the bed moves the tool."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial, reduce
from math import isinf, isnan

import numpy as np

from verify.analysis import Analysis, CarriedTool
from verify.analysis.ranges import BaseTracks
from verify.analysis.rod_tool import RodError
from verify.analysis.survey import BedSurvey
from verify.analysis.tool_error import ToolError
from verify.analysis.wear import HOLD_POINT
from verify.base import Text, _, joined
from verify.checks.check import (
    ALWAYS,
    OUT_OF_PLACE,
    STABILITY_CHECKS,
    Basis,
    Blind,
    Check,
    Condition,
    Note,
    NotRun,
    Remark,
    not_asked,
    not_given,
)
from verify.checks.criteria import Criterion, worst
from verify.checks.survey import has_gaps, unknown_twist
from verify.checks.wear_basis import SAY_WHERE, as_asked, says_where_it_works, why_unbounded
from verify.formula import Envelope, Numbers, Symbol
from verify.formula.envelopes import only_where
from verify.formula.units import MM3_PER_N_M, UM
from verify.language import Amount, at_most
from verify.mechanics.wear_laws import LEAST_RATE
from verify.spec.cuts import Turning

UNGUIDED = _("Every face has a clearance, so no face determines the carriage's path.")
NOTABLE = 0.05  # of the error: a smaller part of it gets no sentence
UNHELD = _("No face holds the carriage in that direction. Describe the faces that guide it.")


def on_the_diameter(analysis: Analysis, tool: CarriedTool, shift: Symbol) -> Iterator[Text]:
    """Yield remarks on a movement's direction, and on what it does to a turned diameter."""
    cuts = [load.cut for load in analysis.design.loads if isinstance(load.cut, Turning)]
    given = (cut.directions.passive if cut.directions else None for cut in cuts)
    radial = [way[1] if way else tool.carriage.radial_axis for way in given]
    if not tool.accuracy.direction:
        yield _("That is along {axis}.", axis=tool.direction)
    if tool.direction in radial and not isinf(shift.value):
        yield _("On a turned diameter that is {twice}.", twice=Amount(2 * shift.value, UM))


def without_accuracy(analysis: Analysis, key: str) -> NotRun:
    """Say why a check of the tool's movement is not run where the spec sets no such limit."""
    return not_asked(not_given(key)) if "accuracy" in analysis.guide.takes else OUT_OF_PLACE


def remarks_on(movement: ToolError) -> Iterator[Text]:
    yield from on_the_diameter(movement.analysis, movement.tool, movement.error)
    if (rocking := np.ptp(movement.travel.rocking)) > NOTABLE * movement.error.value:
        yield _("The slider rocks by {rocking} under its own weight.", rocking=Amount(rocking, UM))
    if movement.play.value > NOTABLE * movement.error.value:
        yield _("Of that, {play} is play that the wear has opened.", play=movement.play)
    if culprit := movement.culprit():
        gaps = {"way": culprit.way, "left": Amount(culprit.left, UM)}
        if culprit.left > movement.error.value * (1 + 1e-6):
            yield _(
                "“{way}” moves the tool most, but the other ways' wear partly cancels it. "
                "Regrinding it alone would make the error worse: {left}.",
                **gaps,
            )
        elif culprit.is_surveyed:
            yield _("“{way}” causes most of it. Regrinding it alone would leave {left}.", **gaps)
        else:
            yield _("“{way}” causes most of it. Without its wear, {left} would be left.", **gaps)


def doubts_on(movement: ToolError) -> Iterator[Condition]:
    """Yield the conditions on wear that the computed error leaves out."""
    faces, holding = movement.faces, movement.holding

    def unknown(numbers: Iterable[int]) -> list[str]:
        return [faces[n].name for n in numbers if not (movement.tracks or n in movement.surveyed)]

    loose = {n: holding.looseness[..., n] > 0 for n in movement.opposite}
    gibs = {gib for n, gib in movement.opposite.items() if loose[n].any()}
    if names := unknown(sorted({*movement.guiding, *gibs})):
        text = _("Not surveyed, and so taken as unworn: {faces}. Measure them.", faces=names)
        yield Condition("unsurveyed", text)
    by_block = (len(movement.guide.way_named(way.name)) > 1 for way in movement.survey.ways)
    if movement.tool.direction == "y" and any(by_block):
        text = _(
            "A block on the vee cannot measure its sideways shift. Survey vee-front and vee-back "
            "separately."
        )
        yield Condition("block", text)
    left_out = {
        face.name: holding.bears[..., n] & ~_is_counted(movement, n, loose)
        for n, face in enumerate(faces)
        if face.is_gib and (movement.tracks or n not in movement.surveyed or _is_worn(movement, n))
    }

    def rides_on_gibs() -> Text:
        return _(
            "The carriage also bears on {faces}, whose wear this error leaves out. Measure the "
            "tool's path on the machine, under load.",
            faces=[name for name, is_left_out in left_out.items() if is_left_out],
        )

    yield Condition("gibs", rides_on_gibs, reduce(np.logical_or, left_out.values(), np.False_))
    text = _("The survey misses a part of the travel. Measure the rest.")
    yield Condition("gaps", text, has_gaps(movement.survey, movement.analysis))
    yield Condition("unheld", UNHELD, ~movement.is_held)
    text = _(
        "The slider overhangs, so it wears to a shape of its own, which this error leaves out. "
        "Measure the tool's path at each inspection."
    )
    yield Condition("overhang", text, movement.guide.overhangs)


def _is_worn(movement: ToolError, face: int) -> bool:
    return bool(np.any(movement.surveyed[face].depth.value))


def _is_counted(movement: ToolError, gib: int, loose: Mapping[int, Numbers]) -> Numbers:
    """Return whether a gib's wear is in the error, as play against a face that nothing holds."""
    masks = (loose[n] for n, opposite in movement.opposite.items() if opposite == gib)
    return reduce(np.logical_or, masks, np.False_)


@dataclass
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
        return GuidedByTheBed(analysis, allowed, movements)


class Unguided(AccuracyOfTheBed):
    def conditions(self) -> Iterator[Condition]:
        yield Condition("unguided", joined(UNGUIDED, _("Remove the clearance of those that do.")))


@dataclass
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


@dataclass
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
        doubts: dict[str, Condition] = {}
        for each in (x for movement in self.movements for x in doubts_on(movement)):
            if (other := doubts.get(each.code)) and other.arises is not ALWAYS:
                each = each._replace(arises=each.arises | other.arises)
            doubts[each.code] = each
        yield from doubts.values()

    def _on_the_rate(self, bed: BaseTracks) -> Text:
        """Return the rate under which the wear to come cannot use up what is left of the limit."""
        rates, holds = [], []
        for movement in self.movements:
            alone = ToolError(self.analysis, movement.tool, bed.at_least_rate, BedSurvey([], None))
            from_wear = np.ptp(alone.travel.path.movement) + alone.travel.play
            left = max(self.allowed.value - movement.with_tracks(()).error.value, 0)
            holds.append(self.allowed.value - (1 - HOLD_POINT) * left)
            rates.append(LEAST_RATE.value * left / from_wear if from_wear else np.inf)
        text = _(
            "It holds if “{material}” wears at no more than {rate}. Survey the bed after {run}, "
            "when the error must be at most {hold}.",
            hold=at_most(max(holds), UM),
            material=self.design.materials.base.label,
            rate=at_most(min(rates), MM3_PER_N_M),
            run=as_asked(bed.slider.service, HOLD_POINT * bed.slider.service.target.value),
        )
        if bed.is_bounded:
            return text
        return joined(why_unbounded(self.design.materials.base, bed.ranges[0]), text)

    def sentence(self, governing: Criterion) -> Text | None:
        return None if isnan(governing.value.value) else super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if not isnan(worst(self.required).value.value):
            yield from map(Remark, remarks_on(self.movement))
        yield from map(Basis, self._basis())
        if not (self.analysis.bed and self.analysis.bed.is_bounded):
            reason = _(
                "The wear of the bed is not predicted, so the loss of accuracy cannot be "
                "forecast. Give a life, and wear constants that were measured for the base."
            )
            yield Blind(reason, but_for=("guide.", "masses.", "accuracy.", "survey"))

    def _basis(self) -> Iterator[Text]:
        movement = self.movement
        if self.design.survey and not movement.tracks:
            yield _("The error at the tool is that of the bed as surveyed, with no further wear.")
        elif movement.tracks and any(n not in movement.surveyed for n in movement.guiding):
            yield _("Ways that were not surveyed are taken as straight at the start of the life.")
        ways = movement.survey.ways
        if len(ways) > 1 and any(way.heights is None for way in ways):
            yield _("A twist of the bed is included only if the surveyed profiles share a datum.")
        yield from unknown_twist(movement.survey)

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.error": Envelope([each.value for each in self.required])}
