"""What an audit says of signatures, and of files changed after signing."""

import io
import random

import pikepdf
import pytest

from tests.signoff.documents import SAMPLES
from tests.signoff.keys import authority, days_on, identity
from tests.signoff.revisions import (
    cover_page,
    edit_attachment,
    enlarge_box,
    fake_stamp,
    found,
    redraw_stamp,
    retitle,
    states,
    swap_page,
    updated,
)
from verify.base import Error
from verify.signoff.audit import audit
from verify.signoff.signatures import inspect_signatures
from verify.signoff.signing import with_signature


def test_trust(signed, root, people):
    assert states(signed, root.pem) == [(True, True)] * 3
    assert found(signed, root.pem) == {("pass", "signature-trusted")}
    assert states(signed) == states(signed, authority().pem) == [(True, False)] * 3
    assert found(signed) == {("warn", "signature-untrusted")}
    assert found(signed, authority().pem) == {("fail", "signature-untrusted")}
    assert states(signed, people["checked"].pem) == [(True, False), (True, True), (True, False)]


def test_trust_files_as_they_are_saved(prepared, root):
    windows = root.pem.decode().replace("\n", "\r\n")
    for data in (
        root.der,
        authority().pem + root.pem,
        *map(windows.encode, ("utf-16", "utf-8-sig")),
    ):
        assert states(prepared, data) == [(True, True)]
    for data in (b"", b"text", root.der[:99], root.pem + root.pem[:99], root.p12()):
        with pytest.raises(Error, match="--trust file 2"):
            inspect_signatures(prepared, [root.pem, data])


def test_what_is_unsigned(report, prepared, root):
    assert found(report) == {("warn", "unsigned")}
    assert found(report, root.pem) == {("fail", "unsigned")}
    assert inspect_signatures(prepared, [])[1][-1].text == "Not yet signed as: checked, approved."


@pytest.mark.parametrize(("day", "is_trusted"), [(-500, True), (-300, False), (-700, False)])
def test_certificates_are_judged_at_the_signing_time(report, day, is_trusted):
    root = authority(days=(-900, -100))
    key = identity("Preparer", root, days=(-600, -400)).signer
    data = with_signature(report, "prepared", key, days_on(day))
    assert states(data, root.pem) == [(True, is_trusted)]


def test_a_flipped_byte(prepared, root):
    signature = signature_span(prepared)
    places = [n for n in range(len(prepared)) if n not in signature]
    for place in [
        *random.Random(1).sample(places, 12),
        *places[-900::90],
        signature[70],
        signature[-9],
    ]:
        data = bytearray(prepared)
        data[place] ^= 1
        try:
            assert "fail" in dict(found(bytes(data), root.pem)), place
        except Error:  # the manifest itself was hit
            assert audit(bytes(data)).verdict != "pass"


def signature_span(data):
    """Where the signature itself stands, with its padding."""
    with pikepdf.open(io.BytesIO(data)) as document:
        _start, end, resumed, _length = document.Root.AcroForm.Fields[0].V.ByteRange
    return range(end, resumed)


@pytest.mark.parametrize("tail", [b"\n", b"% note\n", b"\0" * 2000])
def test_bytes_appended(signed, root, tail):
    assert ("fail", "signature-broken") in found(signed + tail, root.pem)
    assert not any(intact for intact, _trusted in states(signed + tail, root.pem))


@pytest.mark.parametrize("is_signed_too", [False, True])
@pytest.mark.parametrize(
    "change",
    [swap_page, edit_attachment, cover_page, enlarge_box, redraw_stamp, fake_stamp, retitle],
)
def test_a_change_after_signing(prepared, people, root, change, is_signed_too):
    data = updated(prepared, change, people["checked"].signer if is_signed_too else None)
    assert states(data, root.pem)[0] == (False, False)


def test_a_signature_field_that_covers_an_unsigned_page(report):
    assert ("fail", "stray-field") in found(updated(report, cover_page))


@pytest.mark.parametrize("removed", [[2], [0, 1, 2]])
def test_a_signature_removed_by_rewriting(signed, removed):
    out = io.BytesIO()
    with pikepdf.open(io.BytesIO(signed)) as document:
        for index in removed:
            del document.Root.AcroForm.Fields[index]["/V"]
        document.save(out)
    assert ("fail", "signature-removed") in found(out.getvalue())


def test_one_person_as_preparer_and_checker(prepared, people, root):
    twice = with_signature(prepared, "checked", people["prepared"].signer, days_on(0))
    assert ("fail", "same-signer") in found(twice, root.pem)
    namesake = identity("Інженер-розробник Ґ. Є. Ї.", root).signer
    assert ("warn", "same-signer") in found(
        with_signature(prepared, "checked", namesake, days_on(0))
    )


def test_a_failing_design_signed_without_a_reason(failing_report, people):
    data = with_signature(failing_report, "prepared", people["prepared"].signer, days_on(0))
    assert ("fail", "no-reason") in found(data)


def test_the_samples_of_every_release_still_pass():
    samples = sorted(SAMPLES.glob("*.pdf"))
    assert samples
    for sample in samples:
        proof = audit(sample.read_bytes(), [sample.with_suffix(".pem").read_bytes()])
        assert [(each.intact, each.trusted) for each in proof.signatures] == [(True, True)] * 3
        assert proof.verdict == "pass", proof.findings


def test_a_chain_through_an_authority_in_the_key_file(report, root):
    office = identity("Office", root, uses=("key_cert_sign",))
    key = identity("Preparer", office).signer
    key.cert_registry.register(office.signer.signing_cert)
    assert states(with_signature(report, "prepared", key, days_on(0)), root.pem) == [(True, True)]
