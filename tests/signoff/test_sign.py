"""`slideway sign`: what it writes, and what it refuses."""

import io
import shutil
import subprocess

import pikepdf
import pytest
from asn1crypto.x509 import Certificate
from click.testing import CliRunner
from cryptography.hazmat.primitives.asymmetric import rsa
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

import verify
from tests.designs import flat, wearing
from tests.signoff.keys import PASSPHRASE, days_on, identity
from verify.cli import main
from verify.signoff.audit import audit
from verify.signoff.signing import with_signature


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "report.pdf"


@pytest.fixture
def sign(pdf):
    def run(role, key, *options, passphrase=PASSPHRASE, typed=None):
        path = pdf.with_name("key.p12")
        path.write_bytes(key if isinstance(key, bytes) else key.p12())
        arguments = ["sign", str(pdf), "--role", role, "--key", str(path), *options]
        return CliRunner().invoke(main, arguments, typed, {"SLIDEWAY_PASSPHRASE": passphrase})

    return run


@pytest.fixture
def refusal(pdf, sign):
    def run(data, *arguments, **options):
        pdf.write_bytes(data)
        outcome = sign(*arguments, **options)
        assert (outcome.exit_code, pdf.read_bytes()) == (2, data)
        assert "broke down" not in outcome.stderr
        return outcome.stderr

    return run


def stamp(data, role):
    """Its lines of text, and the font that it draws them with."""
    with pikepdf.open(io.BytesIO(data)) as document:
        drawing = next(f for f in document.Root.AcroForm.Fields if role == f.T).AP.N
        spans = pikepdf.parse_content_stream(drawing, "BDC")
        font = drawing.Resources.Font.F1.DescendantFonts[0].FontDescriptor
        return [str(span.operands[1].ActualText) for span in spans], set(font.keys())


def test_three_signatures_that_pyhanko_accepts(pdf, sign, report, people, root):
    pdf.write_bytes(report)
    for role, person in people.items():
        assert sign(role, person).exit_code == 0
    assert pdf.read_bytes().startswith(report)
    embedded = PdfFileReader(io.BytesIO(pdf.read_bytes())).embedded_signatures
    assert [each.field_name for each in embedded] == list(people)
    for each in embedded:
        context = ValidationContext(trust_roots=[Certificate.load(root.der)])
        assert validate_pdf_signature(each, context).bottom_line
        assert each.sig_object["/SubFilter"] == "/ETSI.CAdES.detached"


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="needs poppler's pdfsig")
def test_poppler_accepts_them(pdf, signed):
    pdf.write_bytes(signed)
    said = subprocess.run(["pdfsig", "-nocert", pdf], capture_output=True).stdout
    assert said.count(b"Signature is Valid") == 3


def test_the_stamp_shows_names_as_they_are_in_an_embedded_font(signed):
    lines, font = stamp(signed, "checked")
    assert lines[:2] == ["Checker 100%(s) <b>\\", "Checked, signed digitally"]
    assert "/FontFile2" in font
    assert stamp(signed, "prepared")[0][0] == "Інженер-розробник Ґ. Є. Ї."


def test_a_name_beyond_the_font_is_spelt_out(report):
    data = with_signature(report, "prepared", identity("工 A\nB").signer, days_on(0))
    assert stamp(data, "prepared")[0][0] == "[U+5DE5] A B"


def test_a_typed_passphrase_and_another_output(pdf, sign, report, people):
    pdf.write_bytes(report)
    copy = pdf.with_name("signed.pdf")
    outcome = sign("checked", people["checked"], "-o", copy, passphrase=None, typed=PASSPHRASE)
    assert outcome.exit_code == 0
    assert PASSPHRASE not in outcome.output
    assert pdf.read_bytes() == report
    assert stamp(copy.read_bytes(), "checked")[0][0].startswith("Checker")


def test_a_failing_design_needs_a_reason_and_shows_it(pdf, sign, refusal, failing_report, people):
    key, reason = people["prepared"], "Прийнято до ремонту (50 %) /ByteRange " * 4 + "x" * 70
    assert "--reason" in refusal(failing_report, "prepared", key, "--reason", " \n")
    assert sign("prepared", key, "--reason", reason).exit_code == 0
    shown = "".join(stamp(pdf.read_bytes(), "prepared")[0])
    assert shown.replace(" ", "").endswith(f"Failing design accepted: {reason}".replace(" ", ""))
    proof = audit(pdf.read_bytes())
    assert (proof.verdict, proof.signatures[0].reason) == ("pass", reason)


def test_a_conditional_design_is_signed_subject_to_its_conditions(pdf, sign, people):
    verify.write_report(verify.check(wearing(flat(), None)), pdf)
    assert "It is CONDITIONAL" in sign("prepared", people["prepared"]).output
    assert "Subject to the conditions above" in stamp(pdf.read_bytes(), "prepared")[0]
    proof = audit(pdf.read_bytes())
    assert (proof.verdict, proof.is_conditional) == ("pass", True)


@pytest.mark.parametrize(("reason", "said"), [("long " * 300, "Shorten"), ("工", "font has no")])
def test_a_reason_that_cannot_be_shown(refusal, report, people, reason, said):
    assert said in refusal(report, "prepared", people["prepared"], "--reason", reason)


def test_a_role_is_signed_once(refusal, prepared, people):
    assert "already signed as prepared" in refusal(prepared, "prepared", people["checked"])


@pytest.mark.parametrize(("first", "second"), [("prepared", "checked"), ("checked", "prepared")])
def test_one_key_does_not_both_prepare_and_check(refusal, report, people, root, first, second):
    once = with_signature(report, first, people[first].signer, days_on(0))
    assert "two people" in refusal(once, second, identity("Renamed", root, people[first].key))


def test_a_report_that_fails_its_audit(refusal, prepared, people):
    assert "fails its audit" in refusal(prepared + b"\n", "checked", people["checked"])
    assert "not a PDF" in refusal(b"id: saddle", "checked", people["checked"])


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"days": (-9, -1)}, "expired on"),
        ({"days": (1, 9)}, "not valid until"),
        ({"uses": ("key_agreement",)}, "not meant for signing"),
        ({"key": rsa.generate_private_key(65537, 1024)}, "2048 bits"),
    ],
)
def test_an_unfit_certificate(refusal, report, options, said):
    assert said in refusal(report, "prepared", identity("Preparer", **options))


def test_a_key_that_cannot_be_opened(refusal, report, people):
    person = people["prepared"]
    assert "wrong passphrase" in refusal(report, "prepared", person, passphrase="other")
    assert "SLIDEWAY_PASSPHRASE" in refusal(report, "prepared", person, passphrase=None)
    assert "private key" in refusal(report, "prepared", person._replace(key=None))
    for data in (b"", person.pem, person.der, person.p12()[:300], report):
        assert "not a key file" in refusal(report, "prepared", data)


def test_the_key_is_never_overwritten(pdf, refusal, report, people):
    path, key = pdf.with_name("key.p12"), people["prepared"].p12()
    assert "end in .pdf" in refusal(report, "prepared", key, "-o", path)
    assert path.read_bytes() == key
