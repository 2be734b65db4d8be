"""Every spelling's size, against pint."""

import pint
import pytest

from verify.formula import spellings
from verify.formula.units import (
    CELSIUS,
    CURE_TIME,
    DEGREE,
    FEED,
    G_PER_CM3,
    HARDNESS,
    HOUR,
    HOUR_PER_YEAR,
    KG,
    M_PER_S2,
    MM,
    MM2_PER_S,
    MM3_PER_N_M,
    MM_PER_S,
    MPA,
    N_M,
    NEWTON,
    PER_MINUTE,
    PERCENT,
    YEAR,
)
from verify.reading import quantities

# Each table's kind and coherent unit, and pint's name for each of its groups of spellings.
TABLES = {
    "LENGTHS": (
        MM.typed,
        "mm",
        {
            "um": "um μm micron microns micrometre micrometres micrometer micrometers мкм мк",
            "mm": "mm millimetre millimetres millimeter millimeters мм",
            "cm": "cm centimetre centimetres centimeter centimeters см",
            "dm": "dm дм",
            "m": "m metre metres meter meters м",
            "km": "km kilometre kilometres kilometer kilometers км",
            "microinch": "uin μin microinch microinches",
            "thou": "mil mils thou",
            "inch": 'in inch inches " дюйм дюйма дюйми дюймів дюймов',
            "foot": "ft foot feet '",
            "yard": "yd yard yards",
            "mile": "mi mile miles",
        },
    ),
    "FORCES": (
        NEWTON.typed,
        "N",
        {
            "N": "N newton newtons Н",
            "daN": "daN даН",
            "kN": "kN kilonewton kilonewtons кН",
            "MN": "MN meganewton meganewtons МН",
            "kgf": "kgf kp кгс",
            "metric_ton_force": "tf тс",
            "ozf": "ozf",
            "lbf": "lbf lb lbs pound pounds poundforce poundsforce",
            "kip": "kip kips klbf",
        },
    ),
    "STRESSES": (
        MPA.typed,
        "MPa",
        {
            "Pa": "Pa Па",
            "kPa": "kPa кПа",
            "MPa": "MPa МПа",
            "GPa": "GPa ГПа",
            "bar": "bar бар",
            "technical_atmosphere": "at ат",
            "atm": "atm атм",
            "psi": "psi",
            "ksi": "ksi kpsi",
            "megapsi": "Msi Mpsi",
        },
    ),
    "HARDNESS_NUMBERS": (HARDNESS.typed, "MPa", {"kgf/mm**2": "HB HBW HBS BHN HV VHN НВ"}),
    "TIMES": (
        HOUR.typed,
        "s",
        {
            "s": "s sec secs second seconds с сек",
            "minute": "min mins minute minutes хв мин",
            "hour": "h hr hrs hour hours ч час часа часов год годин години година",
        },
    ),
    "YEARS": (
        YEAR.typed,
        "year",
        {"year": "year years yr yrs y a annum рік роки років р года лет"},
    ),
    "SPEEDS": (
        MM_PER_S.typed,
        "mm/s",
        {"inch/minute": "ipm", "inch/s": "ips", "foot/minute": "fpm sfm sfpm", "foot/s": "fps"},
    ),
    "VISCOSITIES": (
        MM2_PER_S.typed,
        "mm**2/s",
        {"centistokes": "cSt centistokes centistoke сСт", "stokes": "St stokes Ст"},
    ),
    "ANGLES": (
        DEGREE.typed,
        "radian",
        {
            "degree": "deg degs degree degrees ° град градус градуси градусів градуса градусов",
            "radian": "rad radian radians рад",
        },
    ),
    "SHARES": (PERCENT.typed, "", {"percent": "% percent pct"}),
}
COMPOUNDS = [
    (N_M.typed, "N*mm", "N*m", ["N m", "Nm", "N·m", "N-m", "N.m", "Н·м", "nm"]),
    (N_M.typed, "N*mm", "kN*m", ["kNm", "кН м"]),
    (N_M.typed, "N*mm", "N*mm", ["Nmm", "N mm"]),
    (N_M.typed, "N*mm", "kgf*cm", ["kgf cm", "кгс·см", "kg cm"]),
    (N_M.typed, "N*mm", "lbf*foot", ["lbf ft", "ft-lb", "ft·lbs"]),
    (N_M.typed, "N*mm", "lbf*inch", ["in-lbf", "lb in"]),
    (NEWTON.typed, "N", "kgf", ["кГ"]),
    (NEWTON.typed, "N", "kN", ["KN", "кH"]),
    (MPA.typed, "MPa", "N/mm**2", ["N/mm2", "N/mm²", "N/mm^2", "Н/мм²", "mpa", "MN/m2"]),
    (MPA.typed, "MPa", "kgf/cm**2", ["kgf/cm2", "кгс/см²", "kg/cm2"]),
    (MPA.typed, "MPa", "psi", ["lbf/in2", "lb/sq in", "pounds per sq. in."]),
    (MM_PER_S.typed, "mm/s", "m/minute", ["m/min", "м/хв", "м/мин", "metres per minute"]),
    (MM_PER_S.typed, "mm/s", "m/s", ["m/s", "m s-1", "m·s⁻¹"]),
    (MM2_PER_S.typed, "mm**2/s", "m**2/s", ["m2/s", "м²/с"]),
    (HOUR_PER_YEAR.typed, "s", "hour", ["h/year", "год/рік", "ч/год", "hours per year"]),
    (MM3_PER_N_M.typed, "1/MPa", "mm**3/(N*m)", ["mm3/(N m)", "mm³/Nm", "mm3/N/m", "мм³/(Н·м)"]),
    (MM3_PER_N_M.typed, "1/MPa", "inch**3/(lbf*foot)", ["in3/(lbf ft)"]),
    (MM3_PER_N_M.typed, "1/MPa", "m**2/N", ["m2/N"]),
    (
        MM3_PER_N_M.typed,
        "1/MPa",
        "inch**3*minute/(lbf*foot*hour)",
        ["in3 min/(lbf ft h)", "in3-min/ft-lb-hr", "in³·min/ft·lbf·h", "in^3 min/ft/lb/hr"],
    ),
    (FEED.typed, "mm", "inch", ["in/rev", "ipr", "in"]),
    (KG.typed, "tonne", "pound", ["lb", "lbs"]),
    (KG.typed, "tonne", "kg", ["kg", "кг"]),
    (G_PER_CM3.typed, "tonne/mm**3", "g/cm**3", ["g/cm3", "g/cc", "kg/dm³"]),
    (M_PER_S2.typed, "mm/s**2", "standard_gravity", ["g"]),
    (M_PER_S2.typed, "mm/s**2", "m/s**2", ["m/s2", "м/с²"]),
    (PER_MINUTE.typed, "1/s", "1/minute", ["strokes/min", "spm", "strokes per minute"]),
    (CURE_TIME.typed, "s", "day", ["days", "доби"]),
]


@pytest.fixture(scope="module")
def quantity():
    return pint.UnitRegistry().Quantity


def sizes(kind, units):
    return {unit: quantities.read(f"250 {unit}", kind).value / 250 for unit in units}


@pytest.mark.parametrize("table", TABLES)
def test_every_spelling(quantity, table):
    kind, coherent, groups = TABLES[table]
    expected = {
        spelling: quantity(1, unit).m_as(coherent)
        for unit, group in groups.items()
        for spelling in group.split()
    }
    assert {spelling.casefold() for spelling in expected} == set(getattr(spellings, table))
    assert sizes(kind, expected) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(("kind", "coherent", "unit", "typed"), COMPOUNDS)
def test_compound_units(quantity, kind, coherent, unit, typed):
    expected = dict.fromkeys(typed, quantity(1, unit).m_as(coherent))
    assert sizes(kind, typed) == pytest.approx(expected, rel=1e-12, abs=0)


def test_temperatures(quantity):
    scales = {"degC": "°c c degc celsius °с с", "degF": "°f f degf fahrenheit", "K": "k kelvin к"}
    assert set(" ".join(scales.values()).split()) == set(spellings.TEMPERATURES)
    for scale, group in scales.items():
        for spelling in group.split():
            read = quantities.read(f"300 {spelling}", CELSIUS.typed)
            assert read.value == pytest.approx(quantity(300, scale).m_as("degC"))


@pytest.mark.parametrize(
    ("typed", "vickers"), [("60 HRC", 697), ("HRC 48", 484), ("62.5 HRC", 759), ("HB200", 200)]
)
def test_hardness(typed, vickers):
    assert quantities.read(typed, HARDNESS.typed).value == pytest.approx(vickers * 9.80665)


def test_degrees_and_minutes(quantity):
    assert quantities.read("22°30′", DEGREE.typed).value == pytest.approx(
        quantity(22.5, "deg").m_as("")
    )


def test_hours_and_minutes():
    assert quantities.read("3 hr 30 min", CURE_TIME.typed).value == 12_600
