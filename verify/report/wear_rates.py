"""The wear rate that a design needs, on one scale with what is known of its pair and of others."""

from collections.abc import Iterator, Sequence
from math import inf, isfinite
from typing import NamedTuple

from verify.base import Text, _
from verify.engine import Calculation
from verify.formula.references import with_authors
from verify.formula.units import MM3_PER_N_M
from verify.language import Style
from verify.pdf.plot import Axis, Chart
from verify.pdf.spans import NamedSpan, spans_drawn
from verify.spec.library_file import built_in
from verify.spec.wear_laws import ArchardConstants


class NeededRate(NamedTuple):
    """Archard rates. For another law, they are those that give its wear in this design."""

    check: str
    material: Text
    required: float
    hopeful: float
    cautious: float  # unbounded if nothing is known


def needed_rates(calculation: Calculation) -> Iterator[NeededRate]:
    """Yield the rates of each member whose wear is a range, and does not plainly pass."""
    analysis, materials = calculation.analysis, calculation.design.materials
    slider, base = analysis.slider, analysis.base

    def required(check: str) -> float:
        values = calculation.findings[check].values
        rates = (x.worst().value for name, x in values.items() if name.endswith("required_rate"))
        return next((float(rate) for rate in rates if isfinite(rate) and rate > 0), 0)

    if slider and (K := required("wear_life")):
        target, life = slider.service.target.value, min(x.distance.value for x in slider.faces)
        label = _("Slider: {material}", material=materials.slider.label)
        cautious = K * target / life if slider.is_bounded else inf
        yield NeededRate("wear_life", label, K, K * target / slider.hopeful.value, cautious)
    if base and (allowed := analysis.design.allowable_base_wear) and (K := required("base_wear")):
        label = _("Base: {material}", material=materials.base.label)
        deepest = max(x.at_target.value for x in base.reported) if base.is_bounded else inf
        least = base.least_wear.value
        yield NeededRate("base_wear", label, K, *(K * u / allowed.value for u in (least, deepest)))


def rates_chart(needs: Sequence[NeededRate], style: Style) -> Chart:
    own = [NamedSpan(x.material, x.hopeful, x.cautious, mark=x.required) for x in needs]
    others = sorted(_library_rates(), key=lambda span: (span.low, span.high))
    axis = Axis(_("Specific wear rate"), MM3_PER_N_M)
    caption = _(
        "The wear rate must lie to the left of the diamond. The dark bar is what is known of this "
        "pair, and an arrow means that nothing known limits it. The library's rates, below it, are "
        "from tests: a real machine wears 1.3 times as fast or more ({source}).",
        source=with_authors("S"),
    )
    return Chart(spans_drawn([*own, *others], axis, style), caption, is_wide=True)


def _library_rates() -> Iterator[NamedSpan]:
    names = {material.name: material.label for material in built_in().materials}
    for pair in built_in().pairs:
        if isinstance(law := pair.wear, ArchardConstants):
            label = _("{slider} on {base}", slider=names[pair.slider], base=names[pair.base])
            if pair.is_lubricated:
                label = _("{pair}, lubricated", pair=label)
            yield NamedSpan(label, law.rate.value, (law.max_rate or law.rate).value)
