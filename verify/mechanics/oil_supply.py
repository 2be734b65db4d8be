"""How much oil a face needs, and how long its grooves could supply that."""

from verify.base import _
from verify.formula import Method, Step, Term, constant
from verify.formula.functions import greatest, least
from verify.formula.units import CM3_PER_H, HOUR, MINUTE, MM, MM2

BULLETIN = Method("M")
GROOVES_AS_A_RESERVE = Method(
    assumes=(_("The grooves are taken to give up all their oil to the face between doses."),)
)
FILM = constant("h_o", _("Film of oil to renew"), 0.0254, MM)
RENEWAL = constant("t_1", _("Time in which the film is renewed"), 1, HOUR)


def oiled_length(l: Term, rear: Term, front: Term, base_length: Term | None) -> Step:
    """Return the longer of a face's length l and the part of the base that it passes over.

    Over the stroke it reaches from `rear` to `front`, which count from the base's middle.
    """
    rear = Step("X_1", _("Where the face reaches, at the rear"), rear, MM)
    front = Step("X_2", _("Where the face reaches, at the front"), front, MM)
    if base_length:
        rear, front = greatest(rear, -base_length / 2), least(front, base_length / 2)
    return Step("l_o", _("Length that is oiled"), greatest(l, front - rear), MM, BULLETIN)


def needed(area: Term, service_factor: Term) -> Step:
    """Return the flow of oil that a surface of that `area` needs."""
    A = Step("A_o", _("Area that is oiled"), area, MM2, BULLETIN)
    return Step(
        "Q_f", _("Oil for one face"), service_factor * FILM * A / RENEWAL, CM3_PER_H, BULLETIN
    )


def reserve(grooves: Term, volume: Term, flow: Term) -> Step:
    """Return the time for which that many `grooves`, each of that `volume`, supply the `flow`."""
    title = _("Time for which the grooves hold that supply")
    return Step("t_r", title, grooves * volume / flow, MINUTE, GROOVES_AS_A_RESERVE)
