"""The weight and the inertia of a mass, in the guide's own axes."""

from collections.abc import Sequence

from verify.base import _
from verify.formula import Method, Step, Term, constant
from verify.formula.functions import cos, sin
from verify.formula.spellings import GRAVITY
from verify.formula.units import M_PER_S2, NEWTON
from verify.mechanics.axes import NONE

G = constant("g", _("Standard gravity"), GRAVITY, M_PER_S2)
INERTIA = Method(
    assumes=(_("Each acceleration is applied with both signs, in both directions of travel."),)
)
# For each mounting: the direction of gravity, and its name in a report.
MOUNTINGS = {
    "horizontal": ((0, 0, -1), _("horizontal")),
    "vertical": ((-1, 0, 0), _("vertical, with +x up")),
    "wall": ((0, -1, 0), _("on a wall, with +y up")),
    "ceiling": ((0, 0, 1), _("on a ceiling, with +z down")),
}


def weight(m: Term, name: str) -> Step:
    """Return the weight of the mass m, which has that `name`."""
    return Step("W", _("Weight of {mass}", mass=name), m * G, NEWTON, Method())


def inertia(m: Term, a: Term, name: str) -> Step:
    """Return the inertia force of the mass m, which has that `name`, at the acceleration a."""
    return Step("F_i", _("Inertia force of {mass}", mass=name), m * a, NEWTON, INERTIA)


def along_gravity(W: Term, mounting: str, slant: Term | None) -> Sequence[Term]:
    """Return the parts of the weight W along x, y and z, for a `mounting` and its `slant`."""
    if slant is None:
        return [{0: NONE, 1: W, -1: -W}[sign] for sign in MOUNTINGS[mounting][0]]
    return (
        NONE,
        Step("W_y", _("Its part along {axis}", axis="y"), -(W * sin(slant)), NEWTON),
        Step("W_z", _("Its part along {axis}", axis="z"), -(W * cos(slant)), NEWTON),
    )
