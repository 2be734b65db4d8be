"""Load cases and their load sets. Every value is a term, so it may be an array of variants."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from verify.base import Text, _
from verify.formula import Symbol, Term
from verify.loads.cuts import ResolvedCut
from verify.mechanics.motion import Motion
from verify.reading.inputs import Input
from verify.reading.messages import Place


@dataclass(frozen=True, eq=False)
class LoadCase:
    """One part of the duty. Results and wear go by load case, each at its worst load set."""

    name: str
    speed: Symbol  # the mean
    motion: Motion
    senses: tuple[int, int]  # of travel along x in its two states: 1 and −1, unless it goes one way
    reverses: bool  # whether it was given by its rate, and so stops under its load
    time_share: Symbol | None
    travel: Sequence[Term] | None  # its two ends; None for the whole stroke
    cut: ResolvedCut | None
    place: Place
    inputs: Sequence[Input]  # all that were typed for this case alone

    @property
    def top_speed(self) -> Symbol:
        return self.motion.top_speed


class PointForce(NamedTuple):
    name: Text | str
    at: Sequence[Term]  # x, y and z
    force: Sequence[Term]
    is_weight: bool = False


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadSet:
    """The loads that act at one moment of a load case."""

    case: LoadCase
    position: Symbol | None  # of the slider; None where that makes no difference
    key: object = None  # the same for this set in any variant of the design
    details: Sequence[Text] = ()  # what tells it from its case's other sets

    @property
    def detail(self) -> Text | str:
        """The words that follow the case's name, to tell this set from its others."""
        return _(" (with {details})", details=list(self.details)) if self.details else ""


@dataclass(frozen=True, kw_only=True, eq=False)
class PlaneLoads(LoadSet):
    """A force and a pitching moment at the slider's middle, as totals for all the guides."""

    force: Symbol
    moment: Symbol
    thrust: Symbol | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class PointLoads(LoadSet):
    """Forces at points, in three dimensions."""

    forces: Sequence[PointForce]
    pose: tuple[Term, ...] = ()  # in a machine, the position of each axis

    @property
    def terms(self) -> list[Term]:
        parts = [part for force in self.forces for part in (*force.at, *force.force)]
        return [self.position, *parts] if self.position else parts


class RunningWay(NamedTuple):
    """One way in which a load case may act, with its forces all along its travel."""

    details: Sequence[Text]
    forces: Sequence[PointForce]
    inertia: Sequence[PointForce]  # at its greatest acceleration toward +x
    pose: int = 0  # tells where a machine's other axes stand


class Loads(NamedTuple):
    """A design's load cases, with at least one set of each, in order. One list of sets is empty."""

    cases: Sequence[LoadCase]
    in_plane: Sequence[PlaneLoads]
    at_points: Sequence[PointLoads]

    @property
    def sets(self) -> list[LoadSet]:
        return [*self.in_plane, *self.at_points]


Focus = frozenset[object]  # the keys of the load sets that a search needs to solve
