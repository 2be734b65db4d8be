"""The units that a spec may use, and their sizes in N, mm and s.

Spellings are in lower case, without spaces, dots or multiplication signs. The inch, the pound
and standard gravity have their exact defined values.
"""

from math import pi

INCH = 25.4
GRAVITY = 9.80665
POUND_FORCE = 0.45359237 * GRAVITY
PSI = POUND_FORCE / INCH**2


def _table(sizes: dict[str, float]) -> dict[str, float]:
    return {spelling: size for spellings, size in sizes.items() for spelling in spellings.split()}


LENGTHS = _table(
    {
        "um μm micron microns micrometre micrometres micrometer micrometers мкм мк": 1e-3,
        "mm millimetre millimetres millimeter millimeters мм": 1,
        "cm centimetre centimetres centimeter centimeters см": 10,
        "dm дм": 100,
        "m metre metres meter meters м": 1e3,
        "km kilometre kilometres kilometer kilometers км": 1e6,
        "uin μin microinch microinches": INCH / 1e6,
        "mil mils thou": INCH / 1e3,
        'in inch inches " дюйм дюйма дюйми дюймів дюймов': INCH,
        "ft foot feet '": 12 * INCH,
        "yd yard yards": 36 * INCH,
        "mi mile miles": 63_360 * INCH,
    }
)
FORCES = _table(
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
FORCES_IN_COMPOUNDS = FORCES | _table({"kg кг": GRAVITY})
MASSES = frozenset({"kg", "kgs", "кг", "t", "т", "ton", "tons", "tonne", "tonnes", "g", "г"})

STRESSES = _table(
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
HARDNESS_NUMBERS = _table({"hb hbw hbs bhn hv vhn нв": GRAVITY})
ROCKWELL_C = frozenset({"hrc", "rc", "hrcэ", "hrcе"})

TIMES = _table(
    {
        "s sec secs second seconds с сек": 1,
        "min mins minute minutes хв мин": 60,
        "h hr hrs hour hours ч час часа часов год годин години година": 3600,
    }
)
YEARS = _table({"year years yr yrs y a annum рік роки років р года лет": 1})
SPEEDS = _table({"ipm": INCH / 60, "ips": INCH, "fpm sfm sfpm": 12 * INCH / 60, "fps": 12 * INCH})
VISCOSITIES = _table({"cst centistokes centistoke сст": 1, "st stokes ст": 100})
ANGLES = _table(
    {
        "deg degs degree degrees ° град градус градуси градусів градуса градусов": pi / 180,
        "rad radian radians рад": 1,
    }
)
SHARES = _table({"% percent pct": 0.01})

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
