"""The distance to the allowable wear, against the target."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from math import isinf

from verify.analysis.duty import target_hours
from verify.analysis.wear import Wear
from verify.base import Text, _
from verify.checks.check import CONTACT_CHECKS, NO_LIFE, Check, Criterion, worst
from verify.formula.terms import ZERO
from verify.formula.units import PERCENT
from verify.language import Amount
from verify.mechanics.wear_curve import WearCurve


class WearLife(Check):
    id, title = "wear_life", _("Wear life")
    met = _("The life of {value}{where} meets the target of {limit}.")
    missed = _("The life of {value}{where} is {margin} short of the target of {limit}.")
    rests_on, key = CONTACT_CHECKS, "life.target"

    @cached_property
    def shortest(self) -> Wear:
        return min(self.analysis.wear, key=lambda wear: wear.distance.value)

    @property
    def is_unbounded(self) -> bool:
        return isinf(self.shortest.distance.value)

    def missing(self) -> Text | None:
        return None if self.design.life else NO_LIFE

    def criteria(self) -> list[Criterion]:
        return [Criterion(x.distance >= x.target, face=x.face.name) for x in self.analysis.wear]

    def sentence(self, governing: Criterion) -> Text | None:
        if self.is_unbounded:
            return _("The wear law sets no limit to the life.")
        return super().sentence(governing)

    def remarks(self) -> Iterator[Text]:
        if (wanted := target_hours(self.design)) and not self.is_unbounded:
            yield _("That is {hours} against {wanted}.", hours=self.shortest.hours, wanted=wanted)
        if len(self.analysis.loads.cases) > 1 and not worst(self.criteria()).holds:
            case, part = _leading_case(self.shortest)
            share = Amount(part, PERCENT, 3)
            yield _("Load case “{case}” does {share} of the wear.", case=case, share=share)

    def cautions(self) -> list[Text]:
        unloaded = [_("No load case that moves is loaded.")] * self.is_unbounded
        return below_threshold([(wear, wear.curve) for wear in self.analysis.wear]) or unloaded

    def shown(self, criteria: list[Criterion]) -> list[Criterion]:
        if self.is_unbounded:
            return criteria
        pairs = zip(criteria, self.analysis.wear, strict=True)
        return [replace(criterion, case=_leading_case(wear)[0]) for criterion, wear in pairs]


def _leading_case(wear: Wear) -> tuple[str, float]:
    """The load case that does most of the wear, and its share of it."""
    parts = [float(part) for part in wear.curve.rates(ZERO)]
    most = max(parts)
    return wear.duty.cases[parts.index(most)].name, most / sum(parts) if most > 0 else 0


def _unworn_share(wear: Wear, curve: WearCurve) -> float:
    """The share of the distance that is run under load, and for which the law gives no wear."""
    cases = zip(wear.duty.shares, wear.worn_pressures, curve.rates(wear.allowed.value), strict=True)
    return float(sum(share.value for share, p, rate in cases if p.value > 0 and rate == 0))


def below_threshold(curves: list[tuple[Wear, WearCurve]]) -> list[Text]:
    """A caution where the law predicts no wear under some load."""
    share = max(_unworn_share(wear, curve) for wear, curve in curves)
    text = _(
        "For {share} of the distance the friction stress falls to the wear law's threshold. "
        "The law gives no wear there, which is no promise that there is none.",
        share=Amount(share, PERCENT, 3),
    )
    return [text] if share else []
