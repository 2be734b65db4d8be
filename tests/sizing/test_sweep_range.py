import pytest

from tests import designs
from verify import Error
from verify.engine import calculation_of
from verify.sizing.sweep_range import read_range

OIL = {"grade": "ISO VG 68", "viscosity_100": "8.7 mm2/s", "temperature": "86 °F"}
MATERIALS = {"slider": "bronze", "base": {"from": "steel", "hardness": "53 HRC"}}
SPEC = designs.flat({"width": "2 in", "length": "1 ft 4 in"}, lubricant=OIL, materials=MATERIALS)


def read(typed):
    return read_range(calculation_of(designs.checked(SPEC)).design, typed)


@pytest.mark.parametrize(
    ("typed", "unit", "shown", "values", "present"),
    [
        ("guide.width=30mm:6cm:3", "mm", [30, 45, 60], [30, 45, 60], 50.8),
        ("guide.width=1:2:2", "in", [1, 2], [25.4, 50.8], 2),
        ("guide.width = 2 : 1 1/2 in : 2", "in", [2, 1.5], [50.8, 38.1], 2),
        ("guide.length=300:400:2", "mm", [300, 400], [300, 400], 406.4),
        ("loads.0.force=-0,5:0,5:3", "kN", [-0.5, 0, 0.5], [-500, 0, 500], 20),
        ("loads.0.moment=0:2 kN m:2", "kN m", [0, 2], [0, 2e6], 0),
        ("loads.0.moment=0:2:2", "N m", [0, 2], [0, 2e3], 0),
        ("friction=0.1:0.3:3", "", [0.1, 0.2, 0.3], [0.1, 0.2, 0.3], 0.1),
        ("lubricant.temperature=50:104:2", "°F", [50, 104], [10, 40], 86),
        ("materials.base.hardness=48:60:2", "HRC", [48, 60], [4746.42, 6835.24], 53),
    ],
)
def test_a_range_is_read_as_the_spec_would_read_it(typed, unit, shown, values, present):
    steps = read(typed)
    assert (steps.unit, steps.shown.tolist()) == (unit, shown)
    assert steps.values.tolist() == pytest.approx(values, rel=1e-5)
    assert steps.present == pytest.approx(present)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("guide.width", "KEY=FROM:TO:N"),
        ("guide.width=1:2", "KEY=FROM:TO:N"),
        ("guide.width=1:2:0.5", "KEY=FROM:TO:N"),
        ("guide.width=1:2:1", "from 2 to"),
        ("guide.width=1:2:999999999", "from 2 to"),
        ("guide.widht=1:2:3", "Did you mean `guide.width`"),
        ("guide.width=1 in:25.4 mm:3", "are the same"),
        ("guide.width=1:1.00000000001:99", "the same"),
        ("guide.width=30:60mm:3", "One end has no unit"),
        ("guide.width=1kN:2kN:3", "is a force, not a length"),
        ("guide.width=-1:2:3", "not be negative"),
        ("guide.width=nan:2:3", "does not start with a number"),
        ("guide.width=1,250:2:3", "is ambiguous"),
        ("guide.count=1:4:3", "Try N = 4"),
        ("lubricant.temperature=0:40 °C:3", "One end has no unit"),
        ("lubricant.temperature=50 °F:40 °C:3", "both ends in °F"),
    ],
)
def test_a_bad_range_is_refused(typed, said):
    with pytest.raises(Error, match=said):
        read(typed)
