"""Solves a carriage in every load set and both directions, and adds its forces up again."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from verify.formula import Numbers, Term
from verify.loads import LoadSet, PointForce
from verify.mechanics.carriage import FaceGeometry, wrench
from verify.mechanics.equilibrium import Problems, direction_of, solve

FORWARD, BACKWARD = 0, 1


@dataclass(frozen=True)
class Carriage:
    faces: Sequence[FaceGeometry]
    length: Term
    drive: Sequence[Term]  # its y and z
    compliance: Term | None
    friction: Term
    inputs: Sequence[Term]  # all that these follow from


@dataclass(frozen=True)
class Balance:
    """Each array starts with the axes [direction, load set], and then those of any variants."""

    outcome: Numbers
    force: Numbers  # […, face]
    moment: Numbers  # […, face], about its middle
    place: Numbers  # […, face]: the x at which its force acts
    of_faces: Numbers  # […, face, wrench]
    of_drive: Numbers  # […, wrench]
    imbalance: Numbers  # the greatest of the six sums, as a share of what is summed


def worse_direction(both: Numbers) -> Numbers:
    """Forward, unless backward is greater by more than the solver's noise."""
    return np.where(both[BACKWARD] > both[FORWARD] * (1 + 1e-7), BACKWARD, FORWARD)


def stacked(terms: Iterable[Term], shape: tuple[int, ...] = ()) -> Numbers:
    """The terms' values, each broadcast to the shape, along a new last axis."""
    return np.stack([np.broadcast_to(term.value, shape) for term in terms], axis=-1)


def applied(force: PointForce, shape: tuple[int, ...] = ()) -> Numbers:
    """Its force and its moments about the origin."""
    return wrench(stacked(force.at, shape), stacked(force.force, shape))


@np.errstate(all="ignore")
def balance(body: Carriage, sets: Sequence[LoadSet]) -> Balance:
    """Solve the carriage under each load set, in both directions of travel."""
    given = (*body.inputs, *(term for load in sets for term in load.terms))
    variants = np.broadcast_shapes(*(np.shape(each.value) for each in given))
    shape = (2, len(sets), *variants)

    def column(name: str) -> Numbers:
        return stacked((getattr(face, name) for face in body.faces), shape)

    loads = [sum(applied(force, variants) for force in load.forces) for load in sets]
    f = np.broadcast_to(body.friction.value, shape[1:])
    compliance = stacked([body.compliance], shape) if body.compliance else 1
    arrays = Problems(
        **{name: column(name) for name in ("x", "y", "z", "length", "width", "normal")},
        gap=column("clearance") / compliance,
        drag=np.stack([-f, f]),
        drive=stacked(body.drive, shape),
        load=np.broadcast_to(loads, (*shape, 6)),
    )
    solution = solve(Problems(*(each.reshape(-1, *each.shape[len(shape) :]) for each in arrays)))
    return _added_up(arrays, *(each.reshape(shape + each.shape[1:]) for each in solution))


def _added_up(problems: Problems, outcome: Numbers, force: Numbers, moment: Numbers) -> Balance:
    """From the solver's answer alone, so that the sums are a check on it."""
    place = problems.x + np.where(force > 0, moment / force, 0)
    direction = np.broadcast_arrays(problems.drag[..., None], *direction_of(problems.normal))
    at = np.stack([place, problems.y, problems.z], axis=-1)
    of_faces = wrench(at, force[..., None] * np.stack(direction, axis=-1))
    undriven = of_faces.sum(axis=-2) + problems.load
    line = np.concatenate([0 * problems.drive[..., :1], problems.drive], axis=-1)
    of_drive = wrench(line, undriven[..., :1] * np.array([-1, 0, 0]))
    sums = abs(undriven + of_drive)
    sums[..., 3:] /= problems.length.max(axis=-1, keepdims=True)
    carried = force.sum(axis=-1) + abs(problems.load[..., :3]).sum(axis=-1)
    imbalance = np.where(sums.max(axis=-1) == 0, 0, sums.max(axis=-1) / carried)
    return Balance(outcome, force, moment, place, of_faces, of_drive, imbalance)
