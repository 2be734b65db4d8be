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
    heavier = Step("F_h", _("Force on the more loaded bush"), F / 2 + abs(M) / L, NEWTON, PAIR)
    return Step("q", _("Load per unit of length"), heavier / l, N_PER_MM, PAIR)


def total_load(F: Term, M: Term, L: Term) -> Step:
    both = greatest(abs(F), 2 * abs(M) / L)
    return Step("F_Σ", _("Sum of the forces on all the bushes"), both, NEWTON, PAIR)


def stays_on_rod(s: Term, overall_length: Term, rod: Term) -> Comparison:
    """Whether the outer bush is still on the rod when the slider is at position s."""
    title = _("Reach of the outer bush, from the rod's middle")
    reach = Step("x_b", title, abs(s) + overall_length / 2, MM, ALONG_STROKE)
    return reach <= Step("x_r", _("End of the rod, from its middle"), rod / 2, MM)
