"""Advice: a creeping slide needs a way oil."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import Check, Criterion
from verify.formula import Citation, constant
from verify.formula.units import MM_PER_S
from verify.loads import LoadCase

CREEP = constant(
    "V_c",
    _("Speed up to which a slide may stick and slip {source}", source=Citation("A")),
    3.3,
    MM_PER_S,
)


class StickSlip(Check):
    id, title, has_utilisation = "stick_slip", _("Stick-slip"), False
    met = _("No load case creeps at {limit} or less.")
    missed = _(
        "At {value}{where} the slide may stick and slip. Use a way oil such as И-Н-Е-68, and set "
        "lubricant.anti_stick_slip to true."
    )

    @property
    def moving(self) -> list[LoadCase]:
        return [case for case in self.analysis.loads.cases if case.speed.value > 0]

    @property
    def has_way_oil(self) -> bool:
        return bool(self.design.lubricant and self.design.lubricant.anti_stick_slip)

    def advice(self) -> list[Criterion]:
        at_risk = [] if self.has_way_oil else self.moving
        return [Criterion(case.speed > CREEP, case.name) for case in at_risk]

    def remarks(self) -> Iterator[Text]:
        if self.moving and self.has_way_oil:
            yield _("The oil is an anti-stick-slip way oil.")
