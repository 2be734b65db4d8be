"""A bush that beds in: as it wears its contact widens, and its peak pressure falls."""

from verify.base import _
from verify.formula import Method, Step, Term
from verify.formula.functions import PI, arccos, cos, greatest, least, sin, where
from verify.formula.units import DEGREE, MPA

WEAR_IN = Method(
    assumes=(
        _(
            "The bush wears to the shape of the rod, so its contact widens. That needs a rod that "
            "stays round, and loads that all press on the same place in the bush."
        ),
    )
)
AT_WORN_PEAK = Method(
    assumes=(
        _("Wear is calculated at the peak pressure, which falls as the bush wears in."),
        _(
            "The life calculated is that of the bush. Running-in of roughness, dirt and loss of "
            "oil are not modelled."
        ),
    )
)
BEDDED = Method()
SETTLED = 1000  # wear, in clearances, beyond which the pressure is constant to nine figures


def worn_pressure(q: Term, R: Term, delta: Term, peak: Term, u: Term) -> Step:
    """Return the peak pressure in a bush after the wear u, under the line load q.

    The rod has the radius R. When new, the radial clearance was `delta` and the pressure `peak`.
    """
    angle = where(delta > 0, arccos(delta / (delta + u)), PI / 2)
    phi = Step("φ(u)", _("Half-angle of the worn arc"), angle, DEGREE, WEAR_IN)
    bedded = q / (R * (phi + sin(phi) * cos(phi)))
    pressure = where(phi > 0, least(peak, bedded), peak)
    return Step("p(u)", _("Peak pressure in the worn bush"), pressure, MPA, WEAR_IN)


def wearing_pressure(peak: Term, q: Term, R: Term) -> Step:
    """Return the `peak`, or at least that of a bedded bush of radius R under the line load q.

    A very close fit starts below that, but soon reaches it.
    """
    pressure = greatest(peak, 2 * q / (PI * R))
    return Step("p_w", _("Peak pressure that wears the bush"), pressure, MPA, BEDDED)
