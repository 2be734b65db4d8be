"""Reference specs against results that were worked out apart from this code.

Each folder here holds specs and their `expected.json`. A new folder needs no change to this file.
"""

import json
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
    assert result.verdict == expected["verdict"], result.messages
    assert result.id == expected.get("id", result.id)

    statuses = {check.id: check.status for check in result.checks}
    assert expected.get("checks", {}).items() <= statuses.items()

    for key, value in expected.get("values", {}).items():
        wanted = None if value is None else pytest.approx(value, rel=1e-3, abs=1e-6)
        assert result.values[key].value == wanted, key

    if words := expected.get("mentions"):
        texts = [m.text.lower() for m in result.messages if m.line == expected.get("line", m.line)]
        assert any(all(word.lower() in text for word in words) for text in texts), result.messages
