"""The one model of a guide under its loads. Checks read this, and never the kind of guide."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import TypeVar

from verify.carriage.equilibrium import Equilibrium
from verify.formula import Envelope
from verify.guides.contacts import Contact
from verify.mechanics.binding import Jamming
from verify.mechanics.faces import Face
from verify.mechanics.grooves import GroovePattern

C = TypeVar("C", bound=Contact)


@dataclass(frozen=True, kw_only=True, eq=False)
class SolvedGuide:
    """A guide's faces, and how each of them bears in each load case."""

    faces: Sequence[Face]
    contacts: Sequence[Contact]  # by face, with at least one for each load case in turn
    grooves: Mapping[Face, GroovePattern] = field(default_factory=dict)
    values: Mapping[str, Envelope] = field(default_factory=dict)  # by their names in the results
    equilibria: Sequence[Equilibrium] = ()  # by load case, where the slider is a rigid body
    binding: Jamming | None = None  # where the drive's own moment binds two bushes

    def __post_init__(self) -> None:
        if not self.faces or {each.face for each in self.contacts} != set(self.faces):
            raise ValueError("a solved guide needs faces, and contacts on each of them")

    def contacts_of(self, kind: type[C]) -> list[C]:
        """Return the contacts of one type, of which a guide may have none."""
        return [each for each in self.contacts if isinstance(each, kind)]

    @cached_property
    def by_case(self) -> dict[Face, list[list[Contact]]]:
        """The contacts of each face, grouped by load case."""
        return {
            face: [list(case) for _case, case in groupby(contacts, lambda x: x.load.case)]
            for face, contacts in groupby(self.contacts, lambda x: x.face)
        }
