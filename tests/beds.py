"""Small specs of surveyed beds. The box of `designs.py` runs 1000 mm on a base of 1400."""

from tests.designs import box

BED = {"base_length": "1400 mm", "stroke": "1000 mm", "clearance": "0.02 mm"}
SADDLE = {"type": "saddle", "span": "200 mm", "vee_width": "20 mm", "flat_width": "30 mm"}
SINKS = [(0, 0), (400, 0), (1000, 30), (1400, 30)]


def way(name, *points, word="wear"):
    """Of (mm, µm), or else unworn."""
    points = points or [(0, 0), (1400, 0)]
    return {"way": name, "profile": [{"at": f"{x} mm", word: f"{u} um"} for x, u in points]}


def tool(direction="y", at=(0, 0, 85), **limits):
    limits = limits or {"allowable_error": "0.02 mm"}
    return {"at": [f"{x} mm" for x in at], "direction": direction, **limits}


def surveyed(*ways, guide=(), accuracy=None, **more):
    return box(BED | dict(guide), survey=list(ways), accuracy=accuracy or tool(), **more)


def saddle(*ways, **more):
    spec = surveyed(*ways, **more)
    kept = ("length", "drive", "mounting", "base_length", "stroke")
    return spec | {"guide": {key: spec["guide"][key] for key in kept} | SADDLE}


OTHERS = [way("top-right"), way("side")]
