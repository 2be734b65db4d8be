"""Warns where wear constants are used beyond what they were published for."""

from collections.abc import Iterator
from functools import reduce

from verify.analysis import Analysis
from verify.checks.findings import (
    IN_CONTACT,
    NO_LIFE,
    Check,
    Criterion,
    Finding,
    joined,
    judge,
    skipped,
)
from verify.language import LibraryText
from verify.spec.wear_laws import WearLaw
from verify.text import Text, _


def _laws_in_use(analysis: Analysis) -> list[WearLaw]:
    materials = analysis.design.materials
    laws = (materials.slider.wear, materials.base.wear if analysis.wear[0].base_law else None)
    return [law for law in laws if law]


def _within_range(analysis: Analysis, law: WearLaw) -> Iterator[Criterion]:
    for wear in analysis.wear:
        states = (wear.new_pressures, wear.worn_pressures, wear.duty.shares)
        for contact, new, worn, share in zip(wear.face.contacts, *states, strict=True):
            if share.value > 0 and new.value > 0:
                if law.max_pressure:
                    yield Criterion.on(wear.face, contact, new <= law.max_pressure)
                if law.min_pressure:
                    yield Criterion.on(wear.face, contact, worn >= law.min_pressure)


def assess(analysis: Analysis) -> Finding:
    if not analysis.wear:
        return NO_LIFE
    laws = _laws_in_use(analysis)
    cases = [criterion for law in laws for criterion in _within_range(analysis, law)]
    met = _("The pressures lie within those for which the wear constants were published.")
    missed = _(
        "The pressure of {value}{where} lies outside the range for which the wear constants "
        "were published, which ends at {limit}. The life is an extrapolation."
    )
    finding = judge(cases, met, missed, "warn") if cases else None
    if caveats := dict.fromkeys(law.caveat for law in laws if law.caveat):
        doubt = reduce(joined, (Text("{caveat}", {"caveat": LibraryText(x)}) for x in caveats))
        if finding and finding.status == "warn":
            return Finding("warn", joined(finding.text, doubt), cases)
        return Finding("warn", doubt)
    return finding or skipped(_("The wear constants come with no range of tested pressures."))


CHECK = Check(
    "wear_model_range",
    _("Range of the wear constants"),
    assess,
    rests_on=IN_CONTACT,
    warns=True,
    about="materials.slider.wear",
)
