"""`slideway report`."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

import verify
from tests.designs import flat, load
from tests.report.reading import DATE
from verify.base import Error
from verify.cli import main
from verify.cli.report_paths import report_paths

# As on a machine whose loader finds no Pango.
WITHOUT_PANGO = """
import cffi, sys
def dlopen(self, name, flags=0): raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = dlopen
from verify.cli import main
main(sys.argv[1:])
"""


def saved(path, spec):
    path.write_text(yaml.safe_dump(spec))
    return str(path)


def test_a_failing_design_gets_its_report_and_a_bad_spec_does_not_stop_it(tmp_path):
    bad = saved(tmp_path / "bad.yaml", flat({"width": "50"}))
    failing = saved(tmp_path / "failing.yaml", flat(loads=[load("90 kN")]))
    run = CliRunner().invoke(main, ["report", bad, failing, "-o", str(tmp_path / "out")])
    assert run.exit_code == 2
    assert re.search(r"bad.yaml:\d+:\d+: error: .*no unit", run.stderr)
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["failing.pdf"]


def test_a_page_stands_alone(tmp_path):
    failing, page = saved(tmp_path / "a.yaml", flat(loads=[load("90 kN")])), tmp_path / "a.html"
    run = CliRunner().invoke(main, ["report", failing, "-o", str(page), "--date", "2031-05-06"])
    html = page.read_text(encoding="utf-8")
    assert run.exit_code == 1
    assert "2031-05-06" in html
    links = re.findall(r"""(?:url\(|src=|href=)["']?([^"')]+)""", html)
    assert links
    assert all(link.startswith(("data:", "#")) for link in links)


def test_without_pango_check_works_and_report_says_how_to_install_it(tmp_path):
    spec = saved(tmp_path / "a.yaml", flat())

    def run(command):
        line = [sys.executable, "-c", WITHOUT_PANGO, command, spec]
        return subprocess.run(line, capture_output=True, text=True, cwd=tmp_path)

    assert run("check").returncode == 0
    refused = run("report")
    assert (refused.returncode, refused.stdout) == (2, "")
    assert all(words in refused.stderr for words in ("apt install", "brew install", "MSYS2"))
    assert "Traceback" not in refused.stderr


def in_a_new_process(*arguments, cwd):
    """Where WeasyPrint is not yet loaded, so that a second process prints the PDF."""
    line = [sys.executable, "-m", "verify", "report", *arguments]
    return subprocess.run(line, capture_output=True, text=True, cwd=cwd, timeout=120)


def test_a_cold_start_gives_the_same_bytes_as_the_library(tmp_path):
    spec = saved(tmp_path / "a.yaml", flat())
    assert in_a_new_process(spec, "--date", str(DATE), cwd=tmp_path).returncode == 0
    verify.write_report(verify.check(spec), tmp_path / "own.pdf", date=DATE)
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "own.pdf").read_bytes()


@pytest.mark.parametrize(
    ("spec", "flag", "words"),
    [
        (flat({"width": "50"}), "--strict", "no unit"),
        (flat(title="导轨"), "--strict", "fonts have no"),
        (flat(), "--no-such-flag", "No such option"),
    ],
)
def test_a_cold_start_that_prints_nothing_still_ends(tmp_path, spec, flag, words):
    run = in_a_new_process(saved(tmp_path / "a.yaml", spec), flag, cwd=tmp_path)
    assert (run.returncode, words in run.stderr) == (2, True)
    assert not list(tmp_path.glob("*.pdf"))


def test_namesakes_never_share_a_report():
    specs = ["a/slide.yaml", "b/slide.yaml", "b/Slide.yml", "a-slide.yaml", "table.yaml"]
    names = [path.name for path in report_paths(specs, "out")]
    assert names == ["a-slide-2.pdf", "b-slide.pdf", "b-Slide-2.pdf", "a-slide.pdf", "table.pdf"]


def test_one_file_takes_one_report():
    assert report_paths(["a.yaml"], "x.PDF") == [Path("x.PDF")]
    with pytest.raises(Error, match="folder"):
        report_paths(["a.yaml", "b.yaml"], "x.pdf")
