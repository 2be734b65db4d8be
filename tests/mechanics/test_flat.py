from math import nan, radians

import pytest
from pytest import approx

from tests.mechanics.terms import mm, mm_per_s, newton_mm, newtons, number
from verify.mechanics import flat

SEATINGS = [  # on 300 × 50 mm: force, moment, peak pressure, length in contact
    (15_000, 0, 1, 300),
    (15_000, 375_000, 1.5, 300),
    (15_000, -375_000, 1.5, 300),
    (15_000, 750_000, 2, 300),  # e = l/6
    (15_000, 1_500_000, 4, 150),  # the linear formula would give 3
    (15_000, 2_250_000, nan, 0),  # e = l/2
    (15_000, -9_000_000, nan, 0),
    (0, 0, 0, 300),
    (0, 1, nan, 0),
    (-1, 0, nan, 0),
]


@pytest.mark.parametrize(
    ("F", "M", "peak", "length"), [*SEATINGS, [list(each) for each in zip(*SEATINGS, strict=True)]]
)
def test_seating_singly_and_as_arrays(F, M, peak, length):
    seating = flat.seating(newtons(F), newton_mm(M), mm(300))
    assert flat.peak_pressure(seating, mm(50)).value == approx(peak, nan_ok=True)
    assert flat.line_load(seating).value / 50 == approx(peak, nan_ok=True)
    assert seating.contact_length.value == approx(length)


def test_lift_off_is_not_credited_to_the_paper():
    seatings = [flat.seating(newtons(1), newton_mm(M), mm(300)) for M in (50, 51)]
    assert [seating.method.source for seating in seatings] == ["A", None]


def test_guides_share_the_load():
    assert [x.value for x in flat.share(newtons(900), newton_mm(60), number(3))] == [300, 20]


def test_each_face_of_a_60_degree_vee_takes_its_whole_load_and_friction_doubles():
    gamma = number(radians(60))
    shares = flat.vee_share(newtons(900), newton_mm(60), number(3), gamma)
    assert [x.value for x in shares] == approx([300, 20])
    assert flat.friction_force(number(0.1), newtons(900)).value == approx(90)
    assert flat.friction_force(number(0.1), newtons(900), gamma).value == approx(180)


def test_the_allowable_pressure_steps_up_at_50_mm_per_s():
    speeds = mm_per_s([0, 49.999, 50 - 1e-11, 50, 500])
    assert list(flat.pressure_allowed_at(speeds).value) == [2, 2, 5, 5, 5]
