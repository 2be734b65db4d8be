"""Adds a PAdES signature to a report, in its role's box."""

from typing import NamedTuple

import verify.signoff.pyhanko_import  # noqa: F401

# isort: split
import datetime
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.signers.pdf_signer import PdfSigningSession

from verify.base import Error
from verify.language import Style
from verify.pdf.manifest import ROLES
from verify.signoff.archived import ArchivedPdf
from verify.signoff.audit import AuditReport, audit
from verify.signoff.keys import (
    chain_of,
    holder,
    key_of,
    one_line,
    trusted_certificates,
    why_unusable,
)
from verify.signoff.signatures import INDEPENDENT, inspect_signatures, lock_on
from verify.signoff.stamp import StampStyle, wording


class Signed(NamedTuple):
    data: bytes
    is_conditional: bool


def sign(
    data: bytes,
    role: str,
    key: SimpleSigner,
    reason: str = "",
    templates: Path | None = None,
    trusted: Sequence[bytes] = (),
) -> Signed:
    """Return the report with one more signature at its end. Raises `Error` if that is not allowed.

    With `trusted` certificates, they must vouch for every signature, this one included.
    """
    now, reason = datetime.datetime.now().astimezone(), one_line(reason)
    name = holder(key.signing_cert)
    if fault := why_unusable(key.signing_cert, now):
        raise Error(f"The certificate of {name} {fault}. Sign with another.")
    if lapsed := chain_of(
        key.signing_cert, [*key.cert_registry], trusted_certificates(trusted), now
    ).lapsed:
        raise Error(
            f"The key of {name} cannot sign: {lapsed}. Export the key again with valid issuer "
            "certificates."
        )
    proof = audit(data, (), templates)
    _refuse_unless_due(proof, role, key)
    if lock := lock_on(role, ArchivedPdf(data).structure.reader.embedded_signatures):
        raise Error(f"It cannot be signed as {role}. {lock}")
    if proof.not_proved and not any(each.role in ROLES for each in proof.signatures):
        raise Error(
            f"A document must be fully verified before its first signature. {proof.not_proved} "
            "Generate it again on this computer, and sign the new file."
        )
    changed = [each.text for each in proof.findings if each.code == "verdict-changed"]
    if changed and not reason:
        raise Error(f"{changed[0]} To accept it anyway, give your reason with --reason.")
    if proof.design_fails and not reason:
        is_dossier = ArchivedPdf(data).manifest.kind == "dossier"
        what = (
            "The dossier contains a failed finding" if is_dossier else "The design fails its checks"
        )
        raise Error(f"{what}. To accept it anyway, give your reason with --reason.")
    signed = with_signature(data, role, key, now, reason, proof.design_fails, proof.is_conditional)
    if faults := [each for each in inspect_signatures(signed, trusted)[1] if each.status == "fail"]:
        raise Error(f"The signature would not pass an audit. {faults[0].text}")
    return Signed(signed, proof.is_conditional)


def _refuse_unless_due(proof: AuditReport, role: str, key: SimpleSigner) -> None:
    if proof.verdict != "pass":
        faults = (f"\n  {each.text}" for each in proof.findings if each.status in ("fail", "error"))
        raise Error(f"The report cannot be signed, because it fails its audit.{''.join(faults)}")
    for earlier in proof.signatures:
        if earlier.role == role:
            raise Error(f"The report is already signed as {role}, by {earlier.signer}.")
    for earlier in proof.signatures:
        if {earlier.role, role} == INDEPENDENT and earlier.key == key_of(key.signing_cert).hex():
            raise Error(
                f"This key has signed as {earlier.role}, for {earlier.signer}. "
                "The preparer and the checker must be two people, each with their own certificate."
            )


def with_signature(
    data: bytes,
    role: str,
    key: SimpleSigner,
    time: datetime.datetime,
    reason: str = "",
    design_fails: bool = False,
    is_conditional: bool = False,
) -> bytes:
    """Add the signature without any checks. `sign` makes those first."""
    manifest, name = ArchivedPdf(data).manifest, holder(key.signing_cert)
    if role not in manifest.signature_boxes:
        raise Error(f"Page 1 has no box for `{role}`. Its template must keep the sign-off boxes.")
    writer = _Writer(io.BytesIO(data), strict=False)  # as poppler's updates need
    about = PdfSignatureMetadata(
        field_name=role, name=name, reason=reason or None, subfilter=SigSeedSubFilter.PADES
    )
    failing = manifest.kind if design_fails else None
    paragraphs = wording(
        Style(manifest.language), name, role, time, reason, failing, is_conditional
    )
    signer = _Signer(about, key, stamp_style=StampStyle(paragraphs=paragraphs))
    signer.time = time
    return bytes(signer.sign_pdf(writer, existing_fields_only=True).getvalue())


class _Writer(IncrementalPdfFileWriter):
    def _update_meta(self) -> None:
        """Leave the metadata alone, since release 0.1.0 would take an update for a change."""


class _Signer(PdfSigner):
    """A signer that records the very time that the stamp shows."""

    time: datetime.datetime

    def init_signing_session(self, *arguments: Any, **options: Any) -> PdfSigningSession:
        session = super().init_signing_session(*arguments, **options)
        session.system_time = self.time
        return session
