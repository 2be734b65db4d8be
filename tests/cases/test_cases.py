"""Reference specs against results that were worked out apart from this code.

Each folder here holds specs and their `expected.json`. A new folder needs no change to this file.
"""

import json
from fnmatch import fnmatch
from pathlib import Path

import pytest

import verify

HERE = Path(__file__).parent
EXPECTED = {
    f"{file.parent.name}/{name}": expected
    for file in sorted(HERE.glob("*/expected.json"))
    for name, expected in json.loads(file.read_text(encoding="utf-8")).items()
}


def test_every_spec_has_its_expected_result():
    specs = {path.relative_to(HERE).as_posix() for path in HERE.glob("*/*.yaml")}
    assert specs == set(EXPECTED) != set()


@pytest.mark.parametrize(("name", "expected"), EXPECTED.items(), ids=list(EXPECTED))
def test_case(name, expected):
    result = verify.check(HERE / name)
    assert result.verdict == expected.get("verdict", result.verdict), result.messages
    assert result.id == expected.get("id", result.id)

    statuses = {check.id: check.status for check in result.checks}
    for id, allowed in expected.get("checks", {}).items():
        assert statuses[id] in (allowed if isinstance(allowed, list) else [allowed]), id

    conditional = {condition.check for condition in result.conditions}
    assert conditional >= set(expected.get("conditions", ()))
    assert not (conditional and expected.get("unconditional"))

    for key, value in expected.get("values", {}).items():
        tolerance = expected.get("tolerance", 1e-3)
        # A face that hardly bears is judged on the scale of the one that bears most.
        pattern = f"face.*.{key.rpartition('.')[2]}" if key.startswith("face.") else ""
        alike = [
            tolerance * x for name, x in expected["values"].items() if x and fnmatch(name, pattern)
        ]
        least = max([1e-12 if key == "life.required_rate" else 1e-6, *alike])
        near = pytest.approx(value or 0, rel=tolerance, abs=least)
        assert result.values[key].value == (None if value is None else near), key
    for key, (low, high) in expected.get("between", {}).items():
        assert low <= result.values[key].value <= high, key

    said = " ".join(message.text.lower() for message in result.messages)
    assert not any(word.lower() in said for word in expected.get("never_mentions", ()))
    if words := expected.get("mentions"):
        texts = [m.text.lower() for m in result.messages if m.line == expected.get("line", m.line)]
        assert any(all(word.lower() in text for word in words) for text in texts), result.messages
