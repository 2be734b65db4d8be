"""Flat and vee guides."""

from verify.analysis.faces import Bearing, Contact, Face, Figure, known
from verify.analysis.relief import relief_of
from verify.mechanics import flat
from verify.spec.design import Design
from verify.spec.guides import Flat, Vee


def strip_bearing(design: Design, guide: Flat | Vee) -> Bearing:
    relief = relief_of(design.grooves, guide.width) if design.grooves else None
    angle = guide.angle if isinstance(guide, Vee) else None
    contacts, lengths = [], []
    for load in design.loads:
        force = known(load.force)
        if angle:
            F, M = flat.vee_share(force, load.moment, guide.count, angle)
        else:
            F, M = flat.share(force, load.moment, guide.count)
        seating = flat.seat(F, M, guide.length)
        peak = flat.peak_pressure(seating, guide.width)
        contacts.append(Contact(load, relief.pressure(peak) if relief else peak, peak, seating))
        lengths.append((load.label, seating.contact_length))
    figures = {"contact.length": Figure(lengths, least_is_worst=True)}
    if f := design.friction:
        forces = [
            (load.label, flat.friction_force(f, known(load.force), angle)) for load in design.loads
        ]
        figures["friction.force"] = Figure(forces)
    return Bearing([Face(None, guide.width, guide.length, contacts, relief)], figures)
