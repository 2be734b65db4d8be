"""What a carriage asks of its drive: force, power, torque, and a speed free of stick-slip."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import add

from verify.base import _, known
from verify.carriage.equilibrium import Equilibrium, equilibria_of
from verify.formula import Envelope, Step, Symbol, worst_of
from verify.formula.functions import greatest
from verify.formula.units import KG
from verify.guides.carriage import Drive
from verify.mechanics import drive as formulas
from verify.spec.design import Design


@dataclass(frozen=True)
class DriveDemand:
    design: Design
    drive: Drive
    equilibria: Sequence[Equilibrium]

    @cached_property
    def from_rest(self) -> list[Equilibrium]:
        """Each load case with the static friction, if that is known."""
        if not (f := self.design.static_friction):
            return []
        body = self.equilibria[0].body.with_friction(f)
        return equilibria_of(body, [load for each in self.equilibria for load in each.sets])

    @cached_property
    def smooth_speeds(self) -> list[Symbol]:
        """For each load case, the speed above which it is smooth. Empty if an input is lacking."""
        design, k = self.design, self.drive.stiffness
        if not (design.static_friction and design.masses and k):
            return []
        m = Step("Σm", _("Moving mass"), reduce(add, (x.mass for x in design.masses)), KG)
        frictions = design.static_friction, known(design.friction)
        return [
            formulas.smooth_speed(*frictions, each.bearing_force, self.drive.damping, k, m)
            for each in self.equilibria
        ]

    @cached_property
    def values(self) -> dict[str, Envelope]:
        drive, cases = self.drive, self.equilibria
        powers = [formulas.power(each.drive_force, each.case.top_speed) for each in cases]
        values = {"drive.power": Envelope(powers)}
        forces = [worst_of([each.drive_force for each in cases])]
        if self.from_rest:
            title = _("Breakaway force")
            starts = [each.greatest_drive("F_d,s", title) for each in self.from_rest]
            values["drive.breakaway"] = Envelope(starts)
            forces.append(worst_of(starts))
        if drive.lead and drive.efficiency:
            torque = formulas.torque(greatest(*forces), drive.lead, drive.efficiency)
            values["drive.torque"] = Envelope([torque])
        if drive.stiffness and (f := self.design.static_friction):
            lost = [formulas.lost_motion(f, each.bearing_force, drive.stiffness) for each in cases]
            values["drive.lost_motion"] = Envelope(lost)
        if self.smooth_speeds:
            values["stick_slip.speed"] = Envelope(self.smooth_speeds)
        return values
