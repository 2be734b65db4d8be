"""A slider whose wear is not known, on a face at 1 MPa that may lose 0.1 mm."""

import pytest
from pytest import approx

from tests.designs import checked, flat, load, values, wearing


def test_the_rate_is_the_allowance_over_the_target_and_the_mean_pressure():
    # A quarter of the distance runs at 1 MPa and the rest at 0.2, which is 0.4 on average.
    loads = [load(time_share=0.5), load("4 kN", "30 mm/s", time_share=0.5)]
    found = values(wearing(flat(loads=loads), "unknown"))
    assert found["life.required_rate"] == approx(0.1 / (50_000 * 0.4))
    assert "life.distance" not in found


@pytest.mark.parametrize(("target", "verdict"), [("100000 km", "pass"), ("100001 km", "fail")])
def test_a_rate_that_no_material_reaches_fails(target, verdict):
    assert checked(wearing(flat(), "unknown", target=target)).verdict == verdict


def test_a_pair_without_constants_is_taken_as_unknown():
    assert values(wearing(flat(), None)) == values(wearing(flat(), "unknown"))


def test_strokes_give_the_speed_and_the_distance():
    spec = flat({"stroke": "50 mm"}, loads=[{"force": "20 kN", "rate": "60 strokes/min"}])
    found = values(wearing(spec, target="0.5 million strokes"))
    assert (found["wear.at_target"], found["life.hours"]) == approx((50, 100 / 0.36))
