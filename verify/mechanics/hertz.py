"""A rod in a bush, by Hertz's theory of line contact."""

from dataclasses import dataclass

from verify.formula import (
    PI,
    UNBOUNDED,
    UNDEFINED,
    Method,
    Step,
    Symbol,
    Term,
    arcsin,
    sin,
    sqrt,
    where,
)
from verify.formula.units import DEGREE, MM, MPA, NEWTON, ONE, PER_MPA
from verify.text import _

THICK = _(
    "The bush is thick and elastic. A thin liner in a stiff housing sees more than this pressure."
)
HERTZ = Method(
    "C",
    assumes=(THICK,),
    errata=(
        _(
            "The clearances that [C] gives for H9/d9 are ten times the mean diametral ones. "
            "Δ is the true radial clearance here."
        ),
    ),
)
PROJECTED = Method(assumes=(_("A bush's pressure is taken on its projected area."),))

CHI_LIMIT = Symbol("[χ]", _("Limit of Hertz's theory for a rod in a bush"), 0.092, ONE)


def radius(D: Term) -> Step:
    return Step("R", _("Radius of the rod"), D / 2, MM)


def radial_clearance(Z: Term) -> Step:
    return Step("Δ", _("Radial clearance"), Z / 2, MM)


def projected_pressure(q: Term, D: Term) -> Step:
    return Step("p", _("Projected pressure"), q / D, MPA, PROJECTED)


def compliance(E_1: Term, nu_1: Term, E_2: Term, nu_2: Term) -> Step:
    both = (1 - nu_1**2) / E_1 + (1 - nu_2**2) / E_2
    return Step("η", _("Elastic compliance of the pair"), both, PER_MPA, HERTZ)


def contact_parameter(q: Term, delta: Term, eta: Term) -> Step:
    chi = where(delta > 0, q / delta * eta, UNBOUNDED)
    return Step("χ", _("Contact parameter"), chi, ONE, HERTZ)


@dataclass(frozen=True)
class Arc:
    """The arc over which the rod and the bush touch. Undefined where the theory does not hold."""

    half_angle: Symbol
    peak: Symbol
    friction_factor: Symbol

    def pressure_at(self, phi: Term) -> Term:
        return self.peak * sqrt(1 - (phi / self.half_angle) ** 2)


def arc(q: Term, R: Term, chi: Term) -> Arc:
    angle = where(chi < CHI_LIMIT, arcsin(sqrt(4 * chi / PI)), UNDEFINED)
    phi_0 = Step("φ_0", _("Half-angle of contact"), angle, DEGREE, HERTZ)
    peak = where(q > 0, 2 * q / (PI * R * sin(phi_0)), 0)
    factor = where(q > 0, phi_0 / sin(phi_0), 1)
    return Arc(
        phi_0,
        Step("σ_0", _("Peak contact pressure"), peak, MPA, HERTZ),
        Step("k_f", _("Friction factor f′/f"), factor, ONE, HERTZ),
    )


def reduced_friction(f: Term, factor: Term) -> Step:
    return Step("f′", _("Reduced friction coefficient"), f * factor, ONE, HERTZ)


def friction_force(reduced: Term, load: Term) -> Step:
    return Step("F_f", _("Friction force"), reduced * load, NEWTON, HERTZ)
