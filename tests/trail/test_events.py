import base64
import datetime

import pytest

from tests.signoff.keys import authority, days_on, identity
from tests.trail.plant import PROFILE, failing_spec, spec
from verify import check
from verify.engine import calculation_of
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.signoff.signing import with_signature

RIGHT = {"kind": "inspection", "date": "2021-01-01", "by": "fitter", "distance": "10 km"}


def test_an_entry_keeps_text_as_typed_and_quantities_in_fixed_units(plant):
    plant.add("survey", "27.03.2020", profile=PROFILE)
    plant.apply(cure_temperature="68 degF", cure_time="90 min", layer_thickness="1/8 in")
    survey, applied = (entry["event"] for entry in plant.entries())
    assert (survey["date"], survey["by"], applied["batch"]) == ("2020-03-27", "fitter", "007")
    assert survey["profile"][1]["at"] == {"value": 400, "unit": "mm"}
    keys = ("cure_temperature", "cure_time", "layer_thickness")
    assert [applied[key]["value"] for key in keys] == [20, 1.5, 3.175]


def test_all_errors_come_at_once_with_their_lines_and_nothing_is_stored(plant):
    event = plant.event("inspection", "03/04/2020", distance="40", wear="3 kg", colour="red")
    run = plant.run("add", event)
    assert run.exit_code == 2
    assert all(f"event.yaml:{line}:" in run.stderr for line in (3, 5, 6, 7))
    assert not plant.db.exists()


@pytest.mark.parametrize(
    ("kind", "fields", "words"),
    [
        ("note", {}, "needs `text`"),
        ("note", {"text": "x", "date": "2199-01-01"}, "in the future"),
        ("note", {"text": "x", "format": 2}, "format"),
        ("note", {"attachments": ["lost.jpg"]}, "no such file"),
        ("inspection", {"wear": "1 um", "hours": "1 h", "meter": "9 h"}, "`hours`"),
        ("inspection", {"hours": "1 h", "wear": "1 um", "groove_width": "1 mm"}, "groove_width"),
        ("inspection", {"hours": "1 h", "wear": "-1 um"}, "wear"),
        ("design", {"spec": "event.yaml"}, "event.yaml:"),
        ("survey", {"profile": []}, "profile"),
        ("repair", {}, "application"),
        ("correction", {"supersedes": 1, "reason": "x"}, "no entry 1"),
    ],
)
def test_a_bad_event_is_refused_and_blocks_nothing(plant, kind, fields, words):
    run = plant.run("add", plant.event(kind, **fields))
    assert run.exit_code == 2
    assert words in run.stderr
    assert "Added as entry 1" in plant.inspect(1, 1)


def test_the_same_event_is_added_once_however_it_is_typed(plant):
    plant.inspect(10, 25.4)
    text = "ASSET: Lathe/Saddle\nkind: Inspection\ndate: 1 Jan 2021\nby: fitter\n"
    path = plant.folder / "again.yaml"
    path.write_text(f"{text}wear: 0.001 in\ndistance: 10000 m\n", "utf-16", newline="\r\n")
    assert "Already recorded as entry 1" in plant.run("add", path).stdout
    assert len(plant.entries()) == 1


def test_an_attachment_is_stored_inside_and_once(plant):
    photo = plant.folder / "фото 1.jpg"
    photo.write_bytes(bytes(range(256)))
    plant.add("note", attachments=[photo.name])
    plant.add("note", "2020-01-02", attachments=[photo.name])
    photo.unlink()
    assert plant.run("export").stdout_bytes.count(base64.b64encode(bytes(range(256)))) == 1


def test_a_design_needs_its_company_library_only_once(plant):
    wear = {"law": "archard", "rate": "0.5e-6 mm3/(N m)"}
    pair = {"slider": "ours", "base": "steel", "source": "A test", "friction": 0.1}
    library = plant.write(
        "company.yaml",
        {
            "library": 1,
            "materials": [{"name": "ours", "source": "A test"}],
            "pairs": [pair | {"wear": wear}],
        },
    )
    design = spec() | {"materials": {"slider": "ours", "base": "steel"}}
    plant.design(design, "2020-01-01", "--library", library)
    library.unlink()
    assert plant.values()["life.predicted"] == pytest.approx(200)


@pytest.mark.usefixtures("printing_once")
def test_a_report_is_judged_as_it_is_filed(plant):
    path = plant.write("saddle.yaml", spec())
    plain = report_of(
        calculation_of(check(path)), ReportOptions(datetime.date(2020, 1, 1))
    ).as_pdf()
    signer = identity("Checker", authority()).signer
    signed = with_signature(plain, "prepared", signer, days_on(0))
    for plant.asset, report, design, expected in (
        ("signed", signed, spec(), set()),
        ("unsigned", plain, spec(), {"unsigned-report"}),
        ("of another", signed, spec(title="Another"), {"other-report"}),
        ("not a PDF", b"A letter.", failing_spec(), {"report-fails-audit", "failing-design"}),
    ):
        (plant.folder / "saddle.pdf").write_bytes(report)
        plant.design(design, report="saddle.pdf")
        assert plant.codes() - {"no-readings"} == expected


def test_corrections_replace_withdraw_and_restore_and_all_stay_visible(repaired):
    repaired.inspect(10, 51)
    repaired.correct(3, replacement=RIGHT | {"wear": "15 um"})
    assert repaired.values()["wear.measured"] == pytest.approx(15)
    repaired.correct(4)
    assert "wear.measured" not in repaired.values()
    assert "entry 4 has superseded it" in repaired.inspect(10, 51)
    repaired.correct(5, replacement=RIGHT | {"wear": "51 um"})
    assert repaired.values()["wear.measured"] == pytest.approx(51)
    assert repaired.run("status", repaired.asset).stdout.count("superseded by") == 3


def test_a_replacement_added_again_on_its_own_counts_once(repaired):
    repaired.inspect(10, 51)
    repaired.correct(3, replacement=RIGHT | {"wear": "15 um"})
    repaired.inspect(10, 15)
    assert repaired.status()["readings"] == 1


def test_only_a_standing_entry_of_the_same_asset_is_superseded(repaired):
    repaired.correct(2)
    again = repaired.event("correction", supersedes=2, reason="Again")
    assert "entry 3 already supersedes" in repaired.run("add", again).stderr
    other = repaired.event("correction", supersedes=1, reason="Wrong", asset="mill")
    assert "mill has no entry 1" in repaired.run("add", other).stderr
