"""Every unit, in one row: its SI display, its US display, and how it may be typed.

Every value is held in one coherent system: N, mm, s, and so MPa.
"""

from dataclasses import dataclass, replace
from functools import cache
from math import isclose, pi
from typing import NamedTuple

from verify.base import Text, _, verbatim
from verify.formula import spellings as words
from verify.formula.spellings import FOOT, INCH, MIL, MILE, POUND_FORCE, PSI, Spellings

UNIT_SYSTEMS = ("si", "us")


class DimensionError(TypeError):
    """A formula adds, compares or names quantities of different dimensions."""


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0


NUMBER = Dimension()


@cache
def product(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    """Return the dimension of left × right ** power."""
    return Dimension(*(a + b * power for a, b in zip(left, right, strict=True)))


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    name: str  # as the results give it
    label: Text  # as a report prints it
    dimension: Dimension
    size: float = 1  # in the coherent system
    us: "Unit | None" = None  # what a reader of US units sees instead
    typed: Spellings | None = None  # the accepted spellings, which an input in this unit needs

    def __post_init__(self) -> None:
        """Read the unit's own name, so that its size and its spellings cannot disagree."""
        if self.typed:
            names = (self.name, self.label.template)
            sizes = (self.typed.size(words.spelling_of(name)) for name in names)
            if not isclose(next(filter(None, sizes), self.typed.size("") or 0), self.size):
                raise ValueError(f"the spellings of {self.name} do not read it as {self.size}")

    def in_system(self, system: str) -> "Unit":
        """Return the unit in which a reader of that system sees such a result."""
        return (self.us if system == "us" else None) or self


UNITS: dict[str, Unit] = {}  # by name


def unit(
    name: str,
    label: Text,
    dimension: Dimension,
    size: float = 1,
    us: tuple[Text | str, float] | None = None,
    typed: tuple[Text, str, words.Size] | None = None,
) -> Unit:
    """Declare a unit.

    `us` is the label and size of its US counterpart. `typed` is the quantity's name for messages,
    the spellings to suggest with commas between them, and the size of each spelling.
    """
    if name in UNITS:
        raise ValueError(f"the unit {name} is declared twice")
    customary = us and Unit(name, verbatim(us[0]), dimension, us[1])
    spellings = typed and Spellings(typed[0], tuple(filter(None, typed[1].split(", "))), typed[2])
    return UNITS.setdefault(name, Unit(name, label, dimension, size, customary, spellings))


@cache
def coherent(dimension: Dimension, system: str = "si") -> Unit:
    """Return the unit in which such a value enters a formula: of N, mm and s, or lbf, in and s."""
    size = POUND_FORCE**dimension.force * INCH**dimension.length if system == "us" else 1
    declared = (each.in_system(system) for each in UNITS.values() if each.dimension == dimension)
    if named := next((each for each in declared if isclose(each.size, size)), None):
        return named
    bases = ("lbf", "in", "s") if system == "us" else (NEWTON.label, MM.label, SECOND.label)
    above, below = (
        [f"{{{n}}}{POWERS[abs(p)]}" for n, p in zip("flt", dimension, strict=True) if sign * p > 0]
        for sign in (1, -1)
    )
    divisor = f"/({'·'.join(below)})" if len(below) > 1 else "".join(f"/{x}" for x in below)
    label = Text(("·".join(above) or "1") + divisor, dict(zip("flt", bases, strict=True)))
    return Unit("", label, dimension, size)


POWERS: dict[float, str] = {1: "", 2: "²", 3: "³", 4: "⁴"}
LENGTH, TIME = Dimension(length=1), Dimension(time=1)

# fmt: off
ONE = unit("1", verbatim(""), NUMBER, typed=(_("a plain number"), "", {"": 1.0}.get))
PERCENT = unit("%", _("%"), NUMBER, 0.01, typed=(_("a share"), "%", words.SHARES.get))
DEGREE = unit("deg", _("°"), NUMBER, pi / 180, typed=(_("an angle"), "deg, rad", words.ANGLES.get))
RADIAN = unit("rad", _("rad"), NUMBER)
# The other scales have offsets, so the reader converts them by itself.
CELSIUS = unit("degC", _("°C"), NUMBER, typed=(_("a temperature"), "°C, °F, K", {"degc": 1.0}.get))
# A count: the hours in one depend on the usage.
YEAR = unit("year", _("years"), NUMBER, typed=(_("a number of years"), "years", words.YEARS.get))
STROKES = unit("strokes", _("strokes"), NUMBER,
               typed=(_("a number of strokes"), "strokes", words.strokes))

MM = unit("mm", _("mm"), LENGTH, 1, ("in", INCH),
          (_("a length"), "mm, um, m, in", words.LENGTHS.get))
UM = unit("um", _("µm"), LENGTH, 1e-3, ("mil", MIL),
          (_("a length"), "mm, um, m, in", words.LENGTHS.get))
KM = unit("km", _("km"), LENGTH, 1e6, ("mi", MILE),
          (_("a distance"), "km, m, mi", words.LENGTHS.get))
FEED = replace(MM, typed=Spellings(_("a feed per turn"), ("mm/rev", "in/rev"), words.feed_per_turn))
TOOTH_FEED = replace(MM, typed=Spellings(_("a feed per tooth"), ("mm/tooth", "in/tooth"),
                                         words.feed_per_tooth))
STROKE_FEED = replace(MM, typed=Spellings(_("a feed per stroke"), ("mm/stroke", "in/stroke"),
                                          words.feed_per_stroke))
MM2 = unit("mm2", _("mm²"), Dimension(length=2), 1, ("in²", INCH**2))
MM3 = unit("mm3", _("mm³"), Dimension(length=3), 1, ("in³", INCH**3))
CM3 = unit("cm3", _("cm³"), Dimension(length=3), 1e3, ("in³", INCH**3),
           (_("a volume"), "cm3, ml, in3", words.capacity))
CM3_PER_H = unit("cm3/h", _("cm³/h"), Dimension(0, 3, -1), 1e3 / 3600, ("in³/h", INCH**3 / 3600))
MM4 = unit("mm4", _("mm⁴"), Dimension(length=4), 1, ("in⁴", INCH**4),
           (_("a second moment of area"), "mm4, cm4, in4", words.length_to_the(4)))
PER_MM = unit("1/mm", _("mm⁻¹"), Dimension(length=-1), 1, ("in⁻¹", 1 / INCH))
UM_PER_KM = unit("um/km", _("µm/km"), NUMBER, 1e-9, ("mil/mi", MIL / MILE))
MM_PER_M = unit("mm/m", _("mm/m"), NUMBER, 1e-3, ("mil/ft", MIL / FOOT),
                (_("a slope"), "mm/m, arcsec, in/ft", words.slope))

NEWTON = unit("N", _("N"), Dimension(force=1), 1, ("lbf", POUND_FORCE),
              (_("a force"), "N, kN, kgf, lbf", words.FORCES.get))
N_MM = unit("N mm", _("N·mm"), Dimension(1, 1), 1, ("lbf·in", POUND_FORCE * INCH))
N_M = unit("N m", _("N·m"), Dimension(1, 1), 1e3, ("lbf·ft", POUND_FORCE * FOOT),
           (_("a moment"), "N m, kN m, kgf m, lbf ft", words.moment))
N_PER_MM = unit("N/mm", _("N/mm"), Dimension(1, -1), 1, ("lbf/in", POUND_FORCE / INCH))
N_PER_UM = unit("N/um", _("N/µm"), Dimension(1, -1), 1e3, ("lbf/mil", POUND_FORCE / MIL),
                (_("a stiffness"), "N/um, kN/mm, lbf/in", words.stiffness))
WATT = unit("W", _("W"), Dimension(1, 1, -1), 1e3, ("hp", 550 * POUND_FORCE * FOOT))
MPA = unit("MPa", _("MPa"), Dimension(1, -2), 1, ("psi", PSI),
           (_("a pressure"), "MPa, GPa, kgf/cm2, psi", words.stress))
HARDNESS = replace(MPA, typed=Spellings(_("a hardness"), ("HB", "HV", "HRC", "MPa"), words.stress))
PER_MPA = unit("1/MPa", _("MPa⁻¹"), Dimension(-1, 2), 1, ("psi⁻¹", 1 / PSI))
MM3_PER_N_M = unit("mm3/(N m)", _("mm³/(N·m)"), Dimension(-1, 2), 1e-3,
                   ("in³·min/(lbf·ft·h)", INCH**3 / (POUND_FORCE * FOOT * 60)),
                   (_("a specific wear rate"), "mm3/(N m), in3 min/(lbf ft h)", words.wear_rate))
MM_PER_MPA = unit("mm/MPa", _("mm/MPa"), Dimension(-1, 3), 1, ("in/psi", INCH / PSI))
UM_PER_MPA = unit("um/MPa", _("µm/MPa"), Dimension(-1, 3), 1e-3, ("mil/psi", MIL / PSI),
                  (_("a contact compliance"), "um/MPa, uin/psi", words.compliance))

SECOND = unit("s", _("s"), TIME)
MINUTE = unit("min", _("min"), TIME, 60, typed=(_("a time"), "min, h", words.CURE_TIMES.get))
HOUR = unit("h", _("h"), TIME, 3600, typed=(_("a time"), "h", words.TIMES.get))
CURE_TIME = replace(HOUR, typed=Spellings(_("a time"), ("h", "days"), words.CURE_TIMES.get))
PER_MINUTE = unit("1/min", _("strokes/min"), Dimension(time=-1), 1 / 60,
                  typed=(_("a rate"), "strokes/min", words.rate))
M_PER_S2 = unit("m/s2", _("m/s²"), Dimension(0, 1, -2), 1e3, ("ft/s²", FOOT),
                (_("an acceleration"), "m/s2, g, in/s2", words.acceleration))
TONNE = unit("t", _("t"), Dimension(1, -1, 2), 1, ("lbf·s²/in", POUND_FORCE / INCH))
G_PER_CM3 = unit("g/cm3", _("g/cm³"), Dimension(1, -4, 2), 1e-9,
                 ("lb/in³", words.WEIGHED["lb"] / INCH**3),
                 (_("a density"), "g/cm3, kg/m3, lb/in3", words.density))
KG = unit("kg", _("kg"), Dimension(1, -1, 2), 1e-3, ("lb", words.WEIGHED["lb"]),
          (_("a mass"), "kg, lb, t", words.WEIGHED.get))
GRAM = unit("g", _("g"), Dimension(1, -1, 2), 1e-6, ("oz", words.WEIGHED["lb"] / 16))
HOUR_PER_YEAR = unit("h/year", _("h/year"), TIME, 3600,
                     typed=(_("a yearly use"), "h/year", words.usage))
MM_PER_S = unit("mm/s", _("mm/s"), Dimension(0, 1, -1), 1, ("in/min", INCH / 60),
                (_("a speed"), "mm/s, m/min, m/s, ipm", words.speed))
MPA_M_PER_S = unit("MPa m/s", _("MPa·m/s"), Dimension(1, -1, -1), 1e3,
                   ("psi·ft/min", PSI * FOOT / 60),
                   (_("a pressure times a speed"), "MPa m/s, psi ft/min", words.pressure_speed))
MM2_PER_S = unit("mm2/s", _("mm²/s"), Dimension(0, 2, -1), 1, (_("cSt"), 1),
                 (_("a kinematic viscosity"), "mm2/s, cSt", words.viscosity))
# fmt: on

# Few people know a mass in lbf·s²/in, so it is given in pounds and then divided by gravity.
IN_POUNDS = {each.dimension: each.in_system("us") for each in (KG, G_PER_CM3)}
