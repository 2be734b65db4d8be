"""An error stands at its field, and speaks of labels in the reader's language, never of keys."""

import json
import pickle
import re

import pytest
import yaml

import verify
from tests.designs import box, bush, cutting, flat
from tests.machine.machines import LIFE, STARTERS, table
from tests.service.test_editing import ROOT, SPECS, parts
from verify.engine import check_bytes
from verify.language import Style
from verify.service import views
from verify.spec.library_file import built_in

REFUSED = sorted(ROOT.glob("tests/cases/refused/*.yaml"))
OF_A_TERMINAL = re.compile(r"\s--[a-z]|slideway [a-z]|\bindent|\b[a-z]{2,}[._][a-z]{2,}")


def errors(spec, style=None):
    found = parts(yaml.safe_dump(spec, sort_keys=False), style or Style())
    return {key: " ".join(part.errors) for key, part in found.items() if part.errors}


def without_each_key(node):
    """Takes out each key in turn, yields, and puts it back."""
    for key in list(node) if isinstance(node, dict) else ():
        value = node.pop(key)
        yield
        node[key] = value
    for child in node.values() if isinstance(node, dict) else node * isinstance(node, list):
        if isinstance(child, dict | list):
            yield from without_each_key(child)


@pytest.mark.parametrize("path", [*SPECS, *STARTERS[:1]], ids=lambda path: path.stem)
def test_whatever_is_left_out_the_form_says_so_in_ukrainian_and_names_no_key(path):
    spec, said = yaml.safe_load(path.read_bytes()), set()
    for _ in without_each_key(spec):
        said.update(errors(spec, Style("uk")).values())
    assert said
    for text in said:
        assert not OF_A_TERMINAL.search(text) and not re.search(r"\b(needs|the|Give)\b", text), text


@pytest.mark.parametrize("path", [*SPECS, *REFUSED], ids=lambda path: path.stem)
def test_the_form_and_its_results_never_speak_of_keys_flags_or_indentation(path):
    outline = json.loads(views.outline(built_in(), Style(), path.read_bytes()).body)
    html = outline["form"] + re.sub(
        r'(?s)<ul class="messages (?!for-the-form).*?</ul>', "", outline["results"]
    )
    # A user's own text, and a key that the form does not know, stand as they were typed.
    html = re.sub(r"(?s)<(textarea|code|label|button)\b.*?</\1>", "", html)
    assert not OF_A_TERMINAL.findall(re.sub(r"<[^>]*>", " ", html))


def test_what_is_needed_is_marked_and_not_what_needs_it():
    spec = flat(loads=[{"force": "1 kN", "rate": "40/min"}])
    assert errors(spec) == {"guide.stroke": "A “Rate of strokes” needs the guide's “Stroke”."}
    (message,) = verify.check(spec).messages
    assert (message.key, message.text) == ("guide.stroke", "A `rate` needs the guide's `stroke`.")


def test_a_field_of_an_axis_is_marked():
    machine = table()
    del machine["axes"][1]["guide"]["stroke"]
    assert list(errors(machine)) == ["axes.1.guide.stroke"]


def surveyed(spec, last):
    profile = [{"at": at, "wear": "0 mm"} for at in ("0 mm", last)]
    return spec | {"survey": [{"way": "top-left", "profile": profile}]}


BED = {"base_length": "900 mm", "stroke": "200 mm"}
MARKED = {
    "survey.0.profile.1.at": surveyed(box(BED), "950 mm"),
    "guide.stroke_centre": box(BED | {"stroke_centre": "800 mm"}),
    "grooves.type": flat(grooves={}),
    "guide.fit": bush({"fit": None}),
    "loads.0.cut.material.from": cutting(
        operation="turning", depth="1 mm", feed="0.1 mm", material={}
    ),
    "loads.0.speeds.y": table(life=LIFE, loads=[{"speeds": {"X": "5 mm/s"}}]),
}
del MARKED["guide.fit"]["guide"]["radial_clearance"]


@pytest.mark.parametrize("key", MARKED)
def test_the_field_to_correct_is_the_one_marked(key):
    assert list(errors(MARKED[key])) == [key]


def test_the_sizes_in_an_error_are_in_the_readers_units():
    (text,) = errors(box({"width": "254 mm", "span": "127 mm"}), Style(units="us")).values()
    assert re.search(r"“Width.*” 10\sin overlap at a “.*” of 5\sin", text)


def test_a_users_text_is_never_taken_for_a_key():
    (text,) = errors(flat({"width": "`length`"})).values()
    assert "Length" not in text


def test_a_lone_material_is_marked_at_its_list():
    (key,) = errors(flat(materials={"slider": "moglise", "base": "steel"}))
    assert key == "materials.slider.from"


def test_a_message_passes_to_another_process():
    text = yaml.safe_dump(box({"span": "10 mm"})).encode()
    (message,) = check_bytes(text, built_in()).result.messages
    assert pickle.loads(pickle.dumps(message)) == message
