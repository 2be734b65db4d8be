"""How far the wear of the bed moves the tool."""

from collections.abc import Iterator
from functools import cached_property
from math import isinf

import numpy as np

from verify.analysis import Analysis
from verify.analysis.deflection import Deflection
from verify.analysis.tool_error import ToolError
from verify.base import Text, _, known
from verify.checks.check import STABILITY_CHECKS, Check, Criterion, not_given
from verify.checks.survey import gaps_in
from verify.checks.wear_basis import NOT_SHOWN, constants_of, no_wear, unworn
from verify.formula import Method, Step, Symbol
from verify.formula.functions import UNBOUNDED, where
from verify.formula.units import UM
from verify.guides.contacts import Envelope
from verify.guides.driven import DrivenGuide
from verify.guides.saddle import Saddle
from verify.language import Amount
from verify.spec.cuts import Turning

UNGUIDED = _("Every face has a clearance, so no face determines the carriage's path.")
UNHELD = _("No face holds the carriage in that direction. Describe the faces that guide it.")


def on_the_diameter(analysis: Analysis, movement: Symbol) -> Iterator[Text]:
    """A remark on the change in diameter, if the movement is along a lathe's radius."""
    cuts = [load.cut for load in analysis.design.loads if isinstance(load.cut, Turning)]
    radial = {cut.directions.passive[1] if cut.directions else "y" for cut in cuts}
    if not cuts and isinstance(analysis.guide, Saddle):
        radial = {"y"}
    if known(analysis.design.accuracy).direction in radial and not isinf(movement.value):
        yield _("On a turned diameter that is {twice}.", twice=Amount(2 * movement.value, UM))


def remarks_on(found: ToolError, analysis: Analysis) -> Iterator[Text]:
    yield from on_the_diameter(analysis, found.error)
    if culprit := found.culprit():
        gaps = {"way": culprit.way, "left": Amount(culprit.left, UM)}
        if culprit.left > found.error.value * (1 + 1e-6):
            yield _(
                "“{way}” moves the tool most, but the other ways' wear partly cancels it. "
                "Regrinding it alone would make the error worse: {left}.",
                **gaps,
            )
        elif culprit.is_surveyed:
            yield _("“{way}” causes most of it. Regrinding it alone would leave {left}.", **gaps)
        else:
            yield _("“{way}” causes most of it. Without its wear, {left} would be left.", **gaps)


def doubts_on(found: ToolError, analysis: Analysis) -> Iterator[Text]:
    """Warnings about wear that the computed error leaves out."""
    unknown = [found.faces[n].name for n in found.guiding if n not in found.surveyed]
    if unknown and not found.tracks:
        yield _("Not surveyed, and so taken as unworn: {faces}. Measure them.", faces=unknown)
    by_block = (len(found.guide.way_named(way.name)) > 1 for way in found.survey.ways)
    if found.accuracy.direction == "y" and any(by_block):
        yield _(
            "A block on the vee cannot measure its sideways shift. Survey vee-front and vee-back "
            "separately."
        )
    worn = [n for n, x in found.surveyed.items() if n not in found.guiding and x.depth.value]
    if worn:
        yield _(
            "The survey shows wear on {faces}. That adds play, which this error leaves out.",
            faces=[found.faces[n].name for n in worn],
        )
    if any(gaps_in(found.survey, analysis)):
        yield _("The survey misses a part of the travel.")
    if not found.path.is_held:
        yield UNHELD


class AccuracyOfTheBed(Check):
    id, title, key = "accuracy", _("Error at the tool from wear"), "accuracy.allowable_error"
    met = _("Wear moves the tool by {value} along the stroke, within the {limit} allowed.")
    missed = _(
        "Wear moves the tool by {value} along the stroke, {margin} over the {limit} allowed."
    )
    rests_on = STABILITY_CHECKS

    @property
    def allowed(self) -> Symbol | None:
        return self.design.accuracy.allowable_error if self.design.accuracy else None

    @cached_property
    def found(self) -> ToolError:
        return ToolError(self.analysis)

    @cached_property
    def unworn(self) -> Symbol:
        shares = [x.own.wear.unworn_share(x.own.law, mean=True) for x in self.found.tracks]
        return unworn(np.max(np.broadcast_arrays(0.0, *shares), axis=0))

    def missing(self) -> Text | None:
        if self.allowed and not (self.design.survey or self.analysis.mean_tracks):
            return _(
                "The bed's wear is not known. Give a survey of its ways, or a life and the base's "
                "wear constants."
            )
        if self.allowed and all(face.clearance.value.all() for face in self.found.faces):
            return UNGUIDED
        return None

    def why_absent(self) -> Text | None:
        is_carriage = isinstance(self.analysis.guide, DrivenGuide)
        return not_given(self.key) if is_carriage else None

    def criteria(self) -> Iterator[Criterion]:
        if not self.allowed:
            return
        error = self.found.error
        if (self.unworn.value > 0).any() and not known(self.design.life).extrapolate:
            bound = where(error > self.allowed, error, where(self.unworn <= 0, error, UNBOUNDED))
            error = Step("Δ_s", _("Error at the tool that can be shown"), bound, UM, Method())
        yield Criterion(error <= self.allowed)

    def is_unproven(self) -> bool:
        if not self.found.tracks or all(each.holds for each in self.criteria()):
            return False
        as_printed = ToolError(self.analysis.with_life(extrapolate=True))
        return bool((as_printed.error <= known(self.allowed)).holds)

    def why_unaffected_by(self, key: str) -> Text | None:
        if key.startswith(("guide.", "accuracy.", "survey")):
            return None
        if not self.found.tracks:
            return _(
                "No wear of the bed is predicted, so the loss of accuracy cannot be forecast. "
                "Give a "
                "life and the base's wear constants."
            )
        if self.unworn.value > 0 or not any(curve.y.any() for curve in self.found.predicted):
            return _(
                "The base's wear law predicts no wear at some of these pressures, which has not "
                "been measured. So the loss of accuracy cannot be forecast."
            )
        return None

    def sentence(self, governing: Criterion) -> Text | None:
        if self.is_unproven():
            return _("It cannot be shown that wear moves the tool by no more than {limit}.")
        return super().sentence(governing)

    def remarks(self) -> Iterator[Text]:
        if self.allowed and not np.isnan(self.found.error.value):
            yield from [NOT_SHOWN] if self.is_unproven() else remarks_on(self.found, self.analysis)

    def cautions(self) -> Iterator[Text]:
        if not self.allowed:
            return
        yield from doubts_on(self.found, self.analysis)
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
        """The faces with a clearance that carry load at rest or, without masses, in any case."""
        masses = self.design.masses
        bears = Deflection(self.analysis).at_rest.force.max(axis=0) > 0 if masses else self._bears
        faces = zip(self.found.faces, bears, strict=True)
        return [face.name for face, own in faces if own and face.clearance.value]

    def _loaded_with_unknown_wear(self) -> Iterator[str]:
        """The loaded faces with a clearance, unless a survey gives all of their wear."""
        found = self.found
        for n, face in enumerate(found.faces):
            if (
                self._bears[n]
                and face.clearance.value
                and (found.tracks or n not in found.surveyed)
            ):
                yield face.name

    @cached_property
    def _bears(self) -> list[bool]:
        """Whether each face bears in any load case."""
        faces = self.analysis.distribution.faces
        return [any(each.peak.value > 0 for each in face.contacts) for face in faces]

    def basis(self) -> Iterator[Text]:
        life = self.design.life
        if not self.found.tracks:
            yield _("The error at the tool is that of the bed as surveyed, with no further wear.")
        elif len(self.found.surveyed) < len(self.found.guiding):
            yield _("Ways that were not surveyed are taken as straight at the start of the life.")
        if self.found.tracks and life and not life.allowable_base_wear:
            yield from constants_of(self.design, self.design.materials.base, _("Wear of the base"))
        ways = self.found.survey.ways
        if len(ways) > 1 and any(way.heights is None for way in ways):
            yield _("A twist of the bed is included only if the surveyed profiles share a datum.")

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.error": Envelope([self.found.error])}
