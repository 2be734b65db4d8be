"""A rod in a bush, or in two."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import ClassVar, NamedTuple

from verify.base import Text, _, known
from verify.formula import Envelope, Symbol, Term
from verify.formula.units import NEWTON
from verify.guides.contacts import ArcContact, BushPairContact, LoneBushContact
from verify.guides.fits import LARGEST, fit_limits, read_fit
from verify.guides.guide import Guide
from verify.guides.solved import SolvedGuide
from verify.loads import Loads, PlaneLoads
from verify.mechanics import binding, bush_pair, clearance, conforming, flat, hertz
from verify.mechanics.clearance import Clearance
from verify.mechanics.faces import Bore
from verify.mechanics.wear_in import wearing_pressure
from verify.reading.fields import ChoiceField, ParsedField, kind, optional
from verify.reading.inputs import Input, size
from verify.reading.rules import Constraint, Faults, rule
from verify.spec.design import Design
from verify.spec.guide import COUNT
from verify.spec.materials import POISSON_ENDS

MOST_SLENDER = 6  # a bush's length over its diameter


class Cylindrical(Guide):
    takes = frozenset({"force", "moment", "thrust", "wear_in", "contact_stress"})
    material_keys, sketch = ("modulus",), "cylindrical.svg"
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

    def geometry(self) -> list[Bore]:
        count = 2 * self.count if self.spacing else self.count
        return [Bore(count=count, length=self.length, width=self.diameter, spacing=self.spacing)]

    def solve(self, design: Design, loads: Loads) -> SolvedGuide:
        bush = _Bush(design, self)
        contacts, results = zip(*map(bush.under, loads.in_plane), strict=True)
        values = bush.limits | {
            name: Envelope([each[name] for each in results], name == "contact.length")
            for name in results[0]
        }
        return SolvedGuide(
            faces=[bush.face], contacts=contacts, values=values, binding=bush.binding
        )


class _Elasticity(NamedTuple):
    eta: Symbol
    mismatch: conforming.Mismatch | None  # only for conforming contact


class _Bush:
    """The values that all load sets share. Without a fit, `tight` and `loose` are the same."""

    def __init__(self, design: Design, guide: Cylindrical) -> None:
        self.guide, self.friction = guide, design.friction
        [self.face] = guide.geometry()
        self.conforms = guide.contact_model == "conforming"
        # An unknown Poisson's ratio is taken at its worse end: 0 for χ, and 0.5 for the peak.
        self.soft = self.stiff = self._elasticity(design, POISSON_ENDS[0])
        if design.materials.without_poisson:
            self.stiff = self._elasticity(design, POISSON_ENDS[1])
        self.R = hertz.radius(guide.diameter)
        self.bedded = self.binding = None
        if guide.drive_offset:
            self.bedded = binding.bedded_friction(known(self.friction))
            if guide.spacing:
                self.binding = binding.binding(self.bedded, guide.drive_offset, guide.spacing)
        self.limits: dict[str, Envelope] = {}
        if guide.fit:
            tightest, loosest = fit_limits(guide.fit, guide.diameter)
            self.limits = {
                "clearance.min": Envelope([tightest]),
                "clearance.max": Envelope([loosest]),
            }
            self.tight, self.loose = clearance.ends_of_fit(str(guide.fit), tightest, loosest)
        elif guide.radial_clearance:
            self.tight = self.loose = Clearance(guide.radial_clearance)
        else:
            self.tight = self.loose = clearance.of_diametral(known(guide.diametral_clearance))

    def _elasticity(self, design: Design, poisson: Term) -> _Elasticity:
        rod, bush = design.materials.base, design.materials.slider
        constants = [
            x for each in (rod, bush) for x in (known(each.modulus), each.poisson or poisson)
        ]
        mismatch = conforming.mismatch(*constants) if self.conforms else None
        return _Elasticity(hertz.compliance(*constants), mismatch)

    def under(self, load: PlaneLoads) -> tuple[ArcContact, dict[str, Symbol]]:
        """Return the contact under one load set, and its results by their names."""
        guide, results = self.guide, dict[str, Symbol]()
        moment = load.moment
        if guide.drive_offset and self.bedded:
            results["drive.force"] = self._drive(load, self.bedded)
            moment = binding.moment_with_drive(moment, results["drive.force"], guide.drive_offset)
        F, M = flat.share(abs(load.force), moment, guide.count)
        make: Callable[..., ArcContact] = ArcContact
        if guide.spacing:
            q = bush_pair.line_load(F, M, guide.length, guide.spacing)
            carried: Term = bush_pair.total_load(load.force, moment, guide.spacing)
            if guide.stroke and guide.base_length:
                s = load.position or guide.stroke / 2
                on_rod = bush_pair.stays_on_rod(s, guide.overall_length, guide.base_length)
                make = partial(BushPairContact, on_rod=on_rod)
        else:
            seating = flat.seating(F, M, guide.length, guide.part_on_base(load))
            q, carried = flat.line_load(seating), abs(load.force)
            make = partial(LoneBushContact, seating=seating)
            results["contact.length"] = seating.contact_length
        tight, loose = self._arcs(q)
        results |= {
            "contact.chi": tight.journal.chi,
            "contact.half_angle": tight.half_angle,
            "contact.peak": loose.peak,
            "friction.factor": tight.friction_factor,
        }
        if self.friction:
            method = conforming.CONFORMING if self.conforms else hertz.HERTZ.at(9)
            factor = tight.friction_factor
            results["friction.force"] = hertz.friction_force(self.friction, factor, carried, method)
        peak = wearing_pressure(loose.peak, q, self.R) if self.conforms else loose.peak
        return make(
            face=self.face,
            load=load,
            pressure=hertz.projected_pressure(q, guide.diameter),
            peak=peak,
            mean=peak.value,
            chi=tight.journal.chi,
            arc=loose,
        ), results

    def _drive(self, load: PlaneLoads, f: Term) -> Symbol:
        T = load.thrust or Symbol("T", _("Thrust along the rods"), 0, NEWTON)
        if self.guide.spacing and self.binding:
            L = self.guide.spacing
            return binding.drive_on_two_bushes(T, load.force, load.moment, f, L, self.binding.ratio)
        return binding.drive_on_one_bush(T, load.force, f)

    def _arcs(self, q: Symbol) -> tuple[hertz.Arc, hertz.Arc]:
        """Return the widest arc that the bush may have, and the narrowest."""

        def arc(clearance: Clearance, pair: _Elasticity) -> hertz.Arc:
            journal = hertz.journal(q, self.R, clearance, pair.eta)
            if pair.mismatch:
                return conforming.arc(journal, pair.mismatch)
            return hertz.arc(journal, holds=(least_chi or journal.chi) < hertz.CHI_LIMIT)

        is_one = self.loose is self.tight and self.soft is self.stiff
        least_chi = None if is_one else hertz.journal(q, self.R, self.tight, self.stiff.eta).chi
        tight = arc(self.tight, self.soft)
        return tight, tight if is_one else arc(self.loose, self.stiff)
