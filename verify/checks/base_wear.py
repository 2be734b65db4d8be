"""The base's wear by the time of the target."""

from collections.abc import Iterator
from functools import cached_property

from verify.analysis.base_wear import Track
from verify.base import Text, _, known
from verify.checks.check import CONTACT_CHECKS, NO_LIFE, Check, Criterion, not_given, worst
from verify.checks.wear_basis import NOT_SHOWN, constants_of, no_wear, unworn
from verify.formula import Method, Step, Symbol
from verify.formula.functions import UNBOUNDED, where
from verify.formula.units import UM
from verify.guides.contacts import worst_of


class BaseWear(Check):
    id, title = "base_wear", _("Wear of the base")
    met = _("At the target life the base has worn {value}{where}, within the {limit} allowed.")
    missed = _(
        "At the target life the base has worn {value}{where}, {margin} over the {limit} allowed."
    )
    rests_on, key = CONTACT_CHECKS, "life.allowable_base_wear"

    @property
    def allowed(self) -> Symbol:
        return known(known(self.design.life).allowable_base_wear)

    @cached_property
    def unworn(self) -> list[Symbol]:
        """By track."""
        return [unworn(x.own.wear.unworn_share(x.own.law)) for x in self.analysis.tracks]

    def missing(self) -> Text | None:
        if not (life := self.design.life):
            return NO_LIFE
        return None if life.allowable_base_wear else not_given(self.key)

    def criteria(self) -> list[Criterion]:
        return [
            Criterion(self._shown_wear(track, share) <= self.allowed, face=track.face.name)
            for track, share in zip(self.analysis.tracks, self.unworn, strict=True)
        ]

    def _shown_wear(self, track: Track, share: Symbol) -> Symbol:
        u = track.at_target
        if known(self.design.life).extrapolate or not (share.value > 0).any():
            return u
        bound = where(u > self.allowed, u, where(share <= 0, u, UNBOUNDED))
        return Step("u_b,s", _("Wear of the base that the data support"), bound, UM, Method())

    def is_unproven(self) -> bool:
        if worst(self.criteria()).holds:
            return False
        as_printed = self.analysis.with_life(extrapolate=True).tracks
        return all((track.at_target <= self.allowed).holds for track in as_printed)

    def sentence(self, governing: Criterion) -> Text | None:
        if self.is_unproven():
            return _("The wear data cannot show that the base wears no more than {limit}{where}.")
        return super().sentence(governing)

    def remarks(self) -> list[Text]:
        return [NOT_SHOWN] * self.is_unproven()

    def cautions(self) -> Iterator[Text]:
        if (share := worst_of(self.unworn)).value:
            yield no_wear(share)
        if not self.design.guide.stroke:
            yield _(
                "This is the mean over the base, and the worst spot wears more. Give guide.stroke "
                "to check that spot."
            )

    def basis(self) -> Iterator[Text]:
        return constants_of(self.design, self.design.materials.base, self.title)
