"""Advice: a creeping slide moves in jerks, unless its drive is stiff and its oil suits it."""

from collections.abc import Iterator, Mapping, Sequence

from verify.analysis import Analysis
from verify.base import _, known
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Check, Figure, Note, NotRun, Remark
from verify.checks.criteria import Criterion
from verify.formula import Citation, Symbol, constant, worst_of
from verify.formula.units import MM_PER_S
from verify.loads import LoadCase
from verify.spec.labels import key_name

CREEP = constant(
    "V_c",
    _("Speed up to which a slide may stick and slip {source}", source=Citation("A")),
    3.3,
    MM_PER_S,
)


class StickSlip(Check):
    id, title, has_utilisation = "stick_slip", _("Stick-slip"), False
    rests_on = STABILITY_CHECKS
    met = _("No load case creeps at {limit} or less.")
    missed = _(
        "At {value}{where} the slide may stick and slip. Use a way oil such as И-Н-Е-68, and set "
        "{anti_stick_slip} to true.",
        anti_stick_slip=key_name("lubricant.anti_stick_slip"),
    )

    moving: Sequence[LoadCase]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        moving = [case for case in analysis.loads.cases if case.speed.value > 0]
        if not moving:
            return OUT_OF_PLACE
        if analysis.drive and (speeds := analysis.drive.smooth_speeds):
            return ByTheDrive(
                analysis, moving, dict(zip(analysis.loads.cases, speeds, strict=True))
            )
        oil = analysis.design.lubricant
        creeps = any((case.speed <= CREEP).holds for case in moving)
        return (OnWayOil if creeps and oil and oil.anti_stick_slip else cls)(analysis, moving)

    def advice(self) -> list[Criterion]:
        return [Criterion(case.speed > CREEP, case.name) for case in self.moving]


class OnWayOil(StickSlip):
    def advice(self) -> list[Criterion]:
        return []

    def notes(self) -> Iterator[Note]:
        slowest = worst_of([case.speed for case in self.moving], least=True)
        yield Figure(slowest)
        text = _(
            "The slide creeps at {speed}. Its way oil helps against stick-slip, but does not rule "
            "that out. To judge it, give a carriage's masses, {static_friction} and {stiffness}.",
            speed=slowest,
            static_friction=key_name("static_friction"),
            stiffness=key_name("guide.drive.stiffness"),
        )
        yield Remark(text)


class ByTheDrive(StickSlip):
    met = _("The speed of {value}{where} is above the {limit} at which it would stick and slip.")
    missed = _(
        "At {value}{where} the slide will stick and slip: it is smooth only above {limit}. "
        "Stiffen the drive, or use an oil or a liner with less static friction."
    )

    smooth_speeds: Mapping[LoadCase, Symbol]

    def advice(self) -> list[Criterion]:
        return [Criterion(x.speed >= self.smooth_speeds[x], x.name) for x in self.moving]

    def notes(self) -> Iterator[Note]:
        if (zeta := known(self.analysis.drive).drive.damping).origin == "default":
            yield Remark(_("The drive's damping ratio is taken as {ratio}.", ratio=zeta))
