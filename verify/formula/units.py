"""Dimensions, and the units in which values are shown.

Every value is held in one coherent system: N, mm, s, and so MPa.
"""

from dataclasses import dataclass
from functools import cache
from math import pi
from typing import NamedTuple

from verify.text import Text, _


class DimensionError(TypeError):
    """A formula adds, compares or names quantities of different dimensions."""


class Dimension(NamedTuple):
    """The powers of force, length and time."""

    force: float = 0
    length: float = 0
    time: float = 0


@cache
def product(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    """The dimension of left × right ** power."""
    return Dimension(*(a + b * power for a, b in zip(left, right, strict=True)))


NUMBER = Dimension()


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    name: str  # as in the results
    label: Text  # as in a report
    dimension: Dimension
    size: float = 1  # in the coherent system


ONE = Unit("1", Text("", {}), NUMBER)
PERCENT = Unit("%", _("%"), NUMBER, 0.01)
DEGREE = Unit("deg", _("°"), NUMBER, pi / 180)
RADIAN = Unit("rad", _("rad"), NUMBER)
CELSIUS = Unit("degC", _("°C"), NUMBER)
YEAR = Unit("year", _("years"), NUMBER)  # a count: the hours in one depend on the usage

MM = Unit("mm", _("mm"), Dimension(length=1))
UM = Unit("um", _("µm"), MM.dimension, 1e-3)
KM = Unit("km", _("km"), MM.dimension, 1e6)
MM2 = Unit("mm2", _("mm²"), Dimension(length=2))
MM3 = Unit("mm3", _("mm³"), Dimension(length=3))
UM_PER_KM = Unit("um/km", _("µm/km"), NUMBER, 1e-9)

NEWTON = Unit("N", _("N"), Dimension(force=1))
N_MM = Unit("N mm", _("N·mm"), Dimension(force=1, length=1))
N_M = Unit("N m", _("N·m"), N_MM.dimension, 1e3)
N_PER_MM = Unit("N/mm", _("N/mm"), Dimension(force=1, length=-1))
MPA = Unit("MPa", _("MPa"), Dimension(force=1, length=-2))
PER_MPA = Unit("1/MPa", _("MPa⁻¹"), Dimension(force=-1, length=2))
MM3_PER_N_M = Unit("mm3/(N m)", _("mm³/(N·m)"), PER_MPA.dimension, 1e-3)
MM_PER_MPA = Unit("mm/MPa", _("mm/MPa"), Dimension(force=-1, length=3))
UM_PER_MPA = Unit("um/MPa", _("µm/MPa"), MM_PER_MPA.dimension, 1e-3)

SECOND = Unit("s", _("s"), Dimension(time=1))
HOUR = Unit("h", _("h"), SECOND.dimension, 3600)
HOUR_PER_YEAR = Unit("h/year", _("h/year"), SECOND.dimension, 3600)
MM_PER_S = Unit("mm/s", _("mm/s"), Dimension(length=1, time=-1))
MM2_PER_S = Unit("mm2/s", _("mm²/s"), Dimension(length=2, time=-1))

COHERENT = {
    unit.dimension: unit
    for unit in (
        *(ONE, MM, MM2, MM3, NEWTON, N_MM, N_PER_MM),
        *(MPA, PER_MPA, MM_PER_MPA, SECOND, MM_PER_S, MM2_PER_S),
    )
}
