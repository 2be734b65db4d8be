"""Spoils each key of each example in turn. A crash or a NumPy warning fails the test."""

import json
from functools import reduce
from operator import getitem

import pytest
import yaml

from tests.inputs import one_of_each
from tests.spec.samples import EXAMPLES, checked
from verify.engine import read_design
from verify.outputs import as_json
from verify.spec.design import Design
from verify.spec.library_file import built_in

# The keys that the examples leave out.
OTHER_KEYS = """
format: 1
people: {prepared: Designer}
guide: {type: vee, length: 400 mm, width: 40 mm, angle: 90 deg, stroke: 900 mm}
materials:
  slider:
    name: Own composite
    source: Own tests
    modulus: 5 GPa
    poisson: 0.4
    allowable_pressure: 9 MPa
    allowable_contact_stress: 50 MPa
    wear: {law: tribokinetic, B: 1.1e9, m: 1.9, tau0: 0.05 MPa,
           min_pressure: 1 MPa, max_pressure: 9 MPa}
  base: {from: steel, hardness: 60 HRC, wear: {law: dimensionless, coefficient: 2e-8}}
friction: 0.08
lubricant: {viscosity_40: 68 cSt, viscosity_100: 9 cSt, temperature: 30 C}
grooves: {type: cone, depth: 0.5 mm, pitch: 9 mm, half_angle: 60 deg, path_radius: 200 mm}
loads: [{force: 20 kN, moment: 100 N m, speed: 9 mm/s}]
life: {allowable_wear: 0.1 mm, allowable_base_wear: 0.1 mm, target: 100 km}
"""
SPECS = {path.stem: path.read_text(encoding="utf-8") for path in EXAMPLES} | {"other": OTHER_KEYS}
TEXT_KEYS = {"id", "title", "revision", "project", "drawing", "notes", "name", "source", "prepared"}
UNIT_SPELLINGS = {"1": ""}
DROPPED = object()

pytestmark = pytest.mark.usefixtures("solving_once")
each_spec = pytest.mark.parametrize("text", SPECS.values(), ids=SPECS)


def paths(data, path=()):
    if path:
        yield path
    if not isinstance(data, str):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield from paths(data[key], (*path, key))


def with_value(data, path, value):
    data = json.loads(json.dumps(data))  # a copy in which an alias is a value of its own
    parent = reduce(getitem, path[:-1], data)
    if value is DROPPED:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value
    return data


def soundly_checked(data):
    result = checked(json.dumps(data, indent=1))
    assert "NaN" not in as_json.render([result])
    assert (result.verdict == "error") == bool(result.messages) == (not result.checks)
    for said in (*result.messages, *result.checks):
        assert not {"nan", "None", "object"} & set(said.text.split()), said
    for check in result.checks:
        if check.status == "pass" and check.limit is not None:
            assert check.utilisation <= 1 + 1e-9, check
    return result


@each_spec
def test_a_spoilt_value_draws_one_error(text):
    data = yaml.load(text, yaml.BaseLoader)
    for path in paths(data):
        is_text = path[-1] in TEXT_KEYS
        for junk in [[[]]] if is_text else ["", "junk", [[]]]:
            result = soundly_checked(with_value(data, path, junk))
            assert len(result.messages) == 1, (path, junk, result.messages)
        assert soundly_checked(with_value(data, path, {"junk": "1"})).verdict == "error", path


@each_spec
def test_a_misspelt_key_draws_one_error(text):
    data = yaml.load(text, yaml.BaseLoader)
    for *parents, key in paths(data):
        if isinstance(key, str):
            value = reduce(getitem, (*parents, key), data)
            spec = with_value(data, (*parents, key), DROPPED)
            result = soundly_checked(with_value(spec, (*parents, f"{key}x"), value))
            assert [each.code for each in result.messages] == ["unknown-key"], (parents, key)


@each_spec
def test_a_dropped_key_is_missed_or_was_optional(text):
    data = yaml.load(text, yaml.BaseLoader)
    required = {key for key, field in Design.fields.items() if field.is_required}
    required |= {"type", "width", "force", "speed", "slider", "base", "depth", "target", "law"}
    for path in paths(data):
        result = soundly_checked(with_value(data, path, DROPPED))
        is_required = path[-1] in required and path != ("guide", "slider")
        assert result.verdict == "error" or not is_required, path


@pytest.fixture(scope="module")
def varied():
    return one_of_each({text: read_design(text.encode(), built_in())[0] for text in SPECS.values()})


@each_spec
def test_the_ends_of_each_range(text, varied):
    data = yaml.load(text, yaml.BaseLoader)
    known = {".".join(map(str, path)).lower(): path for path in paths(data)}
    for given in varied[text]:
        measure, path = given.definition, known[given.key]
        unit = UNIT_SPELLINGS.get(measure.unit.name, measure.unit.name)
        for value in sorted({measure.low, measure.high, 0, 1e-300}):
            result = soundly_checked(with_value(data, path, f"{value:e} {unit}"))
            if path[-1] in ("force", "moment") and abs(value) == measure.high:
                assert result.verdict == "fail", (path, value)
        beyond = with_value(data, path, f"{measure.high * 1.01:e} {unit}")
        assert soundly_checked(beyond).verdict == "error", path
