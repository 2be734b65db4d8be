"""What all guides of rods in bushes share: their sizes, their fit and their contact."""

from collections.abc import Sequence
from typing import Any, ClassVar, NamedTuple

from verify.base import Key, Text, _, known
from verify.formula import Comparison, Envelope, Symbol, Term
from verify.formula.units import PERCENT
from verify.guides.fits import LARGEST, fit_limits, read_fit
from verify.guides.guide import Guide
from verify.language import Amount
from verify.mechanics import bush_pair, clearance, conforming, hertz
from verify.mechanics.clearance import Clearance
from verify.mechanics.wear_in import wearing_pressure
from verify.reading.fields import ChoiceField, Field, ParsedField, optional
from verify.reading.inputs import Input, size
from verify.reading.rules import Constraint, Faults, rule
from verify.spec.design import Design
from verify.spec.materials import POISSON_ENDS

MOST_SLENDER = 6  # a bush's length over its diameter


def contact_model_field(default: str) -> ChoiceField:
    return ChoiceField(
        {"hertz": _("Hertz"), "conforming": _("conforming")},
        default=default,
        title=_("Contact model"),
        help="`conforming` holds at any clearance, and `hertz` while χ < 0.092.",
    )


class Bushed(Guide):
    material_keys = ("modulus",)
    mistaken_keys: ClassVar = {
        "clearance": _("Say which it is: `radial_clearance` or `diametral_clearance`."),
        "radius": _("Give the rod's `diameter`."),
    }

    diameter = size("D", _("Diameter of the rod"), high=3000, is_diameter=True)
    radial_clearance = optional(size("Δ", _("Radial clearance"), 0, 50, may_be_raised=False))
    diametral_clearance = optional(size("Z", _("Diametral clearance"), 0, 100, may_be_raised=False))
    fit = optional(
        ParsedField(read_fit, title=_("Fit"), help="An ISO 286 clearance fit, such as H7/f7.")
    )
    spacing = optional(size("L", _("Spacing of the two bushes on a rod"), 1))
    contact_model: Field[str]

    @rule
    def has_one_clearance(self) -> Faults:
        return self.exactly_one("radial_clearance", "diametral_clearance", "fit")

    @rule
    def clearance_suits_the_rod(self) -> Faults:
        # A wrong unit could give a clearance so large that any contact passes `hertz_validity`.
        for key, share in (("radial_clearance", 0.1), ("diametral_clearance", 0.2)):
            if self.given(key):
                text = _(
                    "{key} is over {share} of the diameter. Check its unit.",
                    key=Key(key),
                    share=Amount(share, PERCENT),
                )
                within = getattr(self, key) <= share * self.diameter
                yield Constraint(within, self.place(key), text, "out-of-range")
        if self.fit:
            text = _(
                "The `diameter` is {left}, and the table of fits ends at {right}. Give the "
                "clearance."
            )
            yield Constraint(self.diameter <= LARGEST, self.place("fit"), text, "out-of-range")

    @rule
    def both_bushes_fit(self) -> Faults:
        if self.spacing:
            text = _(
                "A `spacing` of {left} is too small for bushes {right} long, which would overlap. "
                "Measure it from centre to centre."
            )
            yield Constraint(self.spacing >= self.length, self.place("spacing"), text)
        if self.spacing and self.base_length:
            text = _("`base_length` is less than `spacing` plus `length`: a bush is off the rod.")
            within = self.base_length >= self.overall_length
            yield Constraint(within, self.place("base_length"), text)

    @property
    def overall_length(self) -> Term:
        return self.length + self.spacing if self.spacing else self.length

    def queries(self) -> list[Text]:
        text = _(
            "A bush {length} long on a rod of {diameter} is unlikely to carry its load evenly.",
            length=self.length,
            diameter=self.diameter,
        )
        return [text] if self.length.value > MOST_SLENDER * self.diameter.value else []

    def tabulated_inputs(self) -> Sequence[Input]:
        return (self.diameter,) if self.fit else ()

    def stays_on_rod(self, position: Term | None = None) -> Comparison | None:
        """Return whether the bushes are on their rods, there or else anywhere, if that is known."""
        if not (self.stroke and self.base_length):
            return None
        s = position or self.furthest
        return bush_pair.stays_on_rod(s, self.overall_length, self.base_length)

    def clearances(self) -> tuple[Clearance, Clearance, dict[str, Envelope]]:
        """Return the least and the greatest clearance, and a fit's results by their names."""
        if not self.fit:
            radial, diametral = self.radial_clearance, self.diametral_clearance
            sole = Clearance(radial) if radial else clearance.of_diametral(known(diametral))
            return sole, sole, {}
        least, most = fit_limits(self.fit, self.diameter)
        limits = {"clearance.min": Envelope([least]), "clearance.max": Envelope([most])}
        return *clearance.ends_of_fit(str(self.fit), least, most), limits


class _Elasticity(NamedTuple):
    eta: Symbol
    mismatch: conforming.Mismatch | None  # only for conforming contact


class Bearing(NamedTuple):
    """How a bush bears under one load per length."""

    tight: hertz.Arc  # the widest arc that it may have
    loose: hertz.Arc  # the narrowest
    pressure: Symbol
    peak: Symbol

    def fields(self) -> dict[str, Any]:
        """Return those fields of an `ArcContact` that follow from the load."""
        own = {"pressure": self.pressure, "peak": self.peak, "mean": self.peak.value}
        return own | {"chi": self.tight.journal.chi, "arc": self.loose}

    def results(self) -> dict[str, Symbol]:
        return {
            "contact.chi": self.tight.journal.chi,
            "contact.half_angle": self.tight.half_angle,
            "contact.peak": self.loose.peak,
        }


class RodInBush:
    """The values that all loads share. Without a fit, `tight` and `loose` are the same."""

    def __init__(self, design: Design, guide: Bushed) -> None:
        self.conforms, self.D = guide.contact_model == "conforming", guide.diameter
        # An unknown Poisson's ratio is taken at its worse end: 0 for χ, and 0.5 for the peak.
        self.soft = self.stiff = self._elasticity(design, POISSON_ENDS[0])
        if design.materials.without_poisson:
            self.stiff = self._elasticity(design, POISSON_ENDS[1])
        self.R = hertz.radius(guide.diameter)
        self.tight, self.loose, self.limits = guide.clearances()

    def _elasticity(self, design: Design, poisson: Term) -> _Elasticity:
        rod, bush = design.materials.base, design.materials.slider
        constants = [
            x for each in (rod, bush) for x in (known(each.modulus), each.poisson or poisson)
        ]
        mismatch = conforming.mismatch(*constants) if self.conforms else None
        return _Elasticity(hertz.compliance(*constants), mismatch)

    def under(self, q: Symbol) -> Bearing:
        tight, loose = self._arcs(q)
        peak = wearing_pressure(loose.peak, q, self.R) if self.conforms else loose.peak
        return Bearing(tight, loose, hertz.projected_pressure(q, self.D), peak)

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
