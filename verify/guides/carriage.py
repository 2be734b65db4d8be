"""What all carriages share: a rigid body on flat faces, with a drive."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import reduce
from operator import add
from typing import ClassVar

import numpy as np

from verify.base import Text, _, known
from verify.carriage.balance import RigidBody
from verify.carriage.equilibrium import equilibria_of, forces_along
from verify.carriage.face_state import FaceState
from verify.formula import Envelope, Numbers, Step, Symbol, Term
from verify.formula.units import DEGREE, MM, UM_PER_MPA
from verify.guides.contacts import CarriageContact
from verify.guides.guide import Guide, grooves_on
from verify.guides.outline import Outline
from verify.guides.solved import SolvedGuide
from verify.loads import Loads
from verify.mechanics import weights
from verify.mechanics.axes import NONE
from verify.mechanics.bending import Beam
from verify.mechanics.carriage import usual_compliance, worn_clearance
from verify.mechanics.faces import CarriageFace
from verify.reading.fields import ChoiceField, optional
from verify.reading.inputs import InputDefinition, coordinate
from verify.reading.messages import Place, error
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, SectionField
from verify.reading.traversal import inputs_of
from verify.spec.design import Design
from verify.spec.guide import SECOND_MOMENT


class Drive(Section):
    y = coordinate("y_d", _("Line of the drive (y)"))
    z = coordinate("z_d", _("Line of the drive (z)"))


class Carriage(Guide):
    """The base class of carriages. A subclass provides `geometry` and `outline`."""

    takes = frozenset({"forces", "cut", "acceleration", "masses", "accuracy", "grooves"})
    sketch = "carriage.svg"
    mistaken_keys: ClassVar = {
        "count": "Remove it, because a carriage's faces are each described separately."
    }

    drive = SectionField(Drive, help="Where the screw, rack or ram pushes the carriage along.")
    compliance = optional(
        InputDefinition("C", _("Contact compliance"), UM_PER_MPA, 0.05, 500, likely=(0, 60))
    )
    mounting = optional(
        ChoiceField(
            {word: name for word, (_way, name) in weights.MOUNTINGS.items()},
            title=_("Mounting"),
            help="Sets the direction of gravity. Masses need it.",
        )
    )
    slant = optional(
        InputDefinition(
            "θ_s", _("Slant of the bed"), DEGREE, -90, 90, help="Positive where +y is uphill."
        )
    )
    second_moment = SECOND_MOMENT

    @rule
    def slants_from_level(self) -> Faults:
        if self.slant and not (self.mounting and self.mounting == "horizontal"):
            text = (
                "`slant` needs `mounting: horizontal`. It tilts the guide about the direction of "
                "travel."
            )
            yield error("conflict", self.place("slant"), text)

    @rule
    def faces_have_their_own_names(self) -> Faults:
        names = set()
        for name, place in self.face_names():
            if name.casefold() in names:
                text = f"Two faces have the name `{name}`. Rename one of them."
                yield error("conflict", place, text)
            names.add(name.casefold())

    @abstractmethod
    def geometry(self) -> list[CarriageFace]:
        """Return the carriage's faces. Results go by their names, so no two may share one."""

    @abstractmethod
    def outline(self) -> Outline:
        """Return the cross-section to draw."""

    def face_names(self) -> list[tuple[str, Place]]:
        """Return each face's name, with the place in the spec that gives it."""
        return [(face.name, self.place()) for face in self.geometry()]

    def along_gravity(self, weight: Term) -> Sequence[Term]:
        return weights.along_gravity(weight, known(self.mounting), self.slant)

    @property
    def remarks(self) -> list[Text | str]:
        """Sentences for the report that explain how the faces are arranged."""
        return []

    @property
    def friction_user(self) -> str:
        return "A carriage's equilibrium"

    def normal_of(self, way: str) -> Numbers | None:
        named = self.way_named(way)
        normals = [np.exp(1j * face.normal.value) for face in self.geometry() if face.name in named]
        return np.angle(reduce(add, normals)) if normals else None

    @property
    def contact_compliance(self) -> Symbol:
        """The compliance as given, or else the default for the widest face."""
        return self.compliance or usual_compliance([face.width for face in self.geometry()])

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
            inputs=[*inputs_of((self, design.friction)), *filter(None, [compliance])],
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
            peak = state.peak()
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
