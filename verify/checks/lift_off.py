"""Warns where one end of the slider leaves the base."""

from collections.abc import Iterator

from verify.base import _
from verify.checks.check import STABILITY_CHECKS, Check, Criterion


class LiftOff(Check):
    id, title = "lift_off", _("Lift-off")
    met = _("The whole length stays in contact.")
    missed = _(
        "One end lifts{where}: the load acts {value} from the middle, beyond {limit}. "
        "The pressure allows for the shorter contact."
    )
    rests_on = STABILITY_CHECKS

    def advice(self) -> Iterator[Criterion]:
        for face, contact in self.analysis.contacts():
            if contact.eccentric:
                yield Criterion.on(face, contact, contact.eccentric.full_length)
