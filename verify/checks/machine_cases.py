"""What a machine's load cases leave out, and what is taken in its place."""

from collections.abc import Iterator

import numpy as np

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import OUT_OF_PLACE, Caution, Check, Condition, NotRun
from verify.loads.cuts import MACHINE_DIRECTIONS
from verify.spec.cuts import Shaping, SinglePointCut
from verify.spec.labels import key_name
from verify.spec.machine import Machine
from verify.spec.machine_loads import MachineLoad


class MachineCases(Check):
    id, title, key = "machine_cases", _("Load cases of the machine"), "loads"

    machine: Machine

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not analysis.design.stack:
            return OUT_OF_PLACE
        check = cls(analysis, analysis.design.stack.machine)
        return check if [*check.conditions(), *check.advice()] else OUT_OF_PLACE

    def conditions(self) -> Iterator[Condition]:
        if still := [load for load in self.machine.loads if not _has_a_speed(self.machine, load)]:
            text = _(
                "No axis moves in {cases}, so nothing wears under that load. Give the speed of "
                "each axis that feeds, or a speed of 0.",
                cases=_named(still),
            )
            yield Condition("speeds", text, key=still[0].node.key)
        assumed = _with_assumed_directions(self.machine)
        if odd := [load for load in assumed if not _suits_the_default(self.machine, load)]:
            text = _(
                "The cut in {cases} takes default directions, which may not suit this machine. "
                "Give {directions}, with the cutting and the passive force on the tool.",
                cases=_named(odd),
                directions=key_name("directions", quoted=True),
            )
            yield Condition("directions", text, key=f"{odd[0].node.key}.cut")

    def advice(self) -> Iterator[Caution]:
        limits, loads = self.machine.accuracy, self.machine.loads
        if limits and limits.allowable_deflection and not any(x.cut or x.force for x in loads):
            yield Caution(_("The deflection is limited, but no load case has a force on the tool."))


def assumptions_of(machine: Machine) -> Iterator[Text]:
    """Yield what a signer should know of the directions and the speeds that were not given."""
    for load in _with_assumed_directions(machine):
        assert isinstance(load.cut, SinglePointCut)
        cutting, passive = MACHINE_DIRECTIONS.of(load.cut)
        yield _(
            "In {cases}, any direction that is not given is the default: the cutting force toward "
            "{cutting}, and the passive force toward {passive}.",
            cases=_named([load]),
            cutting=cutting.replace("-", "−"),
            passive=str(passive).replace("-", "−"),
        )
    for axis, design in zip(machine.axes, machine.designs, strict=True):
        still = [load for load in machine.loads if not load.of_axis("speeds", axis.name)]
        if still and design.life:
            yield _(
                "Axis {axis} is given no speed in {cases}, so it does not wear there.",
                axis=axis.name,
                cases=_named(still),
            )


def _has_a_speed(machine: Machine, load: MachineLoad) -> bool:
    return any(load.of_axis("speeds", axis.name) for axis in machine.axes)


def _named(loads: list[MachineLoad]) -> list[Text]:
    return [_("“{label}”", label=load.label) for load in loads]


def _with_assumed_directions(machine: Machine) -> list[MachineLoad]:
    return [
        load
        for load in machine.loads
        if isinstance(cut := load.cut, SinglePointCut)
        and not (cut.directions and cut.directions.cutting and cut.directions.passive)
    ]


def _suits_the_default(machine: Machine, load: MachineLoad) -> bool:
    """Return whether the tool rides on a saddle or a ram whose own axes are the machine's."""
    carriers = (machine.axes[n] for n in machine.chain_of(machine.tool))
    axes = [axis for axis in carriers if np.allclose(axis.rotation, np.eye(3))]
    if isinstance(load.cut, Shaping):
        return any(load.of_axis("speeds", axis.name) for axis in axes)
    return any(axis.guide.radial_axis for axis in axes)
