"""A carriage on flat ways."""

from abc import abstractmethod
from functools import reduce
from operator import add

import numpy as np

from verify.base import _, known
from verify.carriage.balance import RigidBody
from verify.carriage.equilibrium import equilibria_of, forces_along
from verify.carriage.face_state import FaceState
from verify.formula import Envelope, Numbers, Step, Term
from verify.formula.units import MM
from verify.guides.carriage import Carriage
from verify.guides.contacts import CarriageContact
from verify.guides.guide import grooves_on
from verify.guides.solved import SolvedGuide
from verify.loads import Loads
from verify.mechanics.axes import NONE
from verify.mechanics.bending import Beam
from verify.mechanics.carriage import worn_clearance
from verify.mechanics.faces import CarriageFace
from verify.spec.design import Design
from verify.spec.guide import SECOND_MOMENT


class WayCarriage(Carriage):
    """A subclass provides `geometry` and `outline`."""

    takes = Carriage.takes | {"grooves", "method", "allowable_play"}

    second_moment = SECOND_MOMENT

    @abstractmethod
    def geometry(self) -> list[CarriageFace]:
        """Return the carriage's faces. Results go by their names, so no two may share one."""

    def normal_of(self, way: str) -> Numbers | None:
        named = self.way_named(way)
        normals = [np.exp(1j * face.normal.value) for face in self.geometry() if face.name in named]
        return np.angle(reduce(add, normals)) if normals else None

    def beam(self) -> Beam | None:
        supports = [x.width for x in self.geometry() if np.all(np.cos(x.normal.value) > 0.1)]
        if not supports:
            return None
        width = Step("Σb", _("Width of the supporting faces"), reduce(add, supports), MM)
        return Beam(self.supported_length, width, self.contact_compliance, self.second_moment)

    def body(self, design: Design) -> RigidBody:
        faces = self.geometry()
        has_play = any(face.clearance is not NONE for face in faces)
        compliance = self.contact_compliance if has_play else self.compliance
        return RigidBody(
            faces=faces,
            length=self.length,
            base_length=self.base_length if self.may_overhang else None,
            drive=(self.drive.y, self.drive.z),
            compliance=compliance,
            friction=known(design.friction),
            inputs=[*self.body_inputs(design), *filter(None, [compliance])],
        )

    def solve(self, design: Design, loads: Loads) -> SolvedGuide:
        return _solved(self.body(design), design, loads)

    def solve_worn(self, design: Design, loads: Loads, wear: Term) -> SolvedGuide | None:
        body = self.body(design)
        if not (gibs := [face for face in body.faces if face.is_gib]):
            return None
        grown = {face: worn_clearance(face.clearance, wear) for face in gibs}
        worn = body.with_clearances(grown, self.contact_compliance)
        return _solved(worn, design, loads)


def _solved(body: RigidBody, design: Design, loads: Loads) -> SolvedGuide:
    """Solve the body. Each face gets one contact for each load case, from its worst state."""
    equilibria, grooves = equilibria_of(body, loads.at_points), grooves_on(body.faces, design)
    contacts, values = [], forces_along(equilibria)
    for number, face in enumerate(body.faces):
        forces = []
        for equilibrium in equilibria:
            state, force = FaceState(equilibrium, number), equilibrium.solved.force[..., number]
            peak = state.peak(body.base_length is not None)
            contact = CarriageContact(
                face=face,
                load=equilibrium.load(state.state),
                pressure=grooves[face].pressure(peak) if grooves else peak,
                peak=peak,
                mean=force.max(axis=0) / face.area.value,
                state=state,
            )
            contacts.append(contact)
            forces.append(equilibrium.greatest("N", _("Force on the face"), "∫p dA", force))
        peaks = [each.pressure for each in contacts[-len(equilibria) :]]
        values[f"face.{face.name}.force"] = Envelope(forces)
        values[f"face.{face.name}.peak"] = Envelope(peaks)
    return SolvedGuide(
        faces=body.faces, contacts=contacts, grooves=grooves, values=values, equilibria=equilibria
    )
