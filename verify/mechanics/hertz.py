"""A rod in a bush, by Hertz's theory of line contact."""

from dataclasses import dataclass

from verify.base import _
from verify.formula import Citation, Comparison, Method, Step, Symbol, Term, constant
from verify.formula.functions import PI, UNBOUNDED, UNDEFINED, arcsin, sin, sqrt, where
from verify.formula.units import DEGREE, MM, MPA, NEWTON, ONE, PER_MPA
from verify.mechanics.clearance import Clearance

THICK = _(
    "The bush is thick and elastic. A thin liner in a stiff housing has a higher "
    "pressure than this."
)
HERTZ = Method(
    "C",
    assumes=(THICK,),
    errata=(
        _(
            "The clearances that {source} gives for H9/d9 are ten times the mean diametral ones. "
            "Δ is the true radial clearance here.",
            source=Citation("C"),
        ),
    ),
)
PROJECTED = Method(assumes=(_("The pressure in a bush is calculated on its projected area."),))

CHI_LIMIT = constant("[χ]", _("Limit of Hertz's theory for a rod in a bush"), 0.092, ONE)


def radius(D: Term) -> Step:
    """Return the radius of a rod of diameter D."""
    return Step("R", _("Radius of the rod"), D / 2, MM)


def projected_pressure(q: Term, D: Term) -> Step:
    """Return the pressure of the line load q on the projected area of a bush of diameter D."""
    return Step("p", _("Projected pressure"), q / D, MPA, PROJECTED)


def compliance(E_1: Term, nu_1: Term, E_2: Term, nu_2: Term) -> Step:
    """Return the pair's compliance η, from Young's modulus E and Poisson's ratio ν.

    E_1 and nu_1 are the rod's, and E_2 and nu_2 the bush's.
    """
    both = (1 - nu_1**2) / E_1 + (1 - nu_2**2) / E_2
    return Step("η", _("Elastic compliance of the pair"), both, PER_MPA, HERTZ)


@dataclass(frozen=True)
class Journal:
    """A rod pressed into its bush by the line load q, at one clearance."""

    q: Symbol
    R: Term
    clearance: Clearance
    chi: Symbol


def journal(q: Symbol, R: Term, clearance: Clearance, eta: Term) -> Journal:
    """Return a rod of radius R in its bush, with the parameter χ.

    q is the line load, and eta the compliance of the pair.
    """
    ratio = where(clearance.delta > 0, q / clearance.delta * eta, UNBOUNDED)
    chi = Step(*clearance.label("χ", _("Contact parameter")), ratio, ONE, HERTZ.at(1))
    return Journal(q, R, clearance, chi)


@dataclass(frozen=True)
class Arc:
    """The arc over which the rod and the bush touch."""

    journal: Journal
    half_angle: Symbol
    peak: Symbol
    friction_factor: Symbol

    def pressure_at(self, phi: Term) -> Term:
        """Return the pressure at the angle phi from the load."""
        return self.peak * sqrt(1 - (phi / self.half_angle) ** 2)


def arc(journal: Journal, holds: Comparison) -> Arc:
    """Return a `journal`'s arc of contact, which is undefined except where the theory `holds`."""
    q, R, label = journal.q, journal.R, journal.clearance.label
    angle = where(holds, arcsin(sqrt(4 * journal.chi / PI)), UNDEFINED)
    phi_0 = Step(*label("φ_0", _("Half-angle of contact")), angle, DEGREE, HERTZ.at(2))
    peak = where(q > 0, 2 * q / (PI * R * sin(phi_0)), 0)
    factor = where(q > 0, phi_0 / sin(phi_0), 1)
    return Arc(
        journal,
        phi_0,
        Step(*label("σ_0", _("Peak contact pressure")), peak, MPA, HERTZ.at(4)),
        Step(*label("k_f", _("Friction factor f′/f")), factor, ONE, HERTZ.at(9)),
    )


def friction_force(f: Term, factor: Term, load: Term, method: Method) -> Step:
    """Return the friction under the bushes' whole `load`, at the coefficient f.

    `factor` is f′/f, as `method` gave it.
    """
    reduced = Step("f′", _("Reduced friction coefficient"), f * factor, ONE, method)
    return Step("F_f", _("Friction force"), reduced * load, NEWTON, method)
