"""Cylindrical guides."""

from collections import defaultdict

from verify.analysis.faces import Bearing, Contact, Face, Figure, known
from verify.formula import Symbol
from verify.mechanics import flat, hertz
from verify.spec.cylinders import Cylindrical
from verify.spec.design import Design


def bush_bearing(design: Design, guide: Cylindrical) -> Bearing:
    rod, bush = design.materials.base, design.materials.slider
    eta = hertz.compliance(*map(known, (rod.modulus, rod.poisson, bush.modulus, bush.poisson)))
    R = hertz.radius(guide.diameter)
    delta = guide.radial_clearance or hertz.radial_clearance(known(guide.diametral_clearance))
    contacts = []
    results: dict[str, list[tuple[str | None, Symbol]]] = defaultdict(list)
    for load in design.loads:
        seating = flat.seat(
            *flat.share(abs(known(load.force)), load.moment, guide.count), guide.length
        )
        q = flat.line_load(seating)
        chi = hertz.contact_parameter(q, delta, eta)
        arc = hertz.arc(q, R, chi)
        pressure = hertz.projected_pressure(q, guide.diameter)
        contacts.append(Contact(load, pressure, arc.peak, seating, chi, arc))
        found = {
            "contact.length": seating.contact_length,
            "contact.chi": chi,
            "contact.half_angle": arc.half_angle,
            "contact.peak": arc.peak,
            "friction.factor": arc.friction_factor,
        }
        if design.friction:
            reduced = hertz.reduced_friction(design.friction, arc.friction_factor)
            found["friction.force"] = hertz.friction_force(reduced, abs(known(load.force)))
        for name, symbol in found.items():
            results[name].append((load.label, symbol))
    figures = {name: Figure(each, name == "contact.length") for name, each in results.items()}
    return Bearing([Face(None, guide.diameter, guide.length, contacts)], figures)
