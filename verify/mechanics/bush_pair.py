"""Two bushes to a rod, their centres L apart."""

from verify.base import _
from verify.formula import Method, Step, Term
from verify.formula.functions import greatest, least
from verify.formula.units import MM, N_PER_MM, NEWTON

PAIR = Method(
    assumes=(
        _(
            "The force acts midway between the two bushes of a rod, and they take the moment as a "
            "couple. Each bears evenly along its length: the rod is straight and does not bend."
        ),
    )
)
BOTH_WEAR = Method(assumes=(_("Each bush wears the rod as the more loaded one does."),))


def line_load(F: Term, M: Term, l: Term, L: Term) -> Step:
    heavier = Step("F_h", _("Force on the more loaded bush"), F / 2 + abs(M) / L, NEWTON, PAIR)
    return Step("q", _("Load per unit of length"), heavier / l, N_PER_MM, PAIR)


def total_load(F: Term, M: Term, L: Term) -> Step:
    both = greatest(abs(F), 2 * abs(M) / L)
    return Step("F_Σ", _("Sum of the forces on all the bushes"), both, NEWTON, PAIR)


def rubbing_length(l: Term, L: Term, stroke: Term | None) -> Step:
    """In a short stroke, the second bush does not reach the track of the first."""
    length = l + least(l, greatest(stroke - L, 0)) if stroke else 2 * l
    return Step("l_r", _("Length of bush that passes a point of the rod"), length, MM, BOTH_WEAR)
