"""Faults of the computer, which are not the program's own."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from tests.designs import flat, wearing
from verify.cli import main


@pytest.fixture
def spec(tmp_path):
    (path := tmp_path / "a.yaml").write_text(yaml.safe_dump(wearing(flat(), None, target="5e4 km")))
    return str(path)


def started(*arguments, **options):
    return subprocess.run([sys.executable, "-m", "verify", *arguments], check=False, **options)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="Only Linux has a device that is full.")
def test_output_to_a_full_disk(spec):
    with Path("/dev/full").open("w") as full:
        done = started("check", spec, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "The disk is full" in done.stderr


@pytest.mark.parametrize(
    ("fault", "said"),
    [(OSError(errno.ENOSPC, "No space"), "The disk is full"), (MemoryError(), "out of memory")],
)
def test_a_fault_during_the_work_is_named(spec, monkeypatch, fault, said):
    def fail(*_arguments):
        raise fault

    monkeypatch.setattr("verify.engine.checking.calculate", fail)
    done = CliRunner().invoke(main, ["check", spec])
    assert (done.exit_code, said in done.output, "broke down" in done.output) == (2, True, False)


def test_a_file_over_500_mb_is_refused(tmp_path):
    with (path := tmp_path / "huge.pdf").open("wb") as file:
        file.truncate(501 * 10**6)
    done = CliRunner().invoke(main, ["audit", str(path)])
    assert (done.exit_code, "over 500 MB" in done.output) == (2, True)


@pytest.mark.parametrize(("page", "rate"), [("cp1252", "2×10^-9 mm³"), ("cp866", "2x10^-9 mm^3")])
def test_redirected_text_keeps_its_exponents_in_a_windows_code_page(spec, page, rate):
    done = started("check", spec, capture_output=True, env=os.environ | {"PYTHONIOENCODING": page})
    said = done.stdout.decode(page)
    assert rate in said and "?" not in said
