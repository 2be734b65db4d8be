"""Cylindrical guides."""

from collections import defaultdict

from verify.analysis.faces import Bearing, Contact, Face, Figure, known, sole
from verify.formula import Step, Symbol, Term
from verify.mechanics import bush_pair, clearance, conforming, flat, hertz
from verify.mechanics.clearance import Clearance
from verify.spec.cylinders import Cylindrical
from verify.spec.design import Design
from verify.spec.duty import Load
from verify.spec.fits import Fit
from verify.text import _


def bush_bearing(design: Design, guide: Cylindrical) -> Bearing:
    bush = _Bush(design, guide)
    contacts = []
    results: dict[str, list[tuple[str | None, Symbol]]] = defaultdict(list)
    for load in design.loads:
        contact, found = bush.under(load)
        contacts.append(contact)
        for name, symbol in found.items():
            results[name].append((load.label, symbol))
    figures = {name: Figure(each, name == "contact.length") for name, each in results.items()}
    return Bearing([Face(None, guide.diameter, guide.length, contacts)], bush.limits | figures)


def fit_limits(fit: Fit, D: Symbol) -> tuple[Step, Step]:
    """The least and the greatest diametral clearance."""
    hole, shaft = str(fit.hole), str(fit.shaft)
    (EI, ES), (ei, es) = fit.hole.deviations(D.value), fit.shaft.deviations(D.value)
    return clearance.limits_of_fit(
        clearance.deviation("EI", _("Lower deviation of the bore"), hole, D, EI),
        clearance.deviation("ES", _("Upper deviation of the bore"), hole, D, ES),
        clearance.deviation("ei", _("Lower deviation of the rod"), shaft, D, ei),
        clearance.deviation("es", _("Upper deviation of the rod"), shaft, D, es),
    )


class _Bush:
    """What the load cases share. Without a fit, the tight and the loose clearance are one."""

    def __init__(self, design: Design, guide: Cylindrical) -> None:
        self.guide, self.friction = guide, design.friction
        rod, bush = design.materials.base, design.materials.slider
        elastic = [known(x) for x in (rod.modulus, rod.poisson, bush.modulus, bush.poisson)]
        self.eta = hertz.compliance(*elastic)
        self.mismatch = conforming.mismatch(*elastic) if guide.conforms else None
        self.R = hertz.radius(guide.diameter)
        self.limits: dict[str, Figure] = {}
        if guide.fit:
            least, greatest = fit_limits(guide.fit, guide.diameter)
            self.limits = {"clearance.min": sole(least), "clearance.max": sole(greatest)}
            self.tight, self.loose = clearance.ends_of_fit(least, greatest)
        elif guide.radial_clearance:
            self.tight = self.loose = Clearance(guide.radial_clearance)
        else:
            self.tight = self.loose = clearance.of_diametral(known(guide.diametral_clearance))

    def under(self, load: Load) -> tuple[Contact, dict[str, Symbol]]:
        seating, q, carried = self._loading(load)
        tight, loose = self._arcs(q)
        results: dict[str, Symbol] = {"contact.length": seating.contact_length} if seating else {}
        results |= {
            "contact.chi": tight.journal.chi,
            "contact.half_angle": tight.half_angle,
            "contact.peak": loose.peak,
            "friction.factor": tight.friction_factor,
        }
        if self.friction:
            method = conforming.CONFORMING if self.mismatch else hertz.HERTZ
            factor = tight.friction_factor
            results["friction.force"] = hertz.friction_force(self.friction, factor, carried, method)
        pressure = hertz.projected_pressure(q, self.guide.diameter)
        even_over = None if seating else self.guide.length
        chi = tight.journal.chi
        return Contact(load, pressure, loose.peak, seating, chi, loose, even_over), results

    def _loading(self, load: Load) -> tuple[flat.Seating | None, Symbol, Term]:
        """How a lone bush sits, the greatest line load, and the sum of all the bushes' loads."""
        guide, force = self.guide, known(load.force)
        F, M = flat.share(abs(force), load.moment, guide.count)
        if guide.spacing:
            q = bush_pair.line_load(F, M, guide.length, guide.spacing)
            return None, q, bush_pair.total_load(force, load.moment, guide.spacing)
        seating = flat.seat(F, M, guide.length)
        return seating, flat.line_load(seating), abs(force)

    def _arcs(self, q: Symbol) -> tuple[hertz.Arc, hertz.Arc]:
        def arc(journal: hertz.Journal) -> hertz.Arc:
            if self.mismatch:
                return conforming.arc(journal, self.mismatch)
            return hertz.arc(journal, holds=tightest.chi < hertz.CHI_LIMIT)

        tightest = hertz.journal(q, self.R, self.tight, self.eta)
        tight = arc(tightest)
        if self.loose is self.tight:
            return tight, tight
        return tight, arc(hertz.journal(q, self.R, self.loose, self.eta))
