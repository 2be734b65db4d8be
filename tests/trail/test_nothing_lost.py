import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from verify.repairs.adding import add
from verify.repairs.record.intake import draft_at
from verify.repairs.record.store import open_record
from verify.spec.library import Library

KILLED = """
import os, signal
from verify.repairs.record.store import Record
append = Record.append
Record.append = lambda *arguments: (append(*arguments), os.kill(os.getpid(), signal.SIGKILL))
"""
DISK_FULL = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))"


def test_parallel_writers_start_one_record_and_add_each_event_once(plant):
    events = [plant.event("note", name=f"{n}.yaml", text=f"Note {n}") for n in range(12)]
    drafts, start = [draft_at(event, Library()) for event in events], Barrier(4)

    def write(first):
        start.wait()
        added = 0
        for draft in drafts[first:] + drafts[:first]:
            with open_record(plant.db, writing=True) as record:
                added += add(record, draft).is_new
        return added

    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(write, (0, 3, 6, 9))) == 12
    assert plant.json("verify")["head"]["number"] == 12


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals and resource limits")
@pytest.mark.parametrize("before", [0, 1])
@pytest.mark.parametrize("mishap", [KILLED, DISK_FULL], ids=["killed", "disk full"])
def test_a_write_that_fails_leaves_the_record_as_it_was(plant, mishap, before):
    if before:
        plant.inspect(1, 1)
    (plant.folder / "film.bin").write_bytes(bytes(8_000_000))  # more than SQLite keeps in memory
    event = plant.event("note", attachments=["film.bin"])
    script = f"from verify.cli import main\n{mishap}\nmain()"
    command = [sys.executable, "-B", "-c", script, "trail", "add", "--db", plant.db, event]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if mishap == KILLED:
        assert run.returncode == -signal.SIGKILL
        assert plant.db.stat().st_size > 1_000_000  # it was half written
    else:
        assert run.returncode == 2
        assert "Nothing was added" in run.stderr
    if before:
        assert plant.json("verify")["head"]["number"] == 1
    assert f"Added as entry {before + 1}" in plant.run("add", event).stdout
    assert plant.json("verify")["verdict"] == "pass"


def test_another_file_is_never_written_to(plant):
    event = plant.event("note", text="x")
    plant.sql("CREATE TABLE stock (part)")
    for content in (plant.db.read_bytes(), b"A letter, of some length."):
        plant.db.write_bytes(content)
        assert plant.run("add", event).exit_code == 2
        assert plant.db.read_bytes() == content


def test_a_later_format_is_left_alone(sample):
    sample.sql("PRAGMA user_version = 2")
    assert "later release" in sample.run("add", sample.event("note", text="x")).stderr


def test_an_export_never_replaces_the_record(sample):
    assert sample.run("export", "-o", sample.db).exit_code == 2
    assert sample.json("verify")["verdict"] == "pass"
