"""Seeded designs that give every optional input, and often lie at a special point."""

import random
from copy import deepcopy

PAIRS = [
    ("moglice", "sch25"),
    ("turcite-b", "steel"),
    ("c93200", "steel"),
    ("oiles-500", "steel"),
    ("grey-iron", "grey-iron"),
    ("steel", "nylon"),
    ("nylon", "steel"),
]
KINDS = ("flat", "vee", "cylindrical", "saddle", "box", "dovetail")


class Draw(random.Random):
    def size(self, low, high, unit="mm"):
        return f"{low * (high / low) ** self.random():.3g} {unit}"

    def offset(self, most):
        return f"{self.choice([0, round(self.uniform(-most, most))])} mm"

    def point(self):
        return [self.offset(80), self.offset(40), self.size(30, 250)]

    def play(self):
        return self.choice(["0 mm", self.size(0.005, 0.05)])

    def rate(self):
        return {"law": "archard", "rate": self.size(2e-8, 2e-5, "mm3/(N m)"), "source": "a test"}


def design(seed):
    draw, kind = Draw(seed), KINDS[seed % len(KINDS)]
    length = draw.randrange(60, 120) if kind == "cylindrical" else draw.randrange(250, 600)
    stroke = draw.randrange(100, 700)
    room = draw.choice([0.85, 1, 1.5])
    guide = {"type": kind, "length": f"{length} mm", "stroke": f"{stroke} mm"}
    guide["base_length"] = f"{room * (length + stroke) + 250 * (kind == 'cylindrical'):.0f} mm"
    slider, base = ({"from": name} for name in draw.choice(PAIRS))
    for material in (slider, base):
        if draw.random() < 0.5:
            material["wear"] = draw.rate()
    spec = {
        "guide": guide | _sizes(draw, kind),
        "materials": {"slider": slider, "base": base},
        "friction": round(draw.uniform(0.04, 0.25), 2),
        "lubricant": {"grade": "VG 68"},
        "life": {
            "allowable_wear": draw.size(0.02, 0.2),
            "allowable_base_wear": draw.size(0.02, 0.2),
            "target": draw.size(20, 2000, "km"),
        },
    }
    case = {"speed": draw.size(2, 300, "mm/s"), "between": [f"{-stroke / 2} mm", "0 mm"]}
    if kind in ("flat", "vee", "cylindrical"):
        case |= {"force": draw.size(1, 30, "kN"), "moment": draw.size(5, 300, "N m")}
    else:
        spec |= _carried(draw, kind, case)
    if kind == "cylindrical":
        case["thrust"] = draw.size(0.1, 3, "kN")
        slider |= {"modulus": draw.size(5, 120, "GPa"), "poisson": draw.choice([0.1, 0.3, 0.45])}
        base |= {"modulus": "200 GPa", "poisson": 0.3}
        spec["limits"] = {"contact_stress": draw.size(10, 100, "MPa")}
    return spec | {"loads": [case]}


def _sizes(draw, kind):
    if kind in ("flat", "vee"):
        angle = {"angle": "90 deg"} if kind == "vee" else {}
        return {"width": draw.size(15, 60), "second_moment": draw.size(1e5, 1e8, "mm4"), **angle}
    if kind == "cylindrical":
        return {
            "diameter": draw.size(25, 80),
            "radial_clearance": draw.size(0.01, 0.1),
            "spacing": "200 mm",
            "drive_offset": draw.size(10, 500),
            "contact_model": draw.choice(["hertz", "conforming"]),
        }
    own = {
        "saddle": {
            "span": "300 mm",
            "vee_width": draw.size(15, 35),
            "flat_width": draw.size(20, 50),
            "keepers": {"width": "15 mm", "depth": "25 mm", "clearance": draw.play()},
        },
        "box": {
            "span": "250 mm",
            "width": draw.size(30, 60),
            "height": "30 mm",
            "keeper_width": "20 mm",
            "clearance": draw.play(),
        },
        "dovetail": {
            "width": "160 mm",
            "height": draw.size(15, 30),
            "angle": "55 deg",
            "flat_width": draw.size(20, 40),
            "clearance": draw.play(),
        },
    }
    return own[kind] | {
        "drive": {"y": draw.offset(100), "z": draw.offset(40)},
        "mounting": draw.choice(["horizontal", "horizontal", "vertical"]),
        "compliance": draw.size(5, 30, "um/MPa"),
    }


def _carried(draw, kind, case):
    cut = {"material": "c45", "depth": draw.size(0.5, 5), "at": draw.point()}
    if kind == "box":
        cutter = {"width": "40 mm", "diameter": "63 mm", "teeth": 5, "axis": "-z"}
        cut |= {"operation": "milling", "feed": "0.15 mm/tooth", "fixed_to": "base", **cutter}
    else:
        ways = {"cutting": "-z", "passive": "-y", "feed": draw.choice(["+x", "-x"])}
        cut |= {"operation": "turning", "feed": "0.3 mm/rev", "directions": ways}
    case["cut"] = cut
    return {
        "masses": [{"name": "slide", "mass": draw.size(30, 600, "kg"), "at": draw.point()}],
        "accuracy": {
            "at": draw.point(),
            "direction": draw.choice("yz"),
            "allowable_error": draw.size(0.01, 0.3),
            "allowable_deflection": draw.size(0.02, 0.5),
        },
    }


def without_each_key(spec, path=()):
    """Yield each dotted key, with a copy of the spec that lacks it."""
    part = spec
    for key in path:
        part = part[key]
    for key in part if isinstance(part, dict) else range(len(part)):
        if isinstance(part, dict):
            parent = copy = deepcopy(spec)
            for step in path:
                parent = parent[step]
            del parent[key]
            yield ".".join(map(str, (*path, key))), copy
        if isinstance(part[key], dict | list):
            yield from without_each_key(spec, (*path, key))
