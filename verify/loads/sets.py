"""Load cases and their load sets. Every value is a term, so it may be an array of variants."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from verify.formula import Numbers, Symbol
from verify.formula.units import N_M, NEWTON
from verify.reading.inputs import Input
from verify.reading.messages import Place
from verify.reading.traversal import inputs_of, with_inputs
from verify.spec.design import Design
from verify.spec.loads import TypedLoad


@dataclass(frozen=True, eq=False)
class LoadCase:
    """One part of the duty. Results and wear go by load case, each at its worst load set."""

    name: str
    speed: Symbol
    time_share: Symbol | None
    place: Place
    inputs: Sequence[Input]  # all that were typed for this case alone


class PointForce(NamedTuple):
    name: str
    at: Sequence[Symbol]  # x, y and z
    force: Sequence[Symbol]


@dataclass(frozen=True, eq=False)
class LoadSet:
    """Loads that act at one moment: a force and a pitching moment, or forces at points."""

    case: LoadCase
    force: Symbol | None
    moment: Symbol
    forces: Sequence[PointForce]

    @property
    def terms(self) -> list[Symbol]:
        return [part for force in self.forces for part in (*force.at, *force.force)]


class Loads(NamedTuple):
    cases: Sequence[LoadCase]
    sets: Sequence[LoadSet]  # at least one of each case, in the cases' order


def resolve_loads(design: Design) -> Loads:
    cases = [
        LoadCase(load.label, load.speed, load.time_share, load.place(), [*inputs_of(load)])
        for load in design.loads
    ]
    pairs = zip(design.loads, cases, strict=True)
    return Loads(cases, [each for load, case in pairs for each in _load_sets(load, case)])


def _load_sets(load: TypedLoad, case: LoadCase) -> Iterator[LoadSet]:
    forces = [PointForce(each.label, each.at, each.force) for each in load.forces or ()]
    yield LoadSet(case, load.force, load.moment, forces)


def with_loads_scaled(design: Design, factors: Numbers) -> Design:
    """With every force and moment multiplied. An array of factors gives that many variants."""
    loads = {given for given in inputs_of(design.loads) if given.unit in (NEWTON, N_M)}
    return with_inputs(design, lambda x: x.but(value=x.value * factors) if x in loads else x)
