"""Every command, the report, the audit and the page take a machine."""

import csv
import json
import re
from xml.etree import ElementTree

import jsonschema
import pytest
import yaml

import verify
from tests.designs import calculation, checked
from tests.dossier.records import ASSET, add, run
from tests.machine.machines import LATHE, STARTERS, lathe, point, table
from tests.report.reading import DATE, agrees, html_of, of_class, parsed, substitutions, text_of
from tests.report.test_language import UKRAINIAN, english_in
from tests.service.test_editing import after, parts
from verify.engine.starters import starter
from verify.language import Style
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.service import views
from verify.signoff.archived import ArchivedPdf
from verify.signoff.audit import audit
from verify.spec.library_file import built_in

(WHOLE_LATHE,) = (path for path in STARTERS if path.stem == "lathe")


def saved(tmp_path, machine, name="machine.yaml"):
    (path := tmp_path / name).write_text(yaml.safe_dump(machine))
    return path


def cutting(depth):
    machine = lathe()
    machine["loads"][0]["cut"]["depth"] = f"{depth} mm"
    return machine


def test_each_format_names_the_axis(tmp_path):
    path = saved(tmp_path, cutting(20))
    (spec,) = json.loads(run("check", path, "--format", "json").stdout)["specs"]
    assert ("Z", "pressure") in {
        (x.get("axis"), x["id"]) for x in spec["checks"] if x["status"] == "fail"
    }
    cases = ElementTree.fromstring(run("check", path, "--format", "junit").stdout).iter("testcase")
    assert {"Z.pressure", "X.pressure", "deflection"} <= {x.get("name") for x in cases}
    for form, words in (("text", "Z.pressure"), ("github", "Axis Z: "), ("gitlab", "Axis Z: ")):
        assert words in run("check", path, "--format", form).stdout, form


def test_how_deep_may_this_machine_cut(tmp_path):
    said = run("solve", LATHE, "--for", "loads.turning.cut.depth").stdout
    depth = float(re.search(r"at most ([\d.]+) mm: Z.pressure", said)[1])
    assert [checked(cutting(x)).verdict for x in (depth, 1.01 * depth)] == ["pass", "fail"]


def test_a_sweep_gives_what_check_gives(tmp_path):
    machine, grid = table(), tmp_path / "grid.csv"
    machine["accuracy"] = {"allowable_deflection": "12 um", "allowable_error": "1 mm"}
    vary = ("--vary", "axes.X.guide.span=20:300:3", "--vary", "tool.at.2=200:500:2")
    assert run("sweep", saved(tmp_path, machine), *vary, "-o", grid).exit_code == 0
    rows = list(csv.DictReader(grid.read_text("utf-8-sig").splitlines()))
    assert {row["verdict"] for row in rows} == {"error", "pass", "fail"}
    for row in rows:
        span, height, *_others = row.values()
        machine["axes"][1]["guide"]["span"] = f"{span} mm"
        machine["tool"]["at"] = point(10, 20, float(height))
        result = verify.check(machine)
        assert row["verdict"] == result.verdict
        cells = {name.partition(" (")[0]: cell for name, cell in row.items()}
        for name in {"axis.Y.pressure.peak", "accuracy.deflection.y", "accuracy.error.z"} & {
            *result.values
        }:
            assert float(cells[name]) == pytest.approx(result.values[name].value, 1e-5, 1e-4), name
    assert run("sweep", tmp_path / "machine.yaml", *vary, "-o", tmp_path / "map.svg").exit_code == 0
    assert "Axis X" in (tmp_path / "map.svg").read_text()


def test_a_diff_follows_a_change_down_to_the_axis_below(tmp_path):
    new = lathe()
    new["axes"][1]["masses"][0]["mass"] = "600 kg"
    new["loads"][0]["speeds"]["X"] = "1 mm/s"
    said = run("diff", LATHE, saved(tmp_path, new)).stdout
    assert re.search(r"60 kg → 600 kg.*?\n(      .*\n)*?      Z.pressure: ", said)
    changes = json.loads(run("diff", LATHE, tmp_path / "machine.yaml", "--format", "json").stdout)
    assert {"Z", "X"} <= {x.get("axis") for x in changes["checks"] if x["changed"]}
    guide = WHOLE_LATHE.parents[1] / "milling-table.yaml"
    assert run("diff", guide, LATHE, "--format", "markdown").exit_code == 0


@pytest.mark.parametrize("path", [*STARTERS, LATHE], ids=lambda path: path.stem)
def test_the_schema_takes_it(path):
    jsonschema.validate(yaml.safe_load(path.read_bytes()), json.loads(run("schema").stdout))


def test_a_revised_report_has_one_page_for_the_machine_and_passes_its_audit(tmp_path):
    done = run("report", WHOLE_LATHE, "--previous", LATHE, "-o", tmp_path)
    assert done.exit_code == 0, done.output
    pdf = (tmp_path / "lathe.pdf").read_bytes()
    page = " ".join(ArchivedPdf(pdf).texts[0].split())
    assert all(
        x in page for x in ("CONDITIONAL", "Deflection along y", "Wear life (X)", "Not checked")
    )
    findings = audit(pdf).findings
    assert "pages-identical" in [each.code for each in findings]
    assert [each for each in findings if each.status == "fail"] == []


def test_the_chapters_do_not_repeat_the_cut_and_each_line_recomputes():
    html = html_of(WHOLE_LATHE)
    body = parsed(html).find("body")
    titles = [text_of(each) for each in of_class(body, "about")]
    assert sum("Cross-section of the chip" in each for each in titles) == 1
    lines = list(substitutions(html))
    assert len(lines) > 30
    assert [line for line in lines if not agrees(*line[-2:])] == []
    ids = [each.get("id") for each in body.iter() if each.get("id")]
    assert {a.get("href")[1:] for a in body.iter("a")} <= set(ids)


def test_the_loads_handed_down_are_tabled_in_the_guides_own_coordinates():
    """The table's 60 kg weigh 588.4 N, at 30 mm + its position along the saddle's −y."""
    html = report_of(calculation(table()), ReportOptions(DATE)).as_html().decode()
    first = text_of(of_class(parsed(html), "handed-down")[0])
    position = float(re.search(r"X at (\S+) mm", first)[1].replace("−", "-"))
    row = f"-20 mm {-30 - position:g} mm 150 mm 0 N 0 N -588.4 N"
    assert row.replace(" ", "") in first.replace("−", "-").replace(" ", "")


def test_page_1_names_the_axes_whose_wear_was_not_checked(tmp_path):
    machine = table()
    machine["axes"][1]["life"] = {"allowable_wear": "0.05 mm", "target": "2000 h"}
    for load in machine["loads"]:
        load["time_share"] = "50 %"
    (summary,) = of_class(parsed(html_of(saved(tmp_path, machine))), "summary")
    assert re.search(r"Wear life \(Y\).*Neither the axis nor the machine", text_of(summary))


def test_the_report_is_all_in_ukrainian():
    machine = table(life={"allowable_wear": "0.05 mm", "target": "2000 h"})
    machine["accuracy"] = {"allowable_deflection": "50 um", "allowable_error": "50 um"}
    for load, name in zip(machine["loads"], "АБ", strict=True):
        load |= {"name": name, "time_share": "50 %"}
    html = report_of(calculation(machine), ReportOptions(DATE, UKRAINIAN)).as_html().decode()
    body = parsed(re.sub(r"</?(sub|sup|t?span|text|small|p)\b", r" \g<0>", html)).find("body")
    for part in (*of_class(body, "inputs"), *of_class(body, "closing")):
        part.clear()
    names = r"\b[a-z]+(\.\w+)+|«\w+»|slideway fit --after|\b[0-9a-f]{12}\b|(top|keeper)-\w+"
    assert english_in(re.sub(names, " ", text_of(body))) <= {"table", "side", "gib", "spec"}


@pytest.mark.usefixtures("without_fonts")
def test_a_repair_may_be_of_one_axis(tmp_path):
    db = add(tmp_path / "plant.db", "design", spec=str(WHOLE_LATHE), axis="z")
    add(db, "inspection", "2026-05-01", distance="5 km", wear="3 um")
    status = json.loads(run("trail", "status", ASSET, "--db", db, "--format", "json").stdout)
    assert status["values"]["wear.measured"]["value"] == pytest.approx(3)
    run("trail", "report", ASSET, "--db", db, "-o", tmp_path / "dossier.html")
    dossier = text_of(parsed((tmp_path / "dossier.html").read_text("utf-8")).find("body"))
    assert "Axis Z" in dossier and "Turcite-B" in dossier and "Placeholders" in dossier
    event = {"asset": ASSET, "kind": "design", "date": "2026-06-01", "by": "A", "spec": str(LATHE)}
    done = run("trail", "add", "--db", db, saved(tmp_path, event))
    assert done.exit_code == 2
    assert "Give its `axis`, one of: Z, X" in done.stderr


def test_the_form_has_a_field_for_each_axis_and_edits_it():
    text = starter("lathe")
    assert {"loads.0.speeds.x", "loads.0.between.z.0", "axes.1.up"} <= parts(text).keys()
    assert "axes.0.guide.mounting" not in parts(text)
    for key, value in (
        ("loads.0.speeds.x", "2 mm/s"),
        ("loads.1.accelerations.z", "1 m/s2"),
        ("axes.1.along", "[0, 1, 0]"),
        ("axes.0.materials.slider.from", "moglice"),
        ("axes.0.friction", "0.08"),
    ):
        text = after(text, key, value)
    machine = calculation(yaml.safe_load(text)).design
    assert machine.loads[0].of_axis("speeds", "X").value == 2
    assert machine.loads[1].of_axis("accelerations", "Z").value == 1000
    assert machine.axes[0].materials.slider.entry.name == "moglice"
    page = json.loads(views.outline(built_in(), Style(), text.encode()).body)
    assert "Axis X: Pressure" in page["results"]
    figures = json.loads(views.figures(built_in(), Style(), text.encode()).body)
    assert "tool" in figures["sketch"] and "Axis Z" in figures["charts"]
