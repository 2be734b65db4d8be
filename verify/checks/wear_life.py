"""The distance to the allowable wear, against the target."""

from dataclasses import replace
from math import isinf

from verify.analysis import Analysis
from verify.analysis.duty import target_hours
from verify.analysis.wear import Wear
from verify.checks.findings import IN_CONTACT, NO_LIFE, Check, Criterion, Finding, joined, judge
from verify.formula.terms import ZERO
from verify.formula.units import PERCENT
from verify.language import Amount
from verify.mechanics.wear_curve import WearCurve
from verify.text import Text, _


def criteria(analysis: Analysis) -> list[Criterion]:
    return [Criterion(wear.distance >= wear.target, face=wear.face.name) for wear in analysis.wear]


def assess(analysis: Analysis) -> Finding:
    if not (faces := criteria(analysis)):
        return NO_LIFE
    shortest = min(analysis.wear, key=lambda wear: wear.distance.value)
    met = _("The life of {value}{where} meets the target of {limit}.")
    missed = _("The life of {value}{where} is {margin} short of the target of {limit}.")
    finding = judge(faces, met, missed)
    doubt = silence([(wear, wear.curve) for wear in analysis.wear])
    if finding.status == "pass" and isinf(shortest.distance.value):
        reason = doubt or _("No load case that moves is loaded.")
        return Finding("warn", joined(_("The wear law sets no limit to the life."), reason), faces)
    text, status = finding.text, finding.status
    if wanted := target_hours(analysis.design):
        text = joined(
            text, _("That is {hours} against {wanted}.", hours=shortest.hours, wanted=wanted)
        )
    if status == "fail" and len(analysis.design.loads) > 1:
        text = joined(text, _heaviest(shortest))
    if doubt:
        text, status = joined(text, doubt), "warn" if status == "pass" else status
    cases = (_leading_case(wear)[0] for wear in analysis.wear)
    return Finding(status, text, [replace(each, case=next(cases)) for each in faces])


def _leading_case(wear: Wear) -> tuple[str, float]:
    """The load case that does most of the wear, and its share of it."""
    parts = [float(part) for part in wear.curve.rates(ZERO)]
    most = max(parts)
    return wear.duty.cases[parts.index(most)].name, most / sum(parts) if most > 0 else 0


def _heaviest(wear: Wear) -> Text:
    case, share = _leading_case(wear)
    return _(
        "Load case “{case}” does {share} of the wear.", case=case, share=Amount(share, PERCENT, 3)
    )


def _silent_share(wear: Wear, curve: WearCurve) -> float:
    """The share of the distance that is run under load, and for which the law gives no wear."""
    cases = zip(wear.duty.shares, wear.worn_pressures, curve.rates(wear.allowed.value), strict=True)
    return float(sum(share.value for share, p, rate in cases if p.value > 0 and rate == 0))


def silence(curves: list[tuple[Wear, WearCurve]]) -> Text | None:
    if not (share := max(_silent_share(wear, curve) for wear, curve in curves)):
        return None
    return _(
        "For {share} of the distance the friction stress falls to the wear law's threshold. "
        "The law gives no wear there, which is no promise that there is none.",
        share=Amount(share, PERCENT, 3),
    )


CHECK = Check(
    "wear_life", _("Wear life"), assess, criteria, IN_CONTACT, warns=True, about="life.target"
)
