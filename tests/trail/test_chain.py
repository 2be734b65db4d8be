import base64
import hashlib
import json
import random
from pathlib import Path

import pytest

from verify.repairs.record.store import StoredRow

COLUMNS = ("hash", "asset", "kind", "fingerprint", "body")


def named(plant):
    """The entry that `verify` names. `status` must then show nothing."""
    found, status = plant.json("verify"), plant.run("status", plant.asset)
    assert (found["verdict"], status.exit_code, status.stdout) == ("fail", 2, "")
    return found["entry"], found["text"]


@pytest.mark.parametrize(
    "path", sorted((Path(__file__).parent / "samples").glob("*.db")), ids=lambda path: path.stem
)
def test_every_releases_record_verifies_gives_its_status_and_grows(plant, path):
    plant.db.write_bytes(path.read_bytes())
    assert plant.json("verify")["head"]["number"] == 7
    assert plant.values()["life.remaining"] == pytest.approx(22.5)  # 45 µm left, at 2 µm/km
    assert "Already recorded as entry 6" in plant.inspect(30, 55, "2023-01-01")
    assert "Added as entry 8" in plant.inspect(31, 56, "2023-02-01")
    assert plant.json("verify")["verdict"] == "pass"


@pytest.mark.parametrize("value", ["other", b"\xff\x00", 7, None])
@pytest.mark.parametrize("column", COLUMNS)
def test_an_altered_cell(sample, column, value):
    for statement in (  # a copy has no constraints, and so takes NULL
        "CREATE TABLE copy AS SELECT * FROM entries",
        "DROP TABLE entries",
        "ALTER TABLE copy RENAME TO entries",
    ):
        sample.sql(statement)
    sample.sql(f"UPDATE entries SET {column} = ? WHERE number IN (4, 6)", value)
    assert named(sample) == (4, "Entry 4 was altered.")


@pytest.mark.parametrize("number", [1, 5, 6])
@pytest.mark.parametrize(
    ("old", "new"),
    [(b'"by":"', b'"by":"x'), (b'"previous":"', b'"previous":"0'), (b'"number":', b'"number":1')],
)
def test_an_entry_altered_with_its_hash_made_anew(sample, number, old, new):
    ((body,),) = sample.sql("SELECT body FROM entries WHERE number = ?", number)
    cells = [cell.decode() for cell in StoredRow.of(body.encode().replace(old, new))[1:]]
    sample.sql(f"UPDATE entries SET {' = ?, '.join(COLUMNS)} = ? WHERE number = ?", *cells, number)
    entry, text = named(sample)
    assert entry == number
    assert "altered" in text


@pytest.mark.parametrize("number", [1, 5, 7])
def test_a_removed_entry(sample, number):
    sample.sql("DELETE FROM entries WHERE number = ?", number)
    assert named(sample)[1].startswith(f"Entry {number} was removed")


@pytest.mark.parametrize("moves", [[(3, 99), (4, 3), (99, 4)], [(3, 99)], [(3, -1)]])
def test_a_reordered_entry(sample, moves):
    for old, new in moves:
        sample.sql("UPDATE entries SET number = ? WHERE number = ?", new, old)
    assert named(sample)[1].startswith("Entry 3 was reordered")


@pytest.mark.parametrize(
    ("change", "word"),
    [("UPDATE attachments SET data = 'x'", "altered"), ("DELETE FROM attachments", "removed")],
)
def test_an_attachment(sample, change, word):
    sample.sql(f"{change} WHERE data = ?", b"A gauge's printout.")
    entry, text = named(sample)
    assert entry == 3
    assert "gauge.txt" in text
    assert word in text


def test_nothing_is_added_after_an_altered_entry(sample):
    sample.sql("UPDATE entries SET hash = x'ff' WHERE number = 7")
    assert "Entry 7 was altered" in sample.run("add", sample.event("note", text="x")).stderr


@pytest.mark.parametrize("kept", [0, 10, 100, 4096, 10_000, -4096])
def test_a_file_cut_short(sample, kept):
    sample.db.write_bytes(sample.db.read_bytes()[:kept])
    assert sample.json("verify")["verdict"] == "fail"


def test_damage_anywhere_is_found_or_has_changed_nothing(sample):
    whole, exported, pick = sample.db.read_bytes(), sample.run("export").stdout, random.Random(1)
    schema = pick.sample(range(3000, 4096), 30)
    for place in [0, 16, 68, 100, *schema, *pick.sample(range(100, len(whole)), 60)]:
        sample.db.write_bytes(whole[:place] + b"\xff" * 4 + whole[place + 4 :])
        if sample.json("verify")["verdict"] == "pass":
            assert sample.run("export").stdout == exported


def head_of(export):
    """By the script that the manual prints, which imports only json, base64 and hashlib."""
    manual = (Path(__file__).parents[2] / "docs/reference/record.md").read_text(encoding="utf-8")
    script = {}
    exec(manual.split("```python\n")[1].split("```")[0], script)
    return script["head_of"](export.splitlines())


def test_an_export_is_verified_without_this_program(sample):
    sample.run("export", "-o", sample.folder / "plant.jsonl")
    export = (sample.folder / "plant.jsonl").read_bytes()
    last = export.splitlines()[-1]
    assert head_of(export) == hashlib.sha256(last).hexdigest()
    assert head_of(export) == sample.json("verify")["head"]["hash"]
    assert json.loads(last)["event"]["text"] == "Wipers renewed."
    for old, new in (
        (b'"batch":"007"', b'"batch":"008"'),
        (base64.b64encode(b"A gauge's printout."), b"AAAA"),
        (last + b"\n", b""),
    ):
        with pytest.raises(AssertionError):
            head_of(export.replace(old, new))
