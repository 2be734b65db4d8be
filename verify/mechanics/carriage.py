"""The formulas around a carriage's equilibrium: its compliance, its peaks and its play."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from verify.base import _
from verify.formula import TOLERANCE, Citation, Method, Step, Symbol, Term
from verify.formula.functions import where
from verify.formula.units import MM, MPA, UM_PER_MPA

RIGID_BODY = Method(
    assumes=(
        _(
            "The carriage and its base are rigid. Only the faces deform, in proportion to the "
            "pressure."
        ),
        _(
            "The pressure on a face varies linearly along it and across it, so the peak is at a "
            "corner."
        ),
        _(
            "Full sliding friction is applied in each direction of travel, and the worse result "
            "is used."
        ),
        _("The drive pushes only along the travel."),
    )
)
FROM_DRAWING = Method()
WIDTHS, COMPLIANCES = (50, 100, 200, 300), (5, 10, 20, 32, 40)  # below each width, and above all


def usual_compliance(widths: Sequence[Term]) -> Symbol:
    """Return the stiff end of the handbook's range, for the widest of the faces' `widths`."""
    widest = reduce(np.maximum, (width.value for width in widths)) * (1 + TOLERANCE)
    compliance = np.take(COMPLIANCES, np.searchsorted(WIDTHS, widest, side="right"))
    title = _(
        "Contact compliance by default, for ways of this width {source}", source=Citation("J")
    )
    return Symbol("C", title, compliance * UM_PER_MPA.size, UM_PER_MPA)


def face_peak(N: Term, M_x: Term, M_w: Term, b: Term, l: Term, corner: Term) -> Step:
    """Return the peak pressure on a face of width b and length l that bears the force N.

    M_x is the moment of N about the face's middle, and M_w about its centre line. `corner` is the
    peak that the solver found, and is used where part of the face lifts.
    """
    bending = 6 * abs(M_x) / (b * l**2) + 6 * abs(M_w) / (b**2 * l)
    peak = where(N > 0, where(bending <= N / (b * l), N / (b * l) + bending, corner), 0)
    return Step("p_0", _("Peak pressure on the whole face"), peak, MPA, RIGID_BODY)


def worn_clearance(clearance: Term, u: Term) -> Step:
    """Return a gib's `clearance` once it has opened by the wear u."""
    return Step("c(u)", _("Clearance plus the allowable wear"), clearance + u, MM, Method())
