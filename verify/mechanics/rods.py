"""A carriage on round rods: its assumptions, and each rod as a beam."""

from typing import NamedTuple

import numpy as np

from verify.base import _
from verify.formula import Method, Numbers, Step, Term, constant
from verify.formula.functions import PI
from verify.formula.units import G_PER_CM3, MM4, N_PER_MM
from verify.mechanics.weights import G

ON_RODS = Method(
    assumes=(
        _(
            "The carriage is rigid, and each bush pushes back in proportion to its displacement. "
            "The clearance and the rods' bending are left out of how the bushes share the load."
        ),
        _(
            "A bush's friction is 4/π times the coefficient times its load. It is applied in each "
            "direction of travel, and the worse result is used."
        ),
        _("The drive pushes only along the travel."),
    )
)
AS_A_BEAM = Method(
    assumes=(
        _(
            "Each rod is a solid beam on rigid supports, under its own weight and its bushes' "
            "forces. Those forces are moved along the whole travel."
        ),
    )
)
BEDDED = 4 / np.pi  # the friction of a bush that has bedded in, over that of a flat face
STEEL = constant("ρ", _("Density of steel"), 7.85, G_PER_CM3)


def second_moment(D: Term) -> Step:
    """Return the second moment of area of a solid rod of diameter D."""
    return Step("I_r", _("Second moment of a rod"), PI * D**4 / 64, MM4, AS_A_BEAM)


def own_weight(D: Term, rho: Term) -> Step:
    """Return the weight per length of a solid rod of diameter D and density rho."""
    return Step(
        "w_r", _("Weight of a rod per length"), rho * G * PI * D**2 / 4, N_PER_MM, AS_A_BEAM
    )


class Bent(NamedTuple):
    sag: Numbers
    slope: Numbers


def under_a_force(u: Numbers, a: Numbers, L: Numbers, is_clamped: bool) -> Bent:
    """Return EI times the sag and the slope at u of a span L, under a unit force at a."""
    is_before = u <= a
    u, a = np.where(is_before, u, L - u), np.where(is_before, a, L - a)
    b, sign = L - a, np.where(is_before, 1, -1)
    if is_clamped:
        sag = b**2 * u**2 * (3 * a * L - (3 * a + b) * u) / (6 * L**3)
        return Bent(sag, sign * b**2 * u * (2 * a * L - (3 * a + b) * u) / (2 * L**3))
    return Bent(
        b * u * (L**2 - b**2 - u**2) / (6 * L), sign * b * (L**2 - b**2 - 3 * u**2) / (6 * L)
    )


def under_its_weight(u: Numbers, L: Numbers, is_clamped: bool) -> Bent:
    """Return EI times the sag and the slope at u of a span L, under a unit load per length."""
    if is_clamped:
        return Bent(u**2 * (L - u) ** 2 / 24, u * (L - u) * (L - 2 * u) / 12)
    return Bent(u * (L**3 - 2 * L * u**2 + u**3) / 24, (L**3 - 6 * L * u**2 + 4 * u**3) / 24)
