"""The error at the tool that a bed's wear causes along the stroke."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.base_wear import Track
from verify.analysis.bed_shape import predicted_wear
from verify.analysis.holding import Holding
from verify.analysis.survey import BedSurvey
from verify.analysis.surveyed_faces import SurveyedFace, surveyed_faces
from verify.analysis.tool import CarriedTool, tool_point
from verify.base import Text, _, known
from verify.carriage.balance import stacked
from verify.formula import Evidence, Numbers, Procedure, Row, Step, Symbol, Term
from verify.formula.units import MM, MM_PER_M, ONE, UM
from verify.language import Amount
from verify.mechanics.axes import FREEDOMS, NONE
from verify.mechanics.faces import CarriageFace
from verify.mechanics.profiles import WayProfile, added
from verify.mechanics.tool_path import FOLLOWS_THE_BED, Bed, Pads, ToolPath, within_play

NOISE = 1e-7  # mm


class Culprit(NamedTuple):
    """The way whose wear moves the tool most."""

    way: str
    is_surveyed: bool
    left: float  # the error without its surveyed wear or, if it has none, its predicted


class _Gauge(NamedTuple):
    """Stands for a tool, and reads one of the displacements."""

    unit: Numbers

    def lever(self, s: Numbers) -> Numbers:
        return np.broadcast_to(self.unit, (len(s), FREEDOMS))


class Travel(NamedTuple):
    """The tool along the stroke, in one design."""

    path: ToolPath  # as the carriage follows the worn bed
    rocking: Numbers  # what its own weight adds at each position of the path
    play: float  # how much further apart the extremes may lie, where it is free

    @property
    def movement(self) -> Numbers:
        return self.path.movement + self.rocking


class ToolError:
    """The tool's path and its error. Only `error` and the masks support arrays of variants."""

    def __init__(
        self,
        analysis: Analysis,
        tool: CarriedTool,
        tracks: Sequence[Track] = (),
        survey: BedSurvey | None = None,
    ) -> None:
        """The bed has the wear of the `tracks`, beside that of the `survey` or else the spec's."""
        self.analysis, self.tool, self.tracks = analysis, tool, tracks
        self.accuracy, self.guide = tool.accuracy, known(analysis.on_ways)
        self.faces, self.survey = self.guide.geometry(), survey or analysis.survey
        self.stroke = known(self.guide.stroke)
        self.centre = self.guide.stroke_centre or NONE
        self.holding = Holding(analysis, tool, self.stroke)
        self.predicted = [track.shape() for track in self.tracks]

    def with_tracks(self, tracks: Sequence[Track]) -> "ToolError":
        """Return the error with another prediction of the wear."""
        if tracks is self.tracks:
            return self
        other = ToolError(self.analysis, self.tool, tracks, self.survey)
        other.holding = self.holding
        return other

    @cached_property
    def surveyed(self) -> dict[int, SurveyedFace]:
        return surveyed_faces(self.guide, self.survey)

    @cached_property
    def guiding(self) -> list[int]:
        """The numbers of the faces that are not gibs or keepers."""
        return [n for n, face in enumerate(self.faces) if not face.is_gib]

    @cached_property
    def opposite(self) -> dict[int, int]:
        """The number of the gib that most nearly faces each guiding face, where one does."""

        def remoteness(face: CarriageFace, gib: CarriageFace) -> tuple[float, float]:
            facing = np.cos(face.normal.value - gib.normal.value)
            apart = np.hypot(face.y.value - gib.y.value, face.z.value - gib.z.value)
            return round(float(np.mean(facing)), 2), np.mean(
                apart + abs(face.x.value - gib.x.value)
            )

        nearest = {}
        for n, face in ((n, self.faces[n]) for n in self.guiding):
            gibs = {m: x for m, x in enumerate(self.faces) if x.is_gib and np.any(face.opposes(x))}
            if gibs:
                nearest[n] = min((remoteness(face, gib), m) for m, gib in gibs.items())[1]
        return nearest

    def _travels(self) -> Iterator[tuple[tuple[int, ...], Travel]]:
        loose = np.broadcast_to(self._looseness, (*self._shape, len(self.faces)))
        rocking = np.broadcast_to(self._rocking, (*self._shape, len(self.holding.places)))
        for at, bed, parts in self._beds():
            yield at, self._travel(bed, parts, loose[at], rocking[at])

    def _beds(self) -> Iterator[tuple[tuple[int, ...], Bed, list[list[WayProfile]]]]:
        """Yield each variant's bed, with the parts that add up to the wear under each face."""
        guide, shape, faces = self.guide, self._shape, [self.faces[n] for n in self.guiding]
        pads = [stacked((getattr(x, name) for x in faces), shape) for name in Pads._fields]
        shares = stacked([NONE, *(each.share for each in self.surveyed.values())], shape)
        base = np.broadcast_to(guide.base_length.value if guide.base_length else np.inf, shape)
        stroke, tool = np.broadcast_to(self.stroke.value, shape), tool_point(self.tool, shape)
        centre = np.broadcast_to(self.centre.value, shape)
        predicted = [
            [np.broadcast_to(np.moveaxis(each, 0, -1), (*shape, len(each))) for each in curve]
            for curve in self.predicted
        ]
        for at in np.ndindex(shape):
            parts = [[WayProfile(x[at], U[at])] for x, U in predicted] or [[] for _x in self.faces]
            for (n, face), share in zip(self.surveyed.items(), shares[at][1:], strict=True):
                parts[n].append(
                    WayProfile(face.profile.x - base[at] / 2, face.profile.wear * share)
                )
            own_tool = tool._replace(at=tool.at[at], drive=tool.drive[at])
            bed = Bed(
                Pads(*(each[at] for each in pads)), own_tool, base[at], stroke[at], centre[at]
            )
            yield at, bed, parts

    def _travel(
        self, bed: Bed, parts: Sequence[Sequence[WayProfile]], loose: Numbers, rocking: Numbers
    ) -> Travel:
        """Return one design's travel. `parts` add up to the wear under each face."""
        path = bed.path([added(parts[n]) for n in self.guiding])
        places = bed.centre + self.holding.places * bed.stroke
        travel = Travel(path, np.interp(path.s, places, rocking), 0.0)
        if not any(loose[n] and (parts[n] or parts[gib]) for n, gib in self.opposite.items()):
            return travel

        def against_the_gib(n: int) -> WayProfile:
            """Return the wear that would put a face where it is once the carriage has crossed."""
            opened = [*parts[n], *parts[self.opposite[n]]] if n in self.opposite else []
            return added([*parts[n], *(WayProfile(x, -loose[n] * U) for x, U in opened)])

        far = bed.at(path.s, list(map(against_the_gib, self.guiding)))
        above, below = within_play(path, far, bed.pads.length)
        spread = (travel.movement + above).max() - (travel.movement - below).min()
        return travel._replace(play=spread - np.ptp(travel.movement))

    @cached_property
    def _looseness(self) -> Numbers:
        has_wear = self.tracks or self.surveyed
        return self.holding.looseness if self.opposite and has_wear else np.zeros(len(self.faces))

    @cached_property
    def _rocking(self) -> Numbers:
        """The tool's place at rest, less its mean, with the position on the last axis."""
        moved = self.holding.displacements
        if not self.holding.rocks:
            return np.zeros(1)
        shape = np.broadcast_shapes(moved.shape[1:-1], *(np.shape(x.value) for x in self._terms))
        moved = np.moveaxis(moved, 0, -2)
        s = np.multiply.outer(self.holding.places, np.broadcast_to(self.stroke.value, shape))
        lever = np.moveaxis(tool_point(self.tool, shape).lever(s + self.centre.value), 0, -2)
        places = np.nan_to_num((moved * lever).sum(axis=-1))  # it may need a load to stand
        return places - places.mean(axis=-1, keepdims=True)

    @cached_property
    def _terms(self) -> list[Term]:
        sizes = [getattr(x, name) for x in self.faces for name in Pads._fields]
        guide = self.guide
        lengths = filter(None, (guide.stroke, guide.stroke_centre, guide.base_length))
        return [*sizes, *lengths, *self.accuracy.at, guide.drive.y, guide.drive.z]

    @cached_property
    def _shape(self) -> tuple[int, ...]:
        shapes = [np.shape(term.value) for term in self._terms]
        shapes += (self._looseness.shape[:-1], self._rocking.shape[:-1])
        return np.broadcast_shapes(*shapes, *(curve.y.shape[1:] for curve in self.predicted))

    @cached_property
    def travel(self) -> Travel:
        return next(self._travels())[1]

    @cached_property
    @np.errstate(all="ignore")
    def _figures(self) -> Numbers:
        """The highest and the lowest movement, the play, and `is_held`, on the first axis."""
        figures: Numbers = np.full((4, *self._shape), np.nan)
        for at, travel in self._travels() if self._shape else [((), self.travel)]:
            movement = travel.movement
            figures[:, *at] = movement.max(), movement.min(), travel.play, travel.path.is_held
        return np.where(abs(figures) < NOISE, 0, figures)

    @property
    def is_held(self) -> Numbers:
        """Whether the faces resist every motion that moves the tool."""
        return self._figures[3] > 0

    @cached_property
    def extremes(self) -> tuple[Procedure, Procedure]:
        highest = self._extreme("e_1", _("Tool's movement at its highest"), self._figures[0], 1)
        lowest = self._extreme("e_2", _("Tool's movement at its lowest"), self._figures[1], -1)
        return highest, lowest

    @cached_property
    def play(self) -> Procedure:
        def evidence() -> Evidence:
            how = _(
                "Nothing holds the carriage against {faces}, so it may lie anywhere in the play "
                "that the wear there and at the gib has opened. That widens the range by this.",
                faces=[self.faces[n].name for n in self.opposite if self._looseness[n]],
            )
            return Evidence("", how, self.extremes, ())

        title = _("Play that the wear has opened")
        return Procedure("Δ_p", title, self._figures[2], UM, FOLLOWS_THE_BED, evidence)

    @cached_property
    def error(self) -> Symbol:
        highest, lowest = self.extremes
        spread = highest - lowest + self.play if self.play.value.any() else highest - lowest
        return Step("Δ", _("Error at the tool"), spread, UM, FOLLOWS_THE_BED)

    def place_of(self, s: Numbers) -> Numbers:
        """Return the position of the slider's middle from the base's −x end, as in a survey."""
        return s + (self.guide.base_length.value / 2 if self.guide.base_length else 0)

    def _extreme(self, name: str, title: Text, value: Numbers, sign: int) -> Procedure:
        def evidence() -> Evidence:
            n = int((sign * self.travel.movement).round(9).argmax())
            how = _(
                "Along {axis}, with the slider's middle at {place} on the base. Ū is the mean "
                "wear under a face, and U′ its slope by least squares. The tool moves by a and b "
                "for a unit of each.",
                axis=self.tool.direction,
                place=Amount(self.place_of(self.travel.path.s[n]), MM),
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
        path = self.travel.path
        columns = [
            ("Ū", path.mean, UM, NOISE),
            ("a", path.per_mean, ONE, 1e-6),
            ("U′", path.slope, MM_PER_M, NOISE / 1e3),
            ("b", path.per_slope, MM, 1e-3),
            ("e", path.by_face, UM, NOISE),
        ]
        rows = [
            Row(
                self.faces[face].name,
                [
                    Symbol(name, _("Wear"), x[n, column] * (abs(x[n, column]) > noise) + 0.0, unit)
                    for name, x, unit, noise in columns
                ],
            )
            for column, face in enumerate(self.guiding)
        ]
        if abs(rocking := self.travel.rocking[n]) > NOISE:
            cells = zip(columns, [*np.full(4, np.nan), rocking], strict=True)
            symbols = [Symbol(name, _("Wear"), x, unit) for (name, _all, unit, _noise), x in cells]
            rows.append(Row(_("rocking under its own weight"), symbols))
        return rows

    @cached_property
    def _ways(self) -> list[str]:
        """The way of each guiding face. A vee's faces, or a track's, are one way."""
        joint = {x: way for way, own in self.guide.ways().items() if len(own) > 1 for x in own}
        return [
            joint.get(face.name, self.surveyed[n].way if n in self.surveyed else face.name)
            for n, face in ((n, self.faces[n]) for n in self.guiding)
        ]

    def culprit(self) -> Culprit | None:
        """Return the way that moves the tool most."""
        travel = self.travel
        parts = {way: travel.path.by_face @ [x == way for x in self._ways] for way in self._ways}
        way = max(parts, key=lambda name: round(np.ptp(parts[name]), 9))
        if np.ptp(parts[way]) < max(NOISE, travel.play, np.ptp(travel.rocking)):
            return None
        return self.without(way)

    def without(self, way: str) -> Culprit:
        travel, own = self.travel, [x == way for x in self._ways]
        is_surveyed = any(n in self.surveyed for n in compress(self.guiding, own))
        removed = travel.path.by_face @ own
        if is_surveyed and self.tracks:  # regrinding does not prevent the wear that is to come
            path = self.with_tracks(()).travel.path
            removed = np.interp(travel.path.s, path.s, path.by_face @ own)
        left = float(np.ptp(travel.movement - removed) + travel.play)
        return Culprit(way, is_surveyed, left * (left > NOISE))

    def displacements(self, s: Numbers) -> Numbers:
        """Return how the carriage follows the worn bed at the positions s, in one design."""
        bed, parts = next(self._beds())[1:]
        wear = [added(parts[n]) for n in self.guiding]
        if not self.guiding:
            return np.zeros((len(s), FREEDOMS))
        gauges = (bed._replace(tool=_Gauge(unit)) for unit in np.eye(FREEDOMS))
        return np.column_stack([each.at(s, wear).movement for each in gauges])

    def across(self) -> "ToolError":
        """Return the error in the other of the two directions across the travel."""
        tool = self.tool._replace(direction="z" if self.tool.direction == "y" else "y")
        return ToolError(self.analysis, tool, self.tracks, self.survey)


def worst_error(
    analysis: Analysis, tracks: Sequence[Track] = (), survey: BedSurvey | None = None
) -> ToolError | None:
    """Return the error in the direction in which it is greatest, or None if no face guides."""
    errors = (
        ToolError(analysis, tool, tracks, survey) for tool in analysis.tools if analysis.on_ways
    )
    return max((x for x in errors if x.guiding), key=lambda x: x.error.value, default=None)
