"""What all carriages share: a rigid body under forces at points, with a drive."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from verify.base import Text, _, known
from verify.carriage.balance import Body
from verify.formula import Symbol, Term
from verify.formula.units import DEGREE, N_PER_UM, ONE, PERCENT, UM_PER_MPA
from verify.guides.guide import Guide
from verify.guides.outline import Outline
from verify.mechanics import weights
from verify.mechanics.carriage import usual_compliance
from verify.reading.fields import ChoiceField, optional
from verify.reading.inputs import InputDefinition, Role, coordinate, size
from verify.reading.messages import Place, error
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, SectionField
from verify.reading.traversal import inputs_of
from verify.spec.design import Design


class Drive(Section):
    y = coordinate("y_d", _("Line of the drive (y)"))
    z = coordinate("z_d", _("Line of the drive (z)"))
    stiffness = optional(
        InputDefinition(
            "k_d",
            _("Stiffness of the drive"),
            N_PER_UM,
            0.001,
            1e5,
            likely=(0, 5000),
            help="Along the travel, of the screw, its nut and its bearings together.",
        )
    )
    damping = InputDefinition("ζ", _("Damping ratio of the drive"), ONE, 0.001, 1).defaulting_to(
        "0.02"
    )
    lead = optional(size("P_h", _("Lead of the screw"), 0.1, 1000, Role.PROPERTY))
    efficiency = optional(InputDefinition("η_d", _("Efficiency of the screw"), PERCENT, 1, 100))

    @rule
    def screw_is_whole(self) -> Faults:
        return self.together("lead", "efficiency")


class Carriage(Guide):
    """The base class of carriages, whether on flat ways or on round rods."""

    takes = frozenset({"forces", "cut", "acceleration", "masses", "accuracy", "static_friction"})
    sketch = "carriage.svg"
    mistaken_keys: ClassVar = {
        "count": _("Remove it, because a carriage's faces are each described separately.")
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
            text = _(
                "`slant` needs `mounting: horizontal`. It tilts the guide about the direction of "
                "travel."
            )
            yield error("conflict", self.place("slant"), text)

    @abstractmethod
    def outline(self) -> Outline:
        """Return the cross-section to draw."""

    def along_gravity(self, weight: Term) -> Sequence[Term]:
        return weights.along_gravity(weight, known(self.mounting), self.slant)

    @property
    def remarks(self) -> list[Text | str]:
        """Sentences for the report that explain how the faces are arranged."""
        return []

    @property
    def friction_user(self) -> Text:
        return _("A carriage's equilibrium")

    @property
    def contact_compliance(self) -> Symbol:
        """The compliance as given, or else the default for the widest face."""
        return self.compliance or usual_compliance([face.width for face in self.geometry()])

    @rule
    def faces_have_their_own_names(self) -> Faults:
        names = set()
        for name, place in self.face_names():
            if name.casefold() in names:
                text = _("Two faces have the name `{name}`. Rename one of them.", name=name)
                yield error("conflict", place, text)
            names.add(name.casefold())

    def face_names(self) -> list[tuple[str, Place]]:
        """Return each face's name, with the place in the spec that gives it."""
        return [(face.name, self.place()) for face in self.geometry() if face.name]

    def body_inputs(self, design: Design) -> list[Term]:
        """Return the inputs that its equilibrium depends on."""
        drive = self.drive
        idle = (drive.stiffness, drive.damping, drive.lead, drive.efficiency)
        return [x for x in inputs_of((self, design.friction)) if x not in set(idle)]

    @abstractmethod
    def body(self, design: Design) -> Body:
        """Return the carriage as its solver sees it."""
