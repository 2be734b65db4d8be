"""A survey's ways in the record: typed, or from a table as spreadsheets save it."""

import re
import shlex
import shutil

import openpyxl
import pytest
import yaml

from tests.docs.pages import section
from tests.dossier.records import ASSET, ROOT, add, report, run
from tests.report.reading import parsed, text_of
from verify.repairs.history import history_of
from verify.repairs.record.store import open_record
from verify.repairs.surveys import readings_in

BY_INDICATOR = [("vee", [0, 500, 1000], [0, 0.03, -0.005], []), ("flat", [0, 1000], [0, 0.01], [])]
BY_LEVEL = [("vee", [100, 350, 600], [], [-1e-4, 2e-4])]


@pytest.fixture
def added(tmp_path):
    def added(table=None, name="table.csv", **fields):
        if isinstance(table, str):
            (tmp_path / name).write_text(table, encoding="utf-8")
        event = {"asset": ASSET, "kind": "survey", "date": "2026-04-01", "by": "fitter", **fields}
        (path := tmp_path / "event.yaml").write_text(
            yaml.safe_dump(event | ({"table": name} if table else {}))
        )
        done = run("trail", "add", "--db", tmp_path / "plant.db", path)
        if done.exit_code:
            return done.output
        with open_record(tmp_path / "plant.db") as record:
            ways = readings_in(history_of(record, ASSET).entries[-1].event)
        return [(way.name, *([round(x, 9) for x in each] for each in way[1:4])) for way in ways]

    return added


@pytest.mark.parametrize(
    ("table", "event", "expected"),
    [
        (
            "position (mm),vee wear (um),flat wear (um)\n0,0,0\n500,30,\n1000,-5,10",
            {},
            BY_INDICATOR,
        ),
        (
            "Bed 7\n\nX;Height vee;Height flat\nm;mm;mm\n0;0;0\n0,5;-0,03;\n1;0,005;-0,01",
            {},
            BY_INDICATOR,
        ),
        (
            "way,at [mm],wear "
            "[um],remark\nvee,0,0,\n,500,30,scored\n,1000,-5,\nflat,0,0,\n,1000,10,",
            {},
            BY_INDICATOR,
        ),
        ("from (mm),vee (mm/m)\n100,-0.1\n350,0.2", {}, BY_LEVEL),
        (",from (mm),vee (mm/m),Temp (°C)\n1,100,-0.1,20\n2,350,0.2,21\nEnd", {}, BY_LEVEL),
        ("x (in),vee wear (tenths)\n0,0\n20,10", {}, [("vee", [0, 508], [0, 0.0254], [])]),
        ("to (mm),vee (um/m)\n350,-100\n600,200", {}, BY_LEVEL),
        ("position (mm),vee level (mm/m)\n100,\n350,-0.1\n600,0.2", {}, BY_LEVEL),
        ("position (mm),vee (mm/m)\n100,-0.1\n350,0.2\n600,", {}, BY_LEVEL),
        ("No.,vee (mm/m)\n1,-0.1\n2,0.2", {"step": "250 mm", "start": "100 mm"}, BY_LEVEL),
    ],
)
def test_a_table_gives_its_ways(added, table, event, expected):
    assert added(table, **event) == expected


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("position (mm),vee (um)\n0,0\n500,-30", "table.csv:1.*could have either sign"),
        ("position (mm),vee (mm/m)\n0,0.1\n250,0.2", "Name the column `from` or `to`"),
        ("from (mm),vee (mm/m)\n0,0.1\n250,0.2\n600,0.1", "table.csv:4.*even steps"),
        ("from (mm),vee (mm/m)\n0,0.1\n250,\n500,0.1", "table.csv:3.*is empty"),
        ("position (mm),wear (um)\n0,0\n500,3\n500,4", "table.csv:4.*is repeated"),
        ("position (mm),wear\n0,1\n500,3", "table.csv:2.*has no unit"),
        ("vee (mm/m)\n0.1\n0.2", "the event's `step`"),
        (
            "x (mm),left wear (um),right\n0,0,0\n500,3,90",
            "table.csv:1.*meaning of `right` is not known",
        ),
        ("from (mm),vee (mm/m),flat (div)\n0,0.1,2\n250,0.2,-3", r"div\)` has plain.*`division`"),
        ("x (mm);wear (um);\n;vee;flat\n0;0;0\n500;3;90", "`Column C` is not known"),
        ("x (mm),wear (um)\n0,0\n5,3\nx (mm),wear (mm)\n9,1", "table.csv:4.*other headings"),
        ("x,wear\nmm,um\n0,0\n5,3\nmm,mm\n9,1", "table.csv:5.*other headings or units"),
        ("x (mm),wear (um)\nvee\n0,0\n5,3\nflat\n7,0\n9,1", "table.csv:5.*`flat`"),
        ("way,x (mm),wear (um)\nvee,0,0\n,5,3\nflat,,\n,7,0\n,9,1", "table.csv:4.*`flat`"),
        (
            "x (mm),a wear (um)\n0,0\n5,3\nx (mm),b wear (um),c wear (um)\n0,0,0\n5,1,1",
            "table.csv:4.*other headings",
        ),
        ("x (mm),vee wear (tenths)\n0,0\n500,3", "tenths of a millimetre or of a thou"),
        ("x (in),vee (tenths)\n0,0\n20,3", "could have either sign"),
        ("nothing,here\n1,2", "`nothing`, `here` is not known"),
        ("1,2\n3,4", "No row names the columns"),
    ],
)
def test_a_table_in_doubt_is_refused(added, table, said):
    assert re.search(said, added(table))


@pytest.mark.parametrize(
    ("table", "event", "said"),
    [
        ("x (mm),wear (um)\n0,0\n500,3", {"start": "200 mm"}, "`start` is not used"),
        ("x (mm),wear (um)\n0,0\n500,3", {"step": "250 mm"}, "`step` is not used"),
        ("from (mm),vee (mm/m)\n0,0.1\n250,0.2", {"start": "100 mm"}, "not the event's `start`"),
        ("x (mm),vee (mm/m)\n0,0.1\n250,0.2", {"start": "100 mm"}, "not the event's `start`"),
    ],
)
def test_a_start_or_step_that_would_be_ignored_is_refused(added, table, event, said):
    assert said in added(table, **event)


@pytest.mark.parametrize(
    "table",
    [
        "from (mm),vee (mm/m)\n100,-0.1\n350,0.2",
        "to (mm),vee (mm/m)\n350,-0.1\n600,0.2",
        "to (mm),vee (mm/m)\n100,\n350,-0.1\n600,0.2",
    ],
)
def test_a_start_that_agrees_with_the_table_is_accepted(added, table):
    assert added(table, start="100 mm") == BY_LEVEL


def test_a_workbook_gives_the_same_and_names_its_sheets_when_in_doubt(added, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Lathe 7"], [], ["From (mm)", "vee (mm/m)"], [100, -0.1], [350, 0.2]):
        book.active.append(row)
    book.save(tmp_path / "bed.xlsx")
    assert added(True, "bed.xlsx") == BY_LEVEL
    book.copy_worksheet(book.active).title = "Again"
    book.save(tmp_path / "bed.xlsx")
    assert "`Sheet`, `Again`" in added(True, "bed.xlsx")
    assert added(True, "bed.xlsx", sheet="Again") == BY_LEVEL


def test_a_damaged_workbook_is_refused(added, tmp_path):
    (tmp_path / "bed.xlsx").write_bytes(b"PK\x03\x04 and no more")
    assert "cannot be read" in added(True, "bed.xlsx")


def test_two_ways_in_one_old_profile_are_not_drawn_as_one(added):
    points = [{"at": f"{x} mm", "wear": f"{u} mm"} for x, u in ((0, 1), (9, 2), (0, -3), (9, 4))]
    assert added(profile=points) == [("#1", [0, 9], [1, 2], []), ("#2", [0, 9], [-3, 4], [])]


def test_the_dossier_says_when_a_way_names_no_face(tmp_path):
    ways = [{"way": "<rear>", "step": "1 m", "level": ["0.1 mm/m", "0.2 mm/m"]}]
    db = add(tmp_path / "plant.db", "survey", of="bed", ways=ways)
    add(db, "design", spec=str(ROOT / "specs" / "refaced-saddle.yaml"))
    assert "no face named <rear>" in text_of(parsed(report(db, "d.html").read_text()))


@pytest.mark.parametrize(
    ("by", "other", "said"),
    [
        ("level", "flat", "twist by 200"),
        ("level", "side", "No twist is known for side,"),
        ("autocollimator", "flat", "Autocollimator reading"),
    ],
)
def test_a_dossier_without_a_design_gives_twist_only_where_it_is_known(tmp_path, by, other, said):
    slopes = {"vee": "0.1 mm/m", other: "0.3 mm/m"}
    ways = [{"way": name, "step": "1 m", by: [x]} for name, x in slopes.items()]
    db = add(tmp_path / "plant.db", "survey", of="bed", ways=ways)
    text = text_of(parsed(report(db, "d.html").read_text()))
    assert said in text and ("twist by" in text) == ("twist by" in said)


def test_a_top_way_and_a_side_face_by_indicator_have_no_twist(added, tmp_path):
    added("x (mm),top wear (um),side wear (um)\n0,0,0\n500,30,5", of="bed")
    assert "twist" not in text_of(parsed(report(tmp_path / "plant.db", "d.html").read_text()))


def test_the_walk_through_runs_as_it_is_written(tmp_path, monkeypatch):
    for folder in ("specs", "docs/worn-bed"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    manual = section(ROOT / "docs/how-to/repairs.md", "Judge a worn bed")
    runs = [run(*shlex.split(command)) for command in re.findall(r"(?m)^slideway (.*)", manual)]
    assert [each.exit_code for each in runs] == [1, 0, 0, 0, 0, 0, 0, 0]
    said = "".join(each.output for each in runs)
    assert all(x in said for x in re.findall(r"[\d.]+ (?:µm|g\b|mm\b)", manual))
    assert "accuracy governs" in said
    assert run("audit", "bed.pdf").exit_code == 0
