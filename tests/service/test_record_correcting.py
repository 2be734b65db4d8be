"""Correcting, withdrawing and restoring an entry on a phone."""

from playwright.sync_api import expect

from tests.service.browsing import button, field
from tests.service.fitter import SADDLE, begin, fill, photograph, repaired, said, submit


def correct(page, **answers):
    page.get_by_text("Correct this entry").first.click()
    fill(page, corrector="foreman", reason="A slip.", **answers)


def last_event(plant):
    return plant.entries()[-1]["event"]


def test_an_entry_is_replaced_and_then_withdrawn(phone):
    begin(phone, "Application", "mill-04/table", product="Moglice", batch="17", date="2025-03-03")
    fill(phone, layer_thickness="15", cure_temperature=("70", "°F"), expiry="2025-11-30")
    submit(phone)
    phone.get_by_text("Correct this entry").click()
    fill(phone, corrector="foreman", reason="A slipped decimal point.", layer_thickness="1.5")
    submit(phone, "Replace the entry")
    for kept in ("1.5 mm", "Batch: 17", "21.1", "2025-11-30"):
        expect(phone.locator(".history li").first).to_contain_text(kept)
    phone.get_by_text("Correct this entry").click()
    fill(phone, corrector="foreman", reason="It was another machine.")
    submit(phone, "Withdraw the entry")
    expect(phone.locator(".history .superseded")).to_have_count(2)


def test_a_correction_of_the_unit_alone_takes_effect(phone):
    repaired(phone, "mill-05/table")
    begin(phone, "Inspection", wear=("5", "um"), distance="20")
    submit(phone)
    phone.get_by_label("Correct entry").first.click()
    fill(phone, corrector="foreman", reason="It was in thou.", **{"wear:unit": "thou"})
    submit(phone, "Replace the entry")
    expect(phone.locator(".figures")).to_contain_text("127 µm")


def test_the_corrector_and_the_author_are_two_people(phone, plant):
    plant.asset = "borer-1/table"
    plant.inspect(10, 41, "2025-06-01")
    phone.reload()
    phone.get_by_role("link", name=plant.asset).click()
    phone.get_by_text("Correct this entry").click()
    expect(field(phone, "by")).to_have_value("fitter")
    expect(field(phone, "corrector")).to_have_value("")
    fill(phone, corrector="foreman", reason="The date.", date="2025-05-01")
    submit(phone, "Replace the entry")
    correction = last_event(plant)
    assert (correction["by"], correction["replacement"]["by"]) == ("foreman", "fitter")
    expect(phone.locator(".history li").first).to_contain_text("Inspection · 2025-05-01 · fitter")
    phone.get_by_role("link", name="+ Note").click()
    expect(field(phone, "by")).to_have_value("foreman")


def test_a_withdrawal_is_named_and_can_be_undone(phone, plant):
    def enter():
        begin(phone, "Inspection", date="2025-06-01", distance="20", wear=("12", "um"))

    repaired(phone, "borer-2/table")
    enter()
    submit(phone)
    correct(phone)
    submit(phone, "Withdraw the entry")
    expect(phone.locator(".history .superseded")).to_contain_text("Withdrawn by entry")
    expect(phone.get_by_text("Undo this withdrawal")).to_be_visible()

    enter()
    button(phone, "Add to the record").click()
    said(phone).to_contain_text("It does not count")
    button(phone, "Restore it").click()
    fill(phone, corrector="fitter", reason="It was this machine after all.")
    submit(phone, "Restore the entry")
    assert plant.json("status", "borer-2/table")["values"]["wear.measured"]["value"] == 12


def test_a_design_is_corrected_and_withdrawn_without_its_file(phone, plant):
    begin(phone, "Design", "borer-3/table", date="2025-02-20")
    field(phone, "spec").set_input_files(SADDLE)
    submit(phone)
    stored = last_event(plant)["spec"]
    correct(phone, date="2025-02-21")
    submit(phone, "Replace the entry")
    assert last_event(plant)["replacement"]["spec"] == stored
    correct(phone)
    submit(phone, "Withdraw the entry")
    assert "replacement" not in last_event(plant)


def test_a_surveys_date_is_corrected_without_its_readings(phone, plant):
    begin(phone, "Survey", "borer-4/bed", date="2025-02-10", of="bed")
    fill(phone, way="vee", method="level", step="200", readings=("-0.05 -0.05 0.05 0.05", "mm/m"))
    field(phone, "attachments").set_input_files(photograph("red"))
    submit(phone)
    first = last_event(plant)
    correct(phone, date="2025-02-01")
    submit(phone, "Replace the entry")
    assert last_event(plant)["replacement"] == first | {"date": "2025-02-01"}
