"""What must hold of whole designs, of every kind: no pass by omission, and no jumps."""

import numpy as np
import pytest

import verify
from tests.designs import calculation
from tests.random_designs import design, without_each_key
from verify.reading.traversal import inputs_of
from verify.sizing.sweep import Variants
from verify.sizing.variants import Subject, judge_variants

# Without one of these, a spec asks less or describes another design.
LOADS_AND_REQUIREMENTS = (
    *("loads.0.moment", "loads.0.thrust", "loads.0.cut", "masses", "guide.spacing"),
    *("life", "life.allowable_base_wear", "limits", "limits.contact_stress"),
    *("accuracy", "accuracy.allowable_error", "accuracy.allowable_deflection"),
)


def is_known_otherwise(key, lesser):
    """Whether the library has what was left out, or it is the wear of a mere counterface."""
    design = calculation(lesser).design
    if any(x.origin == "library" and x.key.startswith(key) for x in inputs_of(design)):
        return True
    return key == "materials.slider.wear" and design.only_the_base_wears


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 7, 8, 9, 10, 23, 24, 41])  # two of each kind
def test_leaving_out_a_fact_never_turns_a_failure_into_a_plain_pass(seed):
    whole = verify.check(spec := design(seed))
    failed = {check.id for check in whole.checks if check.status == "fail"}
    assert failed, "choose a seed whose design fails"
    for key, lesser in without_each_key(spec):
        if key in LOADS_AND_REQUIREMENTS or (result := verify.check(lesser)).verdict == "error":
            continue
        # Each failure must leave its own trace, so that another cannot hide a wrong pass.
        doubts = {each.check for each in set(result.conditions) - set(whole.conditions)}
        traces = {check.id for check in result.checks if check.status == "fail"} | doubts
        assert failed <= traces or traces - failed or is_known_otherwise(key, lesser), key


@pytest.mark.parametrize("seed", range(24))
def test_a_tiny_change_of_a_size_a_clearance_or_a_position_makes_no_result_jump(seed):
    typed = calculation(design(seed)).design
    sizes = [x for x in inputs_of(typed) if x.origin == "spec" and x.unit.name in ("mm", "um")]
    nudges = 1e-7 * np.eye(len(sizes), len(sizes) + 1, k=1)  # variant 0 is the design itself
    for sign in (1, -1):
        values = {x.key: x.value + sign * row for x, row in zip(sizes, nudges, strict=True)}
        for name, result in Variants((), judge_variants(Subject(typed), values)).values().items():
            shown = result.value / result.unit.size
            floor = {"um": 0.5, "N": 0.5, "MPa": 1e-3}.get(result.unit.name, 0)
            is_near = np.isclose(shown, shown[0], rtol=0.02, atol=floor) | np.isnan(
                shown + shown[0]
            )
            jumps = [x.key for x, near in zip(sizes, is_near[1:], strict=True) if not near]
            assert jumps == [], name
