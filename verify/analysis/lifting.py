"""How much of each of a carriage's faces stays in contact, and how near it is to tipping."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.resting import at_rest, resting_sets
from verify.base import _
from verify.carriage.balance import RigidBody, worst_state
from verify.carriage.equilibrium import Equilibrium
from verify.carriage.face_pressure import peak_of
from verify.carriage.friction import Outcome
from verify.formula import Evidence, Numbers, Procedure, Symbol
from verify.formula.units import ONE, PERCENT
from verify.mechanics.carriage import RIGID_BODY
from verify.mechanics.faces import CarriageFace

BEARS = 0.01  # of the whole force at rest: a face that has less only touches
MOST_FACTOR, TRIALS = 10, 12


class Lifted(NamedTuple):
    """A face that bears at rest, in the state of a load case that leaves least of it in contact."""

    face: CarriageFace
    equilibrium: Equilibrium
    share: Symbol  # of its whole length


def lifted_faces(analysis: Analysis, body: RigidBody) -> Iterator[Lifted]:
    """Yield each such face in each load case. Where an opposed face takes over, it counts whole."""
    equilibria = analysis.solved.equilibria
    resting = at_rest(body, resting_sets(analysis, [None])).force[0]
    for number, face in enumerate(body.faces):
        if resting[number] > BEARS * resting.sum():
            opposed = [bool(face.opposes(other)) for other in body.faces]
            yield from (_lifted(each, face, number, opposed) for each in equilibria)


@np.errstate(all="ignore")
def _lifted(
    equilibrium: Equilibrium, face: CarriageFace, number: int, opposed: list[bool]
) -> Lifted:
    solved = equilibrium.solved
    plane = solved.plane[:, number]
    touching = np.nan_to_num(np.clip(peak_of(plane) / abs(plane[:, 1]), 0, 1))
    shares = touching * solved.length[:, number] / face.length.value
    shares[solved.force[:, opposed].any(axis=1)] = 1
    state = int(worst_state(1 - shares))

    def evidence() -> Evidence:
        words = equilibrium.words(state)
        how = _("In load case “{case}”{detail}, travelling {way}.", **words)
        return Evidence("l_{c}/l", how, (), ())

    title = _("Share of the face's length in contact")
    share = Procedure("c", title, shares[state], PERCENT, RIGID_BODY, evidence)
    return Lifted(face, equilibrium, share)


def tipping_factor(equilibrium: Equilibrium) -> float | None:
    """Return the factor on a case's loads, but for the weights, at which the carriage tips.

    It is None if the carriage still stands at `MOST_FACTOR`.
    """
    low, high = 1.0, float(MOST_FACTOR)
    for _round in range(2):
        factors = np.geomspace(low, high, TRIALS + 1)
        if not (tips := _tips(equilibrium, factors[1:])).any():
            return None
        low, high = factors[tips.argmax() :][:2]
    return float(low)


def _tips(equilibrium: Equilibrium, factors: Numbers) -> Numbers:
    k = Symbol("k", _("Force"), factors, ONE)
    sets = [
        replace(
            load,
            forces=[
                x if x.is_weight else x._replace(force=[k * part for part in x.force])
                for x in load.forces
            ],
        )
        for load in equilibrium.sets
    ]
    body = replace(equilibrium.body, inputs=[*equilibrium.body.inputs, k])
    return (body.balance(sets).outcome != Outcome.STANDS).any(axis=0)
