"""The distance to the allowable wear, against the target."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from math import isfinite, isinf

from verify.analysis import Analysis
from verify.analysis.wear import Wear
from verify.base import Text, _, joined
from verify.checks.check import (
    CONTACT_CHECKS,
    NO_LIFE,
    Basis,
    Caution,
    Check,
    Note,
    NotRun,
    Remark,
    Unproven,
    skipped,
)
from verify.checks.criteria import Criterion, worst
from verify.checks.wear_basis import NOT_SHOWN, UNCERTAIN, constants_of, no_wear, unworn
from verify.formula import Method, Step, Symbol, constant, worst_of
from verify.formula.functions import where
from verify.formula.terms import ZERO
from verify.formula.units import KM, MM3_PER_N_M, ONE, PERCENT
from verify.guides.contacts import ArcContact
from verify.language import Amount
from verify.mechanics.wear_laws import CautiousLaw
from verify.spec.life import Life

BEST_KNOWN = constant(
    "[K]", _("Wear rate that no material in the library reaches"), 1e-8, MM3_PER_N_M
)


@dataclass
class WearLife(Check):
    id, title = "wear_life", _("Wear life")
    rests_on, key = CONTACT_CHECKS, "life.target"

    life: Life

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (life := analysis.design.life):
            return skipped(NO_LIFE)
        rate = analysis.required_rate
        return RequiredRate(analysis, life, rate) if rate else KnownLife(analysis, life)


@dataclass
class RequiredRate(WearLife):
    """With `wear: unknown`, what the slider's material must achieve."""

    missed = _(
        "The target needs a wear rate of at most {value}{where}, but no material in the library "
        "has a rate under {limit}."
    )
    met = _(
        "The target needs a wear rate of at most {value}{where}. It would be out of reach if it "
        "needed less than {limit}."
    )
    has_utilisation = False

    rate: Symbol

    def criteria(self) -> list[Criterion]:
        return [
            Criterion(x.required_rate >= BEST_KNOWN, face=x.face.name) for x in self.analysis.wear
        ]

    @property
    def is_in_reach(self) -> bool:
        return all(each.holds for each in self.criteria())

    def advice(self) -> Iterator[Caution]:
        if self.is_in_reach:
            yield Caution(
                _(
                    "The slider's actual wear rate is not known. Ask its supplier to confirm that "
                    "it is no higher."
                )
            )

    def notes(self) -> Iterator[Note]:
        if self.is_in_reach:
            text = _(
                "A condition of the pass: “{material}” wears at no more than {rate} on this base, "
                "with this machine's oil, dirt and heat.",
                material=self.design.materials.slider.label,
                rate=self.rate,
            )
            yield Basis(text)


class KnownLife(WearLife):
    met = _("The life of {value}{where} meets the target of {limit}.")
    missed = _("The life of {value}{where} is {margin} short of the target of {limit}.")

    @cached_property
    def shortest(self) -> Wear:
        return _shortest(self.analysis)

    @cached_property
    def as_printed(self) -> Wear:
        """The wear by the law as published, which may give a longer life than the cautious one."""
        if isinstance(self.shortest.law, CautiousLaw):
            return _shortest(self.analysis.with_life(self.life.changed({"extrapolate": True})))
        return self.shortest

    @cached_property
    def unworn(self) -> list[Symbol]:
        """The share of the distance without wear, on each face."""
        return [unworn(wear.unworn_share(wear.law)) for wear in self.analysis.wear]

    @property
    def extrapolates(self) -> bool:
        return self.life.extrapolate

    @property
    def is_unbounded(self) -> bool:
        return isinf(self.shortest.distance.value)

    @cached_property
    def fails(self) -> bool:
        return not worst(self.criteria()).holds

    def criteria(self) -> list[Criterion]:
        return [
            Criterion(
                self._shown_life(wear, share) >= wear.target,
                face=wear.face.name,
                own_limit=wear.service.own_target,
                leading_case=partial(self._case_of, wear),
            )
            for wear, share in zip(self.analysis.wear, self.unworn, strict=True)
        ]

    def _case_of(self, wear: Wear) -> str | None:
        return None if self.is_unbounded else _leading_case(wear)[0]

    def _shown_life(self, wear: Wear, share: Symbol) -> Symbol:
        """Return the life, or zero if meeting the target relies on no wear under load."""
        S = wear.distance
        if self.extrapolates or not (share.value > 0).any():
            return S
        shown = where(wear.target > S, S, where(share <= 0, S, 0))
        return Step("S_s", _("Life that the data support"), shown, KM, Method())

    def _as_asked(self, distance: Symbol) -> Amount:
        """Return a distance in the unit of the target."""
        own = self.shortest.service.own_target
        return Amount(distance.value / self.shortest.target.value * own.value, own.unit)

    def _is_unproven(self) -> bool:
        return self.fails and _meets_target(self.as_printed)

    def sentence(self, governing: Criterion) -> Text | None:
        if self._is_unproven() and _meets_target(self.shortest):
            return _("The wear data cannot show that the target of {limit} is met.")
        if self._is_unproven():
            return _(
                "The wear data cannot show that the target of {limit} is met: the cautious "
                "life{where} is {value}."
            )
        if self.is_unbounded:
            return _("The wear law sets no limit to the life.")
        return super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        yield from map(Remark, self._remarks())
        yield from map(Basis, self._basis())
        if self._is_unproven():
            yield Unproven()

    def _remarks(self) -> Iterator[Text]:
        life, printed = self.shortest.distance, self.as_printed.distance
        if self.fails and _meets_target(self.shortest) and not self.is_unbounded:
            yield _("The law gives a life of {life}.", life=self._as_asked(life))
        if self.shortest.service.own_target.unit is not KM and not self.is_unbounded:
            yield _(
                "As a distance, that is {distance} against a target of {wanted}.",
                distance=life,
                wanted=self.shortest.target,
            )
        if isinf(printed.value) and not self.is_unbounded:
            yield _("Below its tested range, the law as published would set no limit to the life.")
        elif (printed > life).holds:
            yield _(
                "Below its tested range, the law as published would give {life}.",
                life=self._as_asked(printed),
            )
        if self.fails and not _meets_target(self.shortest):
            yield from self._on_a_short_life()
        if (share := worst_of(self.unworn)).value and not self.extrapolates:
            yield no_wear(share)
        if self._is_unproven():
            yield NOT_SHOWN

    def _on_a_short_life(self) -> Iterator[Text]:
        if len(self.analysis.loads.cases) > 1:
            case, part = _leading_case(self.shortest)
            share = Amount(part, PERCENT, 3)
            yield _("Load case “{case}” causes {share} of the wear.", case=case, share=share)
        if self.solved.contacts_of(ArcContact) and not self.shortest.wears_in:
            bedded = _shortest(self.analysis.with_life(self.life.changed({"wear_in": True})))
            if _meets_target(bedded) and not bedded.unworn_share(bedded.law):
                yield _(
                    "If the load always presses on the same place in the bush, life.wear_in: true "
                    "lets it bed in, and gives {life}.",
                    life=self._as_asked(bedded.distance),
                )

    def advice(self) -> list[Caution]:
        if (share := worst_of(self.unworn)).value:
            return [Caution(no_wear(share))] * self.extrapolates
        return [Caution(_("None of the moving load cases has any load."))] * self.is_unbounded

    def _basis(self) -> Iterator[Text]:
        yield from constants_of(self.design, self.design.materials.slider, _("Wear of the slider"))
        if self.extrapolates and self.shortest.law.bends:
            yield _("The author chose to use the wear law as published, below its tested range.")
        if (self.as_printed.distance > self.shortest.distance).holds:
            yield _(
                "Below the tested range, wear is assumed to fall only in proportion to the "
                "pressure. That is cautious: the law as published would give {life}.",
                life=self._as_asked(self.as_printed.distance)
                if isfinite(self.as_printed.distance.value)
                else _("no wear"),
            )
        if not (self.fails or self.is_unbounded):
            times = Amount(self.shortest.distance.value / self.shortest.target.value, ONE, 3)
            margin = _("The target is met at up to {times} times this wear rate.", times=times)
            yield joined(margin, UNCERTAIN)


def _shortest(analysis: Analysis) -> Wear:
    return min(analysis.wear, key=lambda wear: wear.distance.value)


def _meets_target(wear: Wear) -> bool:
    return bool((wear.distance >= wear.target).holds)


def _leading_case(wear: Wear) -> tuple[str, float]:
    """Return the load case that does most of the wear, and its share of it."""
    parts = wear.curve.rates(ZERO)
    most = parts.max()
    return wear.duty.cases[parts.argmax()].name, most / parts.sum() if most > 0 else 0
