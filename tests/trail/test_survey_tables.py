"""Survey tables in the forms that fitters keep: each is read rightly, or asked about."""

import datetime
import re
import zipfile
from pathlib import Path
from typing import NamedTuple

import openpyxl
import pytest
import yaml
from pytest import approx

from tests.dossier.records import ASSET, run
from verify.repairs.history import history_of
from verify.repairs.record.entries import Facts
from verify.repairs.record.store import open_record
from verify.repairs.record.survey_table import unclear_columns
from verify.repairs.surveys import as_typed, readings_in, ways_in

TABLES = Path(__file__).parents[1] / "tables"
ARCSEC = 4.848137e-6


class Outcome(NamedTuple):
    said: str
    facts: Facts | None

    @property
    def ways(self):
        assert self.facts, self.said
        return {way.name: way for way in readings_in(self.facts)}

    @property
    def refusal(self):
        assert not self.facts, self.said
        return self.said


@pytest.fixture
def add(tmp_path):
    def add(table=None, **fields):
        event = {"asset": ASSET, "kind": "survey", "date": "2026-04-01", "by": "fitter", **fields}
        if isinstance(table, str):
            (tmp_path / "t.csv").write_text(table, encoding="utf-8")
            table = tmp_path / "t.csv"
        if table:
            event["table"] = str(table)
        (tmp_path / "event.yaml").write_text(yaml.safe_dump(event))
        done = run("trail", "add", "--db", tmp_path / "plant.db", tmp_path / "event.yaml")
        if done.exit_code:
            assert done.exit_code == 2 and "error" in done.output, done.output
            return Outcome(done.output, None)
        with open_record(tmp_path / "plant.db") as record:
            return Outcome(done.output, history_of(record, ASSET).entries[-1].event)

    return add


def in_arcsec(way):
    return [x / ARCSEC for x in way.slopes]


def test_thousands_with_a_dot(add):
    table = TABLES / "thousands-with-a-dot.csv"
    assert re.search(r"csv:3:.*`1000 mm` or `1 mm`", add(table).refusal)
    done = add(table.read_text().replace(".", ""))
    # The vee's heights are 0, -7, -9, -3 and 1 arcsec m, which is 9.5 below its chord at most.
    assert "5 points over 4000 mm, from 0 mm to 4000 mm. Its straightness is 46.06 µm" in done.said
    assert "If an autocollimator read them" in done.said


def test_one_way_read_twice(add):
    done = add(TABLES / "one-way-read-twice.csv")
    [way] = done.ways.values()
    assert in_arcsec(way) == approx([62, 64, 69, 61, 61])
    assert way.positions == [0, 100, 200, 300, 400, 500]
    assert "is the mean of `Forward (arcsec)`, `Backward (arcsec)`" in done.said


def test_numbered_stations(add):
    assert "the event's `step`" in add(TABLES / "numbered-stations.csv").refusal
    done = add(TABLES / "numbered-stations.csv", step="150 mm")
    [way] = done.ways.values()
    assert (in_arcsec(way), way.positions) == (
        approx([1.4, 0.6, -0.9, 0.2]),
        [0, 150, 300, 450, 600],
    )
    assert re.search(r"csv:4: .*has no reading here", done.said)


def test_pitch_and_roll(add):
    done = add(TABLES / "pitch-and-roll.csv")
    [way] = done.ways.values()
    assert way.slopes == approx([12e-6, 9e-6, 4e-6, -2e-6])
    assert "`roll (mm/m)` is left out" in done.said


def test_bubble_divisions(add):
    assert "as `division`" in add(TABLES / "bubble-divisions.csv").refusal
    done = add(TABLES / "bubble-divisions.csv", division="0.02 mm/m")
    # A division is 5 µm in a step, and the heights are 0, 1, 3, 3, 1 and 0 divisions.
    assert "by level: 6 points over 1250 mm" in done.said and "is 15 µm" in done.said


def test_two_straight_ways(add):
    done = add(TABLES / "two-straight-ways.csv")
    survey = ways_in(done.facts)
    assert [abs(way.profile.wear).max() for way in survey.ways] == [0, 0]
    assert survey.worst_twist() is None
    assert "“flat”, by autocollimator: 5 points over 609.6 mm" in done.said


def test_first_reading_blank(add):
    done = add(TABLES / "first-reading-blank.csv")
    assert "csv:2: `vee` has no reading here, so it starts later" in done.said
    assert [way.positions[0] for way in done.ways.values()] == [250, 0]


@pytest.mark.parametrize(
    ("header", "unclear"),
    [
        ("from (mm),front vee (mm/m),Rail 2 (arcsec)", []),
        ("position_mm,vee_wear_um,flat_height_um", []),
        ("from (mm),vee run 1 (div),vee run 2 (div)", []),
        ("x (mm),wear (um),allowed wear (um)", ["allowed wear (um)"]),
        ("x (mm),wear 2024 (um),wear 2026 (um)", ["wear 2024 (um)", "wear 2026 (um)"]),
        ("from (mm),pitch (arcsec),yaw (arcsec)", ["yaw (arcsec)"]),
        ("from (mm),X (arcsec),Y (arcsec)", ["X (arcsec)", "Y (arcsec)"]),
        ("from (mm),level (mm/m),height (um)", ["level (mm/m)", "height (um)"]),
        ("from (mm),forward (mm/m),back (mm/m)", ["forward (mm/m)"]),
        ("from (mm),vee (mm/m),mean (mm/m)", ["mean (mm/m)"]),
        ("from (mm),vee 1 (mm/m),vee 2 (mm/m)", ["vee 1 (mm/m)", "vee 2 (mm/m)"]),
        ("from (mm),run 1 (mm/m),run 1 (mm/m)", ["Column B", "Column C"]),
        ("from (mm),vee autocollimator (arcsec),flat (arcsec)", ["flat (arcsec)"]),
        ("x (mm),position (in),wear (um)", ["x (mm)", "position (in)"]),
        ("x (mm),level (mm),vee (um)", ["level (mm)", "vee (um)"]),
        ("Weg,links,rechts", ["Weg", "links", "rechts"]),
    ],
)
def test_a_column_is_read_only_if_its_meaning_is_sure(add, header, unclear):
    table = f"Lathe 7\n{header}\n0,1,1\n100,2,3\n"
    assert unclear_columns(table.encode(), None) == unclear
    if unclear:
        assert all(f"`{heading}`" in add(table).refusal for heading in unclear)


def test_a_file_that_is_no_table_has_no_unclear_columns():
    assert unclear_columns(b"PK\x03\x04", None) == unclear_columns(b"", None) == []


@pytest.mark.parametrize(
    ("header", "columns", "expected"),
    [
        (
            "Weg,Hin,Zurück",
            {"weg": "position (mm)", "HIN": "wear of vee (um)", " Zurück": "Wear of vee [um]"},
            {"vee": [1, 3]},
        ),
        (
            "x (mm),vee (um),flat (um)",
            {"vee(um)": "wear", "flat": "height"},
            {"vee": [0, 2], "flat": [-2, -4]},
        ),
        ("x (mm),N (um),S (um)", {"N": "wear of N", "S": "wear"}, {"N": [0, 2], "S": [2, 4]}),
        (
            "x (mm),wear (um),limit (um)",
            {"limit (µm)": "ignore", "limit": "ignore"},
            "not a heading",
        ),
        ("x (mm),wear (um),limit (um)", {"limit": "ignore"}, {"way": [0, 2]}),
        ("x (mm),wear (um),wear (um)", {"wear (um)": "wear"}, "could be runs of one way"),
        (
            "x (mm),wear (um),wear (um)",
            {"column b": "wear of vee", "Column C": "wear of flat"},
            {"vee": [0, 2], "flat": [2, 4]},
        ),
        ("x (mm),P (um),Q (um)", {"P": "wear of vee", "Q": "height of vee"}, "different things"),
        ("x (mm),P,Q", {"P": "waer"}, "event.yaml:.*Did you mean `wear`"),
        ("x (mm),P,Q", {"P": "level (kg)"}, "unit that suits `level`"),
        ("x (mm),P,Q", {"P": "position of vee"}, "not what a column can mean"),
        ("x (mm),P,Q", ["P"], "takes each heading"),
    ],
)
def test_the_user_says_what_columns_are(add, header, columns, expected):
    done = add(f"{header}\n0,0,2\n100,2,4\n", columns=columns)
    if isinstance(expected, str):
        assert re.search(expected, done.refusal)
    else:
        assert {
            name: [round(1e3 * u, 6) for u in x.wear] for name, x in done.ways.items()
        } == expected


@pytest.mark.parametrize(
    ("table", "event", "said"),
    [
        ("from (mm),forward (mm/m),reverse (mm/m)\n0,1,-1\n100,-2,2.1", {}, "cancel each other"),
        ("from (mm),run 1 (mm/m),run 2 (mm/m)\n0,1,8\n100,2,\n200,3,10", {}, "csv:3.*differ too"),
        ("from (mm),vee (mm/m)\n0,\n250,", {}, "has no readings. Start it"),
        ("Station,vee (mm/m)\n1,1\n2,2\n4,1", {"step": "1 m"}, "csv:4.*does not follow"),
        ("Station,vee (mm/m)\n0,1\n250,2", {"step": "250 mm"}, "does not follow"),
        ("Rail,level (mm/m)\nleft,1\nleft,2\nright,1", {"step": "1 m"}, "`Rail` may divide"),
        ("from (mm),vee (mm/m)\n0,1\n250,2", {"division": "0.02 mm/m"}, "`division` is not used"),
        ("from (mm),vee (mm/m)\n0,0.1\n1.000,0.2", {}, "`1000 mm` or `1 mm`"),
        ("x (mm);wear (um)\n0;0\n1.250;30", {}, "csv:3.*`1250 mm` or `1.25 mm`"),
        ("x (m);wear (um)\n0;850\n1;1.200", {}, "`1200` or `1.2`"),
    ],
)
def test_readings_in_doubt_are_refused(add, table, event, said):
    assert re.search(said, add(table, **event).refusal)


@pytest.mark.parametrize(
    ("table", "positions"),
    [
        ("Station,vee (mm/m)\n0,\n1,0.1\n2,0.2\n3,", [50, 250, 450]),
        ("Station,wear (um)\nP9,0\nP10,3\nP11,1", [50, 250, 450]),
    ],
)
def test_stations_lie_a_step_apart(add, table, positions):
    [way] = add(table, step="200 mm", start="50 mm").ways.values()
    assert way.positions == positions


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"kind": "inspection", "wear": "20 um", "hours": "3.000 h"}, "`3000 h` or `3 h`"),
        ({"kind": "inspection", "wear": "20 um", "meter": "12.500 h"}, "`12500 h` or `12.5 h`"),
        ({"kind": "inspection", "wear": "1.200 um"}, "`1200 um` or `1.2 um`"),
        ({"ways": [{"way": "vee", "step": "1.000 mm", "level": [0]}]}, "`1000 mm` or `1 mm`"),
        ({"profile": [{"at": "2.000 mm", "wear": 0}]}, "`2000 mm` or `2 mm`"),
        ({"profile": [{"at": "1.250 in", "wear": "1.250 mm"}]}, "with 1250 µm at 31.75 mm"),
        ({"profile": [{"at": "1.250 m", "wear": 0}]}, "at 1250 mm"),
    ],
)
def test_a_dot_in_an_event_is_asked_about_where_a_decimal_is_absurd(add, fields, said):
    assert said in add(**fields).said


@pytest.mark.parametrize(
    ("table", "event"),
    [
        (TABLES / "two-straight-ways.csv", {}),
        (TABLES / "first-reading-blank.csv", {}),
        (TABLES / "numbered-stations.csv", {"step": "7 7/8 in", "start": "1.1250 mm"}),
        ("x (mm),vee height (um)\n1.1250,0.00001\n500,-1.125", {}),
        (None, {"profile": [{"at": "9 mm", "wear": "1 thou"}, {"at": "-1.1250 mm", "wear": 0}]}),
    ],
)
def test_a_survey_can_be_corrected_without_retyping_it(add, table, event):
    first = add(table, **event).facts
    survey = {"kind": "survey", "date": "2026-03-01", "by": "fitter", **as_typed(first)}
    done = add(kind="correction", supersedes=1, reason="the date", replacement=survey)
    again = done.facts.replacement
    assert (again.ways, again.profile) == (first.ways, first.profile)
    assert "points over" in done.said


@pytest.fixture
def workbook(tmp_path):
    def workbook(change):
        book = openpyxl.Workbook()
        for row in (["x (mm)", "vee wear (um)"], [0, 0], [500, 90], [1000, 5], [1500, 1]):
            book.active.append(row)
        change(book.active)
        book.save(tmp_path / "bed.xlsx")
        return tmp_path / "bed.xlsx"

    return workbook


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda x: x.row_dimensions.group(3, 4, hidden=True), "xlsx:3.*Rows 3, 4 are hidden"),
        (lambda x: x.column_dimensions.group("B", "D", hidden=True), "B2.*hidden column"),
        (lambda x: x.cell(3, 2, "=45*2"), "xlsx:3.*Cell B3.*result was not saved"),
        (lambda x: [x.cell(5, n, "=A1") for n in (1, 2)], "xlsx:5.*result was not saved"),
        (lambda x: x.merge_cells("B3:B4"), "xlsx:4.*Cell B4.*merged"),
        (lambda x: x.merge_cells("A3:B3"), "xlsx:3.*Cell B3.*merged"),
        (lambda x: x.cell(3, 2, datetime.date(2026, 5, 1)), "xlsx:3.*is a date"),
    ],
)
def test_what_a_workbook_does_not_show_is_refused(add, workbook, change, said):
    assert re.search(said, add(workbook(change)).refusal)


def test_a_workbooks_faults_matter_only_in_cells_that_are_read(add, workbook):
    def change(sheet):
        sheet["C1"], sheet["C2"], sheet["D1"], sheet["D2"] = "Time", datetime.time(9), "sum", "=B2"
        sheet.merge_cells("C2:C5")
        sheet.column_dimensions["D"].hidden = True

    path = workbook(change)
    assert unclear_columns(path.read_bytes(), None) == ["sum"]
    assert add(path, columns={"sum": "ignore"}).ways["vee"].wear == approx([0, 0.09, 0.005, 0.001])


@pytest.mark.parametrize(("result", "is_read"), [(b"90", True), (b"0", False)])
def test_a_formulas_saved_result_is_read_unless_it_only_holds_a_place(
    add, workbook, result, is_read
):
    path = workbook(lambda sheet: sheet.cell(3, 2, "=45*2"))
    with zipfile.ZipFile(path) as old:
        parts = {name: old.read(name) for name in old.namelist()}
    with zipfile.ZipFile(path, "w") as new:
        for name, part in parts.items():
            new.writestr(name, re.sub(rb"<v ?/>|<v></v>", b"<v>%s</v>" % result, part))
    done = add(path)
    assert done.ways["vee"].wear[1] == approx(0.09) if is_read else "not saved" in done.refusal
