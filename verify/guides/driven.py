"""What all carriages share: a rigid body on flat faces, with a drive.

x runs along the travel from the slider's middle, y across it, and z up.
"""

from typing import ClassVar

from verify.base import Text, _
from verify.formula import Term
from verify.formula.units import UM_PER_MPA
from verify.guides.balance import Carriage
from verify.guides.contacts import LoadDistribution, known
from verify.guides.guide import Guide
from verify.guides.rigid_body import carriage_distribution
from verify.loads import Loads
from verify.mechanics.carriage import FaceGeometry
from verify.reading.fields import optional
from verify.reading.inputs import Input, InputDefinition, coordinate
from verify.reading.rules import Condition, Faults
from verify.reading.sections import Section, SectionField
from verify.reading.traversal import inputs_of
from verify.spec.design import Design


class Drive(Section):
    y = coordinate("y_d", _("Line of the drive, across"))
    z = coordinate("z_d", _("Line of the drive, up"))


class DrivenGuide(Guide):
    """A kind of carriage gives its `geometry`, and the rest follows."""

    curved, load_keys, sketch = False, ("forces",), "carriage.svg"
    mistaken_keys: ClassVar = {"count": "A carriage has every face of its own."}

    drive = SectionField(Drive, help="Where the screw, rack or ram pushes the carriage along.")
    compliance = optional(InputDefinition("C", _("Contact compliance"), UM_PER_MPA, 0.05, 500))

    def geometry(self) -> list[FaceGeometry]:
        raise NotImplementedError

    @property
    def remarks(self) -> list[Text | str]:
        """What a report says of faces that were not typed one by one."""
        return []

    @property
    def friction_user(self) -> str:
        return "A carriage's equilibrium"

    def needs_compliance(self, clearance: Input | None, section: Section) -> Faults:
        if clearance and self.compliance is None:
            text = "With a `clearance`, the guide needs its `compliance`, such as 10 um/MPa."
            yield Condition(clearance.value == 0, section.place("clearance"), text, "missing-key")

    def flat_faces(self) -> list[tuple[Term, Term]]:
        return [(face.width, face.length) for face in self.geometry()]

    def distribute(self, design: Design, loads: Loads) -> LoadDistribution:
        body = Carriage(
            self.geometry(),
            self.length,
            (self.drive.y, self.drive.z),
            self.compliance,
            known(design.friction),
            [*inputs_of((self, design.friction))],
        )
        return carriage_distribution(body, loads.sets, design.grooves)
