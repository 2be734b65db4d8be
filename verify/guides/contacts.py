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
    """The greatest or least symbol, or NaN if any is. Arrays are compared variant by variant."""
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
    pressure: Symbol  # the pressure that is compared with the allowable one
    peak: Symbol  # the pressure that causes wear, before allowing for grooves
    eccentric: EccentricContact | None = None  # None where it cannot tip by itself
    chi: Symbol | None = None  # only for a curved face, as is `arc`
    arc: Arc | None = None
    part: BearingPart | None = None  # where only some of its length may lie on the base
    on_rod: Comparison | None = None  # whether a pair of bushes, which cannot overhang, stays on it
    mean: Numbers | None = None  # a flat face's greatest force, divided by its whole area


@dataclass(frozen=True)
class Face:
    name: str | None  # None where all the faces are alike
    width: Term
    length: Term
    contacts: Sequence[Contact]  # at least one of each load case, in the cases' order
    grooves: GroovePattern | None = None
    centres: Sequence[Term] = (Constant(0),)  # x positions; a rod's two bushes are one face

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
    fit: str | None = None  # the ISO fit, if the clearance comes from one
    binding: Symbol | None = None  # the binding ratio of two offset-driven bushes; 1 is a jam

    def governing_sets(self) -> frozenset[object] | None:
        """The keys of the governing load sets, or None if solving them all is cheap."""
        return None

    def greatest_force_sets(self) -> frozenset[object]:
        """The keys of the load sets that give each face its greatest force in each load case."""
        return frozenset()

    def share_a_track(self, first: int, second: int) -> Numbers:
        """Whether the faces with these indices wear the same strip of the base."""
        return np.bool_(first == second)
