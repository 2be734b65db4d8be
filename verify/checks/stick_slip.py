"""Advice: a creeping slide needs a way oil."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import OUT_OF_PLACE, Check, Note, NotRun, Remark
from verify.checks.criteria import Criterion
from verify.formula import Citation, constant
from verify.formula.units import MM_PER_S
from verify.loads import LoadCase

CREEP = constant(
    "V_c",
    _("Speed up to which a slide may stick and slip {source}", source=Citation("A")),
    3.3,
    MM_PER_S,
)


@dataclass
class StickSlip(Check):
    id, title, has_utilisation = "stick_slip", _("Stick-slip"), False
    met = _("No load case creeps at {limit} or less.")
    missed = _(
        "At {value}{where} the slide may stick and slip. Use a way oil such as И-Н-Е-68, and set "
        "lubricant.anti_stick_slip to true."
    )

    moving: Sequence[LoadCase]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        moving = [case for case in analysis.loads.cases if case.speed.value > 0]
        return cls(analysis, moving) if moving else OUT_OF_PLACE

    @property
    def has_way_oil(self) -> bool:
        return bool(self.design.lubricant and self.design.lubricant.anti_stick_slip)

    def advice(self) -> list[Criterion]:
        at_risk = [] if self.has_way_oil else self.moving
        return [Criterion(case.speed > CREEP, case.name) for case in at_risk]

    def notes(self) -> Iterator[Note]:
        if self.has_way_oil:
            yield Remark(_("The oil is an anti-stick-slip way oil."))
