"""The curves that a report's charts draw, in N, mm and s."""

import numpy as np

from verify.analysis import Analysis
from verify.analysis.variants import scaled_loads
from verify.analysis.wear import Wear, wear_of
from verify.base import _
from verify.formula import Curve, Symbol
from verify.formula.units import RADIAN
from verify.guides.contacts import ArcContact, BushContact, Contact, SeatedContact
from verify.mechanics import hertz
from verify.mechanics.grooves import GroovePattern

POINTS = 41


def pressure_along(contact: Contact) -> Curve:
    """Return the pressure against x. A positive moment loads the front end."""
    peak = contact.pressure.value
    if isinstance(contact, BushContact):
        along, (rear, front) = np.linspace(0, 1, POINTS), contact.state.ends[contact.state.state]
        q = np.linalg.norm(rear + along[:, None] * (front - rear), axis=1)
        return Curve(contact.face.length.value * (along - 0.5), q / contact.face.width.value)
    if not isinstance(contact, SeatedContact):
        return Curve(contact.face.length.value * np.array([-0.5, 0.5]), np.full(2, peak))
    seating = contact.seating
    l, e, middle = seating.l.value, seating.e.value, seating.middle.value
    far_end = peak * max(l - 6 * e, 0) / (l + 6 * e)
    x = np.array([-l / 2, l / 2 - seating.contact_length.value, l / 2])
    heavier = -middle or seating.M.value  # the end at the base's edge, where it overhangs
    return Curve(middle + np.copysign(1, heavier) * x, np.array([far_end, far_end, peak]))


def pressure_around(contact: ArcContact) -> Curve:
    return _around(contact.arc)


def hertz_pressure_around(contact: ArcContact) -> Curve | None:
    """Return the Hertz pressure even where it is not valid, or None if it gives no arc."""
    journal = contact.arc.journal
    arc = hertz.arc(journal, holds=journal.chi > 0)
    return _around(arc) if np.isfinite(arc.half_angle.value) else None


def _around(arc: hertz.Arc) -> Curve:
    phi = arc.half_angle.value * np.sin(np.linspace(-np.pi / 2, np.pi / 2, POINTS))
    return Curve(phi, np.nan_to_num(arc.pressure_at(Symbol("φ", _("Angle"), phi, RADIAN)).value))


def wear_against_distance(wear: Wear) -> Curve:
    """Return the wear to beyond the target and the life, but for about ten targets at most."""
    life, target = wear.distance.value, wear.target.value
    s = np.linspace(0, 1.15 * max(min(life, 10 * target), target), POINTS)
    return Curve(s, wear.curve.wear(s))


def life_against_load(analysis: Analysis) -> Curve:
    """Return the life against a factor on every force and moment."""
    factors = np.linspace(0.5, 2, POINTS)
    scaled = analysis.varied(scaled_loads(analysis.design, factors))
    return Curve(factors, np.min([wear.distance.value for wear in scaled.wearing], axis=0))


def bearing_area_against_wear(grooves: GroovePattern) -> Curve:
    u = np.linspace(0, 1.1 * grooves.h.value, POINTS + 4)
    return Curve(u, 1 - grooves.worn_fraction(wear_of(u)).value)
