"""What the drive must supply, where the spec describes it."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.analysis.drive import DriveDemand
from verify.base import _
from verify.checks.check import (
    OUT_OF_PLACE,
    STABILITY_CHECKS,
    Check,
    Figure,
    Note,
    NotRun,
    Remark,
    not_asked,
)
from verify.formula import Envelope

SENTENCES = {
    "drive.breakaway": _("From rest it takes {value} to start the carriage."),
    "drive.torque": _("The screw needs a torque of {value}."),
    "drive.power": _("The power is at most {value}."),
    "drive.lost_motion": _("At a reversal, friction makes the drive lose {value}."),
}


class DriveSizing(Check):
    id, title, key = "drive", _("Demands on the drive"), "guide.drive"
    rests_on = STABILITY_CHECKS

    demand: DriveDemand

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (demand := analysis.drive):
            return OUT_OF_PLACE
        if analysis.design.static_friction or demand.drive.lead:
            return cls(analysis, demand)
        return not_asked(_("The spec has no static friction, and no screw."))

    def values(self) -> dict[str, Envelope]:
        return {name: self.demand.values[name] for name in SENTENCES if name in self.demand.values}

    def notes(self) -> Iterator[Note]:
        for name, envelope in self.values().items():
            yield Figure(value := envelope.worst())
            yield Remark(SENTENCES[name]._replace(arguments={"value": value}))
