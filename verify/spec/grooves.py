"""The `grooves` section."""

from typing import ClassVar

from verify.base import _
from verify.formula.units import DEGREE
from verify.reading.fields import kind, optional
from verify.reading.inputs import InputDefinition, Role, size
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section

HALF_ANGLE = InputDefinition("α", _("Half-angle of a groove"), DEGREE, 2, 89, Role.GEOMETRY)
KIND = _("Kind of groove")


class Grooves(Section):
    mistaken_keys: ClassVar = {"angle": "Give half of it, as `half_angle`."}

    depth = size("h", _("Depth of a groove"), 0.001, 50)
    pitch = size("k", _("Pitch of the grooves"), 0.01, 5000)


class TriangularGrooves(Grooves):
    type = kind("triangular", _("triangular"), KIND)
    half_angle = HALF_ANGLE


class ClosedGrooves(Grooves):
    length = optional(size("l_g", _("Length of a groove"), 0.1, 3000))
    path_radius = optional(size("R", _("Radius of the tool's path"), high=1e6))

    @rule
    def has_one_length(self) -> Faults:
        return self.exactly_one("length", "path_radius")


class BallGrooves(ClosedGrooves):
    type = kind("ball", _("cut by a ball"), KIND)
    ball_radius = size("r", _("Radius of the ball"), 0.05, 200)


class ConeGrooves(ClosedGrooves):
    type = kind("cone", _("cut by a cone"), KIND)
    half_angle = HALF_ANGLE


AnyGrooves = TriangularGrooves | BallGrooves | ConeGrooves
