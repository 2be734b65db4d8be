"""One design's whole calculation: all that a report shows, and that a result sums up."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from verify.analysis.curves import life_against_load
from verify.base import Error
from verify.checks import Evaluation
from verify.checks.machine_evaluation import MachineEvaluation
from verify.engine.reader import read_design
from verify.formula import Curve
from verify.reading.messages import Message
from verify.spec.library import Library
from verify.spec.library_file import read_library, used_library
from verify.spec.machine import Machine

if TYPE_CHECKING:
    from verify.sizing.remedies import Remedy
    from verify.sizing.sensitivity import Margin, Sensitivity
    from verify.sizing.substitutes import Substitute


@dataclass(frozen=True)
class Calculation(Evaluation):
    """Its searches are loaded and run when first asked for, which a plain check never does."""

    id: str
    spec: bytes  # as it was read
    notes: Sequence[Message] = ()  # on the spec's file

    @property
    def spec_hash(self) -> str:
        return _hash_of(self.spec)

    @cached_property
    def remedies(self) -> "list[Remedy]":
        """One axis of a machine has none, since a change to it may harm another."""
        from verify.sizing.remedies import remedies

        return [] if self.design.stack else remedies(self)

    @cached_property
    def substitutes(self) -> "list[Substitute]":
        from verify.sizing.substitutes import substitutes

        return [] if self.design.stack else substitutes(self)

    @cached_property
    def sensitivity(self) -> "Sensitivity":
        from verify.sizing.sensitivity import sensitivity

        return sensitivity(self)

    @cached_property
    def wear_margins(self) -> "list[Margin]":
        from verify.sizing.sensitivity import wear_margins

        return wear_margins(self)

    @cached_property
    def life_against_load(self) -> Curve:
        return life_against_load(self.analysis.focused)

    @cached_property
    def alternatives(self) -> list["Calculation"]:
        """The design with each of its repair's candidates."""
        return [replace(self, design=design) for design in self.design.alternatives]


@dataclass(frozen=True)
class MachineCalculation(MachineEvaluation):
    id: str
    spec: bytes
    notes: Sequence[Message] = ()

    @property
    def spec_hash(self) -> str:
        return _hash_of(self.spec)

    @cached_property
    def axes(self) -> dict[str, Calculation]:
        pairs = zip(self.design.axes, self.design.designs, strict=True)
        return {axis.name: Calculation(design, self.id, self.spec) for axis, design in pairs}


AnyCalculation = Calculation | MachineCalculation


def _hash_of(spec: bytes) -> str:
    from hashlib import sha256  # OpenSSL is slow to load, and only a report needs it

    return sha256(spec).hexdigest()


def calculate(spec: bytes, library: Library, id: str, is_stored: bool = False) -> AnyCalculation:
    """Read a spec, with `id` if it has none of its own. Raise `BadFile` if it is invalid."""
    design, notes = read_design(spec, library, is_stored)
    if isinstance(design, Machine):
        return MachineCalculation(design, design.id or id, spec, notes)
    return Calculation(design, design.id or id, spec, notes)


def one_guide(calculation: AnyCalculation, axis: str | None) -> Calculation:
    """Return a design, or the named axis of a machine. Raise `Error` if that is not one guide."""
    if isinstance(calculation, Calculation):
        if axis:
            raise Error("Its spec is of one guide, and has no axes. Leave out `axis`.")
        return calculation
    if (number := calculation.design.number_of(axis)) is None:
        raise Error(
            f"Its spec is a machine. Give its `axis`, one of: {', '.join(calculation.axes)}."
        )
    return list(calculation.axes.values())[number]


class StoredDesign(NamedTuple):
    id: str  # which may have come from the name of the spec's file
    spec: bytes
    library: bytes  # the entries that the spec drew on

    @classmethod
    def of(cls, calculation: AnyCalculation) -> "StoredDesign":
        return cls(calculation.id, calculation.spec, used_library(calculation.design))

    def recalculated(self) -> AnyCalculation:
        """Calculate the design with this release. Raise `BadFile` if it cannot be read."""
        return calculate(self.spec, read_library(self.library), self.id, is_stored=True)
