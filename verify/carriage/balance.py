"""Solves a carriage in every load set and both directions, and verifies the force sums."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from typing import ClassVar, NamedTuple, Self

import numpy as np

from verify.base import Text, _
from verify.carriage.friction import Driven
from verify.carriage.solver import FaceForces, Problems, solve
from verify.formula import Method, Numbers, Term
from verify.loads import PointForce, PointLoads
from verify.mechanics.axes import NONE, across_of, direction_of, wrench
from verify.mechanics.carriage import RIGID_BODY
from verify.mechanics.faces import Bush, CarriageFace


@dataclass(frozen=True, kw_only=True)
class Body(ABC):
    """The solver's view of a carriage."""

    method: ClassVar[Method]
    table_key: ClassVar[Text]  # how to read a table of its forces

    faces: Sequence[CarriageFace] | Sequence[Bush]
    length: Term
    drive: Sequence[Term]  # its y and z
    friction: Term
    inputs: Sequence[Term]  # every input that the fields depend on

    @abstractmethod
    def balance(self, sets: Sequence[PointLoads]) -> "Balance":
        """Solve the carriage under each load set, in both of its states."""

    def with_friction(self, friction: Term) -> Self:
        return replace(self, friction=friction, inputs=[*self.inputs, friction])

    def variants(self, sets: Sequence[PointLoads]) -> tuple[int, ...]:
        given = {*self.inputs, *(term for load in sets for term in load.terms)}
        return np.broadcast_shapes(*{np.shape(each.value) for each in given})

    def driven(self, sets: Sequence[PointLoads], variants: tuple[int, ...]) -> Driven:
        none, f = np.zeros((*variants, 6)), np.broadcast_to(self.friction.value, variants)
        # Sets share most of their points and forces.
        vector = cache(lambda terms: stacked(terms, variants))
        forces = [x for load in sets for x in load.forces]
        starts = np.cumsum([0, *(len(load.forces) for load in sets)])
        wrenches: Numbers = none[None]
        if forces:
            points = np.array([vector(tuple(x.at)) for x in forces])
            wrenches = wrench(points, np.array([vector(tuple(x.force)) for x in forces]))
        loads = [sum(wrenches[start:end], none) for start, end in pairwise(starts)]
        return Driven(
            drag=np.array([-sense * f for load in sets for sense in load.case.senses]),
            drive=stacked(self.drive, (2 * len(sets), *variants)),
            load=np.repeat(loads, 2, axis=0),
        )


@dataclass(frozen=True, kw_only=True)
class RigidBody(Body):
    """A carriage on flat faces."""

    method, table_key = RIGID_BODY, _("Each face pushes with N at x, y and z.")

    faces: Sequence[CarriageFace]
    base_length: Term | None  # None where it never overhangs
    compliance: Term | None

    @np.errstate(all="ignore")
    def balance(self, sets: Sequence[PointLoads]) -> "Balance":
        problems = problems_of(self, sets)
        return _sum_forces(problems, solved(problems))

    def with_clearances(
        self, clearances: Mapping[CarriageFace, Term], compliance: Term
    ) -> "RigidBody":
        """Return the body with other clearances at some faces, which then need a compliance."""
        faces = [replace(x, clearance=clearances.get(x, x.clearance)) for x in self.faces]
        inputs = [*self.inputs, compliance, *clearances.values()]
        return replace(self, faces=faces, compliance=compliance, inputs=inputs)


class Balance(NamedTuple):
    """The solved forces on a carriage.

    Each array's first axis is the state: each load set, in each of its case's `senses`.
    The axes of any variants come next, and then those in brackets below.
    """

    outcome: Numbers
    force: Numbers  # [face]
    moment: Numbers  # [face]
    roll: Numbers  # [face]
    plane: Numbers  # [face, term]: its pressure, or a bush's load per length at each end
    displacement: Numbers  # [freedom], per unit of compliance
    middle: Numbers  # [face]: the middle of the part that lies on the base
    length: Numbers  # [face]: the length of that part
    place: Numbers  # [face, (x, y, z)]: where its force acts
    rubbing: Numbers  # [face]: its friction, per unit of the coefficient
    of_faces: Numbers  # [face, wrench]
    of_drive: Numbers  # [wrench]
    imbalance: Numbers  # the greatest of the six sums, relative to the total force


def worst_state(values: Numbers) -> Numbers:
    """Return the first state with the greatest value, ignoring the solver's noise."""
    return (values >= values.max(axis=0) * (1 - 1e-7)).argmax(axis=0)


def stacked(terms: Iterable[Term], shape: tuple[int, ...] = ()) -> Numbers:
    """Return the terms' values, each broadcast to the shape, along a new last axis."""
    return np.stack([np.broadcast_to(term.value, shape) for term in terms], axis=-1)


def applied(force: PointForce, shape: tuple[int, ...] = ()) -> Numbers:
    """Return a force's three components, and its three moments about the origin."""
    return wrench(stacked(force.at, shape), stacked(force.force, shape))


def solved(problems: Problems) -> FaceForces:
    """Solve the problems. The result's arrays have the axes of a `Balance`."""
    shape = problems.drag.shape
    solution = solve(Problems(*(each.reshape(-1, *each.shape[len(shape) :]) for each in problems)))
    return FaceForces(*(x.reshape(shape + x.shape[1:]) for x in solution))


def problems_of(body: RigidBody, sets: Sequence[PointLoads]) -> Problems:
    """Return the solver's input for every state, with the axes of a `Balance`."""
    variants = body.variants(sets)
    shape = (2 * len(sets), *variants)

    def column(name: str) -> Numbers:
        return stacked((getattr(face, name) for face in body.faces), shape)

    x, length = column("x"), column("length")
    if body.base_length:
        s = np.repeat([stacked([load.position or NONE], variants) for load in sets], 2, axis=0)
        half = stacked([body.base_length], shape) / 2
        rear, front = (np.clip(x + end * length, -half - s, half - s) for end in (-0.5, 0.5))
        x, length = np.where(front > rear, (rear + front) / 2, x), front - rear
    return Problems(
        x=x,
        length=length,
        **{name: column(name) for name in ("y", "z", "width", "normal")},
        gap=column("clearance") / (stacked([body.compliance], shape) if body.compliance else 1),
        **body.driven(sets, variants)._asdict(),
    )


def _sum_forces(problems: Problems, solution: FaceForces) -> Balance:
    """Sum the forces and moments independently of the solver, as a check on its answer."""
    force = solution.force
    along, aside = (
        np.where(force > 0, each / force, 0) for each in (solution.moment, solution.roll)
    )
    to_y, to_z = across_of(problems.normal)
    place = np.stack([problems.x + along, problems.y + aside * to_y, problems.z + aside * to_z], -1)
    direction = np.broadcast_arrays(problems.drag[..., None], *direction_of(problems.normal))
    of_faces = wrench(place, force[..., None] * np.stack(direction, axis=-1))
    size = (abs(problems.x) + problems.length).max(axis=-1)
    sums = driven_sums(problems, of_faces, force, size)
    return Balance(*solution, problems.x, problems.length, place, force, of_faces, *sums)


def driven_sums(
    driven: Driven | Problems, of_faces: Numbers, force: Numbers, size: Numbers
) -> tuple[Numbers, Numbers]:
    """Return the drive's wrench, and the imbalance that is left, of a carriage of that `size`."""
    undriven = of_faces.sum(axis=-2) + driven.load
    line = np.concatenate([0 * driven.drive[..., :1], driven.drive], axis=-1)
    of_drive = wrench(line, undriven[..., :1] * np.array([-1, 0, 0]))
    sums = abs(undriven + of_drive)
    sums[..., 3:] /= size[..., None]
    carried = force.sum(axis=-1) + abs(driven.load[..., :3]).sum(axis=-1)
    return of_drive, np.where(sums.max(axis=-1) == 0, 0, sums.max(axis=-1) / carried)
