"""What a carriage asks of its drive, and the speed below which it moves in jerks."""

from verify.base import _
from verify.formula import Method, Step, Term
from verify.formula.functions import PI, sqrt
from verify.formula.units import MM_PER_S, N_M, UM, WATT

SCREW = Method(assumes=(_("The torque leaves out the inertia of the screw and the motor."),))
SPRING = Method(assumes=(_("The drive is taken as a spring, with no backlash."),))
STEP_IN_FRICTION = Method(
    assumes=(
        _(
            "For stick-slip, the friction falls at once from its static value. The formula "
            "overstates the speed by 3 % at a damping ratio of 0.01, and by 31 % at 0.1."
        ),
    )
)


def power(F: Term, V: Term) -> Step:
    """Return the power of the drive force F at the speed V."""
    return Step("P_d", _("Power of the drive"), F * V, WATT, Method())


def torque(F: Term, lead: Term, efficiency: Term) -> Step:
    """Return the torque with which a screw of that `lead` and `efficiency` pushes with F."""
    return Step("M_d", _("Torque on the screw"), F * lead / (2 * PI * efficiency), N_M, SCREW)


def lost_motion(f_s: Term, N: Term, k: Term) -> Step:
    """Return how far a drive of stiffness k turns back before the carriage follows it.

    The faces bear N in all, at the static friction f_s.
    """
    return Step("δ_d", _("Lost motion at a reversal"), 2 * f_s * N / k, UM, SPRING)


def smooth_speed(f_s: Term, f: Term, N: Term, zeta: Term, k: Term, m: Term) -> Step:
    """Return the speed above which the mass m slides smoothly, on faces that bear N in all.

    The friction falls from f_s to f. The drive has the stiffness k and the damping ratio zeta.
    """
    V = (f_s - f) * N / sqrt(4 * PI * zeta * k * m)
    return Step("V_c", _("Speed above which it slides smoothly"), V, MM_PER_S, STEP_IN_FRICTION)
