"""Survey tables sent from a phone: each is said back before it is saved, or asked about."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.service.browsing import button, field
from tests.service.fitter import begin, fill, submit

TABLES = Path(__file__).parents[1] / "tables"


def read(page, asset, table, **answers):
    begin(page, "Survey", asset, of="bed")
    field(page, "table").set_input_files(table)
    for key, answer in answers.items():  # the table's own fields come after the typed ways'
        fill(page.locator(f"[data-key={key}]").last, **{key: answer})
    return checked(page)


def checked(page):
    button(page, "Check the readings").click()
    return expect(page.locator("form:has(#read)"))


@pytest.mark.parametrize(
    ("table", "answers", "said_back"),
    [
        ("one-way-read-twice", {}, "is the mean of Forward (arcsec), Backward (arcsec)"),
        ("numbered-stations", {"step": "150"}, "5 points over 600 mm"),
        ("pitch-and-roll", {}, "roll (mm/m) is left out"),
        # A division is 5 µm in a step, and the heights are 0, 1, 3, 3, 1 and 0 divisions.
        ("bubble-divisions", {"division": ("0.02", "mm/m")}, "is 15 µm"),
        ("two-straight-ways", {}, "“flat”, by autocollimator: 5 points over 609.6 mm"),
        ("first-reading-blank", {}, "vee has no reading here, so it starts later"),
    ],
)
def test_a_table_is_said_back_before_it_is_saved(phone, plant, table, answers, said_back):
    asset = f"{table}/bed"
    read(phone, asset, TABLES / f"{table}.csv", **answers).to_contain_text(said_back)
    assert not [x for x in plant.entries() if x["event"]["asset"] == asset]
    submit(phone)


@pytest.mark.parametrize(
    ("table", "question"),
    [
        ("thousands-with-a-dot", "Write 1000 mm or 1 mm"),
        ("numbered-stations", "the form's “Step between points”"),
        ("bubble-divisions", "division"),
    ],
)
def test_what_a_table_leaves_open_is_asked(phone, table, question):
    read(phone, "asked/bed", TABLES / f"{table}.csv")
    refusal = expect(phone.locator("form .error:not(:empty)").first)
    refusal.to_contain_text(question)
    refusal.not_to_contain_text("event.yaml")


def test_unclear_columns_are_explained_on_the_page(phone):
    table = {"name": "t.csv", "mimeType": "text/csv", "buffer": b"Weg,links\n0,0\n100,8\n200,0\n"}
    read(phone, "unclear/bed", table)
    fill(phone.locator(".column").first, meaning="position", unit="mm")
    fill(phone.locator(".column").last, meaning="wear", way="flat", unit="um")
    checked(phone).to_contain_text("3 points over 200 mm, from 0 mm to 200 mm")
    submit(phone)


def test_a_step_that_could_be_thousands_is_asked_about(phone):
    begin(phone, "Survey", "typed/bed", of="bed")
    fill(phone.locator(".way"), way="flat", method="wear", step="1.000", readings="0 8 0")
    checked(phone).to_contain_text("Write 1000 mm or 1 mm")
