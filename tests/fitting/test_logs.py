"""The log of one test, and tables whose rows or cells are not what they seem."""

import datetime
import io
import json
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from verify.reading.messages import BadFile
from verify.repairs.fitting.table import TableOptions, read_tests

LOG = Path(__file__).parents[1] / "tables" / "log-of-one-test.csv"
HEADER = "load (N),distance (m),wear (mm3)"


def rates(data):
    """In mm³/(N·m)."""
    data = data.encode() if isinstance(data, str) else data
    return list(1e3 * read_tests(data, TableOptions("archard"))[0].rate)


def test_the_log_of_one_test(slideway):
    """1.25 µm in each 25 m, at 2.5 MPa."""
    fitted = json.loads(slideway("fit", str(LOG), "--law", "archard", "--format", "json").stdout)
    assert (fitted["tests"], fitted["intervals"]) == (1, {})
    assert fitted["values"]["fit.rate"]["value"] == approx(2e-5)
    said = slideway("fit", str(LOG), "--law", "archard").output
    assert "Lines 2 to 13" in said and "line 2: 7.5 µm over 0.15 km at 2.5 MPa" in said


def rows(load, prefix=""):
    """After 5 mm³ of running-in, it loses 1 mm³ in each 100 m."""
    return [f"{prefix}{load},{100 * n},{5 + n}" for n in range(1, 5)]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([HEADER, "10,0,0", *rows(10)], [1e-3]),
        ([HEADER, *reversed(rows(10))], [1e-3]),
        ([HEADER, *rows(10), *rows(10), "20,100,1"], [1e-3, 1e-3, 5e-4]),
        (
            [HEADER, *(x for pair in zip(rows(10), rows(20), strict=True) for x in pair)],
            [1e-3, 5e-4],
        ),
        (
            [f"Test no.,{HEADER}", *(f"{n},{row}" for n, row in enumerate(rows(10), 1))],
            [6e-3, 7e-3 / 2, 8e-3 / 3, 9e-3 / 4],
        ),
    ],
)
def test_logs_are_told_from_each_other_and_from_separate_tests(lines, expected):
    assert rates("\n".join(lines)) == approx(expected)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"{HEADER}\n10,100,5\n10,200,1\n10,300,1\n10,400,1", "total wear so far"),
        (f"{HEADER}\n10,3.000,0.5", "`3000 m` or `3 m`"),
        (f"{HEADER}\n500,1000,1\n1.000,1000,2", "`1000` or `1`"),
    ],
)
def test_a_table_in_doubt_is_refused(text, said):
    with pytest.raises(BadFile, match=said):
        rates(text)


def workbook(change):
    book = openpyxl.Workbook()
    book.active.append(["load (N)", "speed (m/s)", "time (s)", "wear (mm3)"])
    for wear in (1, 2):
        book.active.append([10, 1, 1000, wear])
    change(book.active)
    book.save(data := io.BytesIO())
    return data.getvalue()


def test_tests_may_share_a_merged_load():
    assert rates(workbook(lambda x: x.merge_cells("A2:A3"))) == approx([1e-4, 2e-4])


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda x: x.merge_cells("D2:D3"), "Cell D3.*merged"),
        (lambda x: x.row_dimensions.group(3, 3, hidden=True), "This row is hidden"),
        (lambda x: x.cell(2, 3, datetime.time(1, 30)), "01:30:00` is written as a time"),
        (lambda x: x.cell(2, 3, datetime.timedelta(hours=30)), "30:00:00` is written as a time"),
        (lambda x: x.cell(2, 4, "=1+1"), "result was not saved"),
    ],
)
def test_what_a_workbook_does_not_show_is_refused(change, said):
    with pytest.raises(BadFile, match=said):
        rates(workbook(change))
