"""Changes and their effects. `flat()` bears 20 kN on 400 × 50 mm: 1 MPa, against 2 MPa."""

import datetime

import pytest
import yaml

from tests.cylinders import fitted
from tests.designs import ARCHARD, bush, checked, flat, load, tribokinetic, wearing
from verify.base import PACKAGE
from verify.comparison import compare
from verify.comparison.effects import FOLLOWS, NOT_ALONE, TOO_MANY
from verify.engine import StoredDesign, calculate, calculation_of
from verify.language import PLAIN
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.signoff.archived import ArchivedPdf
from verify.signoff.audit import audit
from verify.spec.library_file import built_in

DAY = datetime.date(2026, 3, 2)


def stored(spec):
    return StoredDesign.of(calculation_of(checked(spec)))


def effects(old, new):
    return {effect.change.key: effect for effect in compare(stored(old), stored(new)).inputs}


def after(effect, id):
    return next(shift.new for shift in effect.shifts if shift.id == id).governing


def starter(name):
    return yaml.safe_load((PACKAGE / "data" / "starters" / f"{name}.yaml").read_bytes())


@pytest.mark.parametrize(
    "respelt",
    [
        flat({"width": "5 cm", "length": "0,4 m"}),
        flat({"count": 1}, loads=load("20000 N", "0.6 m/min", moment="0 N m"), format=1),
        flat(materials={"slider": {"from": "Bronze"}, "base": "STEEL"}, limits={}),
    ],
)
def test_another_spelling_is_no_change(respelt):
    comparison = compare(stored(flat()), stored(respelt))
    assert comparison.inputs == comparison.descriptions == []
    assert not any(shift.moved for shift in comparison.checks)


def test_an_alias_and_an_encoding_are_no_change():
    def revision(base, encoding):
        spec = flat(materials={"slider": "moglice", "base": base})
        data = yaml.safe_dump(spec, allow_unicode=True).encode(encoding)
        return StoredDesign.of(calculate(data, built_in(), base))

    comparison = compare(revision("sch25", "utf-8"), revision("СЧ25", "utf-16"))
    assert comparison.inputs == comparison.descriptions == []


@pytest.mark.parametrize("named", [True, False])
def test_reordering_is_no_change(named):
    old, new = starter("box-way"), starter("box-way")
    for case in [*old["loads"], *new["loads"]] if not named else ():
        for entry in (case, *case["forces"]):
            entry.pop("name", None)
    for entries in (new["guide"]["faces"], new["loads"], *(x["forces"] for x in new["loads"])):
        entries.reverse()
    comparison = compare(stored(old), stored(new))
    assert comparison.inputs == comparison.descriptions == []
    assert not any(shift.moved for shift in comparison.checks)


def test_each_change_has_its_own_effect():
    found = effects(flat(), flat({"width": "40 mm"}, loads=[load("30 kN")]))
    assert {key: effect.change.fraction for key, effect in found.items()} == pytest.approx(
        {"guide.width": -0.2, "loads.#1.force": 0.5}
    )
    assert after(found["guide.width"], "pressure").value.value == pytest.approx(1.25)
    assert after(found["loads.#1.force"], "pressure").value.value == pytest.approx(1.5)


def test_a_required_wear_rate_is_compared_as_a_rate():
    """K = 0.1 mm / (50 km × p), at 1 MPa and then at 2."""
    old, new = (wearing(flat(loads=load(force)), "unknown") for force in ("20 kN", "40 kN"))
    (effect,) = effects(old, new).values()
    shift = next(each for each in effect.shifts if each.id == "wear_life")
    assert PLAIN.say(shift.text) == "2×10⁻⁶ mm³/(N·m) → 1×10⁻⁶ mm³/(N·m)"
    assert shift.cells[2] == ("—", "—")


def test_a_moved_case_is_changed_in_its_old_place():
    old = flat(loads=[load(name="cut"), load("2 kN", name="rapid")])
    new = flat(loads=[load("2 kN", name="rapid"), load("10 kN", name="cut")])
    [(key, effect)] = effects(old, new).items()
    assert key == "loads.cut.force"
    assert after(effect, "pressure").value.value == pytest.approx(0.5)


def test_added_and_removed_cases():
    old = flat(loads=[load(name="cut"), load("2 kN", name="rapid")])
    new = flat(loads=[load("2 kN", name="rapid"), load("36 kN", name="crash")])
    found = effects(old, new)
    assert [effect.change.kind for effect in found.values()] == ["added", "removed"]
    assert after(found["loads.crash"], "pressure").value.value == pytest.approx(1.8)
    assert after(found["loads.cut"], "pressure").value.value == pytest.approx(0.1)


def test_names_and_titles_stand_apart():
    new = flat(title="Saddle", loads=[load(name="cut")])
    comparison = compare(stored(flat()), stored(new))
    assert comparison.inputs == []
    assert [change.key for change in comparison.descriptions] == ["title", "loads.cut.name"]


def test_another_kind_of_space_is_no_change():
    comparison = compare(stored(flat(title="Main saddle")), stored(flat(title="Main\u00a0saddle")))
    assert comparison.descriptions == []


def test_a_part_of_a_force_is_named_by_its_axis():
    old, new = starter("box-way"), starter("box-way")
    case = new["loads"][0]
    case["forces"][0]["at"][1] = "7 mm"
    assert list(effects(old, new)) == [
        f"loads.{case['name']}.forces.{case['forces'][0]['name']}.at.y"
    ]


def test_a_fit():
    effect = effects(fitted("H9/d9"), fitted("H11/c11"))["guide.fit"]
    assert (effect.change.old.typed, effect.change.new.typed) == ("H9/d9", "H11/c11")
    assert effect.shifts


def test_what_cannot_be_applied_alone():
    def shared(*shares):
        return wearing(flat(loads=[load(name=x, time_share=f"{x} %") for x in shares]))

    old, new = shared(60, 40), shared(60, 40)
    new["loads"][0]["time_share"], new["loads"][1]["time_share"] = "70 %", "30 %"
    for found in (
        effects(old, new),
        effects(flat(), flat({"type": "vee", "angle": "90 deg"})),
        effects(wearing(flat(), ARCHARD), wearing(flat(), tribokinetic())),
    ):
        assert len(found) >= 2
        assert all(effect[1:] == (None, NOT_ALONE) for effect in found.values())


def test_a_waiver():
    old = flat(loads=[load(moment="1500 N m")])  # 75 mm off centre, beyond l/6
    [effect] = effects(old, {**old, "waivers": {"lift_off": "The gib holds it"}}).values()
    assert effect.change.key == "waivers.lift_off"
    assert [(shift.id, shift.turned) for shift in effect.shifts] == [("lift_off", True)]


def test_a_material_brings_its_values():
    found = effects(flat(), flat(materials={"slider": "bronze", "base": "sch25"}))
    assert found["materials.base.from"].shifts is not None
    assert found["materials.base.modulus"].remark == FOLLOWS


def test_a_library_value_that_differs():
    old = stored(bush(materials={"slider": "bronze", "base": "steel"}))
    new = old._replace(library=old.library.replace(b"210 GPa", b"105 GPa"))
    [effect] = compare(old, new).inputs
    assert (effect.change.key, effect.change.new.origin) == ("materials.base.modulus", "library")
    assert effect.change.fraction == pytest.approx(-0.5)
    assert effect.shifts


def test_trials_are_limited(monkeypatch):
    monkeypatch.setattr("verify.comparison.effects.MOST_CONTACTS", 10)
    found = effects(flat(), flat({"width": "40 mm", "length": "1 m"}))
    assert [effect.remark for effect in found.values()] == [None, TOO_MANY]


def test_a_revised_report_passes_its_audit():
    old = stored(flat(revision="✓ <b>A"))
    pdf = report_of(
        calculation_of(checked(flat({"width": "20 mm"}))), ReportOptions(DAY), old
    ).as_pdf()
    first, second, *_rest = (" ".join(text.split()) for text in ArchivedPdf(pdf).texts)
    assert "inputs changed: 1; checks with another status: 1" in first
    assert "1 MPa → 2.5 MPa" in second
    assert "✓ <b>A" in second
    assert audit(pdf).verdict == "pass"


def test_a_report_says_when_no_input_changed():
    calculation = calculation_of(checked(flat({"width": "5 cm"})))
    assert (
        "No input changed." in report_of(calculation, ReportOptions(DAY), stored(flat())).markup()
    )
    assert "previous revision" not in report_of(calculation, ReportOptions(DAY)).markup()


@pytest.mark.parametrize("name", ["flat", "vee", "cylindrical", "dovetail", "box-way"])
def test_the_effect_of_a_lone_change_is_the_whole_difference(name):
    old = starter(name)
    for new in (
        {**old, "guide": {**old["guide"], "length": "333 mm"}},
        {**old, "limits": {**old.get("limits", {}), "pressure": "0.7 MPa"}},
    ):
        comparison = compare(stored(old), stored(new))
        [effect] = comparison.inputs
        whole = [shift.text for shift in comparison.checks if shift.moved]
        assert whole
        assert [shift.text for shift in effect.shifts] == whole
