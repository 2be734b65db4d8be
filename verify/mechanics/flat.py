"""Pressure under a rigid slider on flat faces."""

from dataclasses import dataclass

from verify.base import Text, _
from verify.formula import Citation, Comparison, Method, Step, Symbol, Term, constant
from verify.formula.functions import UNBOUNDED, UNDEFINED, greatest, sin, where
from verify.formula.units import MM, MM_PER_S, MPA, N_M, N_PER_MM, NEWTON
from verify.mechanics.axes import NONE
from verify.mechanics.stroke import BearingPart, moment_about

RIGID = _(
    "The slider and the base are rigid, so the pressure is even across a face and linear along it."
)
FULL_LENGTH = Method(
    "A",
    assumes=(RIGID,),
    errata=(
        _(
            "{source} prints the moment term as 6M/(b·l)², which does not have the dimension of a "
            "pressure. The correct term is 6M/(b·l²).",
            source=Citation("A"),
        ),
    ),
)
LIFTED = Method(
    assumes=(RIGID, _("A face carries compression only, so one end of it may lift off."))
)
SHARED = Method(
    assumes=(_("Identical guides, and the two faces of a vee, share the load equally."),)
)

FAST = constant("V_1", _("Speed from which the oil film is taken to improve"), 50, MM_PER_S)


def _low_end(name: str, speeds: Text, low: float, high: float) -> Symbol:
    ends = [constant(name, speeds, end, MPA) for end in (low, high)]
    title = _(
        "Low end of the {low} to {high} allowed {speeds}", low=ends[0], high=ends[1], speeds=speeds
    )
    return constant(name, title, low, MPA)


SLOW_LIMIT = _low_end("[p]_1", _("at slow speeds"), 2, 3)
FAST_LIMIT = _low_end("[p]_2", _("at higher speeds"), 5, 6)


def share(F: Term, M: Term, n: Term) -> tuple[Step, Step]:
    """Return the force and the moment on each of n guides, which take F and M together."""
    return (
        Step("F_1", _("Force on one guide"), F / n, NEWTON, SHARED),
        Step("M_1", _("Moment on one guide"), M / n, N_M, SHARED),
    )


def vee_share(F: Term, M: Term, n: Term, gamma: Term) -> tuple[Step, Step]:
    """Return the force and the moment on each face of n vees of included angle gamma.

    The vees take the force F and the moment M together.
    """
    faces = 2 * n * sin(gamma / 2)
    return (
        Step("F_1", _("Force on one face of the vee"), F / faces, NEWTON, SHARED),
        Step("M_1", _("Moment on one face of the vee"), M / faces, N_M, SHARED),
    )


@dataclass(frozen=True)
class Seating:
    """The contact of a slider under a force and a moment, where its face may lift off."""

    F: Term
    M: Term
    l: Term
    e: Step
    full_length: Comparison  # whether its whole length bears
    upright: Comparison  # whether the load acts within its length
    middle: Term  # of the part that lies on the base, from the slider's middle

    def peak(self, b: Term | None = None) -> Term:
        """Return the peak pressure on a face of width b, or without b the peak line load."""
        F, M, l, e = self.F, self.M, self.l, self.e
        if b is None:
            whole, lifted = F / l + 6 * abs(M) / l**2, 2 * F / (3 * (l / 2 - e))
        else:
            whole, lifted = F / (b * l) + 6 * abs(M) / (b * l**2), 2 * F / (3 * b * (l / 2 - e))
        return where(self.full_length, whole, where(self.upright, lifted, UNDEFINED))

    @property
    def method(self) -> Method:
        return FULL_LENGTH if self.full_length.holds.all() else LIFTED

    @property
    def contact_length(self) -> Step:
        length = where(self.full_length, self.l, greatest(3 * (self.l / 2 - self.e), 0))
        return Step("l_c", _("Length in contact"), length, MM, LIFTED)


def seating(F: Term, M: Term, l: Term, part: BearingPart | None = None) -> Seating:
    """Return how a slider of length l bears under the force F and the moment M.

    If it overhangs, only that `part` of it bears.
    """
    if part:
        M, l = moment_about(part, F, M), part.length
    # With no downward force, any load at all tips the slider or lifts it off.
    adrift = where(F < 0, UNBOUNDED, where(abs(M) > 0, UNBOUNDED, 0))
    e = Step("e", _("Offset of the load from the middle"), where(F > 0, abs(M) / F, adrift), MM)
    core = Step("e_1", _("Offset at which one end lifts"), l / 6, MM, LIFTED)
    edge = Step("e_2", _("Offset at which the load leaves the slider"), l / 2, MM, LIFTED)
    return Seating(F, M, l, e, e <= core, e < edge, middle=part.middle if part else NONE)


def peak_pressure(seat: Seating, b: Term) -> Step:
    """Return the peak pressure on a face of width b, on that `seat`."""
    return Step("p_0", _("Peak pressure on the whole face"), seat.peak(b), MPA, seat.method)


def line_load(seat: Seating) -> Step:
    """Return the peak load per length on that `seat`."""
    return Step("q", _("Peak load per unit of length"), seat.peak(), N_PER_MM, seat.method)


def pressure_allowed_at(V: Term) -> Step:
    """Return the pressure that paper A allows at the sliding speed V."""
    rule = where(V < FAST, SLOW_LIMIT, FAST_LIMIT)
    return Step("[p]_V", _("Pressure allowed at this speed"), rule, MPA, Method("A"))


def pressure_allowed_reversing() -> Step:
    """Return the pressure allowed on a slide that stops under its load twice in each stroke."""
    title = _("Pressure allowed where the slide stops under load")
    return Step("[p]_V", title, SLOW_LIMIT, MPA, Method("A"))


def friction_force(f: Term, F: Term, gamma: Term | None = None) -> Step:
    """Return the friction under the force F at the coefficient f, on flats or on vees.

    gamma is the vees' included angle.
    """
    if gamma is None:
        return Step("F_f", _("Friction force"), f * F, NEWTON)
    return Step("F_f", _("Friction force"), f * F / sin(gamma / 2), NEWTON, SHARED)
