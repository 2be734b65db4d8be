"""Cutting forces, by Kienzle's law."""

from typing import NamedTuple

from verify.base import Text, _
from verify.formula import Method, Step, Term, constant
from verify.formula.functions import cos, sin
from verify.formula.units import MM, MM2, NEWTON

KIENZLE = Method(
    assumes=(
        _("Cutting forces follow Kienzle's law. Handbook values differ by up to 50 %."),
        _(
            "Where the direction of a cutting force is not known, each possible direction is "
            "solved and the worst result is used."
        ),
    )
)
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


class Kienzle(NamedTuple):
    """A work material's k and m for each of the three forces, and the `factor` for a worn tool."""

    factor: Term
    cutting: tuple[Term, Term]
    feed: tuple[Term, Term]
    passive: tuple[Term, Term]

    def forces(self, chip: Chip, kappa: Term) -> tuple[Step, Step, Step]:
        """Return a `chip`'s cutting force, and its forces along and normal to the feed.

        kappa is the entering angle.
        """
        F_c = chip.force("F_c", _("Cutting force"), self.factor, *self.cutting)
        F_f = chip.force("F_f", _("Feed force"), self.factor, *self.feed)
        F_p = chip.force("F_p", _("Passive force"), self.factor, *self.passive)
        return F_c, *turned_with_the_edge(F_f, F_p, kappa)
