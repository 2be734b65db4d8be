"""The castings drawn around listed faces are each in one piece, on their own side of each face."""

import pytest
import yaml
from matplotlib.path import Path

from tests.designs import BOXED, FLATS, calculation, carriage, face
from verify.engine.starters import starter
from verify.mechanics.axes import direction_of

HANGING = [face("left", -100, 180), face("right", 100, 180)]
SPECS = {name: yaml.safe_load(starter(name)) for name in ("box-way", "vee-and-flat", "press-slide")}
SPECS |= {"flats": carriage(FLATS), "one": carriage(FLATS[:1]), "hanging": carriage(HANGING)}
SPECS["sides"] = carriage(
    [*FLATS, *(x | {"z": "-30 mm", "y": x["y"].replace("120", "130")} for x in BOXED[2:])]
)


@pytest.mark.parametrize("name", SPECS)
def test_each_face_parts_the_bed_from_the_slider(name):
    guide = calculation(SPECS[name]).analysis.guide
    [bed], [slider] = ([Path(part) for part in member] for member in guide.outline()[:2])
    for each in guide.geometry():
        n_y, n_z = direction_of(each.normal.value)
        for side, inside in ((1, [False, True]), (-1, [True, False])):
            point = each.y.value + side * n_y, each.z.value + side * n_z
            assert [member.contains_point(point) for member in (bed, slider)] == inside, each.name
