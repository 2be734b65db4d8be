"""Keys, and the verdicts of variants against those of the same specs typed out."""

import numpy as np
import pytest

import verify
from tests.designs import HALF_GROOVED, bush, calculation, flat, load, tribokinetic, wearing
from tests.sizing.retyping import retyped
from verify.sizing.keys import find_input
from verify.sizing.variants import Subject, judge_variants

TWO = [load(name="Rough cut", time_share="60 %"), load("5 kN", name="v1.2", time_share="40 %")]
OIL = {"viscosity_40": "68 cSt", "viscosity_100": "9 cSt", "temperature": "30 C"}
FULL = wearing(
    flat(loads=TWO, grooves=HALF_GROOVED, lubricant=OIL), tribokinetic(), extrapolate=True
)


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("Guide.Width", "guide.width"),
        ("loads[1].time share", "loads.1.time_share"),
        ("loads.rough-cut.force", "loads.0.force"),
        ("loads.v1.2.moment", "loads.1.moment"),
        ("materials.base.modulus", "materials.base.modulus"),
        ("guide.count", "guide.count"),
    ],
)
def test_a_key_is_forgiven(typed, key):
    assert find_input(calculation(FULL).design, typed).key == key


@pytest.mark.parametrize("typed", ["guide.widht", "width"])
def test_an_unknown_key_gets_a_suggestion(typed):
    with pytest.raises(verify.Error, match=r"Did you mean `guide\.width`"):
        find_input(calculation(FULL).design, typed)


@pytest.mark.parametrize(
    ("spec", "key", "unit", "size", "numbers"),
    [
        (FULL, "guide.width", "mm", 1, [-1, 0.4, 20, 500, 3001]),
        (FULL, "guide.count", "", 1, [0, 1, 1.5, 9]),
        (FULL, "grooves.pitch", "mm", 1, [2, 2.1, 400, 401]),
        (FULL, "loads.0.time_share", "%", 0.01, [59, 59.5, 60.5, 61]),
        (FULL, "loads.0.force", "kN", 1000, [-1, 0, 5, 90]),
        (FULL, "friction", "", 1, [0, 0.01, 1]),
        (FULL, "lubricant.viscosity_100", "cSt", 1, [9, 68, 70]),
        (wearing(flat()), "loads.0.speed", "mm/s", 1, [0, 1]),
        (bush(), "guide.radial_clearance", "mm", 1, [0, 0.001, 0.05, 6]),
    ],
)
def test_variants_get_the_verdicts_of_check(spec, key, unit, size, numbers):
    judged = judge_variants(Subject(calculation(spec).design), {key: np.array(numbers) * size})
    verdicts = np.where(judged.valid, np.where(judged.passes, "pass", "fail"), "error")
    typed_out = [verify.check(retyped(spec, key, f"{n} {unit}")).verdict for n in numbers]
    assert verdicts.tolist() == typed_out
    assert len(set(typed_out)) > 1
