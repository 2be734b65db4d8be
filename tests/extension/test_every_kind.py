"""The contract of a kind of guide. A new kind is tested here by its starter, unasked."""

import numpy as np
import pytest
import yaml

import verify
from tests.designs import calculation
from verify.analysis.variants import scaled_loads, varied
from verify.checks import Evaluation
from verify.engine.starters import STARTERS, starter
from verify.language import PLAIN
from verify.pdf.options import report_options
from verify.reading.inputs import Role
from verify.reading.traversal import inputs_of
from verify.report.document import report_of
from verify.sizing.variants import Subject, judge_variants
from verify.spec.design import Design

SPECS = [yaml.safe_load(starter(name)) for name in STARTERS]
BY_KIND = {spec["guide"]["type"]: spec for spec in SPECS if "guide" in spec}


@pytest.fixture(scope="module", params=Design.guide.by_tag)
def spec(request):
    assert request.param in BY_KIND, "every kind of guide needs a starter"
    return BY_KIND[request.param]


@pytest.fixture(scope="module")
def solved(spec):
    return calculation(spec)


def test_its_faces_are_those_that_it_solves_and_each_bears_in_every_case(solved):
    guide, cases = solved.analysis.solved, solved.analysis.loads.cases
    drawn = [(x.name, x.area.value) for x in solved.design.guide.geometry()]
    assert [(x.name, x.area.value) for x in guide.faces] == drawn
    assert len(dict(drawn)) == len(drawn) and all(area > 0 for _name, area in drawn)
    for face in guide.faces:
        assert [contacts[0].load.case for contacts in guide.by_case[face]] == list(cases)


def test_its_pressures_are_enough_to_carry_the_load(solved):
    """The peak over the whole area of the faces is never less than the force across them."""
    guide = solved.analysis.solved
    for load in solved.analysis.loads.sets:
        if hasattr(load, "forces"):
            force = np.hypot(*(sum(x.force[axis].value for x in load.forces) for axis in (1, 2)))
        else:
            force = abs(load.force.value)
        peak = max(x.pressure.value for x in guide.contacts if x.load.case is load.case)
        assert peak * sum(face.area.value for face in guide.faces) >= force * (1 - 1e-9)


def test_it_passes_and_a_hundred_times_its_loads_do_not(solved):
    assert solved.passes and solved.findings["pressure"].status == "pass"
    heavy = Evaluation(varied(solved.design, scaled_loads(solved.design, 100)))
    assert heavy.findings["pressure"].mark in ("fail", "conditional")


def test_variants_of_each_size_are_judged_as_one_design_is(solved):
    sizes = [x for x in inputs_of(solved.design.guide) if x.definition.role is Role.GEOMETRY]
    values = {size.key: np.full(2, size.value) for size in sizes}
    judged = judge_variants(Subject(solved.design), values)
    assert judged.passes.tolist() == [True, True]
    alone = solved.findings["pressure"].governing.comparison.utilisation
    assert judged.utilisation["pressure"] == pytest.approx([alone, alone])


def test_a_wrong_value_for_any_of_its_keys_is_an_error_at_that_key(spec):
    for key in spec["guide"]:
        result = verify.check(spec | {"guide": spec["guide"] | {key: "?"}})
        assert result.verdict == "error" and f"guide.{key}" in result.messages[0].text


def test_its_report_has_its_name_and_its_drawing(solved):
    html = report_of(solved, report_options()).markup()
    assert PLAIN.word(solved.design.guide.title) in html
    assert "<svg" in html.partition('<figure class="sketch">')[2].partition("</figure>")[0]
