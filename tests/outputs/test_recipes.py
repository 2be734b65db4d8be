"""Runs the `slideway` commands of the hook and of the recipes in docs/how-to/ci.md."""

import json
import re
import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from click.testing import CliRunner

from verify.cli import main

PROJECT = Path(__file__).parents[2]
# 60 kN on 500 mm by 50 mm is 2.4 MPa, and 2 MPa is allowed at this speed.
FAILING = """\
guide: {type: flat, length: 500 mm, width: 50 mm}
materials: {slider: moglice, base: sch25}
loads:
  - {name: light, force: 6 kN, speed: 0.3 m/min}
  - {name: heavy, force: 60 kN, speed: 0.3 m/min}
"""


@pytest.fixture(autouse=True)
def failing_spec(repository):
    (repository / "specs/table.yaml").write_text(FAILING)


def recipe(file):
    page = (PROJECT / "docs/how-to/ci.md").read_text(encoding="utf-8")
    return yaml.safe_load(re.search(f"```yaml\n# {re.escape(file)}\n(.*?)```", page, re.S)[1])


def run(command):
    program, *arguments = shlex.split(command.replace("$GITHUB_STEP_SUMMARY", "summary.md"))
    assert program == "slideway"
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def test_the_github_recipe_annotates_a_failure_and_keeps_its_report():
    *_, check, report, upload = recipe(".github/workflows/slideways.yml")["jobs"]["check"]["steps"]
    checked = run(check["run"])
    assert checked.exit_code == 1
    assert "::error file=specs/table.yaml,line=5," in checked.stdout
    assert "FAILED" in Path("summary.md").read_text(encoding="utf-8")
    assert report["if"] == upload["if"] == "${{ !cancelled() }}"
    assert run(report["run"]).exit_code == 1
    assert len(list(Path(upload["with"]["path"]).rglob("*.pdf"))) == 1


def test_the_gitlab_recipe_annotates_a_failure_and_keeps_its_report():
    jobs = recipe(".gitlab-ci.yml")
    check, report = jobs["slideway-check"], jobs["slideway-report"]
    for job in (check, report):
        assert [run(command).exit_code for command in job["script"]] == [1]
        assert job["artifacts"]["when"] == "always"
    files = check["artifacts"]["reports"]
    failed = ElementTree.parse(files["junit"]).iterfind(".//testcase[failure]")
    assert [case.get("name") for case in failed] == ["pressure", "wear_life"]  # which is required
    finding = json.loads(Path(files["codequality"]).read_bytes())[0]
    assert finding["location"] == {"path": "specs/table.yaml", "lines": {"begin": 5}}
    assert len(list(Path(*report["artifacts"]["paths"]).rglob("*.pdf"))) == 1


def test_the_hook_fails_a_failing_spec_and_passes_over_a_repair_event():
    (hook,) = yaml.safe_load((PROJECT / ".pre-commit-hooks.yaml").read_bytes())
    assert recipe(".pre-commit-config.yaml")["repos"][0]["hooks"][0]["id"] == hook["id"]
    Path("specs/event.yaml").write_text("asset: lathe-07/saddle\nkind: note\ndate: 2026-03-02\n")
    assert run(f"{hook['entry']} specs/event.yaml").exit_code == 0
    assert run(f"{hook['entry']} specs/event.yaml specs/table.yaml").exit_code == 1
