"""A declaration that lacks a part stops the program, and no slip gives a pass."""

import numpy as np
import pytest
import yaml

from tests.designs import calculation, checks, flat, values, wearing
from verify.base import _
from verify.checks.check import CHECKS, Check
from verify.engine import calculate
from verify.formula import Method, Step
from verify.formula.units import MM2, NEWTON, unit
from verify.guides.flat import Flat
from verify.guides.guide import Guide
from verify.loads import LoadSet
from verify.reading.fields import kind
from verify.reading.inputs import InputDefinition
from verify.sizing.variants import judge_variants
from verify.spec.design import Limits
from verify.spec.guide import GUIDE_KINDS
from verify.spec.library_file import with_built_in
from verify.spec.materials import Properties

NAMED = {"id": "new", "title": _("Pressure")}
CRITERIA = {"criteria": lambda self: ()}


@pytest.mark.parametrize(
    ("parent", "members", "fault"),
    [
        (Check, NAMED, "no criteria"),
        (Check, NAMED | CRITERIA | {"id": "pressure"}, "twice"),
        (Check, NAMED | CRITERIA | {"rests_on": ("overturnnig",)}, "rests on"),
        (Guide, {"type": kind("new")}, "curved, load_keys, sketch, distribute"),
        (Flat, {"type": kind("new"), "sketch": "new.svg"}, "new.svg"),
    ],
)
def test_a_check_or_a_kind_of_guide_that_lacks_a_part(parent, members, fault):
    before = [*CHECKS, *GUIDE_KINDS]
    with pytest.raises(TypeError, match=fault):
        type("New", (parent,), members)
    assert before == [*CHECKS, *GUIDE_KINDS]


def test_other_slips():
    with pytest.raises(TypeError, match="no spellings"):
        InputDefinition("A", _("Area"), MM2, 1, 2)
    with pytest.raises(TypeError, match="already has"):
        Limits.add_field("pressure", Properties.modulus)
    with pytest.raises(ValueError, match="twice"):
        unit("mm2", MM2.label, MM2.dimension)
    with pytest.raises(KeyError, match="no reference"):
        Method("Z")


def test_a_material_inherits_every_property_of_its_library_entry():
    numbers = {k: v for k, v in Properties.fields.items() if isinstance(v, InputDefinition)}
    typed = {k: f"{v.high!r} {v.unit.name}".removesuffix(" 1") for k, v in numbers.items()}
    library = yaml.safe_dump({"library": 1, "materials": [{"name": "x", "source": "s", **typed}]})
    spec = yaml.safe_dump(flat(materials={"slider": "x", "base": "steel"}))
    slider = calculate(spec.encode(), with_built_in(library.encode()), "x").design.materials.slider
    assert {name: getattr(slider, name).typed for name in numbers} == typed


def test_a_load_case_of_many_load_sets_is_judged_at_its_worst(monkeypatch):
    def three_sets(_resolver, load, case):
        for factor in (1, 2.5, 0.5):
            yield LoadSet(
                case,
                None,
                Step("F", _("Force"), factor * load.force, NEWTON),
                load.moment,
                None,
                (),
            )

    monkeypatch.setattr("verify.loads.resolving._Resolver.sets", three_sets)
    spec = wearing(flat())  # 1 MPa, and 100 km
    assert checks(spec)["pressure"].status == "fail"
    assert (values(spec)["pressure.peak"], values(spec)["life.distance"]) == pytest.approx(
        (2.5, 40)
    )
    judged = judge_variants(calculation(spec).design, {"loads.0.force": np.array([16e3, 16.1e3])})
    assert judged.passes.tolist() == [True, False]
    assert judged.utilisation["wear_life"] == pytest.approx([1, 1.00625])
