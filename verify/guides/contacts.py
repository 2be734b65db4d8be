"""How one face bears under one load set."""

from dataclasses import dataclass

from verify.carriage.face_state import BushState, FaceState, WorstState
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
    on_rod: Comparison | None = None  # where the bush must not overhang, and its rod has ends


@dataclass(frozen=True, kw_only=True, eq=False)
class LoneBushContact(ArcContact, SeatedContact):
    """The only bush on its rod."""


@dataclass(frozen=True, kw_only=True, eq=False)
class HeldContact(Contact):
    """A face or a bush of a carriage, in the state of one load case that gives its peak."""

    state: WorstState


@dataclass(frozen=True, kw_only=True, eq=False)
class CarriageContact(HeldContact):
    """A flat face of a carriage."""

    state: FaceState


@dataclass(frozen=True, kw_only=True, eq=False)
class BushContact(ArcContact, HeldContact):
    """A bush of a carriage."""

    state: BushState
