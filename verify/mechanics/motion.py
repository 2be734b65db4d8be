"""The greatest speed and the acceleration of a slider that makes its stroke at a given rate."""

from typing import NamedTuple

from verify.base import _
from verify.formula import Method, Step, Symbol, Term
from verify.formula.functions import PI, greatest, sqrt, where
from verify.formula.units import M_PER_S2, MM_PER_S

CRANK = Method(
    assumes=(
        _(
            "A load case that has a rate and no acceleration is driven by a crank with a long "
            "connecting rod."
        ),
    )
)
RAMPS = Method(
    assumes=(_("A load case that has a rate and an acceleration speeds up and slows evenly."),)
)


class Motion(NamedTuple):
    top_speed: Symbol
    acceleration: Symbol | None
    is_crank: bool = False
    least_acceleration: Symbol | None = None  # with which even ramps can make the rate


def of_crank(stroke: Term, n: Term) -> Motion:
    """Return the motion of a crank that makes its `stroke`, out and back, at the rate n."""
    V = Step("V_max", _("Greatest speed"), PI * n * stroke, MM_PER_S, CRANK)
    a = Step("a", _("Acceleration"), (2 * PI * n) ** 2 * stroke / 2, M_PER_S2, CRANK)
    return Motion(V, a, is_crank=True)


def with_ramps(stroke: Term, n: Term, given: Term) -> Motion:
    """Return the motion with even ramps at the `given` acceleration, or what the rate n needs."""
    title = _("Least acceleration that makes the rate")
    needed = Step("a_min", title, 16 * stroke * n**2, M_PER_S2, RAMPS)
    a = Step("a′", _("Acceleration used"), greatest(given, needed), M_PER_S2, RAMPS)
    V = where(given > needed, 4 * n * stroke / (1 + sqrt(1 - needed / a)), 4 * n * stroke)
    return Motion(Step("V_max", _("Greatest speed"), V, MM_PER_S, RAMPS), a, False, needed)
