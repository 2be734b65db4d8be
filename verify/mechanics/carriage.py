"""A carriage's faces, and the forces on it. x runs along the travel, y across it, and z up."""

from dataclasses import dataclass

import numpy as np

from verify.base import _
from verify.formula import Constant, Method, Numbers, Step, Term
from verify.formula.functions import PI, sin, tan
from verify.formula.units import DEGREE, MM

RIGID_BODY = Method(
    assumes=(
        _("The carriage and its base are rigid. Only the faces yield, in step with the pressure."),
        _("A face's pressure acts along its centre line."),
        _("Friction acts in full in both directions of travel, and the worse of the two is kept."),
        _("The drive pushes only along the travel, and the carriage does not accelerate."),
    )
)
AS_DRAWN = Method(assumes=(_("The dovetail's flanks bear over their whole height."),))
NONE = Constant(0)


@dataclass(frozen=True)
class FaceGeometry:
    """A face, by its middle. `normal` is the way it pushes the carriage, from +z toward +y."""

    name: str
    y: Term
    z: Term
    length: Term
    width: Term
    normal: Term
    x: Term = NONE
    clearance: Term = NONE


@dataclass(frozen=True)
class DovetailSection:
    """Of width B at its wide end and height H, with flats of width b in the plane z = 0."""

    B: Term
    H: Term
    alpha: Term
    b: Term
    male_slider: bool
    flats_on_tip: bool

    def faces(self, l: Term, gib: Term) -> list[FaceGeometry]:
        B, H, alpha, b = self.B, self.H, self.alpha, self.b
        across = B / 2 - b / 2 if self.flats_on_tip else B / 2 - H / tan(alpha) + b / 2
        flat = Step("y_1", _("Middle of a flat, across"), across, MM, AS_DRAWN)
        y = Step("y_2", _("Middle of a flank, across"), B / 2 - H / (2 * tan(alpha)), MM, AS_DRAWN)
        rise = Step("z_2", _("Middle of a flank, from the flats"), H / 2, MM, AS_DRAWN)
        width = Step("b_2", _("Width of a flank"), H / sin(alpha), MM, AS_DRAWN)
        slope = Step("ψ_2", _("Direction in which a flank pushes"), PI - alpha, DEGREE, AS_DRAWN)
        z = rise if self.male_slider == self.flats_on_tip else 0 - rise
        right = 0 - slope if self.male_slider else slope  # it is pushed in, and a female one out
        return [
            FaceGeometry("flat-left", 0 - flat, NONE, l, b, NONE),
            FaceGeometry("flat-right", flat, NONE, l, b, NONE),
            FaceGeometry("flank-left", 0 - y, z, l, width, 0 - right),
            FaceGeometry("flank-right", y, z, l, width, right, clearance=gib),
        ]


def wrench(at: Numbers, force: Numbers) -> Numbers:
    """A force and its moments about the origin. The last axis of each is x, y, z."""
    at, force = np.broadcast_arrays(at, force)
    return np.concatenate([force, np.cross(at, force)], axis=-1)
