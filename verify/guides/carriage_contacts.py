"""Converts a carriage's equilibrium to the contacts of its faces."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from verify.base import Text, _
from verify.formula import Evidence, Numbers, Procedure, Row, Step, Symbol
from verify.formula.units import MM, MPA, N_M, NEWTON, Unit
from verify.guides.balance import Balance, Carriage, balance, worst_state
from verify.guides.contacts import Contact, Envelope, Face, LoadDistribution
from verify.guides.grooves import groove_pattern
from verify.guides.rigid_body import Equilibrium
from verify.loads import Loads
from verify.mechanics.carriage import RIGID_BODY, face_peak, overlap_across
from verify.mechanics.equilibrium import Outcome
from verify.mechanics.face_pressure import peak_of
from verify.mechanics.numerics import distinct
from verify.spec.grooves import AnyGrooves


class FaceState:
    """One face of a carriage, in the state of a load case in which its peak is greatest."""

    def __init__(self, equilibrium: Equilibrium, number: int) -> None:
        self.equilibrium, self.number = equilibrium, number
        self.geometry = equilibrium.body.faces[number]
        self._peaks = peak_of(equilibrium.solved.plane[..., number, :])
        self.state = worst_state(self._peaks)

    def taken(self, values: Numbers) -> Numbers:
        """This face's value in an array of [state, …, face]. NaN if any state is unbalanced."""
        own = np.take_along_axis(values[..., self.number], np.asarray(self.state)[None], axis=0)
        return own[0] + 0 * self._peaks.max(axis=0)

    @property
    def plane(self) -> Numbers:
        return np.stack([self.taken(self.equilibrium.solved.plane[..., n]) for n in range(3)], -1)

    def _found(
        self, name: str, title: Text, equation: str, value: Numbers, unit: Unit
    ) -> Procedure:
        def evidence() -> Evidence:
            if name != "N":
                return Evidence(
                    equation,
                    _("For the same load case, position and direction of travel."),
                    (self.force,),
                    (),
                )
            how = _(
                "On face “{face}” in load case “{case}”{detail}, travelling {way}, which is the "
                "worst.",
                face=self.geometry.name,
                **self.equilibrium.words(self.state),
            )
            return Evidence(equation, how, (self.equilibrium.drive(int(self.state)),), ())

        return Procedure(name, title, value, unit, RIGID_BODY, evidence)

    @cached_property
    def force(self) -> Procedure:
        force = self.taken(self.equilibrium.solved.force)
        return self._found("N", _("Force on the face"), "∫p dA", force, NEWTON)

    def peak(self) -> Step:
        """The peak pressure: in closed form if the whole face bears, or else from its corners."""
        solved, b, l = self.equilibrium.solved, self.geometry.width, self.geometry.length
        if self.equilibrium.body.base_length:
            title = _("Length that lies on the base")
            l = self._found("l′", title, "x_{2} − x_{1}", self.taken(solved.length), MM)
        N = self.force
        title = _("Its moment about the middle of the supported length")
        M_x = self._found("M_N", title, "∫p·x dA", self.taken(solved.moment), N_M)
        title = _("Its moment about the face's centre line")
        M_w = self._found("M_w", title, "∫p·w dA", self.taken(solved.roll), N_M)
        plane = self.plane

        def evidence() -> Evidence:
            how = _(
                "Part of the face lifts. The pressure is linear between the corners below, where "
                "a negative value means a gap. The positive part adds up to the force and moments "
                "above."
            )
            return Evidence("max p", how, (N, M_x, M_w, l), _corners(plane))

        title = _("Pressure at the most loaded corner")
        corner = Procedure("p_c", title, peak_of(plane), MPA, RIGID_BODY, evidence)
        return face_peak(N, M_x, M_w, b, l, corner)


def _corners(plane: Numbers) -> list[Row]:
    mean, along, across = plane

    def row(label: Text, end: float) -> Row:
        edges = (("p(−b/2)", -0.5), ("p(b/2)", 0.5))
        cells = ((name, mean + end * along + side * across) for name, side in edges)
        return Row(label, [Symbol(name, _("Pressure"), p, MPA) for name, p in cells])

    return [row(_("front end"), 0.5), row(_("rear end"), -0.5)]


@dataclass(frozen=True)
class CarriageDistribution(LoadDistribution):
    equilibria: Sequence[Equilibrium] = ()  # by load case
    states: Sequence[Sequence[FaceState]] = ()  # by face and load case, as the contacts are

    @property
    def body(self) -> Carriage:
        return self.equilibria[0].body

    def jams_with_friction(self, times: float) -> bool:
        body = replace(self.body, friction=times * self.body.friction)
        sets = [load for each in self.equilibria for load in each.sets]
        return Outcome.JAMS in balance(body, sets).outcome

    def governing_sets(self) -> frozenset[object]:
        """The load sets that give a face its peak in any variant, and a few unbalanced ones."""
        keys = set()
        for number, case in enumerate(self.equilibria):
            failing = np.flatnonzero(
                case.solved.outcome.reshape(len(case.solved.outcome), -1).any(axis=1)
            )
            states = distinct([face[number].state for face in self.states])
            keys |= {
                case.load(state).key for state in (*states, *failing[:: max(len(failing) // 2, 1)])
            }
        return frozenset(keys)

    def greatest_force_sets(self) -> frozenset[object]:
        states = ((case, worst_state(case.solved.force)) for case in self.equilibria)
        return frozenset(case.load(state).key for case, own in states for state in set(own.flat))

    def share_a_track(self, first: int, second: int) -> Numbers:
        return overlap_across(self.body.faces[first], self.body.faces[second])


def carriage_distribution(
    body: Carriage, loads: Loads, typed_grooves: AnyGrooves | None
) -> CarriageDistribution:
    """Solve the carriage. Each face gets one contact per load case, from its worst state."""
    solved, equilibria, end = balance(body, loads.sets), [], 0
    for sets in loads.by_case():
        start, end = end, end + 2 * len(sets)
        equilibria.append(Equilibrium(body, sets, Balance(*(x[start:end] for x in solved))))
    faces, values, states = [], _forces_along(equilibria), []
    for number, face in enumerate(body.faces):
        grooves = groove_pattern(typed_grooves, face.width) if typed_grooves else None
        states.append([FaceState(each, number) for each in equilibria])
        contacts, forces = [], []
        for each, worst in zip(equilibria, states[-1], strict=True):
            peak = worst.peak()
            pressure = grooves.pressure(peak) if grooves else peak
            force = each.solved.force[..., number]
            mean = force.max(axis=0) / (face.width.value * face.length.value)
            contacts.append(Contact(each.load(worst.state), pressure, peak, mean=mean))
            forces.append(each.greatest("N", _("Force on the face"), "∫p dA", force))
        faces.append(Face(face.name, face.width, face.length, contacts, grooves, (face.x,)))
        values[f"face.{face.name}.force"] = Envelope(forces)
        values[f"face.{face.name}.peak"] = Envelope([contact.pressure for contact in contacts])
    return CarriageDistribution(faces, values, equilibria=equilibria, states=states)


def _forces_along(equilibria: Sequence[Equilibrium]) -> dict[str, Envelope]:
    drives, frictions = [], []
    for each in equilibria:
        forces = abs(each.solved.of_drive[..., 0])
        drives.append(each.greatest("F_d", _("Greatest drive force"), "|ΣF_{x}|", forces, True))
        forces = abs(each.solved.of_faces[..., 0].sum(axis=-1))
        frictions.append(each.greatest("F_f", _("Friction force"), "f·ΣN", forces))
    return {"drive.force": Envelope(drives), "friction.force": Envelope(frictions)}
