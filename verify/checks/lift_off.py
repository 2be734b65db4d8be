"""Warns where one end of the slider leaves the base."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Check, NotRun
from verify.checks.criteria import Criterion
from verify.guides.contacts import SeatedContact


class LiftOff(Check):
    id, title = "lift_off", _("Lift-off")
    met = _("The whole length stays in contact.")
    missed = _(
        "One end lifts{where}: the load acts {value} from the middle, beyond {limit}. "
        "The pressure allows for the shorter contact."
    )
    rests_on = STABILITY_CHECKS

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis) if analysis.solved.contacts_of(SeatedContact) else OUT_OF_PLACE

    def advice(self) -> Iterator[Criterion]:
        for contact in self.solved.contacts_of(SeatedContact):
            yield Criterion.on(contact, contact.seating.full_length)
