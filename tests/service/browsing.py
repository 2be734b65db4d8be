"""Drives the pages in real Chromium."""

import re
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect
from pypdf import PdfReader

ROOT = Path(__file__).parents[2]
SADDLE = (ROOT / "specs/lathe-saddle-moglice.yaml").read_text("utf-8")
DESK, PHONE = {"width": 1280, "height": 800}, {"width": 360, "height": 740}
expect.set_options(timeout=30_000)


@contextmanager
def visiting(browser, url, path="/", screen=DESK):
    """A new tab, with nothing stored from an earlier visit.

    Any visit fails on an error in the console, or a request to another origin.
    """
    faults, requests = [], []
    with browser.new_page() as page:
        everything = {"origin": url, "storageTypes": "all"}
        browser.new_cdp_session(page).send("Storage.clearDataForOrigin", everything)
        page.set_viewport_size(screen)
        page.on("pageerror", faults.append)
        page.on("console", lambda said: said.type == "verbose" or faults.append(said.text))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(url + path)
        yield page
    # Chromium logs each refusal and each lost connection, and some tests ask for one.
    refusal = re.compile(r"Failed to load resource: (net::ERR_|.* status of (401|422|500|503))")
    assert [fault for fault in faults if not refusal.match(str(fault))] == []
    assert [each for each in requests if not each.removeprefix("blob:").startswith(url + "/")] == []


def field(page, key):
    return page.locator(f'[name="{key}"]')


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def downloaded(page, name):
    with page.expect_download() as download:
        button(page, name).click()
    return download.value


def printed(download):
    return " ".join(PdfReader(download.path()).pages[0].extract_text().split())


def start_from(page, title):
    """In the open list of machines."""
    if not button(page, title).is_visible():
        page.get_by_text("Other starting points").click()
    button(page, title).click()


def shows(page, verdict):
    expect(page.locator("#verdict")).to_have_text(verdict)


def text_of(page):
    return page.locator("#yaml").input_value()


def open_file(page, name, data):
    with page.expect_file_chooser() as chooser:
        button(page, "Open a design").click()
    chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": data})


def drop(page, name, data):
    script = """([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    page.evaluate(script, [name, list(data)])
