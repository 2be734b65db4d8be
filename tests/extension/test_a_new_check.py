"""A new check takes one module, `power.py`. Its unit takes one row, and its input one field.

By hand: f·F·V = 0.1 × 20 kN × 10 mm/s = 20 W, against 0.02 hp = 14.914 W.
"""

import csv
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.designs import flat
from tests.report.reading import of_class, parsed, text_of
from verify.base import PACKAGE, bundled

LIMIT = 0.02 * 745.69987
ADDED = {
    "formula/units.py": """
HORSEPOWER = 550 * FOOT * POUND_FORCE
HEAT = unit("J/s", _("J/s"), Dimension(1, 1, -1), 1000, ("hp", HORSEPOWER),
            ("a power", "W, hp", words.table({"j/s w watt watts": 1000, "hp": HORSEPOWER}).get))
""",
    "spec/limits.py": """
    from verify.formula.units import HEAT
    from verify.reading.inputs import InputDefinition
    power = optional(InputDefinition("[P]", _("Allowable heat"), HEAT, 0.1, 1e5, Role.LIMIT))
""",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extended")
    shutil.copytree(PACKAGE, folder / "verify")
    shutil.copytree(bundled("templates"), folder / "templates")
    shutil.copy(Path(__file__).with_name("power.py"), folder / "verify" / "checks")
    for name, lines in ADDED.items():
        with (folder / "verify" / name).open("a", encoding="utf-8") as module:
            module.write(lines)
    (folder / "hot.yaml").write_text(yaml.safe_dump(flat(limits={"power": "0.02 hp"})))
    return folder


@pytest.fixture(scope="module")
def python(folder):
    def run(*arguments):
        own = {name: value for name, value in os.environ.items() if not name.startswith("COV")}
        done = subprocess.run(
            [sys.executable, *arguments], cwd=folder, env=own, capture_output=True, text=True
        )
        assert not done.stderr
        return done.stdout

    return run


@pytest.fixture(scope="module")
def slideway(python):
    return lambda command: python("-m", "verify", *command.split())


def test_check(slideway):
    [spec] = json.loads(slideway("check hot.yaml --format json --suggest"))["specs"]
    power = spec["checks"][-1]
    assert (spec["verdict"], power["id"], power["status"]) == ("fail", "power", "fail")
    assert (power["value"], power["limit"]) == pytest.approx((20, LIMIT))
    assert power["unit"] == "J/s"
    assert {remedy["input"] for remedy in spec["remedies"]} == {"loads.0.force", "loads.0.speed"}


def test_sweep(slideway, folder):
    slideway("sweep hot.yaml --vary limits.power=10W:30W:3 -o hot.csv")
    rows = list(csv.DictReader((folder / "hot.csv").read_text().splitlines()))
    assert [row["verdict"] for row in rows] == ["fail", "pass", "pass"]
    assert [float(row["utilisation.power"]) for row in rows] == pytest.approx([2, 1, 2 / 3])


def test_solve(slideway):
    solved = json.loads(slideway("solve hot.yaml --for loads.0.force --format json"))
    assert (solved["bound"], solved["governing"], solved["unit"]) == ("max", "power", "kN")
    assert solved["value"] == pytest.approx(LIMIT, rel=1e-5)


def test_schema(slideway):
    power = json.loads(slideway("schema"))["properties"]["limits"]["properties"]["power"]
    assert power["description"].startswith("Allowable heat. Give it in W or hp.")


def test_form(python):
    script = """
from pathlib import Path
from verify.language import Style
from verify.service.views import outline
from verify.spec.library_file import built_in
print(outline(built_in(), Style(), Path("hot.yaml").read_bytes()).body.decode())
"""
    page = json.loads(python("-c", script))
    [field] = [x for x in parsed(page["form"]).iter("input") if x.get("name") == "limits.power"]
    assert field.get("value") == "0.02 hp"
    assert "Friction heat" in page["results"]


def test_report_in_us_units(slideway, folder):
    slideway("report hot.yaml --units us -o hot.html")
    report = parsed((folder / "hot.html").read_text(encoding="utf-8"))
    assert "Friction heat 0.02682 hp > 0.02 hp" in text_of(of_class(report, "checks")[0])
    # 0.02 hp is 11 ft·lbf/s, and 20 W is 177.0 in·lbf/s.
    assert "0.02 hp 132 lbf·in/s" in text_of(of_class(report, "inputs")[0])
    assert "0.3937 = 177 lbf·in/s = 0.02682 hp" in text_of(report)
