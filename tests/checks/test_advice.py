import pytest

from tests.designs import HALF_GROOVED, checked, checks, flat, load, wearing

CONES = {"type": "cone", "depth": "0.5 mm", "half_angle": "45 deg", "length": "20 mm"}
WAY_OIL = {"anti_stick_slip": True}


@pytest.mark.parametrize(
    ("id", "spec", "status"),
    [
        ("proportion", flat({"length": "300 mm", "overall_width": "200 mm"}), "pass"),
        ("proportion", flat({"length": "300 mm", "overall_width": "201 mm"}), "warn"),
        ("material_pair", flat(), "pass"),
        ("material_pair", flat(materials={"slider": "sch25", "base": "Gray Iron"}), "warn"),
        ("material_pair", flat(materials={"slider": {"name": "Steel"}, "base": "steel"}), "warn"),
        ("stick_slip", flat(loads=[load(speed="3.4 mm/s"), load(speed="0 mm/s")]), "pass"),
        ("stick_slip", flat(loads=[load(), load(speed="3.3 mm/s")]), "warn"),
        ("stick_slip", flat(loads=[load(speed="1 mm/s")], lubricant=WAY_OIL), "info"),
        ("groove_land", flat(grooves={**CONES, "pitch": "4 mm"}), "pass"),
        ("groove_land", flat(grooves={**CONES, "pitch": "3.9 mm"}), "warn"),
        ("groove_life", wearing(flat(grooves=HALF_GROOVED), allowable_wear="1 mm"), "pass"),
        ("groove_life", wearing(flat(grooves=HALF_GROOVED), allowable_wear="1.1 mm"), "warn"),
        ("groove_fraction", flat(grooves=HALF_GROOVED), "info"),
    ],
)
def test_advice_never_fails_a_design(id, spec, status):
    assert checks(spec)[id].status == status
    assert checked(spec).verdict == "pass"


@pytest.mark.parametrize(
    ("id", "spec"),
    [
        ("proportion", flat()),
        ("material_pair", flat(materials={"slider": {"poisson": 0.3}, "base": "steel"})),
        ("stick_slip", flat(loads=[load(speed="0 mm/s")])),
        ("groove_land", flat(grooves=HALF_GROOVED)),
        ("groove_life", flat(grooves=HALF_GROOVED)),
        ("groove_fraction", flat()),
    ],
)
def test_advice_is_given_only_where_it_has_its_inputs(id, spec):
    assert id not in checks(spec)
