"""Every command on every shipped spec, and every table past a page's length."""

import json

import pytest
import yaml

from tests.designs import carriage, face, force
from tests.dossier.records import ASSET, EVENTS, EXAMPLE, ROOT, add, add_files, report, run
from verify.base import STARTERS
from verify.signoff.archived import ArchivedPdf
from verify.signoff.audit import audit

SHIPPED = [*sorted((ROOT / "specs").rglob("*.yaml")), *sorted(STARTERS.glob("*.yaml"))]
SPECS = [path for path in SHIPPED if "guide" in yaml.safe_load(path.read_bytes())]


@pytest.mark.usefixtures("solving_once", "without_fonts")
@pytest.mark.parametrize("spec", SPECS, ids=lambda path: path.stem)
def test_every_command(spec, tmp_path):
    other = SPECS[SPECS.index(spec) - 1]
    for command in (
        ("check", spec, "--suggest"),
        ("diff", spec, spec),
        ("diff", other, spec, "--format", "markdown"),
        ("diff", EXAMPLE / "saddle.yaml", spec, "--format", "json"),
        ("solve", spec, "--for", "guide.length"),
        ("sweep", spec, "--vary", "guide.length=50:900:4", "-o", tmp_path / "grid.csv"),
        ("report", spec, "--previous", EXAMPLE / "saddle.yaml", "-o", tmp_path / "report.html"),
    ):
        done = run(*command)
        assert done.exit_code == 0, (command, done.output)
    db = add(tmp_path / "plant.db", "design", spec=str(spec))
    add(db, "inspection", "2026-05-01", distance="5 km", wear="3 um")
    status = run("trail", "status", ASSET, "--db", db, "--format", "json")
    assert json.loads(status.stdout)["values"]["wear.measured"]["value"] == pytest.approx(3)
    run("trail", "report", ASSET, "--db", db, "-o", tmp_path / "dossier.html")
    assert (tmp_path / "dossier.html").is_file()


@pytest.mark.usefixtures("printing_once")
def test_a_dossier_whose_every_table_is_longer_than_a_page(tmp_path):
    db = add_files(tmp_path / "plant.db", EVENTS)
    for n in range(60):
        (tmp_path / f"{n}.txt").write_text(f"Printout {n}")
        add(
            db,
            "inspection",
            distance=f"{40 + n / 10} km",
            wear=f"{25 + n / 10} um",
            attachments=[f"{n}.txt"],
        )
    for n in range(12):
        add(db, "correction", supersedes=7 + n, reason="Misread. " * 20)
    add(db, "note", text="A long account of the work.\n" * 150)
    add(db, "survey", profile=[{"at": f"{n} mm", "wear": f"{n % 17} um"} for n in range(600)])
    dossier = report(db).read_bytes()
    assert audit(dossier).verdict == "pass"
    assert "59.txt" in "".join(ArchivedPdf(dossier).texts)


def test_a_report_whose_every_table_is_longer_than_a_page(tmp_path):
    def spec(weight):
        faces = [face(f"strip {n}", 40 * n - 220, 0, width=35) for n in range(12)]
        forces = [force((n, n - 25, 0), (0, 0, -weight - n)) for n in range(50)]
        cases = [{"speed": "9 mm/s", "forces": forces[: 50 if n == 0 else 3]} for n in range(6)]
        return yaml.safe_dump(carriage(faces, friction=0) | {"loads": cases})

    for name, weight in (("old", 100), ("new", 101)):
        (tmp_path / f"{name}.yaml").write_text(spec(weight))
    done = run("report", tmp_path / "new.yaml", "--previous", tmp_path / "old.yaml", "-o", tmp_path)
    assert done.exit_code == 0, done.output
    assert "strip 11" in "".join(ArchivedPdf((tmp_path / "new.pdf").read_bytes()).texts)
