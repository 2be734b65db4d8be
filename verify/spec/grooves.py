"""The `grooves` section."""

from abc import ABC, abstractmethod
from typing import ClassVar

from verify.base import _, known
from verify.formula import Term
from verify.formula.units import DEGREE
from verify.mechanics import grooves as formulas
from verify.mechanics.grooves import GroovePattern
from verify.reading.fields import kind, optional
from verify.reading.inputs import InputDefinition, Role, size
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section

HALF_ANGLE = InputDefinition("α", _("Half-angle of a groove"), DEGREE, 2, 89, Role.GEOMETRY)
KIND = _("Kind of groove")


class Grooves(Section, ABC):
    mistaken_keys: ClassVar = {"angle": _("Give half of it, as `half_angle`.")}

    depth = size("h", _("Depth of a groove"), 0.001, 50)
    pitch = size("k", _("Pitch of the grooves"), 0.01, 5000)

    @abstractmethod
    def profile(self) -> formulas.Profile:
        """Return the shape of one groove."""

    def pattern(self, width: Term) -> GroovePattern:
        """Return these grooves as they lie on a face of that width."""
        return GroovePattern(self.profile(), self.depth, self.pitch, width)


class TriangularGrooves(Grooves):
    type = kind("triangular", _("triangular"), KIND)
    half_angle = HALF_ANGLE

    def profile(self) -> formulas.Profile:
        return formulas.Triangular(self.half_angle)


class ClosedGrooves(Grooves):
    length = optional(size("l_g", _("Length of a groove"), 0.1, 3000))
    path_radius = optional(size("R", _("Radius of the tool's path"), high=1e6))

    @rule
    def has_one_length(self) -> Faults:
        return self.exactly_one("length", "path_radius")

    @property
    def swing(self) -> Term:
        """The radius of the tool's path, as given or as the groove's length implies."""
        return self.path_radius or formulas.path_radius(known(self.length), self.depth)


class BallGrooves(ClosedGrooves):
    type = kind("ball", _("cut by a ball"), KIND)
    ball_radius = size("r", _("Radius of the ball"), 0.05, 200)

    def profile(self) -> formulas.Profile:
        return formulas.Ball(self.ball_radius, self.swing)


class ConeGrooves(ClosedGrooves):
    type = kind("cone", _("cut by a cone"), KIND)
    half_angle = HALF_ANGLE

    def profile(self) -> formulas.Profile:
        return formulas.Cone(self.half_angle, self.swing)


AnyGrooves = TriangularGrooves | BallGrooves | ConeGrooves
