"""What a report says."""

import hashlib
from pathlib import Path

import pytest

from tests.designs import bush, flat, load
from tests.report.reading import HOSTILE, html_of, of_class, parsed, text_of

SADDLE = Path(__file__).parents[1] / "flat-saddle.yaml"


@pytest.fixture(scope="module")
def saddle():
    return parsed(html_of(SADDLE))


def test_page_one_has_the_verdict_the_warnings_and_what_was_not_checked(saddle):
    summary = text_of(of_class(saddle, "summary")[0])
    for words in (
        "PASS",
        "LS-400-saddle",
        "below the tested range",
        "Chernets",
        "B = 1.1",
        "Wear of the base",
    ):
        assert words in summary
    assert all(role in summary for role in ("Prepared", "Checked", "Approved"))


def test_a_warning_is_given_in_full_once_and_its_working_refers_to_it(saddle):
    assert text_of(saddle.find("body")).count("is below the tested range, which") == 1
    [warned] = [x for x in of_class(saddle, "criterion") if "warn" in x.get("class")]
    assert text_of(warned).startswith("▲ warning")
    assert text_of(warned).endswith("0.1258 MPa < 2.5 MPa. See page 1.")


def test_inputs_stand_as_typed_and_as_used_with_their_origin(saddle):
    rows = [text_of(row) for row in saddle.iter("tr")]
    assert "Width of a face b 40 mm 40 mm spec, line 14" in rows
    assert "Friction coefficient f 0.08 0.08 library: [D]" in rows
    assert any("11 000 N11 kN" in row for row in rows)
    assert "Number of guides n 1 1 default" in map(text_of, parsed(html_of(flat())).iter("tr"))


def test_it_ends_with_its_sources_their_errata_and_the_hash_of_the_spec(saddle):
    closing = text_of(of_class(saddle, "closing")[0])
    assert "Chernets" in closing
    assert "cylindrical sliding guide" not in closing
    assert "6M/(b·l)²" in closing
    assert hashlib.sha256(SADDLE.read_bytes()).hexdigest() in closing


def test_a_failure_is_on_page_one_with_its_margin_and_case():
    report = parsed(html_of(flat(loads=[load("50 kN", name="roughing")])))
    summary = text_of(of_class(report, "summary")[0])
    assert "FAIL" in summary
    assert "PASS" not in summary
    assert "“roughing” is 25 % over" in summary


def test_nothing_that_rests_on_invalid_hertz_contact_is_printed():
    report = text_of(parsed(html_of(bush(loads=[load("50 kN")]))).find("body"))
    assert "Contact parameter" in report
    assert "Peak contact pressure" not in report


def test_an_authors_limit_is_said_to_be_the_authors():
    assert "The author of this design set" in html_of(flat(limits={"pressure": "6 MPa"}))


def test_users_text_stays_text():
    words = dict.fromkeys(("id", "title", "revision", "project", "drawing", "notes"), HOSTILE)
    loads = [load(name=HOSTILE), load("1 kN")]
    materials = {"slider": {"name": HOSTILE, "source": HOSTILE}, "base": "steel"}
    spec = flat(**words, loads=loads, materials=materials, people={"checked": HOSTILE})
    report = parsed(html_of(spec))
    assert not {"script", "img"} & {element.tag for element in report.iter()}
    assert text_of(report.find(".//h1")) == HOSTILE
    assert text_of(report.find("body")).count(HOSTILE) >= 10


def test_a_waiver_is_on_page_one_with_its_reason():
    spec = flat(loads=[load("5 kN", moment="500 N m")], waivers={"lift_off": "Keepers hold it."})
    summary = text_of(of_class(parsed(html_of(spec)), "summary")[0])
    assert "Waived by the author: Keepers hold it." in summary
