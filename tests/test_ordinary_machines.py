"""Guides of kinds that run for years in ordinary shops. None may fail."""

from pathlib import Path

import pytest
import yaml

from tests.designs import checked

MACHINES = yaml.safe_load(Path(__file__).with_name("ordinary-machines.yaml").read_bytes())


@pytest.mark.parametrize("name", MACHINES)
def test_it_does_not_fail(name):
    result = checked({"friction": 0.1, "lubricant": "Vactra 2", **MACHINES[name]})
    assert [check.text for check in result.checks if check.status == "fail"] == []
    assert result.verdict == "pass"
