"""Every save is accounted for, over a connection that is really cut, and no draft is lost."""

import pytest
from playwright.sync_api import expect

from tests.service.browsing import button, field
from tests.service.fitter import begin, fill, on_the_phone, photograph, repaired, said, submit
from tests.service.relay import relaying


@pytest.fixture
def relay(record_service):
    with relaying(record_service.url) as running:
        yield running


@pytest.fixture
def phone(browser, relay):
    with on_the_phone(browser, relay.url) as page:
        yield page


def inspect(page, asset, wear="12"):
    repaired(page, asset)
    begin(page, "Inspection", date="2025-06-01", distance="20", wear=(wear, "um"))


def kinds(plant, asset):
    return [x["event"]["kind"] for x in plant.entries() if x["event"]["asset"] == asset]


def add_offline_and_go_back(page, relay):
    relay.is_down = True
    button(page, "Add to the record").click()
    said(page).to_contain_text("Not saved yet")
    page.go_back()
    expect(page.locator("#away")).to_be_visible()
    relay.is_down = False


def test_a_double_click_adds_one_entry(phone):
    sent = []
    phone.on("request", lambda request: request.method == "POST" and sent.append(request))
    begin(phone, "Application", "mill-03/table", product="Moglice", batch="1")
    button(phone, "Add to the record").dblclick()
    expect(phone.locator(".history li")).to_have_count(1)
    assert len(sent) == 1


def test_a_save_that_ends_after_its_form_was_left_is_reported(phone, relay, plant):
    inspect(phone, "shaper-1/ram")
    add_offline_and_go_back(phone, relay)
    said(phone).to_contain_text("Added as entry")
    said(phone).to_contain_text("Inspection, shaper-1/ram")
    expect(phone.locator(".figures")).to_contain_text("12 µm")
    assert kinds(plant, "shaper-1/ram") == ["application", "inspection"]


def test_so_is_a_refusal_and_its_form_comes_back(phone, relay, plant):
    inspect(phone, "shaper-2/ram", wear="twelve")
    add_offline_and_go_back(phone, relay)
    said(phone).to_contain_text("NOT saved")
    phone.reload()
    button(phone, "Open the form").click()
    expect(field(phone, "wear")).to_have_value("twelve")
    expect(phone.locator('[data-key="wear"] .error')).not_to_be_empty()
    assert kinds(plant, "shaper-2/ram") == ["application"]


def test_a_save_outlives_its_page(phone, relay, plant):
    inspect(phone, "shaper-3/ram")
    field(phone, "attachments").set_input_files(photograph("red"))
    relay.is_down = True
    button(phone, "Add to the record").click()
    said(phone).to_contain_text("Not saved yet")
    phone.goto("about:blank")
    relay.is_down = False
    phone.goto(f"{relay.url}/record")
    said(phone).to_contain_text("Added as entry")
    assert plant.entries()[-1]["event"]["attachments"][0]["name"] == "image.jpg"


def test_a_cut_during_the_answer_still_ends_in_saved_once(phone, relay, plant):
    inspect(phone, "shaper-4/ram")
    relay.cuts_a_save = True
    button(phone, "Add to the record").click()
    said(phone).to_contain_text("Already recorded as entry")
    assert not relay.cuts_a_save
    assert kinds(plant, "shaper-4/ram") == ["application", "inspection"]


def test_a_slow_save_leaves_the_next_form_alone(phone, relay):
    inspect(phone, "shaper-5/ram")
    relay.holds_saves = True
    button(phone, "Add to the record").click()
    said(phone).to_contain_text("Not saved yet")
    phone.go_back()
    begin(phone, "Note", text="The wiper is torn.")
    relay.holds_saves = False
    said(phone).to_contain_text("Added as entry")
    expect(field(phone, "text")).to_have_value("The wiper is torn.")


def test_a_draft_outlives_a_reload_and_a_change_of_language(phone, plant):
    begin(phone, "Survey", "shaper-6/bed", of="bed")
    fill(phone, way="vee", method="wear", step="100", readings=("0 5 0", "um"))
    button(phone, "+ Way").click()
    fill(phone.locator(".way").last, way="flat", readings="0 7 0")
    field(phone, "attachments").set_input_files(photograph("red"))
    fill(phone, text="Cold.")
    phone.reload()
    expect(field(phone, "readings").last).to_have_value("0 7 0")
    for language, title in (("uk", "Дефектація"), ("en", "Survey")):
        phone.locator("#lang").select_option(language)
        expect(phone.locator("#event h2")).to_have_text(title)
        expect(field(phone, "text")).to_have_value("Cold.")
    submit(phone)
    event = plant.entries()[-1]["event"]
    assert [way["way"] for way in event["ways"]] == ["vee", "flat"]
    assert (event["asset"], len(event["attachments"])) == ("shaper-6/bed", 1)

    phone.get_by_role("link", name="Machines").click()
    phone.get_by_role("link", name="+ Survey").click()
    expect(field(phone, "text")).to_have_value("")
