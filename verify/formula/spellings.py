"""The words in which units are typed, with their sizes in N, mm and s.

Spellings are in lower case, without spaces, dots or multiplication signs. The inch, the pound
and standard gravity have their exact defined values.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from math import pi

from verify.base import Text, _

Size = Callable[[str], float | None]  # gives a unit's size from its spelling

INCH = 25.4
MIL, FOOT, MILE = INCH / 1000, 12 * INCH, 63_360 * INCH
GRAVITY = 9.80665
POUND_FORCE = 0.45359237 * GRAVITY
PSI = POUND_FORCE / INCH**2
CYRILLIC_TWINS = str.maketrans("aceopxkmABCEHKMOPTX", "асеорхкмАВСЕНКМОРТХ")


@dataclass(frozen=True, eq=False)
class Spellings:
    """The units in which one kind of quantity may be typed."""

    quantity: Text  # as a message names it: "a length"
    usual: tuple[str, ...]  # the units that a message suggests
    size: Size

    @property
    def hint(self) -> Text:
        if not self.usual:
            return _("Write it without a unit.")
        *others, last = self.usual
        if not others:
            return _("Give it in {unit}.", unit=last)
        return _("Give it in {units} or {last}.", units=", ".join(others), last=last)


def spelling_of(unit: str) -> str:
    """Return a typed unit in the form that the tables here use."""
    if unit == "кГ":  # the older way to write kilogram-force
        return "кгс"
    if re.search("[а-яіїєА-ЯІЇЄ]", unit) and not unit.lower().startswith("hr"):
        unit = unit.translate(CYRILLIC_TWINS)  # typed half on each keyboard layout
    unit = re.sub(r" per | на | в ", "/", unit.casefold())
    unit = re.sub(r"\b(?:sq(?:uare)?|кв)\.? ?(\w+)", r"\g<1>2", unit)
    unit = re.sub(r"[ *.]([^\W\d]+)\^?-1$", r"/\1", unit)
    unit = re.sub(r"[ *.]([^\W\d]+)\^?-2$", r"/\g<1>2", unit)
    # Only the sign between them tells кгс·м from кг·см.
    unit = re.sub(r"кг(?=[ *.-]+см)", "kg", re.sub(r"кгс(?=[ *.-]+м)", "kgf", unit))
    return re.sub(r"[ *.^()]|-(?!\d)", "", unit)


def table(sizes: dict[str, float]) -> dict[str, float]:
    """Return each spelling's size, from rows whose spellings are separated by spaces."""
    return {spelling: size for spellings, size in sizes.items() for spelling in spellings.split()}


LENGTHS = table(
    {
        "um μm micron microns micrometre micrometres micrometer micrometers мкм мк": 1e-3,
        "mm millimetre millimetres millimeter millimeters мм": 1,
        "cm centimetre centimetres centimeter centimeters см": 10,
        "dm дм": 100,
        "m metre metres meter meters м": 1e3,
        "km kilometre kilometres kilometer kilometers км": 1e6,
        "uin μin microinch microinches": INCH / 1e6,
        "mil mils thou": MIL,
        'in inch inches " дюйм дюйма дюйми дюймів дюймов': INCH,
        "ft foot feet '": FOOT,
        "yd yard yards": 36 * INCH,
        "mi mile miles": MILE,
    }
)
FORCES = table(
    {
        "n newton newtons н": 1,
        "dan дан": 10,
        "kn kilonewton kilonewtons кн": 1e3,
        "mn meganewton meganewtons мн": 1e6,
        "kgf kp кгс": GRAVITY,
        "tf тс": 1e3 * GRAVITY,
        "ozf": POUND_FORCE / 16,
        "lbf lb lbs pound pounds poundforce poundsforce": POUND_FORCE,
        "kip kips klbf": 1e3 * POUND_FORCE,
    }
)
# Inside a pressure or a moment, older handbooks' kg can only be a force.
FORCES_IN_COMPOUNDS = FORCES | table({"kg кг": GRAVITY})

STRESSES = table(
    {
        "pa па": 1e-6,
        "kpa кпа": 1e-3,
        "mpa мпа": 1,
        "gpa гпа": 1e3,
        "bar бар": 0.1,
        "at ат": GRAVITY / 100,
        "atm атм": 0.101325,
        "psi": PSI,
        "ksi kpsi": 1e3 * PSI,
        "msi mpsi": 1e6 * PSI,
    }
)
HARDNESS_NUMBERS = table({"hb hbw hbs bhn hv vhn нв": GRAVITY})
ROCKWELL_C = frozenset({"hrc", "rc", "hrcэ", "hrcе"})

TIMES = table(
    {
        "s sec secs second seconds с сек": 1,
        "min mins minute minutes хв мин": 60,
        "h hr hrs hour hours ч час часа часов год годин години година": 3600,
    }
)
CURE_TIMES = TIMES | table({"d day days доба доби діб день дні днів сут суток": 86_400})
YEARS = table({"year years yr yrs y a annum рік роки років р года лет": 1})
SPEEDS = table({"ipm": INCH / 60, "ips": INCH, "fpm sfm sfpm": FOOT / 60, "fps": FOOT})
VISCOSITIES = table({"cst centistokes centistoke сст": 1, "st stokes ст": 100})
ANGLES = table(
    {
        "deg degs degree degrees ° град градус градуси градусів градуса градусов": pi / 180,
        "rad radian radians рад": 1,
    }
)
SMALL_ANGLES = table(
    {
        "arcsec arcsecs arcsecond arcseconds sec кутс": pi / 648_000,
        "urad μrad мкрад": 1e-6,
        "mrad мрад": 1e-3,
    }
)
WEIGHED = table(
    {
        "g gram grams г": 1e-6,
        "kg kgs kilogram kilograms кг": 1e-3,
        "t tonne tonnes т": 1,
        "lb lbs lbm pound pounds": POUND_FORCE / GRAVITY / 1e3,
    }
)
STROKES = table({"stroke strokes cycle cycles хід ходи ходів ход хода ходов": 1})
MULTIPLES = table({"thousand тис тыс": 1e3, "million млн": 1e6})
TURNS, TEETH = table({"rev r revolution turn об оберт": 1}), table({"tooth z flute зуб": 1})
SHARES = table({"% percent pct": 0.01})

# Each as its size in kelvins, and its reading at 0 °C.
TEMPERATURES = {
    spelling: scale
    for spellings, scale in {
        "°c c degc celsius °с с": (1.0, 0.0),
        "°f f degf fahrenheit": (5 / 9, 32.0),
        "k kelvin к": (1.0, 273.15),
    }.items()
    for spelling in spellings.split()
}

# Steel's Vickers number at each Rockwell C number from 44, after Miki Pulley's technical data,
# "Approximate Conversion Values for Rockwell C Hardness of Steel Materials".
_VICKERS = """434 446 458 471 484 498 513 528 544 560 577 595 613
              633 653 674 697 720 746 772 800 832 865 900 940"""
VICKERS_OF_ROCKWELL = dict(enumerate(map(int, _VICKERS.split()), start=44))


def per(above: Size, below: Size) -> Size:
    """Return the look-up of sizes for a quotient, such as mm/s."""

    def size(spelling: str) -> float | None:
        first, _slash, second = spelling.partition("/")
        numerator, denominator = above(first), below(second)
        return numerator / denominator if numerator and denominator else None

    return size


def times(first: Size, second: Size) -> Size:
    """Return the look-up of sizes for a product in either order, such as N m.

    A spelling with two readings has no size.
    """

    def size(spelling: str) -> float | None:
        cuts = [(spelling[:n], spelling[n:]) for n in range(1, len(spelling))]
        factors = [(first(a), second(b)) for cut in cuts for a, b in (cut, cut[::-1])]
        sizes = {a * b for a, b in factors if a and b}
        return sizes.pop() if len(sizes) == 1 else None

    return size


def length_to_the(exponent: int) -> Size:
    def size(spelling: str) -> float | None:
        length = LENGTHS.get(spelling[:-1])
        return length**exponent if length and spelling.endswith(str(exponent)) else None

    return size


def unslashed(size: Size) -> Size:
    """Return the look-up for a product under a slash, which may be written with more slashes."""
    return lambda spelling: size(spelling.replace("/", ""))


def either(*sizes: Size) -> Size:
    return lambda spelling: next(filter(None, (size(spelling) for size in sizes)), None)


area, volume = length_to_the(2), length_to_the(3)
moment = times(FORCES_IN_COMPOUNDS.get, LENGTHS.get)
stress = either(STRESSES.get, per(FORCES_IN_COMPOUNDS.get, area))
speed = either(SPEEDS.get, per(LENGTHS.get, TIMES.get))
pressure_speed = times(stress, speed)
viscosity = either(VISCOSITIES.get, per(area, TIMES.get))
usage = per(TIMES.get, (YEARS | {"год": 1}).get)
capacity = either(volume, table({"cc ml мл": 1e3}).get)
density = per(WEIGHED.get, capacity)
stiffness = per(FORCES.get, LENGTHS.get)
compliance = either(per(LENGTHS.get, stress), per(volume, FORCES.get))
feed_per_turn = either(LENGTHS.get, per(LENGTHS.get, TURNS.get), {"ipr": INCH}.get)
feed_per_tooth = either(LENGTHS.get, per(LENGTHS.get, TEETH.get), {"ipt": INCH}.get)
feed_per_stroke = either(LENGTHS.get, per(LENGTHS.get, STROKES.get))
level_bases = {"10in": 10 * INCH, '10"': 10 * INCH, "12in": FOOT, '12"': FOOT, "1000mm": 1e3}
slope = either(SMALL_ANGLES.get, per(LENGTHS.get, (LENGTHS | level_bases).get))
strokes = either(STROKES.get, times(MULTIPLES.get, STROKES.get))
rate = either({"spm": 1 / 60, "hz": 1.0}.get, per((STROKES | {"": 1}).get, TIMES.get))
acceleration = either({"g": 1e3 * GRAVITY}.get, per(LENGTHS.get, {"s2": 1, "sec2": 1, "с2": 1}.get))
wear_rate = either(
    per(volume, unslashed(moment)),
    per(area, FORCES.get),
    per(times(volume, TIMES.get), unslashed(times(moment, TIMES.get))),  # the US wear factor
)
