"""What a fitter does on the record's page, on a phone."""

import io
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect

from tests.service.browsing import PHONE, button, field, visiting

SADDLE = Path(__file__).parents[2] / "specs/repair/saddle.yaml"
TOKEN = "a-token-of-a-proper-length-0123456789"


@contextmanager
def on_the_phone(browser, url):
    with visiting(browser, url, "/record", PHONE) as page:
        page.locator("#token").fill(TOKEN)
        page.keyboard.press("Enter")
        yield page


def fill(within, **answers):
    """A pair is a number and its unit."""
    for key, answer in answers.items():
        if isinstance(answer, tuple):
            answer, unit = answer
            fill(within, **{f"{key}:unit": unit})
        control = field(within, key).locator("visible=true")
        is_list = control.evaluate("(each) => each.tagName") == "SELECT"
        control.select_option(answer) if is_list else control.fill(answer)


def begin(page, kind, asset=None, **answers):
    page.get_by_role("link", name=f"+ {kind}").click()
    if asset:
        page.get_by_label("Machine and slide").fill(asset)
    fill(page, by="fitter", **answers)


def said(page):
    return expect(page.locator("#outcome-of-event"))


def submit(page, name="Add to the record"):
    if page.locator("#read").is_visible() and name != "Withdraw the entry":
        button(page, "Check the readings").click()
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    button(page, name).click()
    said(page).to_contain_text("Added as entry")
    expect(page.locator(".history")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def repaired(page, asset):
    begin(page, "Application", asset, product="Moglice", batch="1", date="2025-03-03")
    submit(page)


def photograph(colour, size=(40, 30)):
    """A phone gives each the same name."""
    saved = io.BytesIO()
    Image.new("RGB", size, colour).save(saved, "JPEG")
    return {"name": "image.jpg", "mimeType": "image/jpeg", "buffer": saved.getvalue()}
