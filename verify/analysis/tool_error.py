"""The error at the tool that a bed's wear causes along the stroke."""

from collections.abc import Iterator
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis, CarriedTool
from verify.analysis.bed_shape import predicted_wear
from verify.analysis.survey import BedSurvey
from verify.analysis.surveyed_faces import SurveyedFace, surveyed_faces
from verify.base import Text, _, known
from verify.carriage.balance import stacked
from verify.formula import Evidence, Numbers, Procedure, Row, Step, Symbol, Term
from verify.formula.units import MM, MM_PER_M, ONE, UM
from verify.language import Amount
from verify.mechanics.axes import NONE
from verify.mechanics.profiles import WayProfile, added
from verify.mechanics.tool_path import FOLLOWS_THE_BED, Bed, Pads, ToolPath, ToolPoint

NOISE = 1e-7  # mm


class Culprit(NamedTuple):
    """The way whose wear moves the tool most."""

    way: str
    is_surveyed: bool
    left: float  # the error without its surveyed wear or, if it has none, its predicted


def tool_point(tool: CarriedTool, shape: tuple[int, ...] = ()) -> ToolPoint:
    accuracy, guide = tool
    drive = stacked((guide.drive.y, guide.drive.z), shape)
    axis = "xyz".index(accuracy.direction)
    return ToolPoint(stacked(accuracy.at, shape), axis, drive, accuracy.fixed_to == "base")


class ToolError:
    """The tool's path and its error. Only `error` supports arrays of variants."""

    def __init__(
        self, analysis: Analysis, tool: CarriedTool, survey: BedSurvey | None = None
    ) -> None:
        """If `survey` is given, it replaces both the spec's survey and the predicted wear."""
        self.analysis, self.tool = analysis, tool
        self.accuracy, self.guide = tool
        self.faces, self.survey = self.guide.geometry(), survey or analysis.survey
        self.tracks = [] if survey else analysis.mean_tracks
        self.predicted = [track.shape() for track in self.tracks]

    @cached_property
    def surveyed(self) -> dict[int, SurveyedFace]:
        return surveyed_faces(self.guide, self.survey)

    @cached_property
    def guiding(self) -> list[int]:
        """The numbers of the faces that have no clearance."""
        return [n for n, face in enumerate(self.faces) if not face.clearance.value.any()]

    def _paths(self) -> Iterator[tuple[tuple[int, ...], ToolPath]]:
        guide, shape = self.guide, self._shape
        pads = [stacked((getattr(x, name) for x in self.faces), shape) for name in Pads._fields]
        guides = stacked((face.clearance for face in self.faces), shape) == 0
        shares = stacked([NONE, *(each.share for each in self.surveyed.values())], shape)
        base = np.broadcast_to(guide.base_length.value if guide.base_length else np.inf, shape)
        stroke = np.broadcast_to(known(guide.stroke).value, shape)
        tool = tool_point(self.tool, shape)
        predicted = [
            [np.broadcast_to(np.moveaxis(each, 0, -1), (*shape, len(each))) for each in curve]
            for curve in self.predicted
        ]
        for at in np.ndindex(shape):
            wear = [[WayProfile(x[at], U[at])] for x, U in predicted] or [
                [] for _face in self.faces
            ]
            for (n, (_way, (x, U), _term)), share in zip(
                self.surveyed.items(), shares[at][1:], strict=True
            ):
                wear[n].append(WayProfile(x - base[at] / 2, U * share))
            if guides[at].any():
                own = Pads(*(each[at][guides[at]] for each in pads))
                bed = Bed(
                    own, tool._replace(at=tool.at[at], drive=tool.drive[at]), base[at], stroke[at]
                )
                yield at, bed.path([added(wear[n]) for n in np.flatnonzero(guides[at])])

    @cached_property
    def _terms(self) -> list[Term]:
        sizes = [getattr(x, name) for x in self.faces for name in (*Pads._fields, "clearance")]
        guide = self.guide
        lengths = filter(None, (guide.stroke, guide.base_length))
        return [*sizes, *lengths, *self.accuracy.at, guide.drive.y, guide.drive.z]

    @cached_property
    def _shape(self) -> tuple[int, ...]:
        shapes = [np.shape(term.value) for term in self._terms]
        return np.broadcast_shapes(*shapes, *(curve.y.shape[1:] for curve in self.predicted))

    @cached_property
    def path(self) -> ToolPath:
        return next(self._paths())[1]

    @cached_property
    @np.errstate(all="ignore")
    def extremes(self) -> tuple[Procedure, Procedure]:
        ends: Numbers = np.full((2, *self._shape), np.nan)
        for at, path in self._paths() if self._shape else [((), self.path)]:
            ends[:, *at] = path.movement.max(), path.movement.min()
        ends = np.where(abs(ends) < NOISE, 0, ends)
        highest = self._extreme("e_1", _("Tool's movement at its highest"), ends[0], 1)
        lowest = self._extreme("e_2", _("Tool's movement at its lowest"), ends[1], -1)
        return highest, lowest

    @cached_property
    def error(self) -> Symbol:
        highest, lowest = self.extremes
        return Step("Δ", _("Error at the tool"), highest - lowest, UM, FOLLOWS_THE_BED)

    def place_of(self, s: Numbers) -> Numbers:
        """Return the position of the slider's middle from the base's −x end, as in a survey."""
        return s + (self.guide.base_length.value / 2 if self.guide.base_length else 0)

    def _extreme(self, name: str, title: Text, value: Numbers, sign: int) -> Procedure:
        def evidence() -> Evidence:
            n = int((sign * self.path.movement).round(9).argmax())
            how = _(
                "Along {axis}, with the slider's middle at {place} on the base. Ū is the mean "
                "wear under a face, and U′ its slope by least squares. The tool moves by a and b "
                "for a unit of each.",
                axis=self.accuracy.direction,
                place=Amount(self.place_of(self.path.s[n]), MM),
            )
            rests_on = [*self.accuracy.at, *self._prediction]
            return Evidence("Σ (a·Ū + b·U′)", how, rests_on, self._rows(n))

        return Procedure(name, title, value, UM, FOLLOWS_THE_BED, evidence)

    @cached_property
    def _prediction(self) -> list[Symbol]:
        """The working of the predicted wear."""
        if not self.tracks:
            return []
        return [predicted_wear([self.tracks[n] for n in self.guiding], self.place_of(0))]

    def _rows(self, n: int) -> list[Row]:
        path = self.path
        columns = [
            ("Ū", path.mean, UM, NOISE),
            ("a", path.per_mean, ONE, 1e-6),
            ("U′", path.slope, MM_PER_M, NOISE / 1e3),
            ("b", path.per_slope, MM, 1e-3),
            ("e", path.by_face, UM, NOISE),
        ]
        return [
            Row(
                self.faces[face].name,
                [
                    Symbol(name, _("Wear"), x[n, column] * (abs(x[n, column]) > noise) + 0.0, unit)
                    for name, x, unit, noise in columns
                ],
            )
            for column, face in enumerate(self.guiding)
        ]

    def culprit(self) -> Culprit | None:
        """Return the way that moves the tool most. A vee's faces, or a track's, are one way."""
        joint = {x: way for way, own in self.guide.ways().items() if len(own) > 1 for x in own}
        names = [
            joint.get(face.name, self.surveyed[n].way if n in self.surveyed else face.name)
            for n, face in ((n, self.faces[n]) for n in self.guiding)
        ]
        parts = {way: self.path.by_face @ [x == way for x in names] for way in names}
        way = max(parts, key=lambda name: round(np.ptp(parts[name]), 9))
        if np.ptp(parts[way]) < NOISE:
            return None
        own = [x == way for x in names]
        is_surveyed = any(n in self.surveyed for n in compress(self.guiding, own))
        removed = parts[way]
        if is_surveyed and self.tracks:  # regrinding does not prevent the wear that is to come
            path = ToolError(self.analysis, self.tool, self.survey).path
            removed = np.interp(self.path.s, path.s, path.by_face @ own)
        left = float(np.ptp(self.path.movement - removed))
        return Culprit(way, is_surveyed, left * (left > NOISE))
