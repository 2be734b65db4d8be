"""Sentences that the wear checks share, about their constants and about missing data."""

from collections.abc import Iterator

import numpy as np

from verify.analysis.duty import frictions_of
from verify.base import Text, _, joined, known
from verify.formula import Numbers, Symbol
from verify.formula.references import AUTHORS, with_authors
from verify.formula.units import PERCENT
from verify.language import LibraryText
from verify.reading.quantities import is_rockwell
from verify.reading.traversal import inputs_of
from verify.spec.design import Design
from verify.spec.materials import Material
from verify.spec.wear_laws import ArchardConstants, DimensionlessConstants

NOT_SHOWN = _(
    "Give wear constants that were measured at these pressures. You can get them from tests with "
    "slideway fit, or from your machines' inspections with slideway fit --db. Alternatively, set "
    "life.extrapolate: true to use the law as published, which the report then states."
)
UNCERTAIN = _(
    "Real wear may be many times that of a test: dirt and heat alone multiply it by up to 12 "
    "({source}). Allow for this with factors.life.",
    source=with_authors("S"),
)


def unworn(share: Numbers) -> Symbol:
    return Symbol("w_0", _("Share of the distance for which the law gives no wear"), share, PERCENT)


def no_wear(share: Symbol) -> Text:
    return _(
        "For {share} of the distance the law predicts no wear, which no test has confirmed.",
        share=share,
    )


def constants_of(design: Design, material: Material, part: Text) -> Iterator[Text]:
    """Yield the sentence that gives a material's wear constants, and where they come from."""
    law = known(material.wear)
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
        _origin(design, material),
    ]
    if law.min_pressure and law.max_pressure:
        sentences.append(
            _("Tested at {low} to {high}.", low=law.min_pressure, high=law.max_pressure)
        )
    elif law.min_pressure:
        sentences.append(_("Tested down to {low}.", low=law.min_pressure))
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


def source_of(material: Material) -> str | None:
    """Return the source of the wear constants that the spec gives a material."""
    return known(material.wear).source or material.source


def _origin(design: Design, material: Material) -> Text:
    if key := known(material.wear).library_source:
        both = sorted(design.materials.both, key=lambda each: each is not material)
        own, other = (known(each.entry).label for each in both)
        source = with_authors(key) if key in AUTHORS else LibraryText(key)
        return _(
            "From the library, for {slider} on {base}: {source}.",
            slider=own,
            base=other,
            source=source,
        )
    if named := source_of(material):
        return _("From the spec: {source}.", source=named.removesuffix("."))
    return _("From the spec, with no source.")
