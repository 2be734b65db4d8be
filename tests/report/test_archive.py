"""A report is PDF/A-3b, carries its inputs, and is the same bytes wherever it is made."""

import base64
import datetime
import io
import json
import os
import subprocess
import sys

import pikepdf
import pytest
import yaml
from click.testing import CliRunner
from fontTools.misc.timeTools import timestampToString
from fontTools.ttLib import TTFont
from PIL import Image

from tests.designs import HALF_GROOVED, flat, wearing
from tests.report.reading import EXAMPLES
from verify.cli import main
from verify.pdf import fonts, layout

SPEC = (
    yaml.safe_dump(
        wearing(flat(title="Супорт", grooves=HALF_GROOVED, people={"prepared": "Design office"})),
        allow_unicode=True,
    )
    .replace("\n", "\r\n")
    .encode("utf-16")
)


def report(folder, *options, spec=SPEC):
    (folder / "slide.yaml").write_bytes(spec)
    arguments = ["report", folder / "slide.yaml", "-o", folder / "slide.pdf", *options]
    return CliRunner().invoke(main, [*map(str, arguments), "--date", "2026-03-02"])


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("archive")
    assert report(folder).exit_code == 0
    return folder / "slide.pdf"


def test_it_carries_the_spec_byte_for_byte_with_its_results_and_library(written):
    with pikepdf.open(written) as pdf:
        files = {name: file.get_file().read_bytes() for name, file in pdf.attachments.items()}
    assert files["spec.yaml"] == SPEC
    assert json.loads(files["results.json"])["specs"][0]["values"]["pressure.peak"][
        "value"
    ] == pytest.approx(2)
    assert {entry["name"] for entry in yaml.safe_load(files["library.yaml"])["materials"]} == {
        "bronze",
        "steel",
    }


def test_it_has_bookmarks_and_metadata(written):
    with pikepdf.open(written) as pdf, pdf.open_outline() as outline:
        titles = [" ".join(item.title.split()) for item in outline.root]
        metadata = dict(pdf.open_metadata())
    assert titles[:3] == ["Супорт", "1 Inputs", "2 Working"]
    assert {"Супорт", "3", "B"} <= set(map(str, metadata.values()))
    assert ["Design office"] in metadata.values()


def test_the_same_bytes_come_from_any_folder_time_zone_or_locale(written, tmp_path):
    (tmp_path / "slide.yaml").write_bytes(SPEC)
    (tmp_path / "matplotlibrc").write_text("lines.linewidth: 9\nfont.size: 20\n")
    elsewhere = {"TZ": "Pacific/Kiritimati", "LC_ALL": "C", "LANGUAGE": "uk", "PYTHONHASHSEED": "7"}
    noon = {"SOURCE_DATE_EPOCH": "1772452800"}  # of 2026-03-02
    command = [sys.executable, "-m", "verify", "report", "slide.yaml"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | elsewhere | noon, check=True)
    assert (tmp_path / "slide.pdf").read_bytes() == written.read_bytes()


def test_an_office_has_its_own_letterhead_and_paper(tmp_path):
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.png")
    letterhead = (
        '<img src="{{ image("logo.png") }}"> Office 1234 {% include "stock/letterhead.html" %}'
    )
    (tmp_path / "letterhead.html").write_text(letterhead, encoding="utf-8-sig")
    run = report(
        tmp_path, "--templates", tmp_path, "--paper", "Letter", spec=EXAMPLES[0].read_bytes()
    )
    assert run.exit_code == 0, run.output
    with pikepdf.open(tmp_path / "slide.pdf") as pdf:
        assert list(pdf.pages[0].MediaBox) == [0, 0, 612, 792]
        assert 60 in [each.get("/Width") for each in pdf.pages[0].Resources.XObject.values()]


def cmyk_picture():
    Image.new("CMYK", (8, 8)).save(saved := io.BytesIO(), "JPEG")
    return f"data:image/jpeg;base64,{base64.b64encode(saved.getvalue()).decode()}"


@pytest.mark.parametrize(
    ("name", "template", "words"),
    [
        ("letterhead.html", "\n{{ id.__class__.__mro__ }}", "letterhead.html:2"),
        ("letterhead.html", "{{ design.changed({}) }}", "not safely callable"),
        ("letterhead.html", "{{ design.guide.width.value.tofile('x') }}", "not safely callable"),
        ("letterhead.html", "{{ image('../logo.png') }}", "no image"),
        ("letterhead.html", "\n\n{% if %}", "letterhead.html:3"),
        ("letterhead.html", '<img src="file:///logo.png">', "may not fetch"),
        ("office.css", ".checks { display: none }", "would fail its audit"),
        ("letterhead.html", f'<img src="{cmyk_picture()}">', "CMYK"),
    ],
)
def test_a_template_can_only_show_the_report(tmp_path, name, template, words):
    (tmp_path / name).write_text(template)
    run = report(tmp_path, "--templates", tmp_path, spec=yaml.safe_dump(flat()).encode())
    assert (run.exit_code, words in run.stderr) == (2, True), run.stderr
    assert not (tmp_path / "slide.pdf").exists()


def test_without_harfbuzz_the_fonts_take_the_reports_date(monkeypatch):
    """fontTools then subsets them, and would stamp each with the time."""
    monkeypatch.setattr(layout.weasyprint().text.ffi, "harfbuzz_subset", None)
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    monkeypatch.setattr("weasyprint.pdf.fonts.LOGGER.warning", lambda *_arguments: None)
    html = f"<style>{fonts.linked()}</style><p style='font-family: \"{fonts.SANS}\"'>Slideway</p>"
    written = layout.written(
        layout.laid_out(html), {"a.json": b"{}"}, datetime.date(2020, 3, 4), {}
    )
    with pikepdf.open(io.BytesIO(written)) as pdf:
        [file] = [
            x.read_bytes() for x in pdf.objects if isinstance(x, pikepdf.Stream) and "/Length1" in x
        ]
    assert (
        timestampToString(TTFont(io.BytesIO(file))["head"].modified) == "Wed Mar  4 00:00:00 2020"
    )
