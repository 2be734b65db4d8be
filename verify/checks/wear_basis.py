"""Sentences that the wear checks share, about their constants and about missing data."""

from collections.abc import Callable, Iterator, Mapping
from math import isinf, isnan, nan

import numpy as np

from verify.analysis.duty import Service, frictions_of
from verify.analysis.wear import HOLD_POINT
from verify.base import Text, _, joined, known, phrased
from verify.formula import Comparison, Envelope, Numbers, Symbol, constant
from verify.formula.envelopes import only_where
from verify.formula.references import AUTHORS, with_authors
from verify.formula.units import HOUR, MM3_PER_N_M, UM, YEAR
from verify.language import Amount, LibraryText, at_most
from verify.mechanics.wear_laws import WearRange
from verify.reading.quantities import is_rockwell
from verify.reading.traversal import inputs_of
from verify.spec.design import Design
from verify.spec.labels import key_name
from verify.spec.materials import Material
from verify.spec.rules.wear import has_wear_inputs
from verify.spec.wear_laws import ArchardConstants, DimensionlessConstants, WearConstants

TESTED_IN_OIL = "D"  # the source of the constants for the repair composites
SAY_WHERE = _(
    "The work is taken to be spread over the whole stroke. Say where it is done: give the load "
    "cases {between}.",
    between=key_name("between", quoted=True),
)
UNCERTAIN = _(
    "Real wear may be many times that of a test: dirt and heat alone multiply it by up to 12 "
    "({source}). Allow for this with {life}.",
    source=with_authors("S"),
    life=key_name("factors.life"),
)


def unknown_rate_within(required: Symbol) -> Comparison:
    """Return the criterion of a material whose wear is not known. It never holds."""
    actual = constant("K", _("Actual wear rate, which is not known"), nan, MM3_PER_N_M)
    return Comparison(actual, "≤", required)


def says_where_it_works(design: Design) -> bool:
    """Return whether the cuts, or else some case that moves, say where on the stroke they run."""
    moving = [x for x in design.loads if x.rate or (x.speed and x.speed.value.any())]
    cuts = [x.between or x.rate for x in moving if x.cut]
    return all(cuts) if cuts else any(x.between or x.rate for x in moving)


def as_asked(service: Service, distance: Numbers) -> Amount:
    """Return a distance in the unit of the target, with hours in place of years."""
    if service.own_target.unit is YEAR:
        return Amount(distance / service.duty.speed.value, HOUR)
    scale = service.own_target.value / service.target.value
    return Amount(distance * scale, service.own_target.unit)


def why_unbounded(material: Material, wear_range: WearRange) -> Text:
    """Return why nothing known sets an upper limit to a material's wear."""
    if not material.constants:
        return _("No wear rate is known for “{material}” in this pair.", material=material.label)
    if not material.constants.is_measured:
        return _("The library's constant for iron on iron is an example's, and was not measured.")
    if wear_range.law is None:
        return _("The wear law of “{material}” lacks an input.", material=material.label)
    return _("The law predicts no wear in a loaded case, which no test has confirmed.")


def condition_on_rate(service: Service, material: Material, rate: Symbol, hold: Symbol) -> Text:
    """Return the condition that a material wears no faster than `rate`, and how to settle it."""
    if isinf(rate.value):
        return _("No load case that moves has any load. Give the loads that cause the wear.")
    if isnan(rate.value):
        return _("The wear rate that “{material}” needs was not found.", material=material.label)
    text = _(
        "“{material}” must wear at no more than {rate}, with this machine's oil, dirt and heat. "
        "Ask its supplier to confirm that, or inspect it after {run}, when its wear must be at "
        "most {hold}.",
        material=material.label,
        rate=at_most(rate.value, rate.unit),
        run=as_asked(service, HOLD_POINT * service.target.value),
        hold=at_most(hold.value, UM),
    )
    return joined(text, from_a_worn_bed(service.design))


def from_a_worn_bed(design: Design) -> Text:
    """Return where else a rate can be had."""
    if "method" in design.guide.takes:
        return _(
            "A like machine's worn bed also gives a rate{how}.", how=_see("slideway fit --after")
        )
    return _("Inspections of a like machine also give a rate{how}.", how=_see("slideway fit"))


def unless(is_settled: Numbers, values: Mapping[str, Callable[[], Symbol]]) -> dict[str, Envelope]:
    """Return results that are of use only in those variants that do not plainly pass."""
    if np.all(is_settled):
        return {}
    return {name: Envelope([only_where(~is_settled, value())]) for name, value in values.items()}


def constants_of(design: Design, material: Material, part: Text) -> Iterator[Text]:
    """Yield the sentence that gives a material's wear constants, and where they come from."""
    if not ((law := material.constants) and has_wear_inputs(design, material)):
        if dry := material.dry_rate:
            yield _(
                "With no lubricant, “{material}” is taken to wear at least as fast as it does dry "
                "on {base}: {rate}.",
                material=material.label,
                base=dry.entries[1].label,
                rate=dry.rate,
            )
        return
    constants = [
        Text(
            "{name} = {value}",
            {"name": given.definition.label or given.definition.symbol, "value": given},
        )
        for given in inputs_of(law)
        if given not in (law.min_pressure, law.max_pressure)
    ]
    sentences = [
        _(
            "{part}: {law} law, with {constants}.",
            part=part,
            law=law.fields["law"].worded(law.law),
            constants=constants,
        ),
        _origin(design, material, law),
    ]
    if law.min_pressure and law.max_pressure:
        sentences.append(
            _("Tested at {low} to {high}.", low=law.min_pressure, high=law.max_pressure)
        )
    elif law.min_pressure:
        sentences.append(_("Tested down to {low}.", low=law.min_pressure))
    if law.library_source == TESTED_IN_OIL and not design.lubricant:
        sentences.append(_("Those tests ran in oil, so this guide is taken to be oiled too."))
    if not isinstance(law, ArchardConstants):
        used, tested = frictions_of(design, law)
        if np.any(used.value > known(design.friction).value):
            sentences.append(
                _(
                    "Wear is calculated with the friction of those tests, {friction}.",
                    friction=tested,
                )
            )
    hardness = material.hardness if isinstance(law, DimensionlessConstants) else None
    if hardness and is_rockwell(hardness.typed) and material.family != "steel":
        sentences.append(
            _("Its hardness is converted from HRC with the table for steel, which is approximate.")
        )
    yield joined(*sentences)


def source_of(material: Material, law: WearConstants) -> str | None:
    """Return the source of the wear constants that the spec gives a material."""
    return law.source or material.source


def _origin(design: Design, material: Material, law: WearConstants) -> Text:
    if key := law.library_source:
        both = sorted(design.materials.both, key=lambda each: each is not material)
        own, other = ((each.entry or each).label for each in both)
        source = with_authors(key) if key in AUTHORS else LibraryText(key)
        return _(
            "From the library, for {slider} on {base}: {source}.",
            slider=own,
            base=other,
            source=source,
        )
    if named := source_of(material, law):
        return _("From the spec: {source}.", source=named.removesuffix("."))
    return _("From the spec, with no source.")


def _see(command: str) -> Text:
    return phrased(_(": see “{command}”", command=command))
