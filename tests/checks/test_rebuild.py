"""The plan for a surveyed bed, and the advice that a built machine may be given."""

from math import sqrt

from pytest import approx

import verify
from tests.beds import SINKS, saddle, tool, way
from tests.designs import calculation, checks, values

RISES = [(0, 0), (700, -10), (1400, 10)]
PLAN = {"clean_up": "0.05 mm", "machined_back": "1 mm"}


def bed(**repair):
    return saddle(way("vee", *SINKS), way("flat", *RISES), repair=repair)


def test_each_way_is_ground_to_its_deepest_wear_below_its_highest_point():
    found = values(bed(**PLAN))
    assert found["rebuild.flat.grind"] == approx(0.02 + 0.05)
    assert found["rebuild.vee.grind"] == approx(0.03 / sqrt(2) + 0.05)  # square to its faces
    assert found["rebuild.vee.layer"] == approx(1.05 + 0.03 / sqrt(2))


def test_a_layer_that_is_given_changes_the_height():
    found = values(bed(**PLAN, thickness="1.5 mm"))
    assert found["rebuild.flat.height"] == approx(0.43)
    assert found["rebuild.vee.height"] == approx(0.45 * sqrt(2) - 0.03)


def test_the_planned_layers_are_held_to_the_data_sheet():
    for limit, status in (("1.07 mm", "pass"), ("1.0705 mm", "fail")):
        assert checks(bed(**PLAN, min_thickness=limit))["layer"].status == status
    assert checks(bed(**PLAN, max_thickness="1.071 mm"))["layer"].status == "fail"


def test_a_plan_needs_a_survey():
    [message] = verify.check(bed(**PLAN) | {"survey": None}).messages
    assert "needs the bed's `survey`" in message.text


def test_regrinding_for_one_direction_is_not_advised_if_it_spoils_the_other():
    # As the vee sinks by 30 µm the flat rises by as much, so the middle keeps its height.
    ways = way("vee", *SINKS), way("flat", *((x, -0.9 * u) for x, u in SINKS))
    spec = saddle(*ways, accuracy=tool("y", (0, 0, 30)) | {"allowable_error": "5 um"})
    assert "13.5 µm along z, where there is now 1.5 µm" in checks(spec)["accuracy"].text


def test_a_surveyed_machine_is_never_told_to_change_its_sizes():
    spec = saddle(way("vee", *SINKS), way("flat"), accuracy=tool(at=(0, 0, 150)))
    assert checks(spec)["accuracy"].status == "fail"
    assert {each.key for each in calculation(spec).remedies} <= {"guide.stroke"}
    assert "span" not in checks(spec)["accuracy"].text
