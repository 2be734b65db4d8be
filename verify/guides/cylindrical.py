"""A rod in a bush, or in two."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from verify.base import Text, _, known
from verify.formula import Symbol, Term
from verify.formula.functions import PI
from verify.formula.units import NEWTON
from verify.guides.contacts import Contact, Envelope, Face, LoadDistribution
from verify.guides.fits import LARGEST, fit_limits, read_fit
from verify.guides.guide import COUNT, Guide
from verify.loads import Loads, LoadSet
from verify.mechanics import binding, bush_pair, clearance, conforming, flat, hertz
from verify.mechanics.clearance import Clearance
from verify.mechanics.stroke import BearingPart
from verify.mechanics.wear_in import wearing_pressure
from verify.reading.fields import ChoiceField, ParsedField, kind, optional
from verify.reading.inputs import Input, size
from verify.reading.rules import Constraint, Faults, rule
from verify.spec.design import Design

MOST_SLENDER = 6  # a bush's length over its diameter


class Cylindrical(Guide):
    curved, load_keys, sketch = True, ("force", "moment", "thrust"), "cylindrical.svg"
    mistaken_keys: ClassVar = {
        "clearance": "Say which it is: `radial_clearance` or `diametral_clearance`.",
        "radius": "Give the rod's `diameter`.",
    }

    count = COUNT
    type = kind("cylindrical", _("Cylindrical"))
    diameter = size("D", _("Diameter of the rod"), high=3000, is_diameter=True)
    radial_clearance = optional(size("Δ", _("Radial clearance"), 0, 50, may_be_raised=False))
    diametral_clearance = optional(size("Z", _("Diametral clearance"), 0, 100, may_be_raised=False))
    fit = optional(
        ParsedField(read_fit, title=_("Fit"), help="An ISO 286 clearance fit, such as H7/f7.")
    )
    spacing = optional(size("L", _("Spacing of the two bushes on a rod"), 1))
    drive_offset = optional(
        size("a", _("Offset of the drive from the rods"), 0, may_be_raised=False)
    )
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
        # A wrong unit could give a clearance so large that any contact passes `hertz_validity`.
        for key, share in (("radial_clearance", 0.1), ("diametral_clearance", 0.2)):
            if self.given(key):
                text = f"`{key}` is over {share:.0%} of the diameter. Check its unit."
                within = getattr(self, key) <= share * self.diameter
                yield Constraint(within, self.place(key), text, "out-of-range")
        if self.fit:
            text = "The `diameter` is {}, and the table of fits ends at {}. Give the clearance."
            yield Constraint(self.diameter <= LARGEST, self.place("fit"), text, "out-of-range")

    @rule
    def both_bushes_fit(self) -> Faults:
        if self.spacing:
            text = (
                "A `spacing` of {} is too small for bushes {} long, which would overlap. Measure "
                "it from centre to centre."
            )
            yield Constraint(self.spacing >= self.length, self.place("spacing"), text)
        if self.spacing and self.base_length:
            text = "`base_length` is less than `spacing` plus `length`: a bush is off the rod."
            within = self.base_length >= self.overall_length
            yield Constraint(within, self.place("base_length"), text)

    @property
    def overall_length(self) -> Term:
        return self.length + self.spacing if self.spacing else self.length

    @property
    def friction_user(self) -> str | None:
        return "`drive_offset`" if self.drive_offset else None

    def queries(self) -> list[Text]:
        text = _(
            "A bush {length} long on a rod of {diameter} is unlikely to carry its load evenly.",
            length=self.length,
            diameter=self.diameter,
        )
        return [text] if self.length.value > MOST_SLENDER * self.diameter.value else []

    def tabulated_inputs(self) -> Sequence[Input]:
        return (self.diameter,) if self.fit else ()

    def areas(self) -> dict[str | None, Term]:
        bores = self.count * PI * self.diameter * self.length
        return {None: 2 * bores if self.spacing else bores}

    def distribute(self, design: Design, loads: Loads) -> LoadDistribution:
        bush = _Bush(design, self)
        contacts, found = zip(*map(bush.under, loads.sets), strict=True)
        values = bush.limits | {
            name: Envelope([each[name] for each in found], name == "contact.length")
            for name in found[0]
        }
        face = Face(None, self.diameter, self.length, contacts)
        if self.spacing:
            face = replace(face, centres=(-self.spacing / 2, self.spacing / 2))
        fit = str(self.fit) if self.fit else None
        return LoadDistribution([face], values, fit, bush.binding)


class _Bush:
    """The values that all load sets share. Without a fit, `tight` and `loose` are the same."""

    def __init__(self, design: Design, guide: Cylindrical) -> None:
        self.guide, self.friction = guide, design.friction
        rod, bush = design.materials.base, design.materials.slider
        elastic = [known(x) for x in (rod.modulus, rod.poisson, bush.modulus, bush.poisson)]
        self.eta = hertz.compliance(*elastic)
        self.mismatch = (
            conforming.mismatch(*elastic) if guide.contact_model == "conforming" else None
        )
        self.R = hertz.radius(guide.diameter)
        self.bedded = self.binding = None
        if guide.drive_offset:
            self.bedded = binding.bedded_friction(known(self.friction))
            if guide.spacing:
                self.binding = binding.binding_ratio(self.bedded, guide.drive_offset, guide.spacing)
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
        results: dict[str, Symbol] = {}
        moment = load.moment
        if offset := self.guide.drive_offset:
            results["drive.force"] = self._drive(load)
            moment = binding.moment_with_drive(moment, results["drive.force"], offset)
        guide, part, on_rod = self.guide, None, None
        if not guide.spacing:
            part = guide.part_on_base(load)
        elif guide.stroke and guide.base_length:
            s = load.position or guide.stroke / 2
            on_rod = bush_pair.stays_on_rod(s, guide.overall_length, guide.base_length)
        eccentric, q, carried = self._loading(known(load.force), moment, part)
        tight, loose = self._arcs(q)
        if eccentric:
            results["contact.length"] = eccentric.contact_length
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
        peak = wearing_pressure(loose.peak, q, self.R) if self.mismatch else loose.peak
        return Contact(
            load, pressure, peak, eccentric, tight.journal.chi, loose, part, on_rod
        ), results

    def _drive(self, load: LoadSet) -> Symbol:
        T = load.thrust or Symbol("T", _("Thrust along the rods"), 0, NEWTON)
        F, f = known(load.force), known(self.bedded)
        if L := self.guide.spacing:
            return binding.drive_on_two_bushes(T, F, load.moment, f, L, known(self.binding))
        return binding.drive_on_one_bush(T, F, f)

    def _loading(
        self, force: Term, moment: Term, part: BearingPart | None
    ) -> tuple[flat.EccentricContact | None, Symbol, Term]:
        """A single bush's contact, the greatest line load, and the total load on all bushes."""
        guide = self.guide
        F, M = flat.share(abs(force), moment, guide.count)
        if guide.spacing:
            q = bush_pair.line_load(F, M, guide.length, guide.spacing)
            return None, q, bush_pair.total_load(force, moment, guide.spacing)
        eccentric = flat.eccentric_contact(F, M, guide.length, part)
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
