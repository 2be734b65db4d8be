"""The units that stand in for SI's. One that a system does not name stays as it is."""

from collections.abc import Mapping
from typing import NamedTuple

from verify.formula import units as si
from verify.formula.units import Unit
from verify.text import Text, _

# In mm and N, exact by definition.
INCH, POUND = 25.4, 4.4482216152605
MIL, FOOT, MILE = INCH / 1000, 12 * INCH, 63_360 * INCH
PSI = POUND / INCH**2


class System(NamedTuple):
    coherent: Mapping[Unit, Unit]  # as values go into formulas
    customary: Mapping[Unit, Unit]  # as a result is quoted


def _in_place_of(*rows: tuple[Unit, str, float]) -> dict[Unit, Unit]:
    """These symbols are the same in every language."""
    return {old: Unit(label, Text(label, {}), old.dimension, size) for old, label, size in rows}


INCH_POUND_SECOND = _in_place_of(
    (si.MM, "in", INCH),
    (si.MM2, "in²", INCH**2),
    (si.MM3, "in³", INCH**3),
    (si.NEWTON, "lbf", POUND),
    (si.N_MM, "lbf·in", POUND * INCH),
    (si.N_PER_MM, "lbf/in", POUND / INCH),
    (si.MPA, "psi", PSI),
    (si.PER_MPA, "psi⁻¹", 1 / PSI),
    (si.MM_PER_MPA, "in/psi", INCH / PSI),
    (si.MM_PER_S, "in/s", INCH),
    (si.MM2_PER_S, "in²/s", INCH**2),
)
US_CUSTOMARY = _in_place_of(
    (si.UM, "mil", MIL),
    (si.KM, "mi", MILE),
    (si.UM_PER_KM, "mil/mi", MIL / MILE),
    (si.N_M, "lbf·ft", POUND * FOOT),
    (si.MM3_PER_N_M, "in³/(lbf·ft)", INCH**3 / (POUND * FOOT)),
    (si.UM_PER_MPA, "mil/psi", MIL / PSI),
    (si.MM_PER_S, "in/min", INCH / 60),
) | {si.MM2_PER_S: Unit("cSt", _("cSt"), si.MM2_PER_S.dimension)}

SYSTEMS = {
    "si": System({}, {}),
    "us": System(INCH_POUND_SECOND, INCH_POUND_SECOND | US_CUSTOMARY),
}
