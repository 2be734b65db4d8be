"""A record in a folder, kept through the command."""

import json
import sqlite3
from contextlib import closing

import yaml
from click.testing import CliRunner

from tests.designs import flat, wearing
from verify.cli import main

ASSET = "lathe/saddle"
SHEET = {
    "min_thickness": "1 mm",
    "max_thickness": "3 mm",
    "min_cure_temperature": "15 degC",
    "max_cure_temperature": "30 degC",
    "min_cure_time": "24 h",
}
APPLIED = {
    "product": "Moglice",
    "batch": "007",
    "expiry": "2030-01",
    "surface_preparation": "Milled and degreased.",
    "layer_thickness": "2 mm",
    "cure_temperature": "20 degC",
    "cure_time": "24 h",
}
PROFILE = [{"at": "0 mm", "wear": "0.01 mm"}, {"at": "0.4 m", "wear": "180 um"}]


def spec(**sections):
    """Wears 1 µm per km, at 36 m an hour, and so its allowable 100 µm in 100 km."""
    materials = {"slider": "moglice", "base": "steel"}
    return wearing(flat(**{"materials": materials, "repair": SHEET, **sections}))


def failing_spec():
    return spec(limits={"pressure": "0.5 MPa"})


class Plant:
    def __init__(self, folder):
        self.folder, self.db, self.asset = folder, folder / "plant.db", ASSET
        self.today = "2020-01-01"  # the date of its latest event

    def run(self, command, *arguments):
        line = ["trail", command, "--db", str(self.db), *map(str, arguments)]
        line += ["--date", self.today] * (command == "status" and "--date" not in line)
        run = CliRunner().invoke(main, line, catch_exceptions=False)
        assert "broke down" not in run.stderr, run.stderr
        return run

    def write(self, name, fields):
        path = self.folder / name
        path.write_text(yaml.safe_dump(fields, sort_keys=False), encoding="utf-8")
        return path

    def event(self, kind, date="2020-01-01", name="event.yaml", **fields):
        common = {"asset": self.asset, "kind": kind, "date": date, "by": "fitter"}
        return self.write(name, common | fields)

    def add(self, kind, date="2020-01-01", *options, **fields):
        self.today = max(self.today, str(date))
        run = self.run("add", self.event(kind, date, **fields), *options)
        assert run.exit_code == 0, run.stderr
        return run.stdout

    def design(self, design=None, date="2020-01-01", *options, **fields):
        self.write("saddle.yaml", design or spec())
        return self.add("design", date, *options, spec="saddle.yaml", **fields)

    def apply(self, date="2020-01-01", **changes):
        fields = {key: value for key, value in (APPLIED | changes).items() if value}
        return self.add("application", date, **fields)

    def inspect(self, km, um, date="2021-01-01"):
        return self.add("inspection", date, distance=f"{km} km", wear=f"{um} um")

    def correct(self, number, **fields):
        return self.add("correction", self.today, supersedes=number, reason="Misread", **fields)

    def json(self, command, *arguments):
        run = self.run(command, *arguments, "--format", "json")
        fields = json.loads(run.stdout)
        assert run.exit_code == {"pass": 0, "fail": 1}[fields["verdict"]]
        return fields

    def status(self):
        return self.json("status", self.asset)

    def values(self):
        return {name: each["value"] for name, each in self.status()["values"].items()}

    def codes(self, status=None):
        return {x["code"] for x in self.status()["findings"] if status in (None, x["status"])}

    def entries(self):
        lines = map(json.loads, self.run("export").stdout.splitlines())
        return [line for line in lines if line["type"] == "entry"]

    def sql(self, statement, *values):
        """As someone would who had a database editor."""
        with closing(sqlite3.connect(self.db)) as sql, sql:
            triggers = sql.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
            for (name,) in triggers.fetchall():
                sql.execute(f"DROP TRIGGER {name}")
            return sql.execute(statement, values).fetchall()
