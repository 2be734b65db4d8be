"""The design page, in a browser."""

import json
import re

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader

import verify
from tests.service.browsing import (
    PHONE,
    ROOT,
    SADDLE,
    button,
    downloaded,
    drop,
    field,
    open_file,
    printed,
    shows,
    start_from,
    text_of,
    visiting,
)
from tests.service.serving import COLD, serving, until


def hold_next(page, path):
    """Gives a function that waits for the next such request, and gives it to be let go."""
    held = []
    page.route(f"**/{path}*", lambda route: held.append(route), times=1)
    return lambda: until(lambda: page.wait_for_timeout(10) or held)[0]


def test_an_example_is_made_to_fail_mended_printed_and_audited(page):
    button(page, "New design").click()
    start_from(page, yaml.safe_load((ROOT / "specs/tailstock-vee.yaml").read_bytes())["title"])
    expect(field(page, "guide.type")).to_have_value("vee")
    expect(page.locator("#charts svg").first).to_be_visible()
    charts = page.locator("#charts").text_content()

    field(page, "guide.width").fill("15 mm")
    shows(page, "FAIL")
    expect(page.locator("#sketch")).to_contain_text(re.compile(r"b = 15\smm"))
    expect(page.locator('[id="check:pressure"]')).to_contain_text("FAIL")
    assert page.locator("#charts").text_content() != charts

    page.get_by_role("button", name="Apply: Width of a face at least").click()
    shows(page, "CONDITIONAL")  # its friction is a placeholder
    pdf = downloaded(page, "Download the PDF")
    assert pdf.suggested_filename == "design.pdf"
    assert "CONDITIONAL" in printed(pdf)
    assert [text_of(page).encode()] in PdfReader(pdf.path()).attachments.values()

    drop(page, "mine.pdf", pdf.path().read_bytes())
    expect(page.locator("#audit-verdict")).to_have_text("mine.pdf passes its audit")
    button(page, "Close").click()
    drop(page, "other.pdf", b"%PDF-1.7 and no more")
    expect(page.locator("#audit-verdict")).to_have_text("other.pdf FAILS its audit")


def test_the_form_and_the_yaml_stay_in_step(page):
    field(page, "guide.length").fill("500 mm")
    expect(page.locator("#yaml")).to_have_value(SADDLE.replace("480 mm", "500 mm"))
    button(page, "YAML").click()
    page.locator("#yaml").fill(SADDLE.replace("180 kg", "9000 kg"))
    shows(page, "FAIL")
    expect(field(page, "masses.0.mass")).to_have_value("9000 kg")
    expect(field(page, "guide.length")).to_have_value("480 mm")


def test_an_error_shows_at_its_field_and_its_line(page):
    field(page, "guide.flat_width").fill("32 kg")
    shows(page, "NOT CHECKED")
    expect(page.locator('[aria-invalid="true"]')).to_have_attribute("name", "guide.flat_width")
    expect(page.locator('[id="error:guide.flat_width"]')).to_contain_text("flat”: 32 kg is a mass")
    button(page, "YAML").click()
    button(page, "Line 15").click()
    expect(page.locator("#gutter .error")).to_have_text("15")
    assert page.evaluate("getSelection().toString()") == "  flat_width: 32 kg"
    button(page, "Download the PDF").click()
    expect(page.locator("#notice")).to_contain_text("32 kg")


def test_a_utf16_file_opens_and_the_last_spec_can_be_had_back(page):
    text = SADDLE.replace("id: LS-400-saddle\n", "").replace("Lathe saddle", "Супорт")
    open_file(page, "супорт.yaml", text.replace("\n", "\r\n").encode("utf-16"))
    expect(page.locator("#summary span")).to_contain_text("супорт")
    assert downloaded(page, "Save the design").path().read_text("utf-8") == text
    button(page, "Undo").click()
    expect(page.locator("#yaml")).to_have_value(SADDLE)


def test_a_reload_loses_nothing_even_before_the_service_has_the_edit(page):
    page.route("**/page/edit*", lambda route: route.abort())
    field(page, "guide.flat_width").fill("1 mm")
    field(page, "revision").fill("1.10")
    page.reload()
    page.unroute("**/page/edit*")
    shows(page, "FAIL")
    assert text_of(page) == SADDLE.replace("width: 40 mm", "width: 1 mm").replace(
        "revision: B", "revision: 1.10"
    )


def test_typing_on_while_an_edit_is_in_flight_loses_no_key(page):
    held = hold_next(page, "page/edit")
    field(page, "guide.flat_width").fill("5")
    request = held()
    page.keyboard.type("0 mm")
    field(page, "guide.length").fill("490 mm")
    with page.expect_download() as download:
        button(page, "Save the design").click()
        request.continue_()
    wanted = SADDLE.replace("width: 40 mm", "width: 50 mm").replace("480 mm", "490 mm")
    assert download.value.path().read_text("utf-8") == wanted


def test_a_late_pass_is_not_shown_for_a_text_that_has_changed(page):
    first = hold_next(page, "page/outline")
    button(page, "YAML").click()
    page.locator("#yaml").fill(SADDLE.replace("width: 40 mm", "width: 33 mm"))
    passing = first()
    page.locator("#yaml").fill(SADDLE.replace("width: 40 mm", "width: 1 mm"))
    second = hold_next(page, "page/outline")
    passing.continue_()
    failing = second()
    assert not re.search("PASS|✓", page.locator("main").inner_text())
    failing.continue_()
    shows(page, "FAIL")


@pytest.mark.parametrize(
    "away",
    [lambda route: route.abort(), lambda route: route.fulfill(status=503)],
    ids=["down", "busy"],
)
def test_without_the_service_there_is_no_verdict_and_no_loss(page, away):
    page.route("**/page/*", away)
    field(page, "guide.flat_width").fill("1 mm")
    expect(page.locator("#away")).to_be_visible()
    assert not re.search("PASS|✓", page.locator("main").inner_text())
    page.unroute("**/page/*")
    shows(page, "FAIL")
    expect(page.locator("#away")).to_be_hidden()
    assert text_of(page) == SADDLE.replace("width: 40 mm", "width: 1 mm")


def test_a_refused_edit_is_taken_back_and_nothing_is_downloaded_without_it(page):
    held, downloads = hold_next(page, "page/edit"), []
    page.on("download", lambda download: downloads.append(download))
    field(page, "guide.flat_width").fill("1 mm")
    button(page, "Save the design").click()
    held().fulfill(status=422, body=json.dumps({"detail": "It was not made."}))
    expect(field(page, "guide.flat_width")).to_have_value("40 mm")
    expect(page.locator("#notice")).to_have_text("It was not made.")
    assert not downloads


def test_a_pdf_that_an_edit_has_overtaken_says_so(page):
    held = hold_next(page, "api/report")
    button(page, "Download the PDF").click()
    request = held()
    field(page, "guide.flat_width").fill("1 mm")
    request.fulfill(body=b"%PDF-")
    expect(page.locator("#notice")).to_contain_text("does not include your last change")


def test_a_double_click_removes_one_load(page):
    expect(page.locator("#sketch svg").first).to_be_visible()  # it moves the form down
    button(page, "Remove: Load case 1").dblclick(delay=200)
    expect(field(page, "loads.0.name")).to_have_value("finishing")
    expect(field(page, "loads.1.name")).to_have_value("rapid traverse")


def test_a_field_keeps_its_undo_and_its_input_method(page):
    field(page, "revision").press("End")
    page.keyboard.type("2")
    shows(page, "PASS")
    page.keyboard.press("ControlOrMeta+z")
    expect(page.locator("#yaml")).to_have_value(SADDLE)
    keyboard = page.context.new_cdp_session(page)
    keyboard.send("Input.imeSetComposition", {"text": "k", "selectionStart": 1, "selectionEnd": 1})
    shows(page, "PASS")
    keyboard.send("Input.insertText", {"text": "か"})
    expect(page.locator("#yaml")).to_have_value(SADDLE.replace("revision: B", "revision: Bか"))


def tab_to(target, keys=None):
    """Presses Tab until the target has the focus, and then types, or presses Enter."""
    keyboard = target.page.keyboard
    for _ in range(200):
        if target.evaluate("(each) => each === document.activeElement"):
            return keyboard.type(keys) if keys else keyboard.press("Enter")
        keyboard.press("Tab")
    pytest.fail(f"Tab never reaches {target}.")


def test_the_keyboard_alone_will_do(page):
    tab_to(button(page, "New design"))
    tab_to(page.get_by_text("Other starting points"))
    tab_to(button(page, "Flat"))
    expect(page.locator("#undo")).to_be_enabled()
    shows(page, "CONDITIONAL")
    tab_to(page.get_by_label("More: Guide"))
    tab_to(field(page, "guide.width"), "20 mm")
    tab_to(field(page, "guide.stroke"), "300 mm")
    shows(page, "FAIL")
    expect(field(page, "guide.stroke")).to_be_focused()
    expect(page.locator("#remedies")).not_to_have_attribute("inert", "")
    tab_to(page.get_by_role("button", name="Apply: Width of a face"))
    shows(page, "CONDITIONAL")
    count = page.locator('[name^="loads."][name$=".name"]').count()
    page.keyboard.press("Shift+Tab")
    tab_to(button(page, "+ Load case"))
    expect(field(page, f"loads.{count}.name")).to_be_focused()


def test_a_narrow_screen_needs_no_sideways_scroll(page):
    page.set_viewport_size(PHONE)
    text = (ROOT / "specs/dovetail-cross-slide.yaml").read_text("utf-8").replace("-5.5", "-55")
    open_file(page, "slide.yaml", text.encode())
    expect(page.locator(".remedies")).to_be_visible()
    for tab in ("YAML", "Form"):
        button(page, tab).click()
        assert page.evaluate("document.documentElement.scrollWidth") == 360
    field(page, "revision").focus()
    expect(page.locator("#badge")).to_be_in_viewport()


def test_hostile_text_stays_text(page):
    hostile = "\"'></textarea><img src=x onerror=alert(1)>`<i>`{{7*7}}"
    for key in ("id", "notes", "loads.0.name"):
        field(page, key).fill(hostile)
    field(page, "loads.0.cut.depth").fill("12 mm")
    expect(page.locator("#remedies")).to_contain_text(hostile)
    expect(page.locator("#summary")).to_contain_text(hostile)
    expect(field(page, "notes")).to_have_value(hostile)
    assert page.locator("img, i").count() == 0
    open_file(page, "<i>.yaml", f"{text_of(page)}{json.dumps(hostile)}: 1\n".encode())
    expect(page.locator(".messages.for-the-form")).to_contain_text("<img src=x")
    assert page.locator("img, i").count() == 0


def test_the_page_shows_the_checks_of_the_command_line(page):
    checks = verify.check(ROOT / "specs/lathe-saddle-moglice.yaml").checks
    shown = page.locator(".checks li").evaluate_all("(all) => all.map((x) => [x.id, x.className])")
    assert shown == [[f"check:{c.id}", c.status] for c in checks if c.status != "skipped"]


def test_the_page_asks_for_the_token_until_it_is_right(browser):
    token = "a-token-of-a-proper-length-0123456789"
    with (
        serving("--workers", "1", env={"SLIDEWAY_TOKEN": token}, prelude=COLD) as service,
        visiting(browser, service.url) as page,
    ):
        start_from(page, "Lathe saddle")
        page.locator("#token").fill("wrong")
        page.keyboard.press("Enter")
        expect(page.locator("#rejected")).to_be_visible()
        page.locator("#token").fill(token)
        page.keyboard.press("Enter")
        shows(page, "CONDITIONAL")
        page.reload()
        shows(page, "CONDITIONAL")


def test_a_whole_machine_is_edited_by_its_forms(browser, service):
    with visiting(browser, service.url) as page:
        start_from(page, "Whole lathe")
        shows(page, "CONDITIONAL")
        expect(page.locator("#sketch")).to_contain_text("tool")
        field(page, "loads.0.cut.depth").fill("20 mm")
        shows(page, "FAIL")
        expect(page.locator('[id="check:Z.pressure"]')).to_have_class("fail")


def test_a_whole_design_goes_from_nothing_to_its_pdf_by_the_keyboard_alone(browser, service):
    answers = {
        "guide.length": "18 in",
        "guide.span": "10.25 in",
        "guide.vee_width": "0.875 in",
        "guide.flat_width": "1.25 in",
        "friction": "0.05",
        "masses.0.mass": "400 lb",
        "loads.0.cut.depth": "0.150 in",
        "loads.0.cut.feed": "0.015 in/rev",
        "title": "Saddle of the toolroom lathe",
    }
    with visiting(browser, service.url) as page:
        expect(page.locator(".machines svg")).to_have_count(13)
        tab_to(button(page, "Lathe saddle"))
        shows(page, "CONDITIONAL")
        tab_to(page.get_by_label("Units", exact=True), "U")
        tab_to(field(page, "materials.slider.from"), "Rulon")
        expect(page.locator("#notice")).to_contain_text("replaced or removed")
        for key, answer in answers.items():
            tab_to(field(page, key), answer)
        shows(page, "CONDITIONAL")
        expect(page.locator('[id="check:pressure"]')).to_contain_text("psi")
        with page.expect_download() as download:
            tab_to(button(page, "Download the PDF"))
        first_page, spec = printed(download.value), yaml.safe_load(text_of(page))
    assert all(each in first_page for each in ("toolroom lathe", "CONDITIONAL", "psi", "Rulon"))
    assert (spec["masses"][0]["mass"], spec["loads"][0]["cut"]["depth"]) == ("400 lb", "0.150 in")


def test_the_drawing_stays_in_view_and_lights_the_field_with_the_focus(browser, service):
    with visiting(browser, service.url) as page:
        start_from(page, "Lathe saddle")
        lit = page.locator("#sketch .shown text.lit")
        for key, figure in (("guide.span", "260"), ("guide.stroke", "1016")):  # 10.25 in, 40 in
            field(page, key).focus()
            expect(lit).to_contain_text([figure])
        field(page, "life.target").focus()
        expect(page.locator("#sketch .shown")).to_be_in_viewport(ratio=1)
        expect(lit).to_have_count(0)


def test_the_page_takes_the_readers_language_and_keeps_the_design(page):
    page.get_by_label("Language").select_option("uk")
    expect(page.locator("html")).to_have_attribute("lang", "uk")
    expect(page.locator('[id="check:pressure"]')).to_contain_text("МПа")
    expect(page.locator('[for="field:guide.length"]')).to_contain_text("Довжина")
    assert text_of(page) == SADDLE
