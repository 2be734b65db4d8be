"""One design's whole calculation: all that a report shows, and that a result sums up."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

from verify.analysis.curves import life_against_load
from verify.checks import Evaluation
from verify.engine.reader import read_design
from verify.formula import Curve
from verify.reading.messages import Message
from verify.sizing.remedies import Remedy, remedies
from verify.sizing.sensitivity import Margin, Sensitivity, sensitivity, wear_margins
from verify.sizing.substitutes import Substitute, substitutes
from verify.spec.library import Library
from verify.spec.library_file import read_library, used_library


@dataclass(frozen=True)
class Calculation(Evaluation):
    """Its searches run when first asked for, so a plain check does not run them."""

    id: str
    spec: bytes  # as it was read
    notes: Sequence[Message] = ()  # on the spec's file

    @property
    def spec_hash(self) -> str:
        return sha256(self.spec).hexdigest()

    @cached_property
    def remedies(self) -> list[Remedy]:
        return remedies(self)

    @cached_property
    def substitutes(self) -> list[Substitute]:
        return substitutes(self)

    @cached_property
    def sensitivity(self) -> Sensitivity:
        return sensitivity(self)

    @cached_property
    def wear_margins(self) -> list[Margin]:
        return wear_margins(self)

    @cached_property
    def life_against_load(self) -> Curve:
        return life_against_load(self.analysis.focused)

    @cached_property
    def alternatives(self) -> list["Calculation"]:
        """The design with each of its repair's candidates."""
        return [replace(self, design=design) for design in self.design.alternatives]


def calculate(spec: bytes, library: Library, id: str, is_stored: bool = False) -> Calculation:
    """Read a spec, with `id` if it has none of its own. Raise `BadFile` if it is invalid."""
    design, notes = read_design(spec, library, is_stored)
    return Calculation(design, design.id or id, spec, notes)


class StoredDesign(NamedTuple):
    id: str  # which may have come from the name of the spec's file
    spec: bytes
    library: bytes  # the entries that the spec drew on

    @classmethod
    def of(cls, calculation: Calculation) -> "StoredDesign":
        return cls(calculation.id, calculation.spec, used_library(calculation.design))

    def recalculated(self) -> Calculation:
        """Calculate the design with this release. Raise `BadFile` if it cannot be read."""
        return calculate(self.spec, read_library(self.library), self.id, is_stored=True)
