"""Small machines, and a way to move one as a whole."""

from copy import deepcopy
from pathlib import Path

import numpy as np
import yaml

from tests.designs import box

ROOT = Path(__file__).parents[2]
LATHE = ROOT / "tests" / "cases" / "stacks" / "lathe.yaml"
STARTERS = sorted((ROOT / "specs" / "machines").glob("*.yaml"))
LIFE = {"allowable_wear": "0.05 mm", "target": "2000 h"}
TRAVEL = {"stroke": "200 mm", "base_length": "700 mm", "compliance": "10 um/MPa"}


def point(*parts):
    return [f"{x:.9g} mm" for x in parts]


def newtons(*parts):
    return [f"{x:.9g} N" for x in parts]


def axis(name, along, z=0, mass=100, at=(0, 0, 40), guide=(), **more):
    """Box ways without play, under one mass."""
    own = box(TRAVEL | dict(guide), f"{mass} kg", (at[0], at[1], at[2] + z), friction=0.1)
    del own["loads"], own["guide"]["mounting"]
    return {"name": name, "origin": point(0, 0, z), "along": along, "up": "+z", **own, **more}


def table(**sections):
    """A table on a saddle, which is pushed by a tool on the frame."""
    return {
        "axes": [axis("Y", "+y"), axis("X", "+x", 100, 60, (30, -20, 50), rides_on="Y")],
        "tool": {"at": point(10, 20, 250)},
        "work": {"carried_by": "X"},
        "loads": [
            {"name": "push", "speeds": {"X": "5 mm/s"}, "force": newtons(900, -400, 700)},
            {
                "name": "rapid",
                "speeds": {"X": "90 mm/s", "Y": "80 mm/s"},
                "accelerations": {"X": "2 m/s2"},
            },
        ],
        "accuracy": {"allowable_deflection": "1 mm"},
        **sections,
    }


def lathe():
    return yaml.safe_load(LATHE.read_bytes())


def moved(machine, degrees=0, shift=(0, 0, 0)):
    """The machine turned about the vertical, and then shifted."""
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    turn, machine = np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]]), deepcopy(machine)

    def turned(typed):
        return turn @ [float(x.split()[0]) for x in typed]

    for each in machine["axes"]:
        each["origin"] = point(*turned(each["origin"]) + shift)
        each["along"] = turn[:, "xyz".index(each["along"][1])].tolist()
    for each in (machine["tool"], *(x for own in machine["axes"] for x in own["masses"])):
        each["at"] = point(*turned(each["at"]) + shift)
    for load in (x for x in machine["loads"] if "force" in x):
        load["force"] = newtons(*turned(load["force"]))
    return machine
