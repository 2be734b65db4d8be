import csv
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pdfplumber
import pytest
import yaml
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from tests import designs
from verify.base import bundled
from verify.pdf.colours import TINT

WIDTHS = "--vary=guide.width=10:90:9"  # 25 mm just passes
LENGTHS = "--vary=guide.length=200:600:5"


@pytest.fixture
def sweep(slideway):
    def run(*arguments, spec=None):
        Path("a.yaml").write_text(yaml.safe_dump(spec or designs.flat()))
        return slideway("sweep", "a.yaml", *arguments)

    return run


def words(path):
    with pdfplumber.open(path) as pdf:
        return "".join(each["text"] for each in pdf.pages[0].chars).replace("\u00a0", " ")


def test_a_table_is_written_and_counted(sweep):
    run = sweep(WIDTHS, "-o", "a.CSV")
    assert (run.exit_code, run.output) == (
        0,
        "9 variants: 7 pass, 0 conditional, 2 fail, 0 impossible  a.CSV\n",
    )
    header, first, *_ = csv.reader(Path("a.CSV").read_text().splitlines())
    assert header[:3] == ["guide.width (mm)", "verdict", "governing"]
    assert first[:3] == ["10", "fail", "pressure"]


def test_a_face_s_name_stays_text(sweep):
    spec = yaml.safe_load((bundled("specs") / "lathe-saddle-vee-and-flat.yaml").read_bytes())
    spec["guide"]["faces"][0]["name"] = name = '=1+1,"грань";@x'
    assert sweep(LENGTHS, "-o", "a.csv", spec=spec).exit_code == 0
    header, *rows = csv.reader(Path("a.csv").read_text(encoding="utf-8").splitlines())
    assert header[0].startswith("\ufeff")
    assert f"face.{name}.peak (MPa)" in header
    assert {len(row) for row in rows} == {len(header)}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((WIDTHS, "--vary=Guide.Width=1:2:2", "-o", "kept.csv"), "varied twice"),
        (("--vary=guide.width=1:2:2000", "--vary=friction=0:0.1:2000", "-okept.csv"), "1048575"),
        (("--vary=guide.width=1:2", "-o", "kept.csv"), "KEY=FROM:TO:N"),
        ((WIDTHS, "--library=none.yaml", "-o", "kept.csv"), "none.yaml"),
        ((WIDTHS, LENGTHS, "--vary=guide.count=1:2:2", "-o", "a.png"), "one or two inputs"),
        ((WIDTHS, "-o", "a.xlsx"), "must end in .csv"),
        ((WIDTHS, "-o", "./a.yaml"), "one of the specs"),
        ((WIDTHS, "-o", "kept.csv/a.csv"), "cannot be written"),
    ],
)
def test_a_bad_command_is_refused_and_loses_nothing(sweep, arguments, said):
    Path("kept.csv").write_text("kept")
    run = sweep(*arguments)
    assert (run.exit_code, run.stdout) == (2, "")
    assert said in run.stderr
    assert sorted(path.name for path in Path().iterdir()) == ["a.yaml", "kept.csv"]
    assert Path("kept.csv").read_text() == "kept"


def test_a_bad_spec_gets_its_own_errors(sweep):
    run = sweep(WIDTHS, "-o", "a.csv", spec=designs.flat({"width": "50"}))
    assert run.exit_code == 2
    assert "a.yaml:" in run.stderr and "has no unit" in run.stderr
    assert not Path("a.csv").exists()


def test_a_map_names_its_boundaries_and_regions(sweep):
    spec = designs.flat(
        id="$a_b$ <b> 导",
        grooves=designs.HALF_GROOVED,
        loads=[designs.load("5 kN", moment="600 N m")],
    )
    sweep(LENGTHS, "--vary=grooves.pitch=1:9:9", "-o", "a.pdf", spec=spec)
    for said in ("Overturning", "Pressure", "Impossible design", "Present design: 400 mm, 4 mm"):
        assert said in words("a.pdf")
    assert "$a_b$ <b> [U+5BFC]" in words("a.pdf")


def test_a_map_says_why_nothing_passes_and_where_the_design_is(sweep):
    sweep("--vary=guide.width=5:10:2", LENGTHS, "-o", "a.pdf")
    for said in (
        "0 of 10 variants pass",
        "Pressure: fails everywhere",
        "off the map: 50 mm, 400 mm",
    ):
        assert said in words("a.pdf")


@pytest.mark.parametrize("more", [(), ("--vary=friction=0.1:0.2:2",)])
def test_the_shading_lies_where_the_design_passes(sweep, more):
    def shaded(widths):
        sweep(f"--vary=guide.width={widths}:11", *more, "-o", "a.png")
        row = imread("a.png")[200, :, :3]
        return np.flatnonzero(np.isclose(row, to_rgb(TINT), atol=0.002).all(axis=1))

    whole, half = shaded("25:35"), shaded("20:30")
    assert len(half) / len(whole) == pytest.approx(0.5, abs=0.02)
    assert half[0] == pytest.approx(whole.mean(), rel=0.03)


@pytest.mark.parametrize("suffix", ["png", "svg", "pdf"])
def test_the_same_command_gives_the_same_bytes(sweep, monkeypatch, suffix):
    spec = designs.flat(id="a --> <b> & -- c", grooves=designs.HALF_GROOVED)
    for name, epoch in (("a", "0"), ("b", "1000000000")):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
        sweep(WIDTHS, "--vary=grooves.pitch=1:9:9", "-o", f"{name}.{suffix}", spec=spec)
    assert Path(f"a.{suffix}").read_bytes() == Path(f"b.{suffix}").read_bytes()
    if suffix == "svg":
        assert ElementTree.parse("a.svg").getroot().tag.endswith("svg")
