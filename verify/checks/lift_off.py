"""Warns where one end of the slider leaves the base."""

from collections.abc import Iterator, Sequence

from verify.analysis import Analysis
from verify.analysis.lifting import Lifted, lifted_faces, tipping_factor
from verify.base import _
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Check, Note, NotRun, Remark
from verify.checks.criteria import Criterion
from verify.formula import constant
from verify.formula.units import ONE, PERCENT
from verify.guides.contacts import SeatedContact
from verify.language import Amount

LEAST_CONTACT = constant("[c]", _("Least share in contact"), 100 / 3, PERCENT)
MOST_CASES = 3  # in which the factor that tips a carriage is sought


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
        if analysis.on_ways and analysis.design.masses:
            lifted = list(lifted_faces(analysis, analysis.on_ways.body(analysis.design)))
            return CarriageLifts(analysis, lifted) if lifted else OUT_OF_PLACE
        return cls(analysis) if analysis.solved.contacts_of(SeatedContact) else OUT_OF_PLACE

    def advice(self) -> Iterator[Criterion]:
        for contact in self.solved.contacts_of(SeatedContact):
            yield Criterion.on(contact, contact.seating.full_length)


class CarriageLifts(LiftOff):
    met = _("Each face that bears at rest keeps a third of its length in contact, or is held down.")
    missed = _(
        "Only {value} of the length stays in contact{where}, and no opposed face takes over."
    )
    has_utilisation = False

    lifted: Sequence[Lifted]

    def advice(self) -> Iterator[Criterion]:
        for face, equilibrium, share in self.lifted:
            yield Criterion(share >= LEAST_CONTACT, equilibrium.case.name, face.name)

    def notes(self) -> Iterator[Note]:
        least_first = sorted(self.lifted, key=lambda each: each.share.value)
        short = [x for x in least_first if not (x.share >= LEAST_CONTACT).holds]
        cases = list({id(x.equilibrium): x.equilibrium for x in short}.values())[:MOST_CASES]
        if factors := list(filter(None, map(tipping_factor, cases))):
            text = _(
                "The carriage would tip at {factor} times its loads other than the weights.",
                factor=Amount(min(factors), ONE, 3),
            )
            yield Remark(text)
