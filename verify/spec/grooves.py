"""The `grooves` section."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from verify.formula.units import DEGREE
from verify.messages import Message
from verify.spec import kinds
from verify.spec.fields import Word
from verify.spec.model import Model
from verify.spec.quantities import Input, Measure, size
from verify.text import _

HALF_ANGLE = Measure("α", _("Half-angle of a groove"), kinds.ANGLE, DEGREE, 2, 89)


class Grooves(Model):
    mistaken_keys: ClassVar[dict[str, str]] = {"angle": "Give half of it, as `half_angle`."}

    depth: Annotated[Input, size("h", _("Depth of a groove"), 0.001, 50)]
    pitch: Annotated[Input, size("k", _("Pitch of the grooves"), 0.01, 5000)]


class TriangularGrooves(Grooves):
    type: Word[Literal["triangular"]]
    half_angle: Annotated[Input, HALF_ANGLE]


class ClosedGrooves(Grooves):
    length: Annotated[Input | None, size("l_g", _("Length of a groove"), 0.1, 3000)] = None
    path_radius: Annotated[Input | None, size("R", _("Radius of the tool's path"), high=1e6)] = None

    def rules(self) -> Iterator[Message]:
        return self.exactly_one("length", "path_radius")


class BallGrooves(ClosedGrooves):
    type: Word[Literal["ball"]]
    ball_radius: Annotated[Input, size("r", _("Radius of the ball"), 0.05, 200)]


class ConeGrooves(ClosedGrooves):
    type: Word[Literal["cone"]]
    half_angle: Annotated[Input, HALF_ANGLE]


AnyGrooves = TriangularGrooves | BallGrooves | ConeGrooves
