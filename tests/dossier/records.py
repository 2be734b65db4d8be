"""Small records, made as a user makes them."""

from pathlib import Path

import yaml
from click.testing import CliRunner

from verify.cli import main

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "specs" / "repair"
EVENTS = sorted(EXAMPLE.glob("[1-9]-*.yaml"))
ASSET = "example-lathe/saddle"


def run(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), **options)


def add_files(db, events):
    for event in events:
        done = run("trail", "add", "--db", db, event)
        assert done.exit_code == 0, done.output
    return db


def add(db, kind, date="2026-04-01", **fields):
    event = {"asset": ASSET, "kind": kind, "date": date, "by": "fitter", **fields}
    (path := db.with_name("event.yaml")).write_text(yaml.safe_dump(event), encoding="utf-8")
    return add_files(db, [path])


def report(db, name="dossier.pdf", *options, status=0):
    path = db.with_name(name)
    done = run("trail", "report", ASSET, "--db", db, "-o", path, "--date", "2026-06-01", *options)
    assert done.exit_code == status, done.output
    return path
