"""Documents and records of release 0.1.0, whose results have since been corrected."""

import shutil
from pathlib import Path

import pytest

from tests.dossier.records import ASSET, report, run
from tests.signoff.documents import SAMPLES, codes, edit, reprinted, resaved
from verify.base import VERSION
from verify.engine import StoredDesign
from verify.repairs.record.store import open_record
from verify.signoff import corrections
from verify.signoff.audit import audit

OLD = SAMPLES / "0.1.0"


@pytest.mark.parametrize("name", ["moglice", "jammed-uk-us", "dossier"])
def test_an_honest_document_passes_and_says_what_is_not_proved(name):
    done = run("audit", OLD / f"{name}.pdf")
    assert done.exit_code == 0, done.output
    assert "Not proved" in done.stdout.splitlines()[0]
    assert run("audit", OLD / f"{name}.pdf", "--strict").exit_code == 1


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*/dossier.pdf")), ids=lambda x: x.parent.name)
def test_every_releases_dossier_passes(path):
    assert audit(path.read_bytes()).fault is None


@pytest.mark.parametrize("name", ["moglice", "dossier"])
def test_a_correction_gives_both_values_and_the_change_of_verdict(name):
    said = run("audit", OLD / f"{name}.pdf").stdout
    assert "was 554.5 km, and is now 62.3 km" in said
    assert f"was PASS in release 0.1.0, and is CONDITIONAL in release {VERSION}" in said


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        (
            "moglice",
            edit("results.json", b'"value": 1920.0', b'"value": 1290.0'),
            "friction.force was 1290 N",
        ),
        (
            "dossier",
            edit("results.json", b'"value": 100.0', b'"value": 200.0'),
            "wear.allowable was 200 um",
        ),
    ],
)
def test_a_difference_that_no_correction_explains_fails_and_is_named(name, change, words):
    found = audit(resaved((OLD / f"{name}.pdf").read_bytes(), change))
    assert any(words in each.text for each in found.findings if each.status == "fail")


@pytest.mark.parametrize(
    "change",
    [
        reprinted(2, "480", "840"),
        reprinted(1, "554", "854"),
        reprinted(1, "820", "920"),
        reprinted(1, "400", "800"),
    ],
)
def test_its_inputs_and_all_of_page_one_are_still_compared(change):
    assert codes(resaved((OLD / "moglice.pdf").read_bytes(), change), "fail") == {"pages-differ"}


def test_a_library_value_that_has_been_corrected_is_mentioned():
    older = resaved(
        (OLD / "moglice.pdf").read_bytes(), edit("library.yaml", b"11.2 GPa", b"12 GPa")
    )
    (text,) = [
        x.text for x in audit(older).findings if (x.status, x.code) == ("warn", "library-corrected")
    ]
    assert "modulus of moglice is 11.2 GPa" in text


def test_a_repair_is_judged_by_its_results_as_recorded(tmp_path):
    db = Path(shutil.copy(OLD / "record.db", tmp_path))
    status = run("trail", "status", ASSET, "--db", db)
    assert status.exit_code == 0
    assert "It is now conditional. Life in distance was 554.5 km, and is 62.3 km" in status.stdout
    assert codes(report(db).read_bytes(), "pass") >= {"results-agree", "pages-identical"}
    assert run("trail", "verify", "--db", db, "--against", OLD / "dossier.pdf").exit_code == 0


def test_a_stored_spec_with_a_number_that_is_now_refused_still_opens():
    spec = b"""
    guide: {type: flat, length: 400 mm, width: 050 mm}
    materials: {slider: {name: a}, base: {name: b}}
    loads: {force: 20 kN, speed: 0}
    """
    found = StoredDesign("old", spec, b"library: 1").recalculated()
    assert found.values["pressure.peak"].value == 1
    assert "read as `50 mm`" in found.notes[0].text


def test_the_table_ends_with_this_release_and_is_the_upgrade_note():
    table = corrections.by_release()
    assert list(table)[-1] == VERSION
    page = (SAMPLES.parents[2] / "docs" / "upgrading.md").read_text(encoding="utf-8")
    rows = [row for rows in table.values() for row in rows]
    assert {row.when for row in rows} == {*corrections.CONDITIONS, *corrections.OF_REPAIRS}
    assert [row.why for row in rows if row.why not in page] == []
    published = {release for release in table if ".dev" not in release}
    assert {path.stem for path in SAMPLES.glob("*.pdf")} == published


@pytest.mark.parametrize("is_resaved", [False, True])
def test_a_design_that_an_earlier_release_recorded_is_not_added_twice(tmp_path, is_resaved):
    db = Path(shutil.copy(OLD / "record.db", tmp_path))
    with open_record(db) as record:
        entry = record.row(2).entry()
        for file in (entry.source, entry.event.spec):
            (tmp_path / file.name).write_bytes(record.attachment(file.sha256))
    event = tmp_path / entry.source.name
    event.write_bytes(event.read_bytes() + b"# Saved again.\n" * is_resaved)
    assert "Already recorded as entry 2" in run("trail", "add", "--db", db, event).stdout


@pytest.mark.parametrize("name", ["0.1.0/no-wear", "0.1.0/impossible-reading"])
def test_an_honest_document_of_an_odd_case_passes(name):
    assert audit((SAMPLES / f"{name}.pdf").read_bytes()).fault is None
