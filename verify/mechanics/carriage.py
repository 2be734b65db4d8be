"""A carriage's faces, and the forces on it. x runs along the travel, y across it, and z up."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from verify.base import _
from verify.formula import TOLERANCE, Citation, Constant, Method, Numbers, Step, Symbol, Term
from verify.formula.functions import PI, sin, tan, where
from verify.formula.units import DEGREE, MM, MPA, UM_PER_MPA

RIGID_BODY = Method(
    assumes=(
        _(
            "The carriage and its base are rigid. Only the faces deform, in proportion to the "
            "pressure."
        ),
        _(
            "The pressure on a face varies linearly along it and across it, so the peak is at a "
            "corner."
        ),
        _(
            "Full sliding friction is applied in each direction of travel, and the worse result "
            "is used."
        ),
        _("The drive pushes only along the travel."),
    )
)
AS_DRAWN = Method(assumes=(_("The dovetail's flanks bear over their whole height."),))
FROM_DRAWING = Method()
NONE, SIDEWAYS, DOWN = Constant(0), PI / 2, PI  # the last two are directions of a face's normal
SAME_PLANE = 0.5  # mm
WIDTHS, COMPLIANCES = (50, 100, 200, 300), (5, 10, 20, 32, 40)  # below each width, and above all


@dataclass(frozen=True)
class FaceGeometry:
    """A face, located by its centre. `normal` is the direction of its force, from +z toward +y."""

    name: str
    y: Term
    z: Term
    length: Term
    width: Term
    normal: Term
    x: Term = NONE
    clearance: Term = NONE


def usual_compliance(widths: Sequence[Term]) -> Symbol:
    """The stiff end of the handbook's range, for the width of the widest face."""
    widest = reduce(np.maximum, (width.value for width in widths)) * (1 + TOLERANCE)
    compliance = np.take(COMPLIANCES, np.searchsorted(WIDTHS, widest, side="right"))
    title = _(
        "Contact compliance by default, for ways of this width {source}", source=Citation("J")
    )
    return Symbol("C", title, compliance * UM_PER_MPA.size, UM_PER_MPA)


def face_peak(N: Term, M_x: Term, M_w: Term, b: Term, l: Term, corner: Term) -> Step:
    """`corner` is the peak that the solver found, and is used where part of the face lifts."""
    bending = 6 * abs(M_x) / (b * l**2) + 6 * abs(M_w) / (b**2 * l)
    peak = where(N > 0, where(bending <= N / (b * l), N / (b * l) + bending, corner), 0)
    return Step("p_0", _("Peak pressure on the whole face"), peak, MPA, RIGID_BODY)


def worn_clearance(clearance: Term, u: Term) -> Step:
    return Step("c(u)", _("Clearance plus the allowable wear"), clearance + u, MM, Method())


def overlap_across(first: FaceGeometry, second: FaceGeometry) -> Numbers:
    """Whether two faces bear on the same strip of the base, if only in part."""
    psi = first.normal.value
    y, z = second.y.value - first.y.value, second.z.value - first.z.value
    apart, aside = y * np.sin(psi) + z * np.cos(psi), y * np.cos(psi) - z * np.sin(psi)
    reach = (first.width.value + second.width.value) / 2
    alike = np.cos(second.normal.value - psi) > np.cos(np.radians(1))
    return alike & (abs(apart) <= SAME_PLANE) & (abs(aside) < reach * (1 - 1e-3))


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
        z = rise if self.male_slider == self.flats_on_tip else -rise
        right = -slope if self.male_slider else slope  # a male slider is pushed inward
        return [
            FaceGeometry("flat-left", -flat, NONE, l, b, NONE),
            FaceGeometry("flat-right", flat, NONE, l, b, NONE),
            FaceGeometry("flank-left", -y, z, l, width, -right),
            FaceGeometry("flank-right", y, z, l, width, right, clearance=gib),
        ]


def wrench(at: Numbers, force: Numbers) -> Numbers:
    """A force and its moments about the origin. The last axis of each is x, y, z."""
    at, force = np.broadcast_arrays(at, force)
    return np.concatenate([force, np.cross(at, force)], axis=-1)
