"""The base's wear by the time of the target."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from verify.analysis import Analysis
from verify.analysis.base_wear import Track
from verify.base import Text, _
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
    not_given,
    skipped,
)
from verify.checks.criteria import Criterion, worst
from verify.checks.wear_basis import NOT_SHOWN, constants_of, no_wear, unworn
from verify.formula import Method, Step, Symbol, worst_of
from verify.formula.functions import UNBOUNDED, where
from verify.formula.units import UM
from verify.spec.life import Life


@dataclass
class BaseWear(Check):
    id, title = "base_wear", _("Wear of the base")
    met = _("At the target life the base has worn {value}{where}, within the {limit} allowed.")
    missed = _(
        "At the target life the base has worn {value}{where}, {margin} over the {limit} allowed."
    )
    rests_on, key = CONTACT_CHECKS, "life.allowable_base_wear"

    life: Life
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (life := analysis.design.life):
            return skipped(NO_LIFE)
        if not life.allowable_base_wear:
            return skipped(not_given(cls.key))
        return cls(analysis, life, life.allowable_base_wear)

    @cached_property
    def unworn(self) -> list[Symbol]:
        """The share of the distance without wear, on each track."""
        return [unworn(x.own.wear.unworn_share(x.own.law)) for x in self.analysis.tracks]

    def criteria(self) -> list[Criterion]:
        return [
            Criterion(self._shown_wear(track, share) <= self.allowed, face=track.face.name)
            for track, share in zip(self.analysis.tracks, self.unworn, strict=True)
        ]

    def _shown_wear(self, track: Track, share: Symbol) -> Symbol:
        u = track.at_target
        if self.life.extrapolate or not (share.value > 0).any():
            return u
        bound = where(u > self.allowed, u, where(share <= 0, u, UNBOUNDED))
        return Step("u_b,s", _("Wear of the base that the data support"), bound, UM, Method())

    def _is_unproven(self) -> bool:
        if worst(self.criteria()).holds:
            return False
        as_printed = self.analysis.with_life(self.life.changed({"extrapolate": True})).tracks
        return all((track.at_target <= self.allowed).holds for track in as_printed)

    def sentence(self, governing: Criterion) -> Text | None:
        if self._is_unproven():
            return _("The wear data cannot show that the base wears no more than {limit}{where}.")
        return super().sentence(governing)

    def advice(self) -> Iterator[Caution]:
        if (share := worst_of(self.unworn)).value:
            yield Caution(no_wear(share))
        if not self.design.guide.stroke:
            yield Caution(
                _(
                    "This is the mean over the base, and the worst spot wears more. Give "
                    "guide.stroke to check that spot."
                )
            )

    def notes(self) -> Iterator[Note]:
        if self._is_unproven():
            yield from (Unproven(), Remark(NOT_SHOWN))
        yield from map(Basis, constants_of(self.design, self.design.materials.base, self.title))
