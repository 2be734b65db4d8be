"""What an audit proves of a report that nobody has signed."""

import io
import json

import pikepdf
import pytest
from click.testing import CliRunner

import verify
from tests.designs import calculation, flat, load
from tests.report.reading import DATE
from tests.signoff.documents import (
    NEVER_RELEASED,
    OLDER,
    OTHER_BUILD,
    OTHER_LIBRARIES,
    OWN_TEMPLATES,
    codes,
    edit,
    reprinted,
    resaved,
)
from tests.signoff.keys import identity
from verify.base import Error
from verify.cli import main
from verify.engine import calculation_of
from verify.language import Style
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.signoff.audit import audit
from verify.signoff.signing import sign


def made(force):
    return report_of(
        calculation_of(verify.check(flat(loads=[load(force)]))), ReportOptions(DATE)
    ).as_pdf()


@pytest.fixture(scope="module")
def passing():
    return made("30 kN")


@pytest.fixture(scope="module")
def failing():
    return made("50 kN")


def attached(data, name):
    with pikepdf.open(io.BytesIO(data)) as pdf:
        return pdf.attachments[name].get_file().read_bytes()


def attach_from(other, *names):
    def change(pdf):
        for name in names:
            pdf.attachments[name].get_file().obj.write(attached(other, name))

    return change


def test_an_honest_report_passes_and_is_said_to_be_unsigned(passing, tmp_path):
    (tmp_path / "a.pdf").write_bytes(passing)
    run = CliRunner().invoke(main, ["audit", str(tmp_path / "a.pdf"), "--format", "json"])
    found = json.loads(run.stdout)
    assert (run.exit_code, found["verdict"], found["signatures"]) == (0, "pass", [])
    assert {each["code"] for each in found["findings"]} == {
        "unsigned",
        "results-agree",
        "pages-identical",
    }


def test_an_honest_report_of_a_failing_design_passes_and_says_so(failing):
    found = audit(resaved(failing))
    assert (found.verdict, found.design_fails) == ("pass", True)


def test_a_file_that_is_not_ours_gets_its_own_answer(tmp_path):
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(tmp_path / "other.pdf")
    (tmp_path / "text.pdf").write_text("guide: flat")
    for name, words in (
        ("other", "not a report of"),
        ("text", "not a PDF"),
        ("no", "cannot be read"),
    ):
        run = CliRunner().invoke(main, ["audit", str(tmp_path / f"{name}.pdf")])
        assert (run.exit_code, words in run.output) == (2, True)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (edit("spec.yaml", b"30 kN", b"31 kN"), "results-differ"),
        (edit("spec.yaml", b"guide:", b"# checked\nguide:"), "pages-differ"),
        (edit("spec.yaml", b"30 kN", b"30 kg"), "results-differ"),
        (edit("results.json", b"1.5,", b"1.4,"), "results-differ"),
        (edit("results.json", b"is within", b"is far within"), "results-differ"),
        (edit("results.json", b"{", b"["), "damaged"),
        (edit("library.yaml", b"Bronze", b"Brass"), "pages-differ"),
        (edit("library.yaml", b"115 GPa", b"116 GPa"), "library-differs"),
        (edit("report.json", b"2026-03-02", b"2026-03-03"), "pages-differ"),
        (edit("report.json", b"125.", b"725."), "pages-differ"),
        (edit("report.json", b'"en"', b"1"), "damaged"),
        (lambda pdf: pdf.attachments.pop("report.json"), "damaged"),
        (lambda pdf: pdf.attachments.pop("spec.yaml"), "damaged"),
        (lambda pdf: pdf.pages.remove(p=2), "pages-differ"),
        (lambda pdf: pdf.pages[0].contents_add(b"1 g 0 0 500 500 re f"), "pages-differ"),
    ],
)
def test_an_edit_is_caught(passing, change, code):
    assert code in codes(resaved(passing, change), "fail")


def test_a_note_laid_over_a_page_is_caught(passing):
    def cover(pdf):
        note = pikepdf.Dictionary(
            Subtype=pikepdf.Name.FreeText, Rect=[0, 0, 99, 99], Contents="PASS"
        )
        pdf.pages[0].Annots.append(pdf.make_indirect(note))

    assert "overlaid" in codes(resaved(passing, cover), "fail")


CLAIMS = [(), (OLDER,), (NEVER_RELEASED,), (OTHER_BUILD,), (OTHER_LIBRARIES,), (OWN_TEMPLATES,)]


@pytest.mark.parametrize("claims", CLAIMS)
@pytest.mark.parametrize(
    "change",
    [reprinted(2, "400", "040"), reprinted(2, "400", "800", 0), reprinted(1, "75", "57")],
    ids=["an input", "the sketch", "a utilisation"],
)
def test_no_claim_in_the_manifest_hides_an_altered_figure(passing, change, claims):
    assert codes(resaved(passing, change, *claims), "fail") == {"pages-differ"}


@pytest.mark.parametrize("claims", CLAIMS)
def test_a_page_that_is_painted_over_is_never_signed(passing, claims):
    forged = resaved(
        passing, lambda pdf: pdf.pages[1].contents_add(b"1 g 0 0 500 500 re f"), *claims
    )
    found = audit(forged)
    assert found.verdict == "fail" or found.fields()["partial"]
    with pytest.raises(Error, match=r"fails its audit|fully verified"):
        sign(forged, "prepared", identity("Preparer").signer)


def test_the_audit_does_not_rest_on_how_pypdf_spaces_words(monkeypatch):
    monkeypatch.delattr("pypdf.PageObject.extract_text")
    options = ReportOptions(DATE, Style("uk", "us"))
    assert codes(report_of(calculation(flat()), options).as_pdf(), "fail") == set()


def test_an_office_proves_its_report_with_its_templates(tmp_path):
    (tmp_path / "office.css").write_text(":root { --accent: #7a1f1f }")
    own = report_of(calculation(flat()), ReportOptions(DATE, templates=tmp_path)).as_pdf()
    key = identity("Preparer").signer
    with pytest.raises(Error, match="--templates"):
        sign(own, "prepared", key)
    signed = sign(own, "prepared", key, templates=tmp_path).data
    assert audit(signed, templates=tmp_path).not_proved is None
    assert len(audit(sign(signed, "checked", identity("Checker").signer).data).signatures) == 2


@pytest.mark.parametrize("claims", CLAIMS[:5])
def test_pages_of_another_spec_are_caught_whatever_made_them(passing, failing, claims):
    forged = resaved(passing, attach_from(failing, "spec.yaml", "results.json"), *claims)
    assert codes(forged, "fail") == {"pages-differ"}

    with pikepdf.open(io.BytesIO(passing)) as other:
        swapped = resaved(failing, lambda pdf: pdf.pages.__setitem__(2, other.pages[2]), *claims)
    assert codes(swapped, "fail") == {"pages-differ"}


def test_a_difference_between_releases_is_reported_as_that(passing):
    older = resaved(passing, OLDER, edit("results.json", b'{"value": 3000.0', b'{"value": 2900.0'))
    (text,) = [each.text for each in audit(older).findings if each.code == "release-difference"]
    assert all(
        words in text for words in ("friction.force", "2900", "0.1.0", "3000", verify.__version__)
    )


def test_where_pages_cannot_be_drawn_alike_the_audit_says_how_much_it_compared(passing):
    def redrawn(pdf):
        pdf.pages[1].contents_add(b"q Q")

    assert codes(resaved(passing, redrawn, OTHER_LIBRARIES), "warn") == {
        "unsigned",
        "pages-agree-in-text",
    }
    assert codes(resaved(passing, redrawn, OLDER), "warn") == {"unsigned", "summary-agrees"}


def test_a_flipped_byte_in_a_page_is_caught(passing):
    flipped = bytearray(passing)
    flipped[passing.index(b"stream\n") + 400] ^= 0x40
    assert audit(bytes(flipped)).verdict == "fail"


def test_a_figure_in_brackets_or_with_a_raised_power_is_known_in_other_units():
    overhanging = {"stroke": "500 mm", "base_length": "700 mm"}
    spec = flat(overhanging, loads=[load("1e-3 N")])
    data = report_of(calculation(spec), ReportOptions(DATE, Style("uk", "us"))).as_pdf()
    assert codes(data, "fail") == set()
