"""Restoring a record, rescuing a damaged one, and sharing one."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath
from random import Random

import pytest

from tests.trail.plant import Plant
from verify.repairs.record.store import StoredRow, uri_of


def restored(sample, export, *options):
    (folder := sample.folder / "other").mkdir(exist_ok=True)
    (folder / "plant.jsonl").write_bytes(export)
    copy = Plant(folder)
    return copy, copy.run("import", folder / "plant.jsonl", *options)


@pytest.mark.parametrize(
    ("encoding", "ending"), [("ascii", "\n"), ("utf-16", "\r\n"), ("utf-8-sig", "\r\n")]
)
def test_an_import_gives_the_record_back(sample, encoding, ending):
    export = sample.run("export").stdout
    copy, done = restored(sample, export.replace("\n", ending).encode(encoding))
    assert done.exit_code == 0, done.output
    assert (copy.run("export").stdout, copy.json("verify")) == (export, sample.json("verify"))
    assert "already exists" in copy.run("import", copy.folder / "plant.jsonl").stderr


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (
            lambda export: export.replace(b'"batch":"007"', b'"batch":"008"'),
            "entry 4 does not follow",
        ),
        (lambda export: export.replace(b"Wipers", b"Vipers"), "last entry was altered"),
        (lambda export: export.replace(b'"base64":"', b'"base64":"AAAA', 1), "missing or altered"),
        (lambda export: export.rsplit(b"\n", 2)[0], "cut short"),
        (lambda export: export[:-40], "damaged"),
        (lambda _export: b"guide: flat", "not an export"),
        (lambda _export: b"", "not an export"),
    ],
)
def test_a_spoilt_export_restores_nothing(sample, spoil, words):
    copy, done = restored(sample, spoil(sample.run("export").stdout_bytes))
    assert (done.exit_code, words in done.stderr) == (2, True), done.stderr
    assert [path.name for path in copy.folder.iterdir()] == ["plant.jsonl"]


@pytest.mark.parametrize(
    ("old", "new", "altered"), [(b'"batch":"007"', b'"batch":"008"', 3), (b"Wipers", b"Vipers", 7)]
)
def test_an_altered_entry_is_neither_advised_nor_restored(sample, old, new, altered):
    export = sample.run("export").stdout_bytes.replace(old, new)
    for options in ((), ("--to", altered)):
        copy, done = restored(sample, export, *options)
        assert (done.exit_code, f"`--to {altered - 1}`" in done.stderr) == (2, True), done.stderr
    assert restored(sample, export, "--to", altered - 1)[1].exit_code == 0
    assert new not in copy.run("export").stdout_bytes


def test_an_entry_rewritten_with_its_hash_is_not_vouched_for_by_the_export(sample):
    [(body,)] = sample.sql("SELECT body FROM entries WHERE number = 3")
    row = StoredRow.of(body.replace("007", "008").encode())
    columns = (each.decode() for each in (row.body, row.hash, row.fingerprint))
    sample.sql("UPDATE entries SET body = ?, hash = ?, fingerprint = ? WHERE number = 3", *columns)
    done = restored(sample, sample.run("export").stdout_bytes, "--to", 3)[1]
    assert (done.exit_code, "`--to 2`" in done.stderr) == (2, True)


def test_an_export_says_that_the_last_entry_was_removed(sample):
    sample.sql("DELETE FROM entries WHERE number = 7")
    done = sample.run("export")
    assert (done.exit_code, "entry 7, which was removed" in done.stderr) == (1, True)
    assert "`--to 6`" in restored(sample, done.stdout_bytes)[1].stderr


def test_an_export_with_too_long_a_line_is_refused(sample, monkeypatch):
    monkeypatch.setattr("verify.cli.exports.LONGEST_LINE", 1000)
    assert "so long a line" in restored(sample, bytes(5000))[1].stderr


def numbers_in(export):
    return [
        line["number"] for line in map(json.loads, export.splitlines()) if line["type"] == "entry"
    ]


def test_what_is_sound_is_rescued_and_its_start_restored(sample):
    sample.sql("UPDATE entries SET body = replace(body, '007', '008') WHERE number = 3")
    done = sample.run("export")
    assert (done.exit_code, numbers_in(done.stdout)) == (1, [1, 2, 4, 5, 6, 7])
    assert "everything except entry 3" in done.stderr
    assert "`--to 2`" in restored(sample, done.stdout_bytes)[1].stderr
    copy, _done = restored(sample, done.stdout_bytes, "--to", 2)
    assert copy.json("verify")["head"]["number"] == 2


@pytest.mark.parametrize("is_cut", [False, True])
def test_entries_are_rescued_around_a_destroyed_page(repaired, is_cut):
    for n in range(40):
        repaired.add("note", text=f"Note {n}. " + "x" * 500)
    data = bytearray(repaired.db.read_bytes())
    page = data.index(b'"text":"Note 20.') // 4096 * 4096
    data[page : None if is_cut else page + 4096] = b"" if is_cut else bytes(4096)
    repaired.db.write_bytes(data)
    done = repaired.run("export")
    numbers = numbers_in(done.stdout)
    assert (done.exit_code, 23 in numbers, 42 in numbers) == (1, False, not is_cut)
    assert len(numbers) >= (18 if is_cut else 38)


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE entries SET body = replace(body, '007', '008') WHERE number = 3",
        "DELETE FROM entries WHERE number = 2",
        "DELETE FROM entries WHERE number = 7",
        "DELETE FROM attachments WHERE rowid = 1",
    ],
)
def test_nothing_is_added_to_a_record_that_is_seen_to_be_broken(sample, damage):
    sample.sql(damage)
    before = sample.db.read_bytes()
    done = sample.run("add", sample.event("note", text="One more."))
    assert (done.exit_code, "Nothing was added" in done.stderr) == (2, True)
    assert sample.db.read_bytes() == before


def test_a_stalled_reader_of_an_export_blocks_no_writer(sample):
    (sample.folder / "scan.bin").write_bytes(Random(1).randbytes(500_000))  # overfills a pipe
    sample.add("note", attachments=["scan.bin"])
    command = [sys.executable, "-m", "verify", "trail", "export", "--db", sample.db]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as export:
        export.stdout.read(10)
        with closing(sqlite3.connect(sample.db, timeout=0)) as sql:
            sql.execute("BEGIN EXCLUSIVE")
        assert len(export.stdout.read()) > 500_000


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\plant.db"), "file:////server/share/plant.db"),
        (PureWindowsPath(r"C:\shop\a b#1.db"), "file:///C:/shop/a%20b%231.db"),
        (PurePosixPath("/shop/plant?.db"), "file:///shop/plant%3F.db"),
    ],
)
def test_a_path_as_sqlite_takes_it(path, uri):
    assert uri_of(path) == uri


def test_sqlite_opens_the_form_that_a_share_gets(sample):
    share = PureWindowsPath("/" + sample.db.as_posix())  # its first folder stands for the server
    with closing(sqlite3.connect(f"{uri_of(share)}?mode=ro", uri=True)) as sql:
        assert sql.execute("SELECT count(*) FROM entries").fetchone() == (7,)
