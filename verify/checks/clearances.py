"""Advice on a carriage's play: where none is given, and where wear opens it."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isnan

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Caution, Check, NotRun, not_asked
from verify.checks.criteria import Criterion
from verify.checks.pressure import allowable_pressure
from verify.formula import Envelope
from verify.guides.solved import SolvedGuide


@dataclass
class PressureWorn(Check):
    id, title = "pressure_worn", _("Pressure with worn clearances")
    met = _("With the allowable wear added to each clearance, the peak{where} is {value}.")
    missed = _(
        "With the allowable wear added to each clearance, the peak{where} is {value}, over the "
        "{limit} allowed. Plan to adjust the gibs and keepers, or allow less wear."
    )
    rests_on = STABILITY_CHECKS

    worn: SolvedGuide

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if analysis.worn_open:
            return cls(analysis, analysis.worn_open)
        reason = _("The spec has no allowable wear, or no clearance.")
        return not_asked(reason) if analysis.solved.equilibria else OUT_OF_PLACE

    def advice(self) -> Iterator[Criterion | Caution]:
        standing = [each for each in self.worn.contacts if not isnan(each.pressure.value)]
        for contact in standing:
            allowed = allowable_pressure(self.design, contact.load.case)
            yield Criterion.on(contact, contact.pressure <= allowed)
        if len(standing) < len(self.worn.contacts):
            yield Caution(_("Once wear has increased its clearances, the carriage may tip or jam."))

    def values(self) -> dict[str, Envelope]:
        return {"pressure.worn": Envelope([each.pressure for each in self.worn.contacts])}


class ClearanceGiven(Check):
    id, title, key = "clearance", _("Clearance"), "guide"

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis) if analysis.guide.lacks_clearance else OUT_OF_PLACE

    def advice(self) -> Iterator[Caution]:
        yield Caution(
            _(
                "No clearance is given for the gib or the keepers, so zero is assumed. This is "
                "optimistic, because play raises the peak pressure. Give the clearance."
            )
        )
