"""A machine's axes, each analysed as a design, and what they add up to at the tool."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from verify.analysis import Analysis
from verify.analysis.machine.budget import Budget
from verify.analysis.machine.deflection import MachineDeflection
from verify.analysis.machine.error import errors_of
from verify.spec.machine import Machine


@dataclass(frozen=True)
class MachineAnalysis:
    design: Machine
    axes: Sequence[Analysis]

    @classmethod
    def of(cls, machine: Machine) -> "MachineAnalysis":
        return cls(machine, [Analysis(design) for design in machine.designs])

    @property
    def by_name(self) -> dict[str, Analysis]:
        return {axis.name: x for axis, x in zip(self.design.axes, self.axes, strict=True)}

    @property
    def between(self) -> dict[str, Analysis]:
        """The axes that lie between the tool and the work, by their names."""
        numbered = enumerate(self.by_name.items())
        return {name: x for n, (name, x) in numbered if self.design.side_of(n)}

    @cached_property
    def deflection(self) -> MachineDeflection:
        return MachineDeflection(self.design, self.between)

    @cached_property
    def errors(self) -> list[Budget]:
        """The error from wear, along x, y and z."""
        return errors_of(self.design, self.between)


def analyses_in(analysis: Analysis | MachineAnalysis) -> Mapping[str, Analysis]:
    """Return each guide's analysis by the name of its axis, which is empty for a lone guide."""
    return analysis.by_name if isinstance(analysis, MachineAnalysis) else {"": analysis}
