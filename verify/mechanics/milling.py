"""The force on a milling cutter: the greatest sum, over a turn, of the forces on its teeth."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.base import Text, _
from verify.formula import (
    TOLERANCE,
    Evidence,
    Method,
    Numbers,
    Procedure,
    Row,
    Step,
    Symbol,
    Term,
    constant,
)
from verify.formula.functions import PI, arcsin, cos, greatest, least, sin
from verify.formula.units import DEGREE, MM, NEWTON
from verify.mechanics.cutting import Chip, Kienzle

MILLING = Method(assumes=(_("The milling cutter is centred on the work."),))
THINNEST_AT_THE_EDGE = constant("h_0", _("Thinnest chip that a tooth is given"), 0.01, MM)
STEPS = 48  # positions of the cutter within one pitch of its teeth


def engagement(a_e: Term, D: Term) -> Step:
    """Return the half-angle over which a cutter of diameter D cuts the width a_e."""
    title = _("Half-angle over which the cutter cuts")
    return Step("φ_e", title, arcsin(least(a_e / D, 1)), DEGREE, MILLING)


def mean_chip(a_p: Term, f: Term, kappa: Term, a_e: Term, D: Term) -> Chip:
    """Return a tooth's chip at its mean thickness.

    a_p is the depth, f the feed per tooth, kappa the entering angle, a_e the width of the cut,
    and D the cutter's diameter.
    """
    return Chip.of(f * sin(kappa) * (a_e / D) / engagement(a_e, D), a_p * f, MILLING)


def covering(F_a: Term, directions: int) -> Step:
    """Return the force F_a, raised so that those `directions` cover every one between them."""
    title = _("That force, raised to cover the directions between those solved")
    return Step("F_a′", title, F_a / cos(PI / directions), NEWTON, MILLING)


@dataclass(frozen=True)
class Cutter:
    """A cutter of z teeth at the depth a_p, the feed per tooth f and the entering angle kappa.

    A tooth cuts while its angle from the feed is within ± `arc`.
    """

    law: Kienzle
    a_p: Term
    f: Term
    kappa: Term
    arc: Term
    z: Term

    def greatest_forces(self) -> tuple[Procedure, Procedure]:
        """Return the greatest force normal to the spindle, and the greatest along it."""
        how = _(
            "The teeth that cut, where the cutter's turn makes their sum greatest. φ is a tooth's "
            "angle from the feed, and F₁ and F₂ its force along and across the feed."
        )
        equation = "√((ΣF_{1})^{2} + (ΣF_{2})^{2})"
        normal = self._greatest("F_a", _("Force normal to the spindle"), equation, how, True)
        how = _("The teeth that cut, where the cutter's turn makes their sum greatest.")
        return normal, self._greatest("F_z", _("Force along the spindle"), "ΣF_{p}′", how, False)

    def _tooth(self, angle: Numbers) -> tuple[Symbol, ...]:
        """Return a tooth's angle, its chip, and its force along each of the cut's axes."""
        phi = Symbol("φ", _("Angle of the tooth from the feed"), angle, DEGREE)
        thickness = greatest(self.f * sin(self.kappa) * cos(phi), THINNEST_AT_THE_EDGE)
        chip = Chip.of(thickness, 1.2 * self.a_p * self.f * cos(phi), MILLING)
        F_c, F_f, F_p = self.law.forces(chip, self.kappa)
        along = Step("F_1", _("Its force along the feed"), F_f * cos(phi) - F_c * sin(phi), NEWTON)
        across = Step(
            "F_2", _("Its force across the feed"), F_f * sin(phi) + F_c * cos(phi), NEWTON
        )
        return phi, chip.h, along, across, F_p

    @cached_property
    def _angles(self) -> tuple[Numbers, Numbers]:
        """Each tooth's angle and whether it cuts, by position of the cutter, tooth and variant."""
        shape = np.shape(self._tooth(self.arc.value / self.z.value)[2].value)
        arc, pitch = (np.broadcast_to(x, shape) for x in (self.arc.value, 2 * np.pi / self.z.value))
        # The sum peaks with a tooth at its entry, the middle or its exit, or smoothly between.
        turns = np.array([*(pitch * n / STEPS for n in range(STEPS)), arc % pitch, 2 * arc % pitch])
        teeth = np.arange(int(np.nanmax(2 * arc / pitch) + TOLERANCE) + 1)
        angles = (turns - arc)[:, None] + np.multiply.outer(teeth, pitch)
        return np.minimum(angles, arc), angles <= arc + TOLERANCE

    @cached_property
    def _sums(self) -> list[Numbers]:
        angles, cuts = self._angles
        return [(force.value * cuts).sum(axis=1) for force in self._tooth(angles)[2:]]

    def _greatest(
        self, name: str, title: Text, equation: str, how: Text, is_normal: bool
    ) -> Procedure:
        along, across, axial = self._sums
        sizes = np.hypot(along, across) if is_normal else axial

        def evidence() -> Evidence:
            angles, cuts = (each[sizes.round(6).argmax()] for each in self._angles)
            teeth = [self._tooth(angle) for angle in angles[cuts].round(12) + 0.0]
            rows = [Row(None, each[:4] if is_normal else (*each[:2], each[4])) for each in teeth]
            worked = max(rows, key=lambda row: row.cells[1].value)
            return Evidence(equation, how, (self.arc, self.z, *worked.cells), rows)

        return Procedure(name, title, sizes.max(axis=0), NEWTON, MILLING, evidence)
