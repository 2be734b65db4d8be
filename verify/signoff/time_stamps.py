"""Time stamps: on one signature, or on the whole document."""

import verify.signoff.pyhanko_import  # noqa: F401

# isort: split
import asyncio
import datetime
import hashlib
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from asn1crypto.cms import SignedData
from asn1crypto.x509 import Certificate
from pyhanko.sign.validation import EmbeddedPdfSignature
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter, validate_tst_signed_data
from pyhanko.sign.validation.status import TimestampSignatureStatus
from pyhanko_certvalidator import ValidationContext

from verify.signoff.findings import AuditFinding
from verify.signoff.keys import holder
from verify.signoff.stamp import formatted_time


class TimeStamp(NamedTuple):
    revision: int  # the last revision of the PDF that the stamp covers
    time: datetime.datetime | None  # None unless it is intact and trusted
    finding: AuditFinding


def is_time_stamp(embedded: EmbeddedPdfSignature) -> bool:
    return bool(embedded.sig_object_type == "/DocTimeStamp")


def time_stamp_of(
    embedded: EmbeddedPdfSignature, roots: Sequence[Certificate], others: Sequence[Certificate]
) -> TimeStamp | None:
    """Return a document's time stamp itself, or the one that a signature carries, if any."""
    broken = AuditFinding(
        "fail", "time-stamp-broken", "A time stamp is damaged, or belongs to different data."
    )
    with suppress(Exception):  # a damaged one can make the validator raise anything
        digest: Callable[[str], bytes] = embedded.compute_digest
        what, token = "The document", embedded.signed_data
        if not is_time_stamp(embedded):
            what, token = (
                f"The signature of {holder(embedded.signer_cert)}",
                next(extract_tst_data_iter(embedded.signer_info, signed=False), None),
            )
            digest = partial(_digest, embedded.signer_info["signature"].native)
        if token is None:
            return None
        status = _validated(token, digest, roots, others)
        if status.intact and status.valid:
            stamped = (
                f"{what} was time-stamped at {formatted_time(status.timestamp)} by "
                f"{holder(status.signing_cert)}"
            )
            if status.trusted:
                finding = AuditFinding("pass", "time-stamp-trusted", f"{stamped}.")
                return TimeStamp(embedded.signed_revision, status.timestamp, finding)
            text = f"{stamped}, but no --trust certificate vouches for that authority."
            return TimeStamp(
                embedded.signed_revision, None, AuditFinding("warn", "time-stamp-untrusted", text)
            )
    return TimeStamp(embedded.signed_revision, None, broken)


def _digest(data: bytes, algorithm: str) -> bytes:
    return hashlib.new(algorithm, data).digest()


def _validated(
    token: SignedData,
    digest: Callable[[str], bytes],
    roots: Sequence[Certificate],
    others: Sequence[Certificate],
) -> TimestampSignatureStatus:
    """Validate a time stamp at its own time, so that it outlives its authority's certificate."""
    time = token["encap_content_info"]["content"].parsed["gen_time"].native
    context = ValidationContext(
        trust_roots=list(roots), other_certs=list(others), moment=time, allow_fetching=False
    )
    return TimestampSignatureStatus(**asyncio.run(validate_tst_signed_data(token, context, digest)))
