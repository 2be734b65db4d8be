"""Cutting forces, by Kienzle's law."""

from typing import NamedTuple

from verify.base import Text, _
from verify.formula import Method, Step, Term, constant
from verify.formula.functions import PI, arcsin, cos, greatest, least, sin, sqrt
from verify.formula.units import DEGREE, MM, MM2, NEWTON

KIENZLE = Method(
    assumes=(
        _("Cutting forces follow Kienzle's law. Handbook values differ by up to 50 %."),
        _(
            "Where the direction of a cutting force is not known, each possible direction is "
            "solved and the worst result is used."
        ),
    )
)
MILLING = Method(assumes=(_("The milling cutter is centred on the work."),))
DRILLING = Method(assumes=(_("A drill's torque is left out."),))
UNIT_CHIP = constant("h_1", _("Chip thickness at which the constants hold"), 1, MM)
THINNEST = constant("[h]_1", _("Thinnest chip to which the law was fitted"), 0.06, MM)
THICKEST = constant("[h]_2", _("Thickest chip to which the law was fitted"), 1.6, MM)


class Chip(NamedTuple):
    """A chip of thickness h and cross-section A."""

    h: Step
    A: Step

    @classmethod
    def of(cls, thickness: Term, area: Term, method: Method) -> "Chip":
        return cls(
            Step("h", _("Thickness of the chip"), thickness, MM, method),
            Step("A", _("Cross-section of the chip"), area, MM2, method),
        )

    def force(self, name: str, title: Text, factor: Term, k: Term, m: Term) -> Step:
        """Return a force by Kienzle's law, times `factor`.

        k is the force per area of a chip 1 mm thick, and m the exponent by which a thinner one
        raises it.
        """
        return Step(name, title, factor * self.A * k / (self.h / UNIT_CHIP) ** m, NEWTON, KIENZLE)


def turning_chip(a_p: Term, f: Term, kappa: Term) -> Chip:
    """Return the chip at the depth a_p, the feed per turn f and the entering angle kappa."""
    return Chip.of(f * sin(kappa), a_p * f, KIENZLE)


def milling_chip(a_p: Term, f: Term, kappa: Term, a_e: Term, D: Term, z: Term) -> Chip:
    """Return the mean thickness, and the section under all the teeth that cut at once.

    a_p is the depth, f the feed per tooth, kappa the entering angle and a_e the width of the cut.
    The cutter has the diameter D and z teeth.
    """
    arc = Step(
        "φ_e",
        _("Half-angle over which the cutter cuts"),
        arcsin(least(a_e / D, 1)),
        DEGREE,
        MILLING,
    )
    teeth = greatest(1, 0.5 + z * arc / PI)
    return Chip.of(f * sin(kappa) * (a_e / D) / arc, 1.2 * a_p * f * teeth, MILLING)


def drilling_chip(f: Term, kappa: Term, D: Term) -> Chip:
    """Return the chip of a drill of diameter D and half point angle kappa, fed f per turn."""
    return Chip.of(f / 2 * sin(kappa), 1.2 * (0.63 * (D / 2)) * f * sin(kappa), DRILLING)


def turned_with_the_edge(F_f: Term, F_p: Term, kappa: Term) -> tuple[Step, Step]:
    """Return the forces along the feed and normal to it.

    F_f and F_p are the feed and passive forces, which turn with the entering angle kappa.
    """
    along, square = (
        F_f * sin(kappa) + F_p * abs(cos(kappa)),
        F_f * abs(cos(kappa)) + F_p * sin(kappa),
    )
    return (
        Step("F_f′", _("Force along the feed"), along, NEWTON, KIENZLE),
        Step("F_p′", _("Force normal to the feed"), square, NEWTON, KIENZLE),
    )


def active_force(F_c: Term, F_f: Term) -> Step:
    """Return the force normal to the spindle, from the cutting force F_c and the feed force F_f."""
    return Step("F_a", _("Force normal to the spindle"), sqrt(F_c**2 + F_f**2), NEWTON, MILLING)
