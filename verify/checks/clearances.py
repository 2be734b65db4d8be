"""Advice on a carriage's play: where none is given, and where wear opens it."""

from collections.abc import Iterator
from math import isnan

from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Check, Criterion
from verify.checks.pressure import Pressure
from verify.guides.contacts import Envelope
from verify.guides.driven import DrivenGuide


class PressureWorn(Check):
    id, title = "pressure_worn", _("Pressure with worn clearances")
    met = _("With the allowable wear added to each clearance, the peak{where} is {value}.")
    missed = _(
        "With the allowable wear added to each clearance, the peak{where} is {value}, over the "
        "{limit} allowed. Plan to adjust the gibs and keepers, or allow less wear."
    )
    rests_on = STABILITY_CHECKS

    def why_absent(self) -> Text | None:
        if isinstance(self.analysis.guide, DrivenGuide):
            return _("The spec has no allowable wear, or no clearance.")
        return None

    def _criteria(self) -> Iterator[Criterion]:
        allowable = Pressure(self.analysis).allowable
        for face in self.analysis.worn_open.faces if self.analysis.worn_open else ():
            for contact in face.contacts:
                yield Criterion.on(face, contact, contact.pressure <= allowable(contact.load.case))

    def advice(self) -> list[Criterion]:
        return [each for each in self._criteria() if not isnan(each.value.value)]

    def cautions(self) -> Iterator[Text]:
        if any(isnan(each.value.value) for each in self._criteria()):
            yield _("Once wear has increased its clearances, the carriage may tip or jam.")

    def values(self) -> dict[str, Envelope]:
        return {"pressure.worn": Envelope([each.value for each in self._criteria()])}


class ClearanceGiven(Check):
    id, title, key = "clearance", _("Clearance"), "guide"

    def cautions(self) -> Iterator[Text]:
        if self.analysis.guide.lacks_clearance:
            yield _(
                "No clearance is given for the gib or the keepers, so zero is assumed. This is "
                "optimistic, because play raises the peak pressure. Give the clearance."
            )
