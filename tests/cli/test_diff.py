"""`diff`. `flat()` bears 1 MPa against a limit of 2 MPa."""

import json
from pathlib import Path

import pytest
import yaml
from markdown_it import MarkdownIt
from pypdf import PdfWriter

from tests.designs import flat, load, saved
from verify.report import archive

NARROW = flat({"width": "2 cm"})


def test_json(slideway):
    run = slideway("diff", saved(flat(), "a.yaml"), saved(NARROW, "b.yaml"), "--format", "json")
    found = json.loads(run.stdout)
    [width] = found["inputs"]
    assert width["new"] == {"typed": "2 cm", "origin": "spec", "value": 20, "unit": "mm"}
    assert width["percent"] == pytest.approx(-60)
    pressure = next(check for check in found["checks"] if check["id"] == "pressure")
    assert [pressure[side]["utilisation"] for side in ("old", "new")] == pytest.approx([0.5, 1.25])
    assert pressure in width["effects"]


def test_the_status_follows_the_new_design(slideway):
    wide, narrow = saved(flat(), "a.yaml"), saved(NARROW, "b.yaml")
    run = slideway("diff", wide, narrow)
    assert "width of a face: 50 mm → 2 cm  (-60 %)" in run.stdout
    assert "pressure: 50 %, pass → 125 %, FAIL" in run.stdout
    assert (run.exit_code, slideway("diff", narrow, wide).exit_code) == (1, 0)


def test_text_stays_text_in_markdown(slideway):
    name = r"a|b \| `c` <img src=x> [d](e) **f** @g"
    new = saved(flat(title=name, revision=name, loads=[load("1 kN", name=name)]), "b.yaml")
    run = slideway("diff", saved(flat(), "a.yaml"), new, "--format", "markdown")
    html = MarkdownIt().enable("table").render(run.stdout)
    assert not any(tag in html for tag in ("<img", "<a ", "<strong"))
    assert f"<td><code>{name.replace('<', '&lt;').replace('>', '&gt;')}</code></td>" in html


def test_a_report_under_any_name_with_other_results(slideway, monkeypatch):
    slideway("report", saved(flat(), "a.yaml"), "-o", "a.pdf")
    Path("a.pdf").rename("filed")
    run = slideway("diff", "filed", "a.yaml")
    assert "No input changed." in run.stdout
    assert "Note" not in run.stdout
    results_of = archive.results_of
    monkeypatch.setattr(archive, "results_of", lambda x: results_of(x).replace(b"0.5", b"0.6"))
    assert "The results stored in the old report" in slideway("diff", "filed", "a.yaml").stdout


def test_a_guessed_encoding_is_noted(slideway):
    text = yaml.safe_dump(flat(title="Супорт верстата"), allow_unicode=True)
    Path("a.yaml").write_bytes(text.encode("cp1251"))
    run = slideway("diff", "a.yaml", saved(flat(title="Супорт верстата"), "b.yaml"))
    assert "Descriptions" not in run.stdout
    assert run.stderr.startswith("note: a.yaml:")


def test_what_cannot_be_compared(slideway):
    Path("bad.yaml").write_text("format: 1\nguid: 3\n")
    Path("cut.pdf").write_bytes(b"%PDF-1.7\n")
    foreign = PdfWriter()
    foreign.add_blank_page(100, 100)
    foreign.write("foreign.pdf")
    for name, said in {
        "bad.yaml": "bad.yaml:2:1: `guid` is not a key",
        "cut.pdf": "cut.pdf: The PDF is damaged",
        "foreign.pdf": "foreign.pdf: This PDF is not a report",
        "missing.yaml": "missing.yaml:1:1:",
    }.items():
        run = slideway("diff", name, saved(flat(), "a.yaml"))
        assert (run.exit_code, run.stdout) == (2, "")
        assert said in run.stderr
