"""Choosing another type or material in the form gives a design that works, with nothing stale."""

import re

import pytest
import yaml

from tests.service.test_editing import ROOT, SPECS, after, parts
from verify.base import Text
from verify.engine import check_bytes
from verify.engine.starters import starter
from verify.language import Style
from verify.service.editing import FormEdit, edited
from verify.service.form_parts import FormField
from verify.service.page import MACHINES
from verify.spec.design import Design
from verify.spec.library_file import built_in

LATHE = (ROOT / "specs/lathe-14-inch.yaml").read_text("utf-8")
TESTED = """\
guide: {type: flat, length: 500 mm, width: 50 mm}
materials:
  slider:
    from: rulon-142
    allowable_pressure: 90 MPa
    wear: {law: archard, rate: 1e-9 mm3/(N m)}
  base: {from: sch25, wear: {law: archard, rate: 1e-8 mm3/(N m)}}
friction: 0.01
loads: {force: 10 kN, speed: 1 m/min}
life: {allowable_wear: 0.05 mm, target: 100 km}
"""


def errors(text):
    messages = check_bytes(text.encode(), built_in()).result.messages
    return [each.text for each in messages if each.severity == "error"]


@pytest.mark.parametrize("word", Design.guide.by_tag)
@pytest.mark.parametrize("name", ["lathe-14-inch", "lathe-saddle-moglice", "die-set"])
def test_another_type_is_a_working_design_with_the_same_title(name, word):
    text = (ROOT / f"specs/{name}.yaml").read_text("utf-8")
    changed = after(text, "guide.type", word)
    assert errors(changed) == []
    spec = yaml.safe_load(changed)
    assert (spec["guide"]["type"], spec["title"]) == (word, yaml.safe_load(text)["title"])


def test_another_type_keeps_what_suits_it_and_names_what_it_replaced():
    edit = FormEdit(text=LATHE, action="set", key="guide.type", value="box")
    text, note = edited(edit, built_in())
    old, new = yaml.safe_load(LATHE), yaml.safe_load(text)
    assert [key for key in old if new[key] != old[key]] == ["guide"]
    assert (new["guide"]["stroke"], new["guide"]["length"]) == ("40 in", "18 in")
    assert Style().say(note).endswith("replaced or removed: Guide.")


@pytest.mark.parametrize("word", Design.guide.by_tag)
def test_the_sizes_that_another_type_brings_are_not_taken_for_the_users(word):
    text = "guide: {type: none}\n" + TESTED.partition("\n")[2]
    checks = check_bytes(after(text, "guide.type", word).encode(), built_in()).result.checks
    assert {each.id: each.status for each in checks}["placeholders"] == "warn"


def test_another_material_drops_the_constants_of_the_old_pair():
    spec = yaml.safe_load(after(TESTED, "materials.slider.from", "turcite-b"))
    slider = "turcite-b"
    assert spec["materials"] == {"slider": slider, "base": "sch25"} and "friction" not in spec


def test_a_pair_that_the_library_has_tested_takes_the_librarys_constants():
    spec = yaml.safe_load(after(TESTED, "materials.slider.from", "moglice"))
    assert spec["materials"] == {"slider": "moglice", "base": "sch25"}


def test_a_friction_that_is_lacking_is_asked_for_at_its_own_field():
    found = parts(after(LATHE, "materials.slider.from", "rulon-142"))
    assert [key for key, part in found.items() if part.errors] == ["friction"]


@pytest.mark.parametrize("operation", ["milling", "drilling"])
def test_another_kind_of_cut_keeps_its_place_and_material_and_asks_for_its_axis(operation):
    text = after(LATHE, "loads.0.cut.operation", operation)
    cut = yaml.safe_load(text)["loads"][0]["cut"]
    assert (str(cut["material"]), cut["at"]) == ("1045", ["2 in", "-1.5 in", "7 in"])
    assert [key for key, part in parts(text).items() if part.errors] == ["loads.0.cut.axis"]
    assert errors(after(text, "loads.0.cut.axis", "-z")) == []


def test_a_cuts_directions_are_never_replaced_by_the_defaults_in_silence():
    slant = (ROOT / "specs/slant-bed-lathe.yaml").read_text("utf-8")
    edit = FormEdit(text=slant, action="set", key="loads.0.cut.operation", value="milling")
    text, note = edited(edit, built_in())
    assert "Directions of the forces" in Style().say(note)
    assert errors(after(text, "loads.0.cut.operation", "turning"))


def test_another_slider_changes_the_title_and_drops_the_old_products_data_sheet():
    text = (ROOT / "specs/repair/saddle.yaml").read_text("utf-8")
    spec = yaml.safe_load(after(text, "materials.slider.from", "turcite-b"))
    assert "Moglice" in yaml.safe_load(text)["title"] and "Moglice" not in spec["title"]
    assert set(spec.get("repair", {})) <= {"thickness", "faces", "waste", "candidates"}


@pytest.mark.parametrize("word", ["cylindrical", "flat"])
def test_another_type_keeps_the_life(word):
    assert yaml.safe_load(after(LATHE, "guide.type", word))["life"]["target"] == "5 years"


def test_a_metric_size_can_be_typed_into_any_starting_point():
    for name in MACHINES:
        text = starter(name)
        for key, part in parts(text).items():
            if size := re.fullmatch(r"~([\d.]+) in", getattr(part, "value", "")):
                text = after(text, key, f"{float(size[1]) * 25.4:.2f} mm")
        assert errors(text) == []


def test_a_new_way_and_a_new_point_copy_no_readings():
    text = LATHE + "survey: [{way: vee, profile: [{at: 0 in, wear: 0.004 in}]}]\n"
    text = after(after(text, "survey.0.profile", action="add"), "survey", action="add")
    vee, new = yaml.safe_load(text)["survey"]
    assert (new, vee["profile"][1]) == ({}, {})
    shown = {key for key, part in parts(text).items() if not part.tucked}
    assert {"survey.1.profile", "survey.1.level", "survey.0.profile.1.wear"} <= shown
    assert "survey.1.autocollimator" in shown and "survey.0.autocollimator" not in shown


def test_nor_do_a_new_axis_and_a_new_way_of_an_axis():
    machine = yaml.safe_load(starter("lathe"))
    machine["axes"][1]["survey"] = [{"way": "flat-left", "step": "50 mm", "level": ["0 mm/m"]}]
    text = after(
        after(yaml.safe_dump(machine), "axes.1.survey", action="add"), "axes", action="add"
    )
    _saddle, slide, new = yaml.safe_load(text)["axes"]
    assert slide["survey"][1] == {} and "survey" not in new


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_every_field_has_a_label_in_words(path):
    for key, part in parts(path.read_text("utf-8")).items():
        if isinstance(part, FormField) and not key.startswith("waivers."):
            assert isinstance(part.label, Text)
            assert re.fullmatch(r"[A-Z][^_]+", Style().say(part.label)), key


def test_what_refers_to_an_axis_follows_its_name_as_that_is_typed():
    text = starter("lathe")
    for typed in ("", "Z", "Cross", "Cross slide"):  # through a blank, and the other axis's name
        text = after(text, "axes.1.name", typed)
    text = after(text, "axes.0.name", "Saddle")
    before, now = (check_bytes(x.encode(), built_in()).result for x in (starter("lathe"), text))
    assert now.values["axis.Cross slide.pressure.peak"] == before.values["axis.X.pressure.peak"]
    assert now.values["axis.Saddle.pressure.peak"] == before.values["axis.Z.pressure.peak"]
    assert "# the spindle's direction" in text


def test_a_removed_axis_takes_its_speeds_and_leaves_its_tool_to_be_placed():
    text = after(starter("lathe"), "axes.1", action="remove")
    assert [key for key, part in parts(text).items() if part.errors] == ["tool.carried_by"]


def test_a_way_is_picked_from_the_guides_own():
    text = after(LATHE, "survey", action="add")
    assert {"vee", "flat"} <= parts(text)["survey.0.way"].choices.keys()
    assert "way: vee" in after(text, "survey.0.way", "vee")
