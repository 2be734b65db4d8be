"""A change in the form changes one value, and leaves the rest of the text alone."""

import json
import re
from pathlib import Path

import pytest
import yaml

from verify.base import Error
from verify.engine import check_bytes, is_other_kind
from verify.language import Style
from verify.reading.decoding import decode
from verify.reading.document import read_tree
from verify.reading.tree import ListNode, MappingNode
from verify.service import views
from verify.service.editing import UNSHARED, FormEdit, edited
from verify.service.form import form_of
from verify.service.form_errors import place_errors
from verify.service.form_parts import FormField
from verify.spec.library_file import built_in

ROOT = Path(__file__).parents[2]
ENGLISH = Style()
SPECS = [
    path
    for folder in ("specs", "verify/data/starters")
    for path in sorted((ROOT / folder).glob("*.yaml"))
    if not is_other_kind(path.read_bytes())
]
SHORTHAND = re.compile(r"\.(from|grade|law)$")
FLAT = """\
# A saddle.
id: 007
revision: 1.10
project: null

Guide:
  Type: flat
  Length: 500 mm    # in contact
  Width: 50 mm

# From the library.
materials: {slider: moglice, base: sch25}

loads:
  - &cut {name: cut, force: 10 kN, speed: 0.3 m/min}
  - {<<: *cut, name: again}

# The end.
"""


def after(text, key, value="", action="set"):
    return edited(FormEdit(text=text, action=action, key=key, value=value), built_in()).text


def values(text):
    """By dotted key, with a shorthand under the key that it stands for."""

    def leaves(node, key):
        if isinstance(node, MappingNode | ListNode):
            children = node.values.items() if isinstance(node, MappingNode) else enumerate(node)
            for name, child in children:
                yield from leaves(child, f"{key}.{name}".lstrip("."))
        elif not node.is_null:
            yield SHORTHAND.sub("", key), node.text

    faults = []
    found = dict(leaves(read_tree(text.encode(), faults), ""))
    assert not faults
    return found


def parts(text, style=ENGLISH):
    form = form_of(read_tree(text.encode(), []))
    place_errors(form, check_bytes(text.encode(), built_in()).result.messages, style)
    return {part.key: part for part in form.walk()}


def comments(text):
    return [line.partition("# ")[2] for line in text.splitlines() if "# " in line]


@pytest.fixture(scope="module")
def fields_to_set():
    """Of each spec: every filled field, a blank one in each section, and any that is new."""
    chosen, keys = {path: [] for path in SPECS}, set()
    for path in SPECS:
        sections = set()
        fields = [x for x in parts(path.read_text("utf-8")).values() if isinstance(x, FormField)]
        for field in fields:
            section = field.key.rpartition(".")[0]
            if field.value or section not in sections or field.key not in keys:
                chosen[path].append(field)
            if not field.value:
                sections.add(section)
                keys.add(field.key)
    return chosen


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_every_field_can_be_set_and_changes_one_value(path, fields_to_set):
    text = path.read_text("utf-8")
    before, fields = values(text), fields_to_set[path]
    assert len([field for field in fields if field.value]) == len(before.keys() - {"format"})
    for field in fields:
        changed = after(text, field.key, "12.5 new")
        key = SHORTHAND.sub("", field.key)
        filled = {key: value for key, value in values(changed).items() if value}  # of a new vector
        assert filled == before | {key: "12.5 new"}, field.key
        assert comments(changed) == comments(text), field.key


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/cases/typed/*.yaml")), ids=lambda p: p.stem
)
def test_a_file_as_people_type_it_can_be_edited(path):
    text = decode(path.read_bytes())[0]
    for key in ("guide.width", "guide.stroke"):
        assert values(after(text, key, "40 mm")) == values(text) | {key: "40 mm"}


def test_a_value_is_replaced_where_it_stands():
    assert after(FLAT, "guide.length", "2 ft") == FLAT.replace("500 mm", "2 ft")


@pytest.mark.parametrize("space", [" ", "\N{NO-BREAK SPACE}"])
def test_a_new_key_adds_one_line(space):
    assert after(FLAT.replace(": ", f":{space}"), "guide.count", "2") == FLAT.replace(
        "50 mm\n", "50 mm\n  count: 2\n"
    )


TEXTS = ["1.10", "007", "null", "~", "NO", "a # b", "a: b", "1,5 kN", "a, b", "[x", "}", "*a", "&a"]
TEXTS += ["- a", "!x", '3"', "'", "\\n", "two\nlines", "<<", "“5”", "Станина 😀", "x\nid: y", "|"]


@pytest.mark.parametrize("typed", TEXTS)
@pytest.mark.parametrize("key", ["id", "title", "loads.1.name", "loads.1.moment"])
def test_text_stays_as_typed(key, typed):
    changed = after(FLAT, key, typed)
    assert values(changed) == values(FLAT) | {key: typed}
    assert values(after(changed, key, "next")) == values(FLAT) | {key: "next"}


@pytest.mark.parametrize("key", ["loads.0.force", "loads.1.force", "loads.0.moment"])
def test_an_alias_does_not_carry_a_change_to_another_load(key):
    text, note = edited(FormEdit(text=FLAT, action="set", key=key, value="3 kN"), built_in())
    assert values(text) == values(FLAT) | {key: "3 kN"}
    assert note == (None if "&cut" in text else UNSHARED)
    assert comments(text) == comments(FLAT)


def test_a_merged_key_in_another_letter_case_is_not_doubled():
    text = FLAT.replace("name: again", "Name: again")
    assert values(after(text, "loads.0.force", "1 N")) == values(text) | {"loads.0.force": "1 N"}


def test_an_emptied_field_is_absent_and_keeps_its_place():
    emptied = after(FLAT, "guide.length", " ")
    assert parts(emptied)["guide.length"].errors == ["Fill this in."]
    assert after(emptied, "guide.length", "500 mm") == FLAT
    assert "loads.1.force" not in values(after(FLAT, "loads.1.force", ""))


def test_a_shorthand_stays_one_until_it_needs_a_second_key():
    dk6 = yaml.safe_load(after(FLAT, "materials.slider.from", "dk6"))
    assert dk6["materials"] == {"slider": "dk6", "base": "sch25"}
    assert "slider: {from: moglice, poisson: 0.3}" in after(FLAT, "materials.slider.poisson", "0.3")


def test_json_stays_json():
    spec = {"revision": 1.5, "guide": {"type": "flat", "count": 2}, "title": "é"}
    text = json.dumps(spec, indent="\t").replace("1.5", "1.10")
    assert after(text, "guide.count", "3") == text.replace(": 2", ': "3"')
    added = json.loads(after(text, "guide.width", "5 mm"))
    assert added == {**spec, "revision": "1.10", "guide": {**spec["guide"], "width": "5 mm"}}


def test_a_key_left_from_another_type_can_be_removed():
    rod = FLAT.replace("flat", "cylindrical")
    assert parts(rod)["guide.width"].errors and parts(rod)["guide.diameter"].errors
    assert "guide.width" not in values(after(rod, "guide.width", action="remove"))


@pytest.mark.parametrize("key", ["loads", "guide.faces", "loads.0.forces"])
def test_an_entry_is_added_as_a_nameless_copy_and_removed_again(key):
    text = (ROOT / "verify/data/starters/box-way.yaml").read_text("utf-8")
    count = len(parts(text)[key].parts)
    last, new = f"{key}.{count - 1}.", f"{key}.{count}."
    copy = {k.replace(last, new): v for k, v in values(text).items() if k.startswith(last)}
    del copy[f"{new}name"]
    added = after(text, key, action="add")
    assert values(added) == values(text) | copy
    assert values(after(added, new[:-1], action="remove")) == values(text)


def test_removing_an_anchor_keeps_what_drew_on_it():
    text = after(FLAT, "loads.0", action="remove")
    assert yaml.safe_load(text)["loads"] == [
        {"name": "again", "force": "10 kN", "speed": "0.3 m/min"}
    ]


def test_removing_the_last_entry_keeps_the_comment_under_it():
    assert comments(after(FLAT, "loads.1", action="remove")) == comments(FLAT)


def test_a_lone_load_becomes_a_list():
    text = after("loads: {force: 1 kN}\n", "loads", action="add")
    assert yaml.safe_load(text) == {"loads": [{"force": "1 kN"}] * 2}


def test_sections_are_added_and_removed():
    text = after(after(FLAT, "life", action="add"), "life.target", "5 km")
    assert values(text) == values(FLAT) | {"life.target": "5 km"}
    assert after(text, "life", action="remove") == FLAT


def test_a_new_vector_invents_no_zeros():
    text = after("guide: {type: carriage}\nloads: [{}]", "loads.0.forces", action="add")
    text = after(text, "loads.0.forces.0.at.1", "5 mm")
    assert yaml.safe_load(text)["loads"] == [{"forces": [{"at": ["", "5 mm", ""]}]}]


@pytest.mark.parametrize(
    ("text", "key"),
    [
        (FLAT, "loads.7.force"),
        (FLAT, "guide"),
        ("- a", "id"),
        ("{", "id"),
        (FLAT + "id: b", "title"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(text, key):
    with pytest.raises(Error):
        after(text, key, "x")


def test_a_load_offers_only_what_its_guide_takes():
    assert "loads.0.forces" not in parts(FLAT)
    carriage = parts((ROOT / "specs/dovetail-cross-slide.yaml").read_text("utf-8"))
    assert not {"loads.0.force", "loads.0.moment"} & carriage.keys()
    assert parts(FLAT.replace("flat", "dovetail"))["loads.0.force"].removable


def test_an_error_stands_at_each_field_that_shares_it():
    found = parts(FLAT.replace("10 kN", "10 kg"))
    faulty = {key: len(part.errors) for key, part in found.items() if part.errors}
    assert faulty == {"loads.0.force": 1, "loads.1.force": 1}


def test_a_remedy_is_in_the_specs_own_unit_and_decimal_mark():
    # 10 kN on 500 mm at 2 MPa needs 10 mm, which is 0.3937 in.
    text = FLAT.replace("50 mm", "0,25 in") + "limits: {pressure: 2 MPa}\n"
    remedies = json.loads(views.figures(built_in(), Style(), text.encode()).body)["remedies"]
    assert "Width of a face at least 0,394" in remedies
    assert 'data-key="guide.width" data-value="0,3940 in"' in remedies
    assert (
        check_bytes(after(text, "guide.width", "0,3940 in").encode(), built_in()).result.verdict
        == "pass"
    )


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/cases/refused/*.yaml")), ids=lambda p: p.stem
)
def test_a_bad_spec_has_no_verdict_and_a_line_to_mend(path):
    outline = json.loads(views.outline(built_in(), Style(), path.read_bytes()).body)
    assert outline["verdict"] == "error" and outline["lines"]
    assert "PASS" not in outline["summary"]


def test_a_stray_dotted_key_cannot_be_taken_for_a_field():
    width = parts(FLAT + "guide.width: 1 mm\n")["guide.width"]
    assert (width.value, width.removable) == ("50 mm", False)
