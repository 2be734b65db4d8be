"""How far the wear of the bed moves the tool."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import isinf

import numpy as np

from verify.analysis import Analysis, CarriedTool
from verify.analysis.deflection import Deflection
from verify.analysis.tool_error import ToolError
from verify.base import Text, _
from verify.checks.check import (
    OUT_OF_PLACE,
    STABILITY_CHECKS,
    Basis,
    Blind,
    Caution,
    Check,
    Note,
    NotRun,
    Remark,
    Unproven,
    not_asked,
    not_given,
    skipped,
)
from verify.checks.criteria import Criterion
from verify.checks.survey import gaps_in
from verify.checks.wear_basis import NOT_SHOWN, constants_of, no_wear, unworn
from verify.formula import Envelope, Method, Step, Symbol
from verify.formula.functions import UNBOUNDED, where
from verify.formula.units import UM
from verify.language import Amount
from verify.spec.cuts import Turning

UNGUIDED = _("Every face has a clearance, so no face determines the carriage's path.")
UNHELD = _("No face holds the carriage in that direction. Describe the faces that guide it.")


def on_the_diameter(analysis: Analysis, tool: CarriedTool, shift: Symbol) -> Iterator[Text]:
    """Yield a remark on the change in diameter, if the movement is along a lathe's radius."""
    cuts = [load.cut for load in analysis.design.loads if isinstance(load.cut, Turning)]
    radial = {cut.directions.passive[1] if cut.directions else "y" for cut in cuts}
    axis = tool.accuracy.direction
    is_radial = (axis in radial) if radial else axis == tool.carriage.radial_axis
    if is_radial and not isinf(shift.value):
        yield _("On a turned diameter that is {twice}.", twice=Amount(2 * shift.value, UM))


def without_accuracy(analysis: Analysis, key: str) -> NotRun:
    """Say why a check of the tool's movement is not run where the spec sets no such limit."""
    return not_asked(not_given(key)) if "accuracy" in analysis.guide.takes else OUT_OF_PLACE


def remarks_on(movement: ToolError) -> Iterator[Text]:
    yield from on_the_diameter(movement.analysis, movement.tool, movement.error)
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


def doubts_on(movement: ToolError) -> Iterator[Text]:
    """Yield warnings about wear that the computed error leaves out."""
    unknown = [movement.faces[n].name for n in movement.guiding if n not in movement.surveyed]
    if unknown and not movement.tracks:
        yield _("Not surveyed, and so taken as unworn: {faces}. Measure them.", faces=unknown)
    by_block = (len(movement.guide.way_named(way.name)) > 1 for way in movement.survey.ways)
    if movement.accuracy.direction == "y" and any(by_block):
        yield _(
            "A block on the vee cannot measure its sideways shift. Survey vee-front and vee-back "
            "separately."
        )
    worn = [n for n, x in movement.surveyed.items() if n not in movement.guiding and x.depth.value]
    if worn:
        yield _(
            "The survey shows wear on {faces}. That adds play, which this error leaves out.",
            faces=[movement.faces[n].name for n in worn],
        )
    if any(gaps_in(movement.survey, movement.analysis)):
        yield _("The survey misses a part of the travel.")
    if not movement.path.is_held:
        yield UNHELD


@dataclass
class AccuracyOfTheBed(Check):
    id, title, key = "accuracy", _("Error at the tool from wear"), "accuracy.allowable_error"
    met = _("Wear moves the tool by {value} along the stroke, within the {limit} allowed.")
    missed = _(
        "Wear moves the tool by {value} along the stroke, {margin} over the {limit} allowed."
    )
    rests_on = STABILITY_CHECKS

    movement: ToolError
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not ((tool := analysis.tool) and (allowed := tool.accuracy.allowable_error)):
            return without_accuracy(analysis, cls.key)
        if not (analysis.design.survey or analysis.mean_tracks):
            return skipped(
                _(
                    "The bed's wear is not known. Give a survey of its ways, or a life and the "
                    "base's wear constants."
                )
            )
        if all(face.clearance.value.all() for face in tool.carriage.geometry()):
            return skipped(UNGUIDED)
        return cls(analysis, ToolError(analysis, tool), allowed)

    @cached_property
    def unworn(self) -> Symbol:
        shares = [x.own.wear.unworn_share(x.own.law, mean=True) for x in self.movement.tracks]
        return unworn(np.max(np.broadcast_arrays(0.0, *shares), axis=0))

    def criteria(self) -> Iterator[Criterion]:
        error, life = self.movement.error, self.design.life
        if (self.unworn.value > 0).any() and life and not life.extrapolate:
            bound = where(error > self.allowed, error, where(self.unworn <= 0, error, UNBOUNDED))
            error = Step("Δ_s", _("Error at the tool that can be shown"), bound, UM, Method())
        yield Criterion(error <= self.allowed)

    @cached_property
    def is_unproven(self) -> bool:
        life = self.design.life
        if not (life and self.movement.tracks) or all(each.holds for each in self.criteria()):
            return False
        as_printed = self.analysis.with_life(life.changed({"extrapolate": True}))
        return bool((ToolError(as_printed, self.movement.tool).error <= self.allowed).holds)

    def _why_no_forecast(self) -> Text | None:
        if not self.movement.tracks:
            return _(
                "No wear of the bed is predicted, so the loss of accuracy cannot be forecast. "
                "Give a life and the base's wear constants."
            )
        if self.unworn.value > 0 or not any(curve.y.any() for curve in self.movement.predicted):
            return _(
                "The base's wear law predicts no wear at some of these pressures, which has not "
                "been measured. So the loss of accuracy cannot be forecast."
            )
        return None

    def sentence(self, governing: Criterion) -> Text | None:
        if self.is_unproven:
            return _("It cannot be shown that wear moves the tool by no more than {limit}.")
        return super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if self.is_unproven:
            yield from (Unproven(), Remark(NOT_SHOWN))
        elif not np.isnan(self.movement.error.value):
            yield from map(Remark, remarks_on(self.movement))
        yield from map(Basis, self._basis())
        if reason := self._why_no_forecast():
            yield Blind(reason, but_for=("guide.", "accuracy.", "survey"))

    def advice(self) -> Iterator[Caution]:
        return map(Caution, self._doubts())

    def _doubts(self) -> Iterator[Text]:
        yield from doubts_on(self.movement)
        if self.unworn.value > 0:
            yield no_wear(self.unworn)
        if hanging := self._resting_faces_with_clearance():
            yield _(
                "The carriage rests on {faces}, whose wear is left out because of the clearance.",
                faces=hanging,
            )
        if loaded := [name for name in self._loaded_with_unknown_wear() if name not in hanging]:
            yield _(
                "A load case presses the carriage on {faces}, whose wear is left out because of "
                "the clearance.",
                faces=loaded,
            )

    def _resting_faces_with_clearance(self) -> list[str]:
        """Return the faces with a clearance that bear at rest or, without masses, in any case."""
        bears = self._bears
        if self.design.masses:
            bears = Deflection(self.analysis, self.movement.tool).at_rest.force.max(axis=0) > 0
        faces = zip(self.movement.faces, bears, strict=True)
        return [face.name for face, own in faces if own and face.clearance.value]

    def _loaded_with_unknown_wear(self) -> Iterator[str]:
        """Yield the loaded faces with a clearance, unless a survey gives all of their wear."""
        movement = self.movement
        for n, face in enumerate(movement.faces):
            if (
                self._bears[n]
                and face.clearance.value
                and (movement.tracks or n not in movement.surveyed)
            ):
                yield face.name

    @cached_property
    def _bears(self) -> list[bool]:
        """Whether each face bears in any load case."""
        faces = self.solved.by_case.values()
        return [any(each.peak.value > 0 for [each] in cases) for cases in faces]

    def _basis(self) -> Iterator[Text]:
        life = self.design.life
        if not self.movement.tracks:
            yield _("The error at the tool is that of the bed as surveyed, with no further wear.")
        elif len(self.movement.surveyed) < len(self.movement.guiding):
            yield _("Ways that were not surveyed are taken as straight at the start of the life.")
        if self.movement.tracks and life and not life.allowable_base_wear:
            yield from constants_of(self.design, self.design.materials.base, _("Wear of the base"))
        ways = self.movement.survey.ways
        if len(ways) > 1 and any(way.heights is None for way in ways):
            yield _("A twist of the bed is included only if the surveyed profiles share a datum.")

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.error": Envelope([self.movement.error])}
