"""The repair record's page, in a browser as narrow as a phone."""

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.service.browsing import button, downloaded, field
from tests.service.fitter import SADDLE, begin, fill, photograph, repaired, submit
from verify.cli import main


def test_a_repair_goes_from_its_survey_to_its_dossier(phone, plant):
    begin(phone, "Survey", "lathe-07/saddle", date="2025-02-10", of="bed")
    fill(phone, way="vee", method="level", step="200", readings=("-0.05 -0.05 0.05 0.05", "mm/m"))
    button(phone, "+ Way").click()
    fill(phone.locator(".way").last, way="flat", method="wear", readings=("0 0,01 0,03 0 0", "mm"))
    field(phone, "attachments").set_input_files(
        [photograph(colour, (4000, 3000)) for colour in ("red", "blue")]
    )
    submit(phone)
    # 2 × 200 mm × 0.05 mm/m is 20 µm.
    expect(phone.locator(".history")).to_contain_text("20 µm")
    expect(phone.locator(".history")).to_contain_text("30 µm")
    phone.locator("[data-picture]").last.scroll_into_view_if_needed()
    expect(phone.locator(".history img")).to_have_count(2)

    begin(phone, "Design", date="2025-02-20")
    field(phone, "spec").set_input_files(SADDLE)
    submit(phone)
    begin(phone, "Application", date="2025-03-03", product="Moglice", batch="007")
    fill(phone, layer_thickness="1.5", cure_temperature="21", cure_time=("26", "h"))
    submit(phone)
    for date, distance, wear in (("2025-09-01", "18", "0.012"), ("2026-03-02", "36", "0.023")):
        begin(phone, "Inspection", date=date, distance=distance, wear=(wear, "mm"))
        submit(phone)
    expect(phone.locator("#view > .chart svg")).to_be_visible()
    expect(phone.locator(".figures")).to_contain_text("23 µm")
    expect(phone.locator("#view")).to_contain_text("counts from repair 1, applied on 2025-03-03")
    status = plant.json("status", "lathe-07/saddle")
    assert status["values"]["wear.measured"]["value"] == pytest.approx(23)

    dossier = downloaded(phone, "Download the dossier")
    assert dossier.suggested_filename == "lathe-07-saddle-dossier.pdf"
    text = " ".join(each.extract_text() for each in PdfReader(dossier.path()).pages)
    assert all(each in text for each in ("lathe-07/saddle", "007", "2-image.jpg"))
    assert CliRunner().invoke(main, ["audit", str(dossier.path())]).exit_code == 0


def test_a_reading_needs_its_unit_and_a_refusal_loses_nothing(phone):
    repaired(phone, "mill-02/table")
    begin(phone, "Inspection", wear="0.05", distance="20", text="By indicator.")
    button(phone, "Add to the record").click()
    expect(phone.locator('[data-key="wear"] .error')).to_contain_text("unit")
    field(phone, "wear:unit").select_option("mm")
    submit(phone)
    expect(phone.locator(".history li").first).to_contain_text("50 µm")
    expect(phone.locator(".history li").first).to_contain_text("By indicator.")


def test_users_text_stays_text(phone):
    hostile = "\"'></textarea><img src=x onerror=alert(1)>&<i>{{7*7}}#"
    begin(phone, "Survey", hostile, of="bed", text=hostile)
    fill(phone, way=hostile, method="wear", step="100", readings=("0 5 0", "um"))
    field(phone, "attachments").set_input_files(
        {"name": "<i>.svg", "mimeType": "image/svg+xml", "buffer": b"<svg onload='alert(1)'/>"}
    )
    submit(phone)
    expect(phone.locator("#view h2")).to_contain_text(hostile)
    expect(phone.locator(".history .typed")).to_have_text(hostile)
    assert phone.locator("img, i").count() == 0
    phone.get_by_role("link", name="Machines").click()
    phone.get_by_role("link", name=hostile).click()
    phone.get_by_text("Correct this entry").click()
    expect(field(phone, "text")).to_have_value(hostile)
    assert phone.locator("img, i").count() == 0


def test_a_photograph_that_cannot_be_printed_is_named_before_it_is_saved(phone):
    begin(phone, "Survey", "mill-06/table")
    heic = {"name": "IMG_1.HEIC", "mimeType": "image/heic", "buffer": b"\0\0\0\x18ftypheic" * 9}
    field(phone, "attachments").set_input_files([photograph("red"), heic])
    expect(phone.locator("#unprinted")).to_contain_text("“IMG_1.HEIC” will be kept, but not")
    expect(phone.locator("#unprinted")).not_to_contain_text("image.jpg")


def test_a_later_application_is_asked_which_it_is(phone, plant):
    repaired(phone, "mill-07/table")
    begin(phone, "Application", product="Moglice", batch="2", date="2025-03-20")
    button(phone, "Add to the record").click()
    expect(phone.locator('[name="coat"]:invalid')).to_be_visible()
    fill(phone, coat="new")
    submit(phone)
    expect(phone.locator("#view")).to_contain_text("counts from repair 2, applied on 2025-03-20")


def test_a_change_of_meter_and_a_regrind_are_entered(phone):
    repaired(phone, "mill-08/table")
    begin(phone, "Change of meter", was=("9700", "h"), meter=("0", "h"))
    submit(phone)
    begin(phone, "Regrind", depth="0.2")
    submit(phone)
    expect(phone.locator(".history")).to_contain_text("Meter reading before: 9700 h")
    expect(phone.locator(".history")).to_contain_text("Depth removed: 0.2 mm")


def test_the_list_is_searched_and_marks_what_cannot_be_judged(phone, plant):
    for plant.asset in ("planer-1/ram", "planer-2/ram", "planer-2/table"):
        plant.apply()
    phone.reload()
    phone.get_by_label("Find a machine").fill("RAM planer-2")
    expect(phone.locator(".assets > li:visible")).to_have_count(1)
    expect(phone.locator(".assets > li:visible .next.warn")).to_contain_text("Add a design")
