"""Two bushes on one rod, with their centres a distance L apart."""

from verify.base import _
from verify.formula import Comparison, Method, Step, Term
from verify.formula.functions import greatest
from verify.formula.units import MM, N_PER_MM, NEWTON
from verify.mechanics.stroke import ALONG_STROKE

PAIR = Method(
    assumes=(
        _(
            "The force acts midway between the two bushes of a rod, and they take the moment as a "
            "couple. Each bears evenly along its length: the rod is straight and does not bend."
        ),
    )
)


def line_load(F: Term, M: Term, l: Term, L: Term) -> Step:
    """Return the load per length of the heavier bush.

    One rod takes the force F and the moment M on two bushes of length l that are L apart.
    """
    heavier = Step("F_h", _("Force on the more loaded bush"), F / 2 + abs(M) / L, NEWTON, PAIR)
    return Step("q", _("Load per unit of length"), heavier / l, N_PER_MM, PAIR)


def total_load(F: Term, M: Term, L: Term) -> Step:
    """Return the sum of the forces on bushes L apart, under the force F and the moment M."""
    both = greatest(abs(F), 2 * abs(M) / L)
    return Step("F_Σ", _("Sum of the forces on all the bushes"), both, NEWTON, PAIR)


def stays_on_rod(s: Term, overall_length: Term, rod: Term) -> Comparison:
    """Return whether the outer bush is still on a `rod` of that length.

    The pair has that `overall_length`, and its middle is at s from the rod's middle.
    """
    title = _("Reach of the outer bush, from the rod's middle")
    reach = Step("x_b", title, abs(s) + overall_length / 2, MM, ALONG_STROKE)
    return reach <= Step("x_r", _("End of the rod, from its middle"), rod / 2, MM)
