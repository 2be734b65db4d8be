"""What all carriages share: a rigid body on flat faces, with a drive.

x runs along the travel from the slider's middle, y across it, and z up.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

import numpy as np

from verify.base import Text, _, known
from verify.formula import Symbol, Term
from verify.formula.units import DEGREE, UM_PER_MPA
from verify.guides.balance import Carriage
from verify.guides.carriage_contacts import carriage_distribution
from verify.guides.contacts import LoadDistribution
from verify.guides.guide import Guide
from verify.guides.outline import Outline
from verify.loads import Loads
from verify.mechanics import weights
from verify.mechanics.carriage import NONE, FaceGeometry, usual_compliance, worn_clearance
from verify.reading.fields import ChoiceField, optional
from verify.reading.inputs import InputDefinition, coordinate
from verify.reading.messages import error
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, SectionField
from verify.reading.traversal import inputs_of
from verify.spec.design import Design


class Drive(Section):
    y = coordinate("y_d", _("Line of the drive (y)"))
    z = coordinate("z_d", _("Line of the drive (z)"))


class DrivenGuide(Guide):
    """The base class of carriages. A subclass provides `geometry` and `outline`."""

    curved, load_keys, sketch = False, ("forces", "cut", "acceleration"), "carriage.svg"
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

    @rule
    def slants_from_level(self) -> Faults:
        if self.slant and not (self.mounting and self.mounting == "horizontal"):
            text = (
                "`slant` needs `mounting: horizontal`. It tilts the guide about the direction of "
                "travel."
            )
            yield error("conflict", self.place("slant"), text)

    def along_gravity(self, weight: Term) -> Sequence[Term]:
        return weights.along_gravity(weight, known(self.mounting), self.slant)

    def outline(self) -> Outline:
        """The cross-section to draw."""
        raise NotImplementedError

    def geometry(self) -> list[FaceGeometry]:
        raise NotImplementedError

    @property
    def remarks(self) -> list[Text | str]:
        """Sentences for the report that explain how the faces are arranged."""
        return []

    @property
    def friction_user(self) -> str:
        return "A carriage's equilibrium"

    def flat_faces(self) -> list[tuple[Term, Term]]:
        return [(face.width, face.length) for face in self.geometry()]

    def areas(self) -> dict[str | None, Term]:
        return {face.name: face.width * face.length for face in self.geometry()}

    def are_parallel(self, first: str, second: str) -> bool:
        normals = {face.name: np.exp(1j * face.normal.value) for face in self.geometry()}
        ours, theirs = (sum(normals[x] for x in self.way_named(way)) for way in (first, second))
        return bool(np.all(abs(np.angle(ours / theirs)) < np.radians(1)))

    def body(self, design: Design) -> Carriage:
        faces = self.geometry()
        compliance: Symbol | None = self.compliance
        if any(face.clearance is not NONE for face in faces):
            compliance = compliance or usual_compliance([face.width for face in faces])
        return Carriage(
            faces,
            self.length,
            self.base_length if self.may_overhang else None,
            (self.drive.y, self.drive.z),
            compliance,
            known(design.friction),
            [*inputs_of((self, design.friction)), *filter(None, [compliance])],
        )

    def distribute(self, design: Design, loads: Loads) -> LoadDistribution:
        return carriage_distribution(self.body(design), loads, design.grooves)

    def worn_open(self, design: Design, loads: Loads, wear: Term) -> LoadDistribution | None:
        body = self.body(design)
        given = [face for face in body.faces if face.clearance is not NONE]
        # Wear also opens a gib that was set with no play.
        if not (opening := [face for face in given if face.clearance.value.any()] or given):
            return None
        grown = {face.name: worn_clearance(face.clearance, wear) for face in opening}
        faces = [replace(x, clearance=grown.get(x.name, x.clearance)) for x in body.faces]
        worn = replace(body, faces=faces, inputs=[*body.inputs, *grown.values()])
        return carriage_distribution(worn, loads, design.grooves)
