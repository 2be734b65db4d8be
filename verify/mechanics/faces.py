"""The faces on which a slider bears. Their sizes go by keyword, so that none can be swapped."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from verify.formula import Constant, Numbers, Term
from verify.formula.functions import PI
from verify.mechanics.axes import NONE

SAME_PLANE = 0.5  # mm


@dataclass(frozen=True, kw_only=True, eq=False)
class Face(ABC):
    """One face of the slider, or `count` alike ones that share the load equally."""

    name: str | None = None  # None where all the guide's faces are alike
    count: Term
    length: Term
    width: Term

    @property
    @abstractmethod
    def area(self) -> Term:
        """The whole sliding surface of all `count` faces, grooves included."""

    @property
    def centres(self) -> Sequence[Term]:
        """The x of each pad that this face has on one track."""
        return (NONE,)

    def track_area(self, base_length: Term) -> Term:
        """Return the area of the base on which it runs, if that has the given length."""
        area = replace(self, length=base_length).area
        return area / len(self.centres) if len(self.centres) > 1 else area

    def shares_track_with(self, other: "Face") -> Numbers:
        """Return whether this face and the `other` wear the same strip of the base."""
        return np.bool_(other is self)


@dataclass(frozen=True, kw_only=True, eq=False)
class FlatFace(Face):
    @property
    def area(self) -> Term:
        return self.count * self.width * self.length


@dataclass(frozen=True, kw_only=True, eq=False)
class Bore(Face):
    """The inside of a bush. Its `width` is its diameter, and `count` counts every bush."""

    spacing: Term | None = None  # between the two bushes of one rod

    @property
    def area(self) -> Term:
        return self.count * PI * self.width * self.length

    @property
    def centres(self) -> Sequence[Term]:
        return (-self.spacing / 2, self.spacing / 2) if self.spacing else (NONE,)


@dataclass(frozen=True, kw_only=True, eq=False)
class Bush(Bore):
    """One bush of a carriage, located by its centre."""

    name: str = field()
    count: Term = field(default=Constant(1), init=False)
    rod: str  # the name of the rod that it runs on
    x: Term
    y: Term
    z: Term
    is_floating: bool  # then it takes no force along y

    @property
    def centres(self) -> Sequence[Term]:
        return (self.x,)

    @property
    def sizes(self) -> Sequence[Term]:
        return self.x, self.y, self.z, self.length

    def shares_track_with(self, other: Face) -> Numbers:
        return np.bool_(isinstance(other, Bush) and other.rod == self.rod)


@dataclass(frozen=True, kw_only=True, eq=False)
class CarriageFace(FlatFace):
    """A flat face, located by its centre. `normal` is the way it pushes, from +z toward +y."""

    name: str = field()
    count: Term = field(default=Constant(1), init=False)
    x: Term = NONE
    y: Term
    z: Term
    normal: Term
    clearance: Term = NONE

    @property
    def area(self) -> Term:
        return self.width * self.length

    @property
    def centres(self) -> Sequence[Term]:
        return (self.x,)

    @property
    def sizes(self) -> Sequence[Term]:
        return self.y, self.z, self.width, self.normal

    @property
    def is_gib(self) -> bool:
        """Whether it is a gib or a keeper: a face that is set with a clearance, even of zero."""
        return self.clearance is not NONE

    def shares_track_with(self, other: Face) -> Numbers:
        """Return whether this face and the `other` bear on one strip, if only in part."""
        if not isinstance(other, CarriageFace):
            return np.False_
        psi = self.normal.value
        y, z = other.y.value - self.y.value, other.z.value - self.z.value
        apart, aside = y * np.sin(psi) + z * np.cos(psi), y * np.cos(psi) - z * np.sin(psi)
        reach = (self.width.value + other.width.value) / 2
        alike = np.cos(other.normal.value - psi) > np.cos(np.radians(1))
        return alike & (abs(apart) <= SAME_PLANE) & (abs(aside) < reach * (1 - 1e-3))

    def opposes(self, other: "CarriageFace") -> Numbers:
        """Return whether wear on this face lets the carriage move away from the `other`."""
        return np.cos(self.normal.value - other.normal.value) < -1e-6
