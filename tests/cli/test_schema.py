import json

import pytest
import yaml
from jsonschema import Draft7Validator

from tests.spec.samples import EXAMPLES, FLAT, edited


@pytest.fixture
def schema(slideway):
    return json.loads(slideway("schema").stdout)


def test_it_accepts_the_examples_three_starters_and_a_waiver(slideway, schema):
    Draft7Validator.check_schema(schema)
    starters = [slideway("new", kind).stdout for kind in ("flat", "vee", "cylindrical")]
    waived = FLAT + "waivers: {lift_off: Seen on the old machine too}"
    for text in (*starters, waived, *(path.read_bytes() for path in EXAMPLES)):
        Draft7Validator(schema).validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    ("old", "new"),
    [("width", "widht"), ("flat", "falt"), ("name", "nme"), ("sch25", "{form: sch25}")],
)
def test_it_rejects_a_slip(schema, old, new):
    assert not Draft7Validator(schema).is_valid(yaml.safe_load(edited(old, new)))


def keys(schema):
    for key, about in schema.get("properties", {}).items():
        yield key, about
        yield from keys(about)
    for choice in schema.get("anyOf", ()):
        yield from keys(choice.get("items", choice))


def test_every_key_has_hover_text(schema):
    assert [key for key, about in keys(schema) if not about.get("description")] == []
    assert any("kN" in about["description"] for key, about in keys(schema) if key == "force")
    assert "moglice" in dict(keys(schema))["from"]["examples"]
