"""A declaration that lacks a part stops the program, and no slip gives a pass."""

from dataclasses import replace

import numpy as np
import pytest
import yaml

import verify
from tests.designs import box, bush, calculation, checks, flat, values, wearing
from verify.base import _, verbatim
from verify.checks.check import CHECKS, Check, NothingJudged, Remark
from verify.engine import calculate
from verify.formula import Citation, Method, Step, Symbol, constant
from verify.formula.units import MM2, NEWTON, Dimension, Unit, unit
from verify.guides.box import BoxWays
from verify.guides.flat import Flat
from verify.guides.guide import Guide
from verify.guides.ways import WayCarriage
from verify.loads import PlaneLoads
from verify.mechanics.axes import NONE
from verify.mechanics.faces import CarriageFace
from verify.reading.fields import kind
from verify.reading.inputs import InputDefinition
from verify.sizing.variants import Subject, judge_variants
from verify.spec.guide import GUIDE_KINDS
from verify.spec.library_file import with_built_in
from verify.spec.materials import Properties

NAMED = {"id": "new", "title": _("Pressure")}
APPLIES = {"of": classmethod(lambda cls, analysis: cls(analysis))}
CM3_PER_H = Unit("cm3/h", verbatim("cm³/h"), Dimension(0, 3, -1), 1000 / 3600)


@pytest.fixture(autouse=True)
def _nothing_stays_declared():
    checks, kinds = dict(CHECKS), list(GUIDE_KINDS)
    yield
    CHECKS.clear()
    CHECKS.update(checks)
    GUIDE_KINDS[:] = kinds


@pytest.mark.parametrize(
    ("parent", "members", "fault"),
    [
        (Check, NAMED, "lacks `of`"),
        (Check, NAMED | APPLIES | {"id": "pressure"}, "twice"),
        (Check, NAMED | APPLIES | {"rests_on": ("overturnnig",)}, "rests on"),
        (Guide, {"type": kind("new")}, "takes, sketch, geometry, solve"),
        (Flat, {"type": kind("new"), "sketch": "new.svg"}, "new.svg"),
        (Flat, {"type": kind("new"), "takes": frozenset({"grooevs"})}, "no special key"),
        (WayCarriage, {"type": kind("new"), "outline": BoxWays.outline}, "lacks geometry"),
        (WayCarriage, {"type": kind("new"), "geometry": BoxWays.geometry}, "lacks outline"),
    ],
)
def test_a_check_or_a_kind_of_guide_that_lacks_a_part(parent, members, fault):
    before = [*CHECKS, *GUIDE_KINDS]
    with pytest.raises(TypeError, match=fault):
        type("New", (parent,), members)
    assert before == [*CHECKS, *GUIDE_KINDS]


@pytest.mark.parametrize(
    ("spec", "area"),
    [
        (flat({"count": 2}), 2 * 400 * 50),
        (flat({"type": "vee", "angle": "90 deg", "count": 2}), 4 * 400 * 50),
        (bush({"count": 2, "spacing": "300 mm"}), 4 * np.pi * 50 * 100),
        (box(), 2 * 400 * (50 + 30 + 20)),
    ],
)
def test_a_face_knows_its_whole_area(spec, area):
    faces = calculation(spec).analysis.solved.faces
    assert sum(face.area.value for face in faces) == pytest.approx(area)


def test_a_constant_is_given_in_its_own_unit():
    with pytest.raises(TypeError, match="declare it with `constant`"):
        Symbol("Q", _("Force"), 1.5, CM3_PER_H)
    assert constant("Q", _("Force"), 1.5, CM3_PER_H).value == pytest.approx(1500 / 3600)


def test_a_unit_whose_spellings_disagree_with_its_size():
    typed = ("a flow", "cc/h", {"cc/h": 1.0}.get)
    with pytest.raises(ValueError, match="do not read it"):
        unit("cc/h", CM3_PER_H.label, CM3_PER_H.dimension, CM3_PER_H.size, typed=typed)


@pytest.mark.parametrize(
    "members",
    [
        {"criteria": lambda self: ()},
        {"criteria": lambda self: (), "notes": lambda self: [Remark(_("Pressure"))]},
        {"critera": lambda self: (), "notes": lambda self: [Remark(_("Pressure"))]},
        {"advice": lambda self: ()},
    ],
)
def test_a_check_that_applies_must_yield(members):
    type("New", (Check,), NAMED | APPLIES | members)
    with pytest.raises(NothingJudged):
        verify.check(flat())


def test_a_check_that_yields_nothing_stops_a_sweep_too():
    design = calculation(flat()).design
    type("New", (Check,), NAMED | APPLIES | {"criteria": lambda self: ()})
    with pytest.raises(NothingJudged):
        judge_variants(Subject(design), {"guide.width": np.array([40.0, 50.0])})


def test_the_sizes_of_a_face_go_by_keyword():
    with pytest.raises(TypeError, match="positional"):
        CarriageFace("flat", NONE, NONE, NONE, NONE, NONE)


def test_no_carriage_may_have_two_faces_of_one_name():
    def geometry(self):
        return [replace(face, name="way") for face in BoxWays.geometry(self)]

    type("New", (BoxWays,), {"type": kind("new"), "geometry": geometry})
    result = verify.check(box({"type": "new"}))
    assert result.verdict == "error"
    assert "Two faces have the name `way`" in result.messages[0].text


def test_other_slips():
    with pytest.raises(TypeError, match="no spellings"):
        InputDefinition("A", _("Area"), MM2, 1, 2)
    with pytest.raises(ValueError, match="twice"):
        unit("mm2", MM2.label, MM2.dimension)
    for cites in (Method, Citation):
        with pytest.raises(KeyError, match="no reference"):
            cites("Z")


def test_a_material_inherits_every_property_of_its_library_entry():
    numbers = {k: v for k, v in Properties.fields.items() if isinstance(v, InputDefinition)}
    typed = {k: f"{v.high!r} {v.unit.name}".removesuffix(" 1") for k, v in numbers.items()}
    library = yaml.safe_dump({"library": 1, "materials": [{"name": "x", "source": "s", **typed}]})
    spec = yaml.safe_dump(flat(materials={"slider": "x", "base": "steel"}))
    slider = calculate(spec.encode(), with_built_in(library.encode()), "x").design.materials.slider
    assert {name: getattr(slider, name).typed for name in numbers} == typed


def test_a_load_case_of_many_load_sets_is_judged_at_its_worst(monkeypatch):
    def three_sets(_resolver, load, force, case):
        for factor in (1, 2.5, 0.5):
            F = Step("F", _("Force"), factor * force, NEWTON)
            yield PlaneLoads(case=case, position=None, force=F, moment=load.moment)

    monkeypatch.setattr("verify.loads.resolver.Resolver.plane_loads", three_sets)
    spec = wearing(flat())  # 1 MPa, and 100 km
    assert checks(spec)["pressure"].status == "fail"
    assert (values(spec)["pressure.peak"], values(spec)["life.distance"]) == pytest.approx(
        (2.5, 40)
    )
    judged = judge_variants(
        Subject(calculation(spec).design), {"loads.0.force": np.array([16e3, 16.1e3])}
    )
    assert judged.passes.tolist() == [True, False]
    assert judged.utilisation["wear_life"] == pytest.approx([1, 1.00625])
