"""All that it takes to do a calculation again, with no other file."""

from typing import NamedTuple

from verify.calculation import Calculation
from verify.checking import calculation_of
from verify.spec.library import read_library, used_library


class Stored(NamedTuple):
    id: str  # which may have come from the name of the spec's file
    spec: bytes
    library: bytes  # the entries that the spec drew on

    @classmethod
    def of(cls, calculation: Calculation) -> "Stored":
        return cls(calculation.id, calculation.spec, used_library(calculation.design))

    def recalculated(self) -> Calculation:
        """By this release. Raises `BadFile` if it cannot read the spec or the library."""
        return calculation_of(self.spec, read_library(self.library), self.id)[0]
