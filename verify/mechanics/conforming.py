"""A rod in a bush at any clearance, zero included.

This is known as Persson's solution, extended to unlike materials by Ciavarella and Decuzzi.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from verify.base import _
from verify.formula import Evidence, Method, Numbers, Procedure, Row, Step, Symbol, Term
from verify.formula.functions import PI, arctan, greatest, ln, sqrt, tan, where
from verify.formula.replay import Replay
from verify.formula.terms import NAN, ZERO, calculate, pick
from verify.formula.units import DEGREE, MPA, ONE, RADIAN
from verify.mechanics.hertz import THICK, Arc, Journal
from verify.mechanics.numerics import bisect

CONFORMING = Method(
    assumes=(
        THICK,
        _(
            "The contact is conforming, and friction does not alter its pressure. The solution is "
            "exact for like materials. For steel in iron, bronze or Moglice its peak is within "
            "1.5 % of a series solution up to a half-angle of 75°; beyond that it is untested."
        ),
    )
)

TANGENTS = np.log(1e-12), np.log(1e3)  # the logarithms between which ξ is sought
# With φ = φ₀·sin θ the integrand is smooth and periodic, so a few midpoints give nine figures.
MIDPOINTS = (np.arange(6) + 0.5) * np.pi / 12


class Mismatch(NamedTuple):
    """Dundurs's parameters. Both are zero for like materials."""

    alpha: Symbol
    beta: Symbol


def mismatch(E_1: Term, nu_1: Term, E_2: Term, nu_2: Term) -> Mismatch:
    """Return Dundurs's parameters, from Young's modulus E and Poisson's ratio ν.

    E_1 and nu_1 are the rod's, and E_2 and nu_2 the bush's.
    """
    ratio = E_1 * (1 - nu_2**2) / (E_2 * (1 - nu_1**2))
    kappa = Step("κ", _("Ratio of the rod's stiffness to the bush's"), ratio, ONE, CONFORMING)
    alpha = (1 - kappa) / (1 + kappa)
    beta = ((1 - 2 * nu_1) / (1 - nu_1) - kappa * (1 - 2 * nu_2) / (1 - nu_2)) / (2 * (1 + kappa))
    return Mismatch(
        Step("α", _("First elastic mismatch"), alpha, ONE, CONFORMING),
        Step("β", _("Second elastic mismatch"), beta, ONE, CONFORMING),
    )


def _looseness(xi: Term, pair: Mismatch) -> Term:
    """Return the 1/χ at which tan(φ₀/2) is ξ. It falls as ξ grows."""
    above = (pair.alpha - 1) * (ln(1 + xi**2) + 2 * xi**4) + 2
    return (above / (xi**2 * (1 + xi**2)) - 4 * pair.beta) / (2 * PI)


def _tangent(journal: Journal, pair: Mismatch) -> Procedure:
    name, title = journal.clearance.label("ξ", _("Tangent of half of φ₀"))
    trial = Symbol("ξ", title, 1, ONE)
    looseness = Replay(_looseness(trial, pair), [trial])
    wanted, q = calculate("/", 1, journal.chi.value), journal.q.value
    root = np.exp(bisect(lambda log: looseness(np.exp(log)) > wanted, *TANGENTS))
    xi = pick(np.isnan(wanted + q), NAN, pick(q > 0, root, ZERO))

    def row(near: Numbers) -> Row:
        reached = Symbol("G(ξ)", title, looseness(near), ONE)
        sought = Symbol(f"1/{journal.chi.name}", title, wanted, ONE)
        return Row(None, [Symbol("ξ", title, near, ONE), reached, sought])

    def evidence() -> Evidence:
        how = _(
            "The root of G(ξ) = 1/χ, found by bisection, where "
            "G(ξ) = (((α − 1)·(ln(1 + ξ²) + 2ξ⁴) + 2)/(ξ²·(1 + ξ²)) − 4β)/(2π)."
        )
        table = [row(xi * factor) for factor in (0.99, 1, 1.01)] if xi > 0 else []
        return Evidence("G^{−1}(1/χ)", how, (journal.chi, *pair), table)

    return Procedure(name, title, xi, ONE, CONFORMING, evidence)


def _shape(xi: Term, s: Term, phi: Term | None = None) -> Term:
    """Return σ·R/q at the angle φ, or else at the middle of the arc."""
    if phi is None:
        w, spread = xi, PI * s
    else:
        y = tan(phi / 2)
        w, spread = sqrt(greatest(xi**2 - y**2, 0)), PI * s * (1 + y**2)
    return 2 * w / spread + ln((s + w) / (s - w)) / (2 * PI * xi**2 * s**2)


@dataclass(frozen=True)
class ConformingArc(Arc):
    """An arc of any length, with ξ = tan(φ₀/2) and s = √(1 + ξ²)."""

    xi: Symbol
    s: Symbol

    def pressure_at(self, phi: Term) -> Term:
        return self.journal.q / self.journal.R * _shape(self.xi, self.s, phi)


def arc(journal: Journal, pair: Mismatch) -> ConformingArc:
    """Return the arc of contact of a `journal`, at any clearance, for its `pair` of materials."""
    q, R, label = journal.q, journal.R, journal.clearance.label
    xi = _tangent(journal, pair)
    s = Step(*label("s", _("Secant of half of φ₀")), sqrt(1 + xi**2), ONE, CONFORMING)
    phi_0 = Step(*label("φ_0", _("Half-angle of contact")), 2 * arctan(xi), DEGREE, CONFORMING)
    pressure = where(q > 0, q / R * _shape(xi, s), 0)
    peak = Step(*label("σ_0", _("Peak contact pressure")), pressure, MPA, CONFORMING)
    return ConformingArc(journal, phi_0, peak, _friction_factor(journal, phi_0, xi, s), xi, s)


def _friction_factor(journal: Journal, phi_0: Symbol, xi: Symbol, s: Symbol) -> Procedure:
    name, title = journal.clearance.label("k_f", _("Friction factor f′/f"))

    def row(theta: float) -> Row:
        phi = Symbol("φ", _("Angle from the load"), phi_0.value * np.sin(theta), DEGREE)
        shape = Symbol("g(φ)", _("Relative pressure"), _shape(xi, s, phi).value, ONE)
        width = phi_0.value * np.cos(theta) * np.pi / len(MIDPOINTS)
        part = Symbol("g·δφ", title, shape.value * width, ONE)
        return Row(None, [phi, shape, Symbol("δφ", _("Arc"), width, RADIAN), part])

    def evidence() -> Evidence:
        how = _(
            "The sum of the last column; δφ counts both sides of the load. Here g = σ·R/q = "
            "2w/(π·s·(1 + y²)) + ln((s + w)/(s − w))/(2π·ξ²·s²), y = tan(φ/2), w = √(ξ² − y²)."
        )
        if not xi.value > 0:
            return Evidence("", _("With no load, the contact is a line."), (phi_0,), ())
        return Evidence("∫ g(φ) dφ", how, (phi_0, s), [row(theta) for theta in MIDPOINTS])

    integral = sum(row(theta).cells[-1].value for theta in MIDPOINTS)
    return Procedure(name, title, pick(xi.value == 0, 1, integral), ONE, CONFORMING, evidence)
