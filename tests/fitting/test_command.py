"""`slideway fit`."""

import json
from pathlib import Path

import pytest

from tests.fitting.tables import HEADER, table
from tests.report.reading import CASES

NAMES = ("--slider", "Liner: 1.10", "--base", "СЧ25")


@pytest.fixture
def run(slideway):
    Path("tests.csv").write_text(table(), encoding="utf-8")
    return slideway


def checked_with(run, slider, base):
    spec = (CASES / "papers" / "repair-moglice-5.yaml").read_text(encoding="utf-8")
    spec = spec.replace("slider: moglice, base: sch25", f"slider: '{slider}', base: {base}")
    Path("spec.yaml").write_text(spec, encoding="utf-8")
    done = run("check", "spec.yaml", "--library", "own.yaml", "--format", "json")
    (result,) = json.loads(done.stdout)["specs"]
    assert result["values"]["life.distance"]["value"] == pytest.approx(13.6357, rel=1e-5)
    return next(check for check in result["checks"] if check["id"] == "wear_model_range")


def test_json(run):
    found = json.loads(run("fit", "tests.csv", "--format", "json").stdout)
    assert found["values"]["fit.tau0"] == {"value": pytest.approx(0.05), "unit": "MPa"}
    assert found["intervals"]["fit.m"] == pytest.approx({"low": 1.9, "high": 1.9})
    assert found["pressures"] == {"min": 1, "max": 10, "unit": "MPa"}


def test_the_entry_gives_the_papers_life_and_carries_the_tested_range(run):
    Path("tests.csv").write_text(table((1, 2, 3, 4)), encoding="utf-8")
    assert run("fit", "tests.csv", "--entry", "own.yaml", *NAMES).exit_code == 0
    check = checked_with(run, "Liner: 1.10", "sch25")
    assert (check["status"], check["limit"]) == ("warn", 4)


def test_the_printed_entry_loads_and_keeps_the_fits_warning(run):
    Path("tests.csv").write_text(table((2.5, 5, 10)), encoding="utf-8")
    summary, _, entry = run("fit", "tests.csv").stdout.partition("#")
    assert "uncertainty is unknown" in summary
    Path("own.yaml").write_text(f"#{entry}", encoding="utf-8")
    assert "uncertainty is unknown" in checked_with(run, "my-slider", "my-base")["text"]


@pytest.mark.parametrize(("form", "mark"), [("png", b"PNG"), ("svg", b"<svg"), ("pdf", b"%PDF")])
def test_plot(run, form, mark):
    assert run("fit", "tests.csv", "--plot", f"fit.{form}").exit_code == 0
    assert mark in Path(f"fit.{form}").read_bytes()[:400]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("absent.csv",), "cannot be read"),
        (("none.csv",), "none.csv:2: `wear: 0` shows no wear"),
        (("own.yaml",), "say how long its machine has run"),
        (("tests.csv", "--plot", "fit.jpg"), ".png, .svg or .pdf"),
        (("tests.csv", "--entry", "new.yaml"), "needs --slider and --base"),
        (("tests.csv", "--entry", "own.yaml", *NAMES), "it exists"),
        (("tests.csv", "--entry", "new.yaml", "--slider", "dk6", "--base", "sch25"), "built-in"),
    ],
)
def test_a_refusal_writes_nothing(run, arguments, words):
    for name in ("own.yaml", "none.csv"):
        Path(name).write_text(HEADER + "1,0.1,1,0", encoding="utf-8")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    done = run("fit", *arguments)
    assert done.exit_code == 2
    assert words in done.stderr
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
