"""How one face bears under one load set."""

from dataclasses import dataclass

from verify.carriage.face_state import FaceState
from verify.formula import Comparison, Numbers, Symbol
from verify.loads import LoadSet, PlaneLoads
from verify.mechanics.faces import Face
from verify.mechanics.flat import Seating
from verify.mechanics.hertz import Arc


@dataclass(frozen=True, kw_only=True, eq=False)
class Contact:
    """What every contact has. Its pressures are those of one of the face's `count`."""

    face: Face
    load: LoadSet
    pressure: Symbol  # the pressure that is compared with the allowable one
    peak: Symbol  # the pressure that causes wear, before allowing for grooves
    mean: Numbers  # the pressure that gives the worn base its shape


@dataclass(frozen=True, kw_only=True, eq=False)
class SeatedContact(Contact):
    """A face that carries the whole pitching moment along its own length, and so can tip."""

    load: PlaneLoads
    seating: Seating


@dataclass(frozen=True, kw_only=True, eq=False)
class FlatContact(SeatedContact):
    """A face of a flat or a vee guide."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ArcContact(Contact):
    """A rod in a bush."""

    chi: Symbol  # at the least clearance
    arc: Arc  # at the greatest clearance


@dataclass(frozen=True, kw_only=True, eq=False)
class LoneBushContact(ArcContact, SeatedContact):
    """The only bush on its rod."""


@dataclass(frozen=True, kw_only=True, eq=False)
class BushPairContact(ArcContact):
    """The heavier of two bushes, on a rod whose ends are known. A pair cannot overhang."""

    on_rod: Comparison


@dataclass(frozen=True, kw_only=True, eq=False)
class CarriageContact(Contact):
    """A face of a carriage, in the state of one load case in which its peak is greatest."""

    state: FaceState
