"""Small specs, as mappings, with sizes that suit arithmetic by hand.

A keyword replaces a whole section; `guide` alone is merged into the one there.
"""

from pathlib import Path

import yaml

import verify
from verify.engine import calculation_of

# 1e-6 mm³/(N·m) wears 1 µm per km at 1 MPa.
ARCHARD = {"law": "archard", "rate": "1e-6 mm3/(N m)", "source": "a test"}
# These take half of a new face: θ(u) = (1 − u/mm)/2.
HALF_GROOVED = {"type": "triangular", "depth": "1 mm", "half_angle": "45 deg", "pitch": "4 mm"}


def load(force="20 kN", speed="10 mm/s", **more):
    return {"force": force, "speed": speed, **more}


def flat(guide=(), **sections):
    """One face of 400 × 50 mm, so that 20 kN gives 1 MPa."""
    return {
        "guide": {"type": "flat", "length": "400 mm", "width": "50 mm", **dict(guide)},
        "materials": {"slider": "bronze", "base": "steel"},
        "friction": 0.1,
        "loads": [load()],
        **sections,
    }


def bush(guide=(), **sections):
    """A rod of Ø50 in a bush 100 long, with η = 1e-5/MPa, so that 5 kN gives χ = 0.01."""
    sizes = {"diameter": "50 mm", "length": "100 mm", "radial_clearance": "0.05 mm"}
    elastic = {"modulus": "182 GPa", "poisson": 0.3}
    return {
        "guide": {"type": "cylindrical", **sizes, **dict(guide)},
        "materials": {"slider": {**elastic}, "base": {**elastic}},
        "friction": 0.1,
        "loads": [load("5 kN")],
        **sections,
    }


def face(name, y, normal, z=0, width=50, **more):
    return {
        "name": name,
        "y": f"{y} mm",
        "z": f"{z} mm",
        "width": f"{width} mm",
        "normal": f"{normal} deg",
        **more,
    }


def force(at=(0, 0, 0), of=(0, 0, -1000)):
    return {"at": [f"{part} mm" for part in at], "force": [f"{part} N" for part in of]}


def carriage(faces, *forces, drive=(0, 0), friction=0.1, **guide):
    drive = {"y": f"{drive[0]} mm", "z": f"{drive[1]} mm"}
    return {
        "guide": {"type": "carriage", "length": "400 mm", "drive": drive, "faces": faces, **guide},
        "materials": {"slider": "bronze", "base": "steel"},
        "friction": friction,
        "loads": [{"speed": "10 mm/s", "forces": list(forces or [force()])}],
    }


FLATS = [face("left", -100, 0), face("right", 100, 0)]
BOXED = [*FLATS, face("near", -120, -90), face("far", 120, 90)]


def box(guide=(), mass="100 kg", at=(0, 0, 0), **sections):
    """Two ways of 400 × 50 mm, 200 mm apart and without play, under one mass."""
    sizes = {"span": "200 mm", "width": "50 mm", "height": "30 mm", "keeper_width": "20 mm"}
    drive = {"y": "0 mm", "z": "0 mm"}
    return {
        "guide": {
            "type": "box",
            "length": "400 mm",
            **sizes,
            "clearance": "0 mm",
            "drive": drive,
            "mounting": "horizontal",
            **dict(guide),
        },
        "masses": [{"name": "table", "mass": mass, "at": [f"{part} mm" for part in at]}],
        "materials": {"slider": "bronze", "base": "steel"},
        "friction": 0,
        "loads": [{"name": "work", "speed": "10 mm/s"}],
        **sections,
    }


def rods(guide=(), **sections):
    """Two rods of Ø20, 200 mm apart, each with two bushes of 25 mm that are 100 mm apart."""
    sizes = {"diameter": "20 mm", "length": "25 mm", "span": "200 mm", "spacing": "100 mm"}
    fitted = {"diametral_clearance": "0.04 mm", "drive": {"y": "0 mm", "z": "0 mm"}}
    return {
        "guide": {"type": "rods", **sizes, **fitted, **dict(guide)},
        "materials": {"slider": "bronze", "base": "steel"},
        "friction": 0,
        "loads": [{"name": "work", "speed": "10 mm/s", "forces": [force()]}],
        **sections,
    }


def cutting(guide=(), **cut):
    """That box, with a cut at its origin unless `cut` says otherwise."""
    cut = {"material": "c45", "at": ["0 mm"] * 3, **cut}
    return box(guide, loads=[{"name": "roughing", "speed": "10 mm/s", "cut": cut}])


def wearing(spec, slider=ARCHARD, base=None, **life):
    """The spec with wear laws and a life: 100 µm within 50 km, unless `life` says otherwise."""
    materials = {}
    for part, law in (("slider", slider), ("base", base)):
        material = spec["materials"][part]
        material = {"from": material} if isinstance(material, str) else material
        materials[part] = {**material, "wear": law} if law else material
    life = {"allowable_wear": "0.1 mm", "target": "50 km", **life}
    return {**spec, "materials": materials, "life": life}


def tribokinetic(m=2, tau0=0.05, B=1e9):
    return {"law": "tribokinetic", "B": B, "m": m, "tau0": f"{tau0!r} MPa", "source": "a test"}


def checked(spec):
    """The result of a spec that is meant to be readable."""
    result = verify.check(spec)
    assert result.verdict != "error", result.messages
    return result


def checks(spec):
    return {check.id: check for check in checked(spec).checks}


def values(spec):
    return {key: value.value for key, value in checked(spec).values.items()}


def calculation(spec):
    """Of a mapping or a path."""
    return calculation_of(checked(spec))


def refusal(spec):
    """The text of the one message that a bad spec draws."""
    (message,) = verify.check(spec).messages
    return message.text


def saved(spec, name="spec.yaml"):
    Path(name).write_text(yaml.safe_dump(spec), encoding="utf-8")
    return name
