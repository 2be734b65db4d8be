"""A record of 100,000 entries: adding to it against an empty one, verifying against a tenth."""

import time
from itertools import count
from statistics import median

from tests.benchmarks._measuring import Figure, interleaved, python
from tests.trail.plant import APPLIED, Plant
from verify.repairs.adding import add
from verify.repairs.record.chain import first_break
from verify.repairs.record.intake import draft_at
from verify.repairs.record.store import open_record
from verify.spec.library import Library

ENTRIES = 100_000
KINDS = {"inspection": {"distance": "10 km", "wear": "9 um"}, "application": APPLIED}
# Each run must have a new event, or it would add nothing.
ADD_NEW = """
import os, pathlib, sys
from verify.cli import main
db, event = map(pathlib.Path, sys.argv[1:])
new = event.with_name("new.yaml")
new.write_text(f"{event.read_text()}text: Run {os.urandom(8).hex()}")
main(["trail", "add", "--db", str(db), str(new)])
"""
serial = count()


def filled(folder, entries, assets):
    """One design, and then inspections, each with a file of its own."""
    folder.mkdir()
    plant = Plant(folder)
    plant.asset = "slide-0"
    plant.design()
    draft = draft_at(plant.event("inspection", **KINDS["inspection"]), Library())
    (source,) = draft.files.values()
    with open_record(plant.db, writing=True) as record:
        for n in range(1, entries):
            draft.facts = draft.facts.model_copy(
                update={"asset": f"slide-{n % assets}", "text": f"Entry {n}"}
            )
            draft.files = {}
            draft.source = draft._attach("event.yaml", source + b"# %d" % n)
            add(record, draft)
    return plant


def adding(plant, kind):
    event = plant.event(kind, "2021-01-01", text=f"Added {next(serial)}", **KINDS[kind])
    start = time.perf_counter()
    draft = draft_at(event, Library())
    with open_record(plant.db, writing=True) as record:
        assert add(record, draft).is_new
    return time.perf_counter() - start


def verifying(plant):
    start = time.perf_counter()
    with open_record(plant.db) as record:
        assert first_break(record) is None
    return time.perf_counter() - start


def ratio(what, long, short, target):
    return Figure(what, long / short, target, "×", f"{long:.4f} s against {short:.4f} s")


def run(scratch):
    for shape, assets in (("1000 assets", 1000), ("one asset", 1)):
        long, tenth, empty = (
            filled(scratch / f"{shape} {size}", size, assets)
            for size in (ENTRIES, ENTRIES // 10, 1)
        )
        before, whole, after = map(verifying, (tenth, long, tenth))
        yield ratio(f"{shape}: verify", whole, (before + after) / 2, 15)
        for kind in KINDS:
            times = [(adding(long, kind), adding(empty, kind)) for _ in range(9)]
            yield ratio(f"{shape}: add {kind}", *map(median, zip(*times, strict=True)), 2)
        if assets > 1:
            small = filled(scratch / "the asset alone", ENTRIES // assets, 1)
            status = ("-m", "verify", "trail", "status", "slide-0", "--date", "2020-01-01", "--db")
            ours, baseline = interleaved([python(*status, x.db) for x in (long, small)], 3, scratch)
            yield ratio(f"{shape}: status of one", ours.wall, baseline.wall, 2)
        event = long.event("inspection", **KINDS["inspection"])
        commands = [python("-c", ADD_NEW, plant.db, event) for plant in (long, empty)]
        ours, baseline = interleaved(commands, 3, scratch)
        yield ratio(f"{shape}: the command", ours.wall, baseline.wall, 2)
