"""The design page loses no work, and lets no example or blank choice into a report."""

import re

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader

import verify
from tests.designs import bush, wearing
from tests.service.browsing import (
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
from tests.stepwise_designs import by_peak, case

NARROW = SADDLE.replace("width: 40 mm", "width: 1 mm")
ON_NYLON = b"""\
guide: {type: flat, length: 100 mm, width: 20 mm}
materials: {slider: nylon, base: steel}
loads: {force: 2 kN, speed: 0.04 m/s}
limits: {pressure: 50 MPa}
life: {allowable_wear: 0.1 mm, target: 30 km}
"""
CLOSE_BUSH = bush({"radial_clearance": "0.002 mm"})
WORN_BUSH = wearing(bush(), target="20 km")
GRINDER = by_peak(case("grinder"))
GRINDER["life"]["allowable_base_wear"] = "0.05 mm"


def notice(page, words):
    expect(page.locator("#notice")).to_contain_text(words)


def test_every_kind_of_change_is_undone_and_redone_in_turn(page):
    texts = [SADDLE]
    for change, verdict in (
        (lambda: (field(page, "guide.flat_width").fill(""), page.keyboard.type("1 mm")), "FAIL"),
        (lambda: page.get_by_role("button", name="Apply").first.click(), "PASS|CONDITIONAL"),
        (lambda: button(page, "Remove: Load case 1").click(), "NOT CHECKED"),
    ):
        change()
        expect(page.locator("#yaml")).not_to_have_value(texts[-1])
        shows(page, re.compile(verdict))
        texts.append(text_of(page))
    page.reload()
    for name, steps in (("Undo", texts[-2::-1]), ("Redo", texts[1:])):
        for text in steps:
            button(page, name).click()
            expect(page.locator("#yaml")).to_have_value(text)
        expect(button(page, name)).to_be_disabled()


def test_a_blank_choice_changes_nothing(page):
    expect(field(page, "guide.type").locator('option[value=""]')).to_have_count(0)
    field(page, "materials.slider.from").select_option("")
    notice(page, "Choose a material")
    expect(field(page, "materials.slider.from")).to_have_value("moglice")
    assert text_of(page) == SADDLE
    expect(button(page, "Undo")).to_be_disabled()


def test_another_type_does_not_replace_loads_that_have_a_typo(page):
    field(page, "loads.0.speed").fill("0.1 m/mn")
    field(page, "guide.type").select_option("box")
    notice(page, "Correct the marked values first")
    expect(field(page, "guide.type")).to_have_value("saddle")
    expect(field(page, "loads.0.speed")).to_have_value("0.1 m/mn")


def test_a_wrong_file_does_not_replace_the_design(page):
    drop(page, "notes.txt", b"Order more oil.")
    notice(page, "not a saved design")
    with page.expect_file_chooser() as chooser:
        button(page, "Audit a PDF").click()
    chooser.value.set_files({"name": "a.yaml", "mimeType": "text/plain", "buffer": NARROW.encode()})
    notice(page, "not a PDF")
    assert text_of(page) == SADDLE


def test_a_value_typed_while_the_service_breaks_down_is_kept_and_saved(page):
    page.route("**/page/edit*", lambda route: route.fulfill(status=500))
    field(page, "guide.flat_width").fill("1 mm")
    saved = downloaded(page, "Save the design").path()
    notice(page, "save it again")
    assert verify.check(saved).verdict == "error"  # and not a pass of the old width
    page.unroute("**/page/edit*")
    expect(page.locator("#yaml")).to_have_value(NARROW)
    field(page, "guide.flat_width").fill("40 mm")
    shows(page, "PASS")
    open_file(page, "saddle.yaml", saved.read_bytes())
    shows(page, "FAIL")
    assert text_of(page) == NARROW


@pytest.mark.parametrize("key", ["masses.0.at.1", "loads.0.time_share", "guide.mounting"])
def test_an_emptied_field_is_marked_and_shown_and_no_key_is_named(page, key):
    open_file(page, "lathe.yaml", (ROOT / "specs/lathe-14-inch.yaml").read_bytes())
    shows(page, "CONDITIONAL")
    field(page, key).select_option("") if key == "guide.mounting" else field(page, key).fill("")
    shows(page, "NOT CHECKED")
    expect(page.locator('[aria-invalid="true"]')).to_have_attribute("name", key)
    expect(field(page, key)).to_be_visible()
    expect(page.locator(f'[id="error:{key}"]')).not_to_contain_text(re.compile("masses|_|mounting"))


def test_another_material_is_offered_and_applied(page):
    open_file(page, "slide.yaml", ON_NYLON)
    shows(page, "FAIL")
    page.get_by_role("button", name="Apply: Slider of").first.click()
    shows(page, re.compile("PASS|CONDITIONAL"))
    assert "slider: nylon," not in text_of(page)


def test_an_example_is_marked_and_untitled_and_prints_on_letter(browser, service):
    with visiting(browser, service.url) as page:
        page.get_by_label("Paper").select_option("letter")  # while the pictures are shown
        assert page.locator("#examples").evaluate("(x) => x.scrollWidth <= x.clientWidth")
        start_from(page, "Lathe saddle, refaced with Moglice")
        shows(page, "CONDITIONAL")
        expect(field(page, "loads.0.cut.material.from")).to_contain_text("42CrMo4 (4140)")
        pdf = downloaded(page, "Download the PDF")
        assert "Placeholders" in printed(pdf)
        assert not re.search("(?i)lathe|LS-400", printed(pdf))
        assert PdfReader(pdf.path()).pages[0].mediabox.width == 612


def test_an_error_is_in_the_readers_language_and_units(page):
    page.get_by_label("Units", exact=True).select_option("us")
    page.locator("#lang").select_option("uk")
    expect(page.locator("html")).to_have_attribute("lang", "uk")
    field(page, "guide.flat_width").fill("3000 in")
    error = page.locator('[id="error:guide.flat_width"]')
    expect(error).to_contain_text(re.compile(r"«Ширина.* від 0,01969\sin до 118,1\sin"))


def test_a_rate_is_read_without_the_word_strokes(page):
    open_file(page, "ram.yaml", (ROOT / "specs/press-slide.yaml").read_bytes())
    field(page, "loads.0.rate").fill("40/min")
    expect(page.locator("#yaml")).to_have_value(re.compile("rate: 40/min"))
    shows(page, re.compile("PASS|CONDITIONAL"))
    assert checks(text_of(page)) == checks(text_of(page).replace("40/min", "40 strokes/min"))


def checks(text):
    return verify.check(yaml.safe_load(text)).checks


@pytest.mark.parametrize(
    ("spec", "offer", "typed"),
    [
        (CLOSE_BUSH, "Conforming contact", "contact_model: conforming"),
        (WORN_BUSH, "A bush that wears in", "wear_in: true"),
        (GRINDER, "Wear worked out step by step", "method: stepwise"),
    ],
    ids=["conforming", "wear-in", "stepwise"],
)
def test_another_model_is_offered_and_applied(page, spec, offer, typed):
    open_file(page, "slide.yaml", yaml.safe_dump(spec).encode())
    shows(page, "FAIL")
    page.get_by_role("button", name=f"Apply: {offer}").click()
    shows(page, re.compile("PASS|CONDITIONAL"))
    assert typed in text_of(page)


def test_each_visit_to_a_field_is_a_step_of_its_own(page):
    for length in ("500 mm", "510 mm"):
        field(page, "guide.length").fill(length)
        field(page, "guide.span").focus()
        expect(page.locator("#yaml")).to_have_value(SADDLE.replace("480 mm", length))
    button(page, "Undo").click()
    expect(field(page, "guide.length")).to_have_value("500 mm")


def test_no_starting_point_has_a_title(page):
    button(page, "New design").click()
    start_from(page, "Cross-slide")
    expect(field(page, "guide.type")).to_have_value("dovetail")
    assert not {"title", "revision"} & yaml.safe_load(text_of(page)).keys()
