"""Bushes that are driven from the side: the drive's moment adds friction, and that adds moment."""

from typing import NamedTuple

from verify.base import _
from verify.formula import Method, Step, Term
from verify.formula.functions import PI, UNDEFINED, greatest, where
from verify.formula.units import N_M, NEWTON, ONE

BINDING = Method(
    assumes=(_("The drive's offset is taken to lie in the plane of the force and the moment."),)
)


def bedded_friction(f: Term) -> Step:
    """Return the friction f″ of a bedded bush, whose materials have the coefficient f."""
    return Step("f″", _("Friction of a bush that has bedded in"), 4 * f / PI, ONE, BINDING)


class Jamming(NamedTuple):
    ratio: Step  # at 1, the bushes jam
    jams_at: Step  # the coefficient of friction that brings it to 1


def binding(f: Term, a: Term, L: Term) -> Jamming:
    """Return how near two bushes are to jamming.

    They are L apart, have the bedded friction f, and are driven from a distance a.
    """
    title = _("Share of the drive force lost to the friction that it causes")
    ratio = Step("β", title, 2 * f * a / L, ONE, BINDING)
    title = _("Friction coefficient at which it jams")
    return Jamming(ratio, Step("f_j", title, PI * L / (8 * a), ONE, BINDING))


def drive_on_one_bush(T: Term, F: Term, f: Term) -> Step:
    """Return the drive force for the thrust T, and the side force F at the bedded friction f."""
    return Step("P", _("Drive force"), abs(T) + f * abs(F), NEWTON, BINDING)


def drive_on_two_bushes(T: Term, F: Term, M: Term, f: Term, L: Term, ratio: Term) -> Step:
    """Return the drive force, which is undefined where the bushes jam.

    T is the thrust, F the side force, M the moment, f the bedded friction, L the distance between
    the bushes, and `ratio` their binding ratio.
    """
    force = greatest(abs(T) + f * abs(F), (abs(T) + 2 * f * abs(M) / L) / (1 - ratio))
    return Step("P", _("Drive force"), where(ratio < 1, force, UNDEFINED), NEWTON, BINDING)


def moment_with_drive(M: Term, P: Term, a: Term) -> Step:
    """Return the moment M plus that of the drive force P, which acts at the distance a."""
    return Step("M_P", _("Moment, including that of the drive"), abs(M) + P * a, N_M, BINDING)
