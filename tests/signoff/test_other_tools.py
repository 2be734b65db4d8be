"""Signatures, time stamps and certificates from other programs."""

import io
import shutil
import subprocess

import pytest
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers

from tests.dossier.records import run
from tests.signoff.keys import authority, days_on, identity
from tests.signoff.revisions import (
    found,
    retitle,
    stamper_of,
    states,
    swap_page,
    time_stamped,
    updated,
    with_validation_data,
)
from verify.signoff.audit import audit
from verify.signoff.signatures import inspect_signatures
from verify.signoff.signing import sign, with_signature


def by_pyhanko(data, role, who, stamper=None, change=None, **about):
    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    if change:
        change(writer)
    meta = signers.PdfSignatureMetadata(role, **about)
    return signers.sign_pdf(writer, meta, who.signer, stamper, existing_fields_only=True).getvalue()


def test_every_report_has_three_empty_fields(report):
    empty = fields.enumerate_sig_fields(PdfFileReader(io.BytesIO(report)), filled_status=False)
    assert [name for name, *_rest in empty] == ["prepared", "checked", "approved"]


def test_pyhankos_own_signer_may_come_first_or_later(report, people, root):
    data = by_pyhanko(report, "prepared", people["prepared"])
    data = sign(data, "checked", people["checked"].signer).data
    data = by_pyhanko(data, "approved", people["approved"], subfilter=fields.SigSeedSubFilter.PADES)
    proof = audit(data, [root.pem])
    assert [(x.intact, x.trusted) for x in proof.signatures] == [(True, True)] * 3
    assert (proof.verdict, proof.not_proved) == ("pass", None)


@pytest.mark.parametrize("change", [swap_page, retitle])
def test_a_change_is_caught_beside_whatever_is_allowed(prepared, people, root, change):
    changed = updated(prepared, change)
    for data in (
        by_pyhanko(prepared, "checked", people["checked"], change=change),
        time_stamped(changed, stamper_of(root)),
        with_validation_data(changed, root),
        updated(with_validation_data(prepared, root), change),
    ):
        assert states(data, root.pem)[0] == (False, False)


def test_time_stamps_and_validation_data_are_no_change(prepared, people, root):
    stamper = stamper_of(root)
    data = time_stamped(with_validation_data(prepared, root), stamper)
    data = with_validation_data(
        by_pyhanko(data, "checked", people["checked"], stamper), people["checked"]
    )
    data = with_validation_data(
        sign(data, "approved", people["approved"].signer).data, people["approved"]
    )
    proof = audit(data, [root.pem])
    assert proof.verdict == "pass", proof.findings
    assert [x.stamped for x in proof.signatures] == [stamper.fixed_dt.isoformat()] * 2 + [None]
    assert f"time-stamped at {stamper.fixed_dt:%Y-%m-%d %H:%M:%S}" in str(proof.findings)
    assert audit(data + b"% more\n", [root.pem]).verdict == "fail"


def test_a_time_stamp_that_nobody_vouches_for_gives_no_time(prepared, root):
    data = time_stamped(prepared, stamper_of(authority("Another root")))
    assert ("warn", "time-stamp-untrusted") in found(data, root.pem)
    assert [(x.trusted, x.stamped) for x in inspect_signatures(data, [root.pem])[0]] == [
        (True, None)
    ]


def test_a_trusted_time_stamp_outranks_the_signers_clock(report, root):
    data = by_pyhanko(report, "prepared", identity("Preparer", root), stamper_of(root, day=-20))
    assert states(data, root.pem) == [(True, False)]  # its certificate dates from yesterday


def test_a_time_in_the_future_is_remarked(report, people, root):
    data = with_signature(report, "prepared", people["prepared"].signer, days_on(3))
    assert ("warn", "future-time") in found(data, root.pem)


@pytest.mark.parametrize("encoding", [Encoding.DER, Encoding.PEM])
def test_trust_from_a_p7b(prepared, root, encoding):
    bundle = pkcs7.serialize_certificates(
        [authority("Other").certificate, root.certificate], encoding
    )
    assert states(prepared, bundle) == [(True, True)]


def signing(folder, report, key, *options):
    (folder / "a.pdf").write_bytes(report)
    (folder / "key.p12").write_bytes(key)
    return run(
        "sign", folder / "a.pdf", "--role", "prepared", "--key", folder / "key.p12", *options
    )


def test_a_missing_intermediate_is_named(report, root, tmp_path):
    office = identity("Office authority", root, uses=("key_cert_sign",))
    key = identity("Preparer", office).p12("")
    (tmp_path / "root.pem").write_bytes(root.pem)
    for options, status in ((("--trust", tmp_path / "root.pem"), 2), ((), 0)):
        done = signing(tmp_path, report, key, *options)
        assert (done.exit_code, "Office authority, is missing" in done.stderr) == (status, True)
    signed = (tmp_path / "a.pdf").read_bytes()
    assert "Office authority, is missing" in audit(signed, [root.pem]).fault
    assert states(with_validation_data(signed, office), root.pem) == [(True, True)]


def test_an_expired_intermediate_is_named(report, root, tmp_path):
    office = identity("Office authority", root, days=(-90, -9), uses=("key_cert_sign",))
    person = identity("Preparer", office)
    done = signing(tmp_path, report, person.p12("", [office]))
    assert (done.exit_code, "Office authority, expired on" in done.stderr) == (2, True)
    key = person.signer
    key.cert_registry.register(office.signer.signing_cert)
    data = with_signature(report, "prepared", key, days_on(0))
    assert "Office authority, expired on" in audit(data, [root.pem]).fault


@pytest.mark.skipif(not shutil.which("openssl"), reason="Only OpenSSL makes such a key.")
@pytest.mark.parametrize(
    "limits",
    [
        "",
        "-pkeyopt rsa_pss_keygen_md:sha384 -pkeyopt rsa_pss_keygen_mgf1_md:sha384 -pkeyopt "
        "rsa_pss_keygen_saltlen:48",
    ],
)
def test_an_rsa_pss_key_signs(report, tmp_path, limits):
    for command in (
        f"req -x509 -newkey rsa-pss -pkeyopt rsa_keygen_bits:2048 {limits} -nodes -subj "
        "/CN=Preparer -keyout me.key -out me.pem",
        "pkcs12 -export -inkey me.key -in me.pem -out me.p12 -passout pass:",
    ):
        subprocess.run(["openssl", *command.split()], cwd=tmp_path, check=True, capture_output=True)
    done = signing(tmp_path, report, (tmp_path / "me.p12").read_bytes())
    assert done.exit_code == 0, done.output
    assert states((tmp_path / "a.pdf").read_bytes(), (tmp_path / "me.pem").read_bytes()) == [
        (True, True)
    ]
