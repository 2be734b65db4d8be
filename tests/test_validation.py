"""Keeps the documents true: every figure under "Ours" is recomputed, and every check is listed."""

import re
from decimal import Decimal
from functools import partial
from math import pi, radians, sin
from pathlib import Path

import pytest

from tests.designs import bush, calculation, cutting, flat, force, load, rods, values, wearing
from verify.analysis.rod_bending import forces_of
from verify.checks import CHECKS
from verify.spec.library_file import built_in

DOCS = Path(__file__).parents[1] / "docs" / "methods"
TRIANGULAR = {"type": "triangular", "depth": "1 mm", "half_angle": "30 deg", "pitch": "15 mm"}
CLOSED = {"depth": "0.5 mm", "path_radius": "400 mm", "pitch": "10 mm"}
BALL = {"type": "ball", "ball_radius": "1.5 mm", **CLOSED}
CONE = {"type": "cone", "half_angle": "30 deg", **CLOSED}
WIDE_CONE = {**CONE, "half_angle": "60 deg"}


def iron_wear(distances=(1e9, 1e10, 1e11), **grooves):
    spec = flat(
        {"length": "500 mm"},
        materials={"slider": {"from": "grey-iron", "hardness": "400 MPa"}, "base": "grey-iron"},
        lubricant={"viscosity": "40 mm2/s"},
        loads=[load("500 N", "20 mm/s")],
        **grooves,
    )
    targets = [f"{mm / 1e6:.0f} km" for mm in distances]
    return [values(wearing(spec, None, target=target))["wear.at_target"] for target in targets]


def relief(grooves, key, depths=(0.5, 0.4, 0.3, 0.2, 0.1)):
    """A worn groove is a shallower one from the same tool."""
    worn = [{**grooves, "depth": f"{depth} mm", "pitch": "6 mm"} for depth in depths]
    specs = [flat({"length": "120 mm"}, grooves=each, loads=[load("5000 N")]) for each in worn]
    return [values(spec)[key] for spec in specs]


def rod(clearance, key):
    spec = bush({"radial_clearance": f"{clearance} mm"}, loads=[load("500 kN")])
    pairs = [{"slider": name, "base": "steel"} for name in ("grey-iron", "steel", "bronze")]
    return [values({**spec, "materials": pair})[key] for pair in pairs]


def sines(clearance):
    return [sin(radians(angle)) for angle in rod(clearance, "contact.half_angle")]


def friction_factors():
    chis = [pi / 4 * sin(radians(angle)) ** 2 for angle in (10, 15, 20)]
    return [values(bush(loads=[load(f"{500 * chi} kN")]))["friction.factor"] for chi in chis]


def lives(facing):
    spec = flat(materials={"slider": facing, "base": "sch25"})
    del spec["friction"]  # the library's is the paper's
    spec = wearing(spec, None, allowable_wear="0.5 mm")
    return [
        values({**spec, "loads": [load(f"{20 * p} kN")]})["life.distance"] for p in (2.5, 5, 10)
    ]


def specific_forces():
    """A chip of 1 mm², with each of the library's laws in turn as the cutting force's."""
    chip = {"operation": "turning", "depth": "5 mm", "feed": "0.2 mm/rev", "factor": 1}
    c45 = next(entry for entry in built_in().work_materials if entry.name == "c45")
    laws = [(c45.k_c, c45.m_c), (c45.k_f, c45.m_f), (c45.k_p, c45.m_p)]
    works = [{"from": "c45", "k_c": k.typed, "m_c": m.typed} for k, m in laws]
    return [values(cutting(material=work, **chip))["cut.force"] for work in works]


def drill_thrust():
    drill = {"diameter": "22 mm", "feed": "0.15 mm/rev", "entering_angle": "90 deg", "axis": "-z"}
    work = {"from": "c45", "k_c": "2200 MPa", "m_c": 0}
    return [
        values(cutting(operation="drilling", material=work, factor=1, **drill))["cut.force"] / 1.2
    ]


def oiles_bush():
    sizes = {"diameter": "1 in", "length": "1 in", "radial_clearance": "0 in"}
    spec = bush(
        {**sizes, "contact_model": "conforming"},
        materials={
            "slider": {"from": "oiles-500", "modulus": "100 GPa", "poisson": 0.3},
            "base": "steel",
        },
        loads=[load("700 lbf", "33 ft/min")],
        factors={"load": 1.3},
    )
    found = values(wearing(spec, None, allowable_wear="0.005 in", wear_in=True))
    return [found["life.hours"] * found["life.hopeful"] / found["life.distance"]]


def laser_straightness():
    readings = (-0.3, 0.9, 1.5, 2.5, 2.9, 3.6, 4.2, 5.1, 5.9, 7.2)
    profile = [{"at": f"{100 * n} mm", "height": f"{x} um"} for n, x in enumerate(readings)]
    found = values(flat({"base_length": "900 mm"}, survey=[{"way": "a", "profile": profile}]))
    return [found[f"survey.a.{line}"] for line in ("end_points", "least_squares", "minimum_zone")]


def thk_blocks(acceleration=0):
    """The catalogue's g is 9.8, so its masses are entered as their forces."""
    masses = {800: (120, 50, 350), 500: (0, 0, 200)}
    forces = [force(at, (-m * acceleration, 0, -9.8 * m)) for m, at in masses.items()]
    sizes = {"length": "1 mm", "span": "400 mm", "spacing": "600 mm"}
    spec = rods(sizes, loads=[{"speed": "1 mm/s", "forces": forces}])
    [case] = calculation(spec).analysis.solved.equilibria
    return abs(
        forces_of(case.solved)[0]
    )  # along y and z: on the left rod and the right, rear first


def bulletin_bush():
    spec = bush({"diameter": "6 in", "length": "6 in"}, lubricant="VG 68")
    return [values(spec)["oil.needed"]]


AT_DISTANCES = "µm, at 10⁹, 10¹⁰, 10¹¹ mm"
RECIPES = {
    f"Wear with triangular grooves, {AT_DISTANCES}": partial(iron_wear, grooves=TRIANGULAR),
    f"Wear with ball grooves, {AT_DISTANCES}": partial(iron_wear, grooves=BALL),
    f"Wear with cone grooves, {AT_DISTANCES}": partial(iron_wear, grooves=CONE),
    "Wear with no grooves, µm, at 10¹¹ mm": partial(iron_wear, [1e11]),
    "Ball groove's width, mm": partial(relief, BALL, "grooves.width"),
    "Ball groove's area, mm²": partial(relief, BALL, "grooves.area"),
    "Pressure between ball grooves, MPa": partial(relief, BALL, "pressure.peak"),
    "Ball groove's volume, mm³": partial(relief, BALL, "grooves.volume", [0.5]),
    "Cone groove's width, mm": partial(relief, WIDE_CONE, "grooves.width"),
    "Cone groove's area, mm²": partial(relief, WIDE_CONE, "grooves.area"),
    "Pressure between cone grooves, MPa": partial(relief, WIDE_CONE, "pressure.peak"),
    "Cone groove's volume, mm³": partial(relief, WIDE_CONE, "grooves.volume", [0.5]),
    **{f"χ at Δ = {x} mm": partial(rod, x, "contact.chi") for x in (1.41, 1.74, 2.5)},
    **{f"sin φ₀ at Δ = {x} mm": partial(sines, x) for x in (1.41, 1.74, 2.5)},
    **{f"f′/f at Δ = {x} mm": partial(rod, x, "friction.factor") for x in (1.41, 1.74, 2.5)},
    "f′/f at φ₀ = 10°, 15°, 20° (Table 1)": friction_factors,
    "χ of the example at Δ = 0.071 mm": lambda: rod(0.071, "contact.chi")[:1],
    "Specific cutting, feed and passive force of C45 at h = 0.2 mm, N/mm² [K]": specific_forces,
    "Thrust of a drill in ISCAR's catalogue, N": drill_thrust,
    "Life of a bush of Oiles 500, h ([S], example 12-7)": oiles_bush,
    "Straightness in the HP 5528A manual's example by end points, least squares and minimum "
    "zone, µm": laser_straightness,
    "Loads on four blocks in THK's general catalogue, N": lambda: thk_blocks()[[2, 3, 1, 0], 1],
    "The heaviest of those at 10 m/s², downward and sideways, N": lambda: thk_blocks(-10)[3, ::-1],
    "Oil for a bush of 6 × 6 in, cm³/h [M]": bulletin_bush,
    "Life of Moglice, km": partial(lives, "moglice"),
    "Life of DK6, km": partial(lives, "dk6"),
    "Life lost to four times the load, Moglice and DK6, times": lambda: [
        light / heavy for light, _middle, heavy in map(lives, ("moglice", "dk6"))
    ],
    "Life of DK6 over that of Moglice": lambda: [
        dk6 / moglice for dk6, moglice in zip(lives("dk6"), lives("moglice"), strict=True)
    ],
}


def stated_figures():
    page = (DOCS / "validation.md").read_text(encoding="utf-8")
    for table in re.findall(r"^\|.*\| Ours \|\n.*\n((?:\|.*\n)+)", page, re.MULTILINE):
        for row in table.splitlines():
            figure, _printed, ours = row.strip("| ").split(" | ")
            yield figure, [Decimal(number) for number in ours.split(", ")]


def test_the_page_has_every_figure_once():
    assert sorted(figure for figure, _ours in stated_figures()) == sorted(RECIPES)


@pytest.mark.parametrize(("figure", "stated"), list(stated_figures()))
def test_our_figures_are_right_to_their_last_digit(figure, stated):
    pairs = zip(RECIPES[figure](), stated, strict=True)
    assert [Decimal(found).quantize(digits) for found, digits in pairs] == stated


def test_every_check_is_documented():
    page = (DOCS / "checks.md").read_text(encoding="utf-8")
    assert [id for id in CHECKS if f"\n| `{id}` |" not in page] == []
