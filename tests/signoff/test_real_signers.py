"""Reports that poppler, iText and PDFBox have signed."""

import io
from itertools import permutations

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from PIL import Image
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

import verify
from tests.signoff.documents import SAMPLES, SMALL
from tests.signoff.keys import days_on, identity
from tests.signoff.other_signers import PROGRAMS, other_signers
from tests.signoff.revisions import edit_attachment, found, redraw_stamp, retitle, states, swap_page
from verify.engine import calculation_of
from verify.pdf.manifest import ROLES
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.signoff.audit import audit
from verify.signoff.signatures import inspect_signatures
from verify.signoff.signing import sign, with_signature


@pytest.fixture(scope="module")
def cards(root):
    uses = ("digital_signature", "content_commitment")
    return {x: identity(x, root, rsa.generate_private_key(65537, 2048), uses=uses) for x in ROLES}


@pytest.fixture(scope="module")
def signed_by(tmp_path_factory, cards):
    def signed_by(program, data, role, **options):
        if program == "ours":
            return with_signature(data, role, cards[role].signer, days_on(0))
        return others.sign(program, data, role, cards[role or "checked"], **options)

    with other_signers(tmp_path_factory.mktemp("signers")) as others:
        yield signed_by


@pytest.mark.parametrize(
    "programs",
    [*permutations(("ours", *PROGRAMS), 3), *((x, x, x) for x in PROGRAMS)],
    ids=" ".join,
)
def test_any_three_sign_in_any_order(report, root, signed_by, programs):
    for program, role in zip(programs, ROLES, strict=True):
        report = signed_by(program, report, role)
    signatures, findings = inspect_signatures(report, [root.pem])
    assert [each.code for each in findings] == ["signature-trusted"] * 3, findings
    assert [each.signer for each in signatures] == list(ROLES)


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_pages_are_still_proved_and_we_sign_next(report, root, cards, signed_by, program):
    data = sign(signed_by(program, report, "prepared"), "checked", cards["checked"].signer).data
    proof = audit(data, [root.pem])
    assert (proof.verdict, proof.not_proved) == ("pass", None), proof.findings


@pytest.fixture(scope="module")
def with_pictures(tmp_path_factory):
    office = tmp_path_factory.mktemp("office")
    for name in ("logo.png", "works.jpg"):
        Image.linear_gradient("L").convert("RGB").resize((60, 20)).save(office / name)
    pictures = '<img src="{{ image("logo.png") }}"> <img src="{{ image("works.jpg") }}">'
    (office / "letterhead.html").write_text(pictures + '{% include "stock/letterhead.html" %}')
    options = ReportOptions(days_on(0).date(), templates=office)
    return report_of(calculation_of(verify.check(SMALL)), options).as_pdf()


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_report_with_pictures_is_signed_too(with_pictures, root, signed_by, program):
    data = signed_by(program, signed_by("ours", with_pictures, "prepared"), "checked")
    assert states(data, root.pem) == [(True, True)] * 2


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_document_of_an_earlier_release_is_signed_too(root, signed_by, program):
    data = (SAMPLES / "0.2.0" / "dossier.pdf").read_bytes()
    data = signed_by(program, signed_by("ours", data, "prepared"), "checked")
    assert states(data, root.pem) == [(True, True)] * 2


@pytest.mark.parametrize("change", [swap_page, edit_attachment, redraw_stamp, retitle])
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_change_is_caught_before_or_after_each_signer(report, root, signed_by, program, change):
    def changed(data):
        writer = IncrementalPdfFileWriter(io.BytesIO(data), strict=False)
        writer._update_meta = lambda: None
        change(writer)
        writer.write(out := io.BytesIO())
        return out.getvalue()

    after = changed(signed_by(program, report, "prepared"))
    under = signed_by(program, changed(signed_by("ours", report, "prepared")), "checked")
    assert states(after, root.pem)[0] == states(under, root.pem)[0] == (False, False)


@pytest.mark.parametrize("program", ["itext", "pdfbox"])  # poppler signs with SHA-256 regardless
def test_sha_1_is_named_as_the_cause(report, signed_by, program):
    _signatures, findings = inspect_signatures(
        signed_by(program, report, "prepared", digest="SHA1"), []
    )
    [fault] = [each for each in findings if each.status == "fail"]
    assert fault.code == "signature-weak" and "SHA-1" in fault.text


def test_an_unseen_signature_of_no_role_breaks_no_other_and_signs_nothing(report, root, signed_by):
    data = signed_by("poppler", signed_by("ours", report, "prepared"), None)
    assert states(data, root.pem) == [(True, True)] * 2
    assert ("warn", "other-signature") in found(data, root.pem)
    assert ("fail", "unsigned") in found(signed_by("poppler", report, None), root.pem)
