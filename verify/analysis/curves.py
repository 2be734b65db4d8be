"""The curves that a report's charts draw, in N, mm and s."""

import numpy as np

from verify.analysis import Analysis
from verify.analysis.wear import Wear, wear_of
from verify.base import _, known
from verify.formula import Curve, Symbol
from verify.formula.units import RADIAN
from verify.guides.contacts import Contact, Face
from verify.loads import with_loads_scaled
from verify.mechanics import hertz
from verify.mechanics.grooves import GroovePattern
from verify.spec.design import Design

POINTS = 41


def pressure_along(face: Face, contact: Contact) -> Curve:
    """Pressure against x from the slider's middle. A positive moment loads the front end."""
    if not (eccentric := contact.eccentric):
        ends = face.length.value * np.array([-0.5, 0.5])
        return Curve(ends, np.full(2, contact.pressure.value))
    peak = contact.pressure.value
    l, e = eccentric.l.value, eccentric.e.value
    far_end = peak * max(l - 6 * e, 0) / (l + 6 * e)
    x = np.array([-l / 2, l / 2 - eccentric.contact_length.value, l / 2])
    middle = contact.part.middle.value if contact.part else 0
    heavier = -middle or eccentric.M.value  # the end at the base's edge, where it overhangs
    return Curve(middle + np.copysign(1, heavier) * x, np.array([far_end, far_end, peak]))


def pressure_around(contact: Contact) -> Curve:
    return _around(known(contact.arc))


def hertz_pressure_around(contact: Contact) -> Curve | None:
    """The Hertz pressure, even beyond its range of validity. None if it gives no contact arc."""
    journal = known(contact.arc).journal
    arc = hertz.arc(journal, holds=journal.chi > 0)
    return _around(arc) if np.isfinite(arc.half_angle.value) else None


def _around(arc: hertz.Arc) -> Curve:
    phi = arc.half_angle.value * np.sin(np.linspace(-np.pi / 2, np.pi / 2, POINTS))
    return Curve(phi, np.nan_to_num(arc.pressure_at(Symbol("φ", _("Angle"), phi, RADIAN)).value))


def wear_against_distance(wear: Wear) -> Curve:
    """The wear curve to beyond the target and the life, but at most about ten targets long."""
    life, target = wear.distance.value, wear.target.value
    s = np.linspace(0, 1.15 * max(min(life, 10 * target), target), POINTS)
    return Curve(s, wear.curve.wear(s))


def life_against_load(design: Design) -> Curve:
    """The life against a factor on every force and moment."""
    factors = np.linspace(0.5, 2, POINTS)
    scaled = Analysis(with_loads_scaled(design, factors))
    return Curve(factors, np.min([wear.distance.value for wear in scaled.wear], axis=0))


def bearing_area_against_wear(grooves: GroovePattern) -> Curve:
    u = np.linspace(0, 1.1 * grooves.h.value, POINTS + 4)
    return Curve(u, 1 - grooves.worn_fraction(wear_of(u)).value)
