"""The worked repair, and its walk-through."""

import re
import shlex
import shutil

import pytest

from tests.dossier.records import EXAMPLE, ROOT, run


@pytest.mark.usefixtures("printing_once")
def test_the_walk_through_runs_as_it_is_written(tmp_path, monkeypatch):
    for folder in ("specs", "docs/worn-bed"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1780000000")  # in 2026, before the example wears out
    manual = (ROOT / "docs/how-to/repairs.md").read_text(encoding="utf-8")
    said = ""
    for command in re.findall(r"(?m)^slideway (.*)", manual):
        done = run(*shlex.split(command))
        is_worn_bed = command == "check docs/worn-bed/bed.yaml"
        assert done.exit_code == (1 if is_worn_bed else 0), (command, done.output)
        said += done.output
    assert re.search(r"Wear measured +23 µm", said)  # 1 mm − (1.954 mm / 2) / tan 45°
    assert "few readings" in said
    assert "moglice-measured" in (tmp_path / "ours.yaml").read_text(encoding="utf-8")
    assert "contains everything in the dossier" in said


def test_every_file_says_that_it_is_illustrative():
    assert all(path.read_bytes().startswith(b"# Illustrative") for path in EXAMPLE.glob("*.yaml"))


def test_the_examples_still_pass_with_events_among_them():
    done = run("check", ROOT / "specs")
    assert done.exit_code == 0
    assert "example-saddle" in done.output
