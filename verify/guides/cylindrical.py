"""A rod in a bush, or in two."""

from collections.abc import Sequence
from typing import ClassVar

from verify.base import _
from verify.formula import Symbol, Term
from verify.guides.contacts import Contact, Envelope, Face, LoadDistribution, known
from verify.guides.fits import LARGEST, fit_limits, read_fit
from verify.guides.guide import COUNT, Guide
from verify.loads import Loads, LoadSet
from verify.mechanics import bush_pair, clearance, conforming, flat, hertz
from verify.mechanics.clearance import Clearance
from verify.reading.fields import ChoiceField, ParsedField, kind, optional
from verify.reading.inputs import Input, size
from verify.reading.rules import Condition, Faults, rule
from verify.spec.design import Design


class Cylindrical(Guide):
    curved, load_keys, sketch = True, ("force", "moment"), "cylindrical.svg"
    mistaken_keys: ClassVar = {
        "clearance": "Say which it is: `radial_clearance` or `diametral_clearance`.",
        "radius": "Give the rod's `diameter`.",
    }

    count = COUNT
    type = kind("cylindrical", _("Cylindrical"))
    diameter = size("D", _("Diameter of the rod"), high=3000)
    radial_clearance = optional(size("Δ", _("Radial clearance"), 0, 50))
    diametral_clearance = optional(size("Z", _("Diametral clearance"), 0, 100))
    fit = optional(
        ParsedField(read_fit, title=_("Fit"), help="An ISO 286 clearance fit, such as H7/f7.")
    )
    spacing = optional(size("L", _("Spacing of the two bushes on a rod"), 1))
    contact_model = ChoiceField(
        {"hertz": _("Hertz"), "conforming": _("conforming")},
        default="hertz",
        title=_("Contact model"),
        help="`conforming` holds at any clearance, and `hertz` while χ < 0.092.",
    )

    @rule
    def has_one_clearance(self) -> Faults:
        return self.exactly_one("radial_clearance", "diametral_clearance", "fit")

    @rule
    def clearance_suits_the_rod(self) -> Faults:
        # A slip of the unit would make any contact look like Hertz's.
        for key, share in (("radial_clearance", 0.1), ("diametral_clearance", 0.2)):
            if self.given(key):
                text = f"`{key}` is over {share:.0%} of the diameter. Check its unit."
                within = getattr(self, key) <= share * self.diameter
                yield Condition(within, self.place(key), text, "out-of-range")
        if self.fit:
            text = "The `diameter` is {}, and the table of fits ends at {}. Give the clearance."
            yield Condition(self.diameter <= LARGEST, self.place("fit"), text, "out-of-range")

    @rule
    def both_bushes_fit(self) -> Faults:
        if self.spacing:
            text = "A `spacing` of {} overlaps bushes {} long. Measure it from centre to centre."
            yield Condition(self.spacing >= self.length, self.place("spacing"), text)
        if self.spacing and self.base_length:
            text = "`base_length` is less than `spacing` plus `length`: a bush is off the rod."
            within = self.base_length >= self.overall_length
            yield Condition(within, self.place("base_length"), text)

    @property
    def overall_length(self) -> Term:
        return self.length + self.spacing if self.spacing else self.length

    def rubbing_length(self, face: Face) -> Term:
        if self.spacing:
            return bush_pair.rubbing_length(face.length, self.spacing, self.stroke)
        return face.length

    def tabulated_inputs(self) -> Sequence[Input]:
        return (self.diameter,) if self.fit else ()

    def distribute(self, design: Design, loads: Loads) -> LoadDistribution:
        bush = _Bush(design, self)
        contacts, found = zip(*map(bush.under, loads.sets), strict=True)
        values = bush.limits | {
            name: Envelope([each[name] for each in found], name == "contact.length")
            for name in found[0]
        }
        face = Face(None, self.diameter, self.length, contacts)
        return LoadDistribution([face], values, str(self.fit) if self.fit else None)


class _Bush:
    """What the load sets share. Without a fit, the tight and the loose clearance are one."""

    def __init__(self, design: Design, guide: Cylindrical) -> None:
        self.guide, self.friction = guide, design.friction
        rod, bush = design.materials.base, design.materials.slider
        elastic = [known(x) for x in (rod.modulus, rod.poisson, bush.modulus, bush.poisson)]
        self.eta = hertz.compliance(*elastic)
        self.mismatch = (
            conforming.mismatch(*elastic) if guide.contact_model == "conforming" else None
        )
        self.R = hertz.radius(guide.diameter)
        self.limits: dict[str, Envelope] = {}
        if guide.fit:
            tightest, loosest = fit_limits(guide.fit, guide.diameter)
            self.limits = {
                "clearance.min": Envelope([tightest]),
                "clearance.max": Envelope([loosest]),
            }
            self.tight, self.loose = clearance.ends_of_fit(tightest, loosest)
        elif guide.radial_clearance:
            self.tight = self.loose = Clearance(guide.radial_clearance)
        else:
            self.tight = self.loose = clearance.of_diametral(known(guide.diametral_clearance))

    def under(self, load: LoadSet) -> tuple[Contact, dict[str, Symbol]]:
        eccentric, q, carried = self._loading(load)
        tight, loose = self._arcs(q)
        results: dict[str, Symbol] = (
            {"contact.length": eccentric.contact_length} if eccentric else {}
        )
        results |= {
            "contact.chi": tight.journal.chi,
            "contact.half_angle": tight.half_angle,
            "contact.peak": loose.peak,
            "friction.factor": tight.friction_factor,
        }
        if self.friction:
            method = conforming.CONFORMING if self.mismatch else hertz.HERTZ.at(9)
            factor = tight.friction_factor
            results["friction.force"] = hertz.friction_force(self.friction, factor, carried, method)
        pressure = hertz.projected_pressure(q, self.guide.diameter)
        chi = tight.journal.chi
        return Contact(load, pressure, loose.peak, eccentric, chi, loose), results

    def _loading(self, load: LoadSet) -> tuple[flat.EccentricContact | None, Symbol, Term]:
        """How a lone bush sits, the greatest line load, and the sum of all the bushes' loads."""
        guide, force = self.guide, known(load.force)
        F, M = flat.share(abs(force), load.moment, guide.count)
        if guide.spacing:
            q = bush_pair.line_load(F, M, guide.length, guide.spacing)
            return None, q, bush_pair.total_load(force, load.moment, guide.spacing)
        eccentric = flat.eccentric_contact(F, M, guide.length)
        return eccentric, flat.line_load(eccentric), abs(force)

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
