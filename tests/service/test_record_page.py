"""The repair record's page, in a browser as narrow as a phone."""

import io
import json
from pathlib import Path

import pytest
from click.testing import CliRunner
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.service.browsing import PHONE, button, downloaded, field, visiting
from tests.service.serving import COLD, serving
from verify.cli import main

SADDLE = Path(__file__).parents[2] / "specs/repair/saddle.yaml"
TOKEN = "a-token-of-a-proper-length-0123456789"


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return tmp_path_factory.mktemp("plant") / "plant.db"


@pytest.fixture(scope="module")
def plant(db):
    env = {"SLIDEWAY_TOKEN": TOKEN}
    with serving("--workers", "1", "--db", db, env=env, prelude=COLD) as running:
        yield running


@pytest.fixture
def page(browser, plant):
    with visiting(browser, plant.url, "/record", PHONE) as page:
        page.locator("#token").fill(TOKEN)
        page.keyboard.press("Enter")
        yield page


def fill(within, **answers):
    """A pair is a number and its unit."""
    for key, answer in answers.items():
        if isinstance(answer, tuple):
            answer, unit = answer
            field(within, f"{key}:unit").select_option(unit)
        control = field(within, key)
        is_list = control.evaluate("(each) => each.tagName") == "SELECT"
        control.select_option(answer) if is_list else control.fill(answer)


def begin(page, kind, asset=None, **answers):
    page.get_by_role("link", name=f"+ {kind}").click()
    if asset:
        page.get_by_label("Machine and slide").fill(asset)
    fill(page, by="fitter", **answers)


def submit(page, name="Add to the record"):
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    button(page, name).click()
    expect(page.locator("#outcome-of-event")).to_contain_text("Added as entry")
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def photograph(colour):
    """A phone gives each the same name."""
    saved = io.BytesIO()
    Image.new("RGB", (4000, 3000), colour).save(saved, "JPEG")
    return {"name": "image.jpg", "mimeType": "image/jpeg", "buffer": saved.getvalue()}


def status(db, asset):
    arguments = ["trail", "status", "--db", str(db), asset, "--format", "json"]
    return json.loads(CliRunner().invoke(main, arguments).stdout)


def test_a_repair_goes_from_its_survey_to_its_dossier(page, db):
    begin(page, "Survey", "lathe-07/saddle", date="2025-02-10", of="bed")
    fill(page, way="vee", method="level", step="200", readings=("-0.05 -0.05 0.05 0.05", "mm/m"))
    button(page, "+ Way").click()
    fill(page.locator(".way").last, way="flat", method="wear", readings=("0 0,01 0,03 0 0", "mm"))
    field(page, "attachments").set_input_files([photograph("red"), photograph("blue")])
    submit(page)
    # 2 × 200 mm × 0.05 mm/m is 20 µm.
    expect(page.locator(".history")).to_contain_text("20 µm")
    expect(page.locator(".history")).to_contain_text("30 µm")
    page.locator("[data-picture]").last.scroll_into_view_if_needed()
    expect(page.locator(".history img")).to_have_count(2)

    begin(page, "Design", date="2025-02-20")
    field(page, "spec").set_input_files(SADDLE)
    submit(page)
    begin(page, "Application", date="2025-03-03", product="Moglice", batch="007")
    fill(page, layer_thickness="1.5", cure_temperature="21", cure_time=("26", "h"))
    submit(page)
    for date, distance, wear in (("2025-09-01", "18", "0.012"), ("2026-03-02", "36", "0.023")):
        begin(page, "Inspection", date=date, distance=distance, wear=(wear, "mm"))
        submit(page)
    expect(page.locator("#view > .chart svg")).to_be_visible()
    expect(page.locator(".figures")).to_contain_text("23 µm")
    assert status(db, "lathe-07/saddle")["values"]["wear.measured"]["value"] == pytest.approx(23)

    dossier = downloaded(page, "Download the dossier")
    assert dossier.suggested_filename == "lathe-07-saddle-dossier.pdf"
    text = " ".join(each.extract_text() for each in PdfReader(dossier.path()).pages)
    assert all(each in text for each in ("lathe-07/saddle", "007", "2-image.jpg"))
    assert CliRunner().invoke(main, ["audit", str(dossier.path())]).exit_code == 0


def test_a_reading_needs_its_unit_and_a_refusal_loses_nothing(page):
    begin(page, "Application", "mill-02/table", product="Moglice", batch="1", date="2025-03-03")
    submit(page)
    begin(page, "Inspection", wear="0.05", distance="20", text="By indicator.")
    button(page, "Add to the record").click()
    expect(page.locator('[data-key="wear"] .error')).to_contain_text("unit")
    field(page, "wear:unit").select_option("mm")
    submit(page)
    expect(page.locator(".history li").first).to_contain_text("50 µm")
    expect(page.locator(".history li").first).to_contain_text("By indicator.")


def test_a_double_click_adds_one_entry(page):
    sent = []
    page.on("request", lambda request: request.method == "POST" and sent.append(request))
    begin(page, "Application", "mill-03/table", product="Moglice", batch="1")
    button(page, "Add to the record").dblclick()
    expect(page.locator(".history li")).to_have_count(1)
    assert len(sent) == 1


def test_an_entry_is_replaced_and_then_withdrawn(page):
    begin(page, "Application", "mill-04/table", product="Moglice", batch="17", date="2025-03-03")
    fill(page, layer_thickness="15", cure_temperature=("70", "°F"), expiry="2025-11-30")
    submit(page)
    page.get_by_text("Correct this entry").click()
    fill(page, reason="A slipped decimal point.", layer_thickness="1.5")
    submit(page, "Replace the entry")
    for kept in ("1.5 mm", "Batch: 17", "21.1", "2025-11-30"):
        expect(page.locator(".history li").first).to_contain_text(kept)
    page.get_by_text("Correct this entry").click()
    fill(page, reason="It was another machine.")
    submit(page, "Withdraw the entry")
    expect(page.locator(".history .superseded")).to_have_count(2)


def test_users_text_stays_text(page):
    hostile = "\"'></textarea><img src=x onerror=alert(1)>&<i>{{7*7}}#"
    begin(page, "Survey", hostile, of="bed", text=hostile)
    fill(page, way=hostile, method="wear", step="100", readings=("0 5 0", "um"))
    field(page, "attachments").set_input_files(
        {"name": "<i>.svg", "mimeType": "image/svg+xml", "buffer": b"<svg onload='alert(1)'/>"}
    )
    submit(page)
    expect(page.locator("#view h2")).to_contain_text(hostile)
    expect(page.locator(".history .typed")).to_have_text(hostile)
    assert page.locator("img, i").count() == 0
    page.get_by_role("link", name="Machines").click()
    page.get_by_role("link", name=hostile).click()
    page.get_by_text("Correct this entry").click()
    expect(field(page, "text")).to_have_value(hostile)
    assert page.locator("img, i").count() == 0


def test_a_correction_of_the_unit_alone_takes_effect(page):
    begin(page, "Application", "mill-05/table", product="Moglice", batch="1", date="2025-03-03")
    submit(page)
    begin(page, "Inspection", wear=("5", "um"), distance="20")
    submit(page)
    page.get_by_label("Correct entry").first.click()
    fill(page, reason="It was in thou.", **{"wear:unit": "thou"})
    submit(page, "Replace the entry")
    expect(page.locator(".figures")).to_contain_text("127 µm")
