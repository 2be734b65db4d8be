"""The model common to all guides: faces, and their contact under each load set."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import groupby
from math import isnan
from typing import NamedTuple

import numpy as np

from verify.formula import Comparison, Constant, Numbers, Symbol, Term
from verify.loads import LoadSet
from verify.mechanics.flat import EccentricContact
from verify.mechanics.grooves import GroovePattern
from verify.mechanics.hertz import Arc
from verify.mechanics.stroke import BearingPart


def worst_of(symbols: Sequence[Symbol], least: bool = False) -> Symbol:
    """The greatest, or the least; undefined if any is. Of arrays, each variant has its own."""
    first, *others = symbols
    if others and any(np.ndim(each.value) for each in symbols):
        worst = reduce(np.minimum if least else np.maximum, (each.value for each in symbols))
        return Symbol(first.name, first.title, worst, first.unit)
    sign = -1 if least else 1
    return max(symbols, key=lambda x: (isnan(x.value), sign * x.value)) if others else first


@dataclass(frozen=True)
class Contact:
    """One face under one load set."""

    load: LoadSet
    pressure: Symbol  # what the allowable pressure limits
    peak: Symbol  # what wears it, before any grooves are allowed for
    eccentric: EccentricContact | None = None  # None where it cannot tip by itself
    chi: Symbol | None = None  # of a curved face, as is the arc
    arc: Arc | None = None
    part: BearingPart | None = None  # where only some of its length may lie on the base
    on_rod: Comparison | None = None  # whether a pair of bushes, which cannot overhang, stays on it
    mean: Numbers | None = None  # its greatest force over its whole area, if it is flat


@dataclass(frozen=True)
class Face:
    name: str | None  # None where all the faces are alike
    width: Term
    length: Term
    contacts: Sequence[Contact]  # at least one of each load case, in the cases' order
    grooves: GroovePattern | None = None
    centres: Sequence[Term] = (Constant(0),)  # its x; a rod's two bushes are one face

    def by_case(self) -> list[list[Contact]]:
        return [list(each) for _case, each in groupby(self.contacts, lambda x: x.load.case)]


class Envelope(NamedTuple):
    """A result over the load sets or faces, of which the worst is reported."""

    candidates: Sequence[Symbol]
    least_is_worst: bool = False

    def worst(self) -> Symbol:
        return worst_of(self.candidates, self.least_is_worst)


@dataclass(frozen=True)
class LoadDistribution:
    """How a guide carries its loads."""

    faces: Sequence[Face]
    values: dict[str, Envelope] = field(default_factory=dict)  # by their names in the results
    fit: str | None = None  # where the clearance is the range of one
    binding: Symbol | None = None  # of two bushes that are driven from the side; they jam at 1

    def governing_sets(self) -> frozenset[object] | None:
        """The keys of the governing load sets, or None if solving them all is cheap."""
        return None

    def greatest_force_sets(self) -> frozenset[object]:
        """The keys of the load sets that give each face its greatest force in each load case."""
        return frozenset()

    def share_a_track(self, first: int, second: int) -> Numbers:
        """Whether the faces of those numbers wear the same strip of the base."""
        return np.bool_(first == second)
