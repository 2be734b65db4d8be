import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.service.browsing import SADDLE, open_file, shows, visiting
from tests.service.fitter import TOKEN, on_the_phone
from tests.service.serving import COLD, serving
from tests.trail.plant import Plant

NAMES = ("chromium", "chromium-browser", "google-chrome")
OFF_THE_NETWORK = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]


@pytest.fixture(scope="session")
def service():
    """Shared, so a test must leave it as it was."""
    with serving("--workers", "1") as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    """A window of Chromium, from PATH or SLIDEWAY_CHROMIUM. Each takes a second to open."""
    setting = os.environ.get("SLIDEWAY_CHROMIUM")
    if not (path := next(filter(None, map(shutil.which, [setting] if setting else NAMES)), None)):
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("No Chromium was found. Put it on PATH, or its path in SLIDEWAY_CHROMIUM.")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=OFF_THE_NETWORK)
        window = chromium.new_context()
        window.new_page()  # a blank tab keeps it open between visits
        yield window


@pytest.fixture
def page(browser, service):
    """The design page, with a saddle that passes."""
    with visiting(browser, service.url) as page:
        open_file(page, "lathe-saddle-moglice.yaml", SADDLE.encode())
        shows(page, "PASS")
        yield page


@pytest.fixture(scope="session")
def plant(tmp_path_factory):
    """Shared, so each test has assets of its own."""
    return Plant(tmp_path_factory.mktemp("plant"))


@pytest.fixture(scope="session")
def record_service(plant):
    env = {"SLIDEWAY_TOKEN": TOKEN}
    with serving("--workers", "1", "--db", plant.db, env=env, prelude=COLD) as running:
        yield running


@pytest.fixture
def phone(browser, record_service):
    with on_the_phone(browser, record_service.url) as page:
        yield page
