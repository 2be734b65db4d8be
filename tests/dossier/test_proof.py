"""A dossier under `audit`, `sign`, `diff` and `trail verify --against`."""

import json
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest
from PIL import Image

from tests.dossier.records import ASSET, EVENTS, add, add_files, report, run
from tests.signoff.documents import edit, resaved
from tests.signoff.keys import identity
from verify.base import Error
from verify.repairs.dossier.extract import Extract
from verify.repairs.record.store import open_record
from verify.signoff.archived import ArchivedPdf
from verify.signoff.audit import audit
from verify.signoff.signing import sign


def codes(data):
    return {finding.code: finding.status for finding in audit(data).findings}


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """An expired batch, pictures that PDF/A forbids, and text that the fonts lack."""
    folder = tmp_path_factory.mktemp("awkward")
    Image.new("CMYK", (40, 30), (0, 255, 255, 0)).save(folder / "print.jpg")
    Image.new("RGBA", (40, 30), (0, 0, 255, 100)).save(folder / "clear.png")
    (folder / "broken.jpg").write_bytes(b"\xff\xd8\xff\xe0 and no more")
    files = ["print.jpg", "clear.png", "broken.jpg"]
    db = add(folder / "plant.db", "application", product="ДК6", batch="旋盤", expiry="2020-01")
    add(db, "note", asset="another asset", text="Not for this dossier.")
    add(db, "note", text="Напрямні шабровано. " * 50, attachments=files)
    return report(db, status=1).read_bytes()


def test_it_is_repeatable_and_passes_its_audit(example, dossier):
    assert report(example, "again.pdf").read_bytes() == dossier.read_bytes()
    assert codes(dossier.read_bytes()) == {
        "unsigned": "warn",
        "design-conditional": "warn",
        "entries-intact": "pass",
        "results-agree": "pass",
        "pages-identical": "pass",
    }


def test_awkward_entries_are_still_shown(awkward):
    opened = ArchivedPdf(awkward)
    assert "[U+65CB][U+76E4]" in "".join(opened.texts)
    assert "broken.jpg" in "".join(opened.texts)
    assert sum(name.startswith("picture-") for name in opened.files) == 2
    assert b"another asset" not in opened.files["entries.jsonl"]


@pytest.mark.usefixtures("printing_once")
def test_a_failed_finding_is_signed_only_with_a_reason(awkward, dossier):
    key = identity("Repair engineer").signer
    with pytest.raises(Error, match=r"failed finding.*--reason"):
        sign(awkward, "prepared", key)
    signed = audit(sign(awkward, "prepared", key, "The batch was retested.").data)
    assert signed.verdict == "pass"
    assert "failure-accepted" in [finding.code for finding in signed.findings]
    assert audit(sign(dossier.read_bytes(), "prepared", key).data).signatures[0].intact


def test_a_failure_cannot_be_hidden_in_the_results(awkward):
    forged = resaved(awkward, edit("results.json", b'"verdict": "fail"', b'"verdict": "pass"'))
    assert codes(forged)["results-differ"] == "fail"


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("entries.jsonl", b"EXAMPLE-001", b"EXAMPLE-002"),
        ("entries.jsonl", b"{", b"["),
        ("report.json", b'"head"', b'"tail"'),
        ("report.json", b'"dossier"', b'"calculation"'),
        ("report.json", b'"id": "example', b'"id": "other'),
    ],
)
def test_an_altered_attachment_fails(dossier, name, old, new):
    assert codes(resaved(dossier.read_bytes(), edit(name, old, new)))["damaged"] == "fail"


def test_an_altered_spec_fails(dossier):
    files = ArchivedPdf(data := dossier.read_bytes()).files
    name = next(name for name in files if b"11 kN" in files[name])
    assert codes(resaved(data, edit(name, b"11 kN", b"12 kN")))["damaged"] == "fail"


def test_the_manifests_head_must_be_the_one_printed(dossier):
    forged = resaved(dossier.read_bytes(), edit("report.json", b"[\n    6,", b"[\n    7,"))
    assert "does not show the record's head" in audit(forged).fault


def test_a_page_cannot_be_dropped(dossier):
    forged = resaved(dossier.read_bytes(), lambda pdf: pdf.pages.remove(p=len(pdf.pages)))
    assert codes(forged)["pages-differ"] == "fail"


def test_diff_refuses_it(dossier):
    done = run("diff", dossier, dossier)
    assert done.exit_code == 2
    assert "This is a dossier" in done.stderr


def against(db, dossier):
    assert run("trail", "verify", "--db", db).exit_code == 0  # the chain alone shows nothing
    done = run("trail", "verify", "--db", db, "--against", dossier, "--format", "json")
    return done.exit_code, json.loads(done.stdout)["entry"]


def test_a_record_that_has_grown_extends_it(db, dossier):
    assert against(add(db, "note", text="Wipers renewed."), dossier) == (0, None)


def test_a_cut_tail_shows(db, dossier):
    with closing(sqlite3.connect(db)) as sql:
        (source,) = sql.execute(
            "SELECT json_extract(body, '$.source.sha256') FROM entries WHERE number = 6"
        ).fetchone()
        sql.executescript(
            "DROP TRIGGER no_delete_of_entries; DROP TRIGGER no_delete_of_attachments;"
            "DELETE FROM entries WHERE number = 6;"
            f"DELETE FROM attachments WHERE sha256 = '{source}'"
        )
    assert against(db, dossier) == (1, 6)


def test_a_wholesale_rewrite_shows(tmp_path, dossier):
    db = add(tmp_path / "plant.db", "note", text="In place of the survey.")
    assert against(add_files(db, EVENTS[1:]), dossier)[0] == 1


def test_an_entry_left_out_shows_beside_the_record(db):
    with open_record(db) as record:
        whole = Extract.of(record, ASSET)
        assert whole.divergence(record) is None
        without = replace(whole, lines=[*whole.lines[:2], *whole.lines[3:]])
        assert without.divergence(record).entry == 3
