"""What a dossier shows."""

import re
import sqlite3
from contextlib import closing

import numpy as np
import pytest

from tests.dossier.records import ASSET, EXAMPLE, add, report, run
from tests.report.reading import of_class, parsed, text_of

pytestmark = pytest.mark.usefixtures("without_fonts")


def page(db, *options, status=0):
    return parsed(report(db, "dossier.html", *options, status=status).read_text(encoding="utf-8"))


def part(html, name, index=0):
    return text_of(of_class(html, name)[index])


def figures(text, unit):
    return list(map(float, re.findall(rf"([\d.]+) {unit}(?![a-z])", text)))


def test_the_example_shows_its_facts_beside_their_limits(example):
    html = page(example)
    assert "IN SERVICE" in part(html, "verdict")
    assert re.search("Wear measured ?23 µm Allowable wear: 100 µm", part(html, "decisive"))
    assert "Layer 1.5 mm at least 1 mm; at most 3 mm" in part(html, "applied")
    assert "Expiry 2025-11-30 used on 2025-03-03" in part(html, "applied")
    assert re.search("41 µm.*14 µm", part(html, "corrected"))
    assert "Superseded by entry 5" in part(html, "replaced")
    assert "41 µm" not in part(html, "readings")


@pytest.mark.parametrize(("units", "unit"), [("si", "km"), ("us", "mi")])
def test_a_checker_can_redo_the_remaining_life(db, units, unit):
    html = page(add(db, "inspection", distance="45 km", wear="29 um"), "--units", units)
    *pairs, at_allowed = figures(part(html, "readings"), unit)
    slope, _intercept = np.polyfit(pairs[::2], pairs[1::2], 1)
    (*_, s_1, s_n), (*_, S_1, S_n) = pairs[::2], pairs[1::2]
    fastest = max(slope, S_n / s_n, (S_n - S_1) / (s_n - s_1))
    remaining, _run, by_trend = figures(part(html, "decisive"), unit)[:3]
    left = at_allowed - S_n
    assert (left / fastest, left / slope) == pytest.approx((remaining, by_trend), rel=5e-4)


def test_a_second_repair_keeps_the_first_and_its_failure(db):
    add(db, "inspection", distance="90 km", wear="120 um")
    assert "WORN OUT" in part(page(db, status=1), "verdict")
    add(db, "design", "2026-04-02", spec=str(EXAMPLE / "saddle.yaml"))
    add(db, "application", "2026-04-03", product="Moglice", batch="second")
    html = page(db, status=1)
    assert re.search("IN SERVICE.*Another repair", part(html, "verdict"))
    assert re.search("the earlier repair 1.*worn out", part(html, "summary"))
    assert "second" not in part(html, "timeline", 0)
    assert "second" in part(html, "timeline", 1)


def test_a_withdrawn_entry_stays_visible_and_counts_for_nothing(db):
    html = page(add(db, "correction", supersedes=6, reason="Another machine's."))
    assert re.search("1.954 mm.*Withdrawn", part(html, "corrected", 1))
    assert figures(part(html, "decisive"), "µm")[0] == 14


def test_a_lone_note_passes_for_no_repair_and_its_text_stays_text(tmp_path):
    words = "<script>alert(1)</script> {{ 7*7 }} {n} </head> 旋盤"
    html = page(add(tmp_path / "plant.db", "note", text=words, by="<b>fitter"))
    assert "NOT REPAIRED" in part(html, "verdict")
    assert words in part(html, "timeline")
    assert "<b>fitter" in part(html, "timeline")


def test_a_broken_chain_has_no_dossier(db):
    with closing(sqlite3.connect(db)) as sql:
        sql.executescript("DROP TRIGGER no_delete_of_entries; DELETE FROM entries WHERE number = 4")
    done = run("trail", "report", ASSET, "--db", db, "-o", db.with_name("dossier.pdf"))
    assert done.exit_code == 2
    assert "Entry 4 was removed" in done.stderr
    assert not db.with_name("dossier.pdf").exists()


def test_the_record_is_never_overwritten(db):
    db = db.rename(db.with_name("plant.html"))
    before = db.read_bytes()
    report(db, "plant.html", status=2)
    assert db.read_bytes() == before


def test_a_ukrainian_dossier_has_no_english_of_its_own(example):
    html = page(example, "--lang", "uk", "--units", "us")
    typed = " ".join(path.read_text(encoding="utf-8") for path in EXAMPLE.glob("*.yaml"))
    words = set(re.findall(r"\b[A-Za-z]{4,}\b", " ".join(html.find("body").itertext())))
    ours = words - set(re.findall("[A-Za-z]+", typed))
    assert ours <= {"slideway", "verify", "library"}
