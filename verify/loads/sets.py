"""Load cases and their load sets. Every value is a term, so it may be an array of variants."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from verify.base import Text, _
from verify.formula import Symbol, Term
from verify.loads.cuts import ResolvedCut
from verify.reading.inputs import Input
from verify.reading.messages import Place


@dataclass(frozen=True, eq=False)
class LoadCase:
    """One part of the duty. Results and wear go by load case, each at its worst load set."""

    name: str
    speed: Symbol
    time_share: Symbol | None
    travel: Sequence[Term] | None  # its two ends; None for the whole stroke
    cut: ResolvedCut | None
    place: Place
    inputs: Sequence[Input]  # all that were typed for this case alone


class PointForce(NamedTuple):
    name: Text | str
    at: Sequence[Term]  # x, y and z
    force: Sequence[Term]


@dataclass(frozen=True, eq=False)
class LoadSet:
    """Loads that act at one moment: a force and a pitching moment, or forces at points."""

    case: LoadCase
    position: Symbol | None  # of the slider; None where that makes no difference
    force: Symbol | None
    moment: Symbol
    thrust: Symbol | None
    forces: Sequence[PointForce]
    key: object = None  # the same for this set in any variant of the design
    details: Sequence[Text] = ()  # what tells it from its case's other sets

    @property
    def terms(self) -> list[Term]:
        parts = [part for force in self.forces for part in (*force.at, *force.force)]
        return [self.position, *parts] if self.position else parts

    @property
    def detail(self) -> Text | str:
        """As words to follow the case's name."""
        return _(" (with {details})", details=list(self.details)) if self.details else ""


class Loads(NamedTuple):
    cases: Sequence[LoadCase]
    sets: Sequence[LoadSet]  # at least one of each case, in the cases' order

    def by_case(self) -> list[list[LoadSet]]:
        return [list(sets) for _case, sets in groupby(self.sets, lambda each: each.case)]
