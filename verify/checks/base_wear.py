"""The base's wear by the time of the target."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import CONTACT_CHECKS, NO_LIFE, Check, Criterion
from verify.checks.wear_life import below_threshold
from verify.guides.contacts import known


class BaseWear(Check):
    id, title = "base_wear", _("Wear of the base")
    met = _("By the target the base wears {value}{where}, within the {limit} allowed.")
    missed = _("By the target the base wears {value}{where}, {margin} over the {limit} allowed.")
    rests_on, key = CONTACT_CHECKS, "life.allowable_base_wear"

    def missing(self) -> Text | None:
        if not (life := self.design.life):
            return NO_LIFE
        return None if life.allowable_base_wear else _("The spec has no life.allowable_base_wear.")

    def criteria(self) -> Iterator[Criterion]:
        allowed = known(known(self.design.life).allowable_base_wear)
        for wear in self.analysis.wear:
            yield Criterion(wear.base_at_target <= allowed, face=wear.face.name)

    def cautions(self) -> list[Text]:
        return below_threshold([(wear, wear.base_curve) for wear in self.analysis.wear])
