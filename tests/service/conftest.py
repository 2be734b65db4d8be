import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.service.serving import serving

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
