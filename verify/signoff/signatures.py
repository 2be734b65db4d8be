"""Judges a PDF's signatures, offline."""

import verify.signoff.pyhanko_import  # noqa: F401
from verify.pdf.manifest import RESULTS, ROLES
from verify.signoff.findings import SignatureStatus

# isort: split
import datetime
import io
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import (
    DocumentSecurityStore,
    EmbeddedPdfSignature,
    validate_pdf_signature,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from verify.signoff import changes
from verify.signoff.archived import ArchivedPdf, Damaged
from verify.signoff.findings import AuditFinding
from verify.signoff.keys import (
    chain_of,
    holder,
    key_of,
    one_line,
    trusted_certificates,
    why_unusable,
)
from verify.signoff.results import recorded
from verify.signoff.stamp import formatted_time
from verify.signoff.time_stamps import TimeStamp, is_time_stamp, time_stamp_of

INDEPENDENT = {"prepared", "checked"}  # the roles that one person may not share
CLOCKS_DIFFER = datetime.timedelta(minutes=10)


def inspect_signatures(
    data: bytes, trusted: Sequence[bytes]
) -> tuple[list[SignatureStatus], list[AuditFinding]]:
    """Return the status of each signature, and the findings on them.

    `trusted` are the contents of certificate files. Raises `Error` if one is bad.
    """
    roots, report = trusted_certificates(trusted), ArchivedPdf(data)
    boxes = report.manifest.signature_boxes
    try:
        reader = PdfFileReader(io.BytesIO(data))
        embedded = reader.embedded_signatures
        strays = changes.pages_with_stray_fields(reader, boxes)
        has_lost_one = changes.has_lost_a_signature(data, reader)
        stored = (
            list(DocumentSecurityStore.read_dss(reader).load_certs())
            if "/DSS" in reader.root
            else []
        )
    except Exception:  # a damaged file can make the parser raise anything
        text = "The PDF is damaged or has been altered: its signatures cannot be read."
        return [], [AuditFinding("fail", "signature-broken", text)]
    stamps = list(filter(None, (time_stamp_of(each, roots, stored) for each in embedded)))
    judge = _Judge(data, roots, stored, stamps, is_tidy=not (strays or has_lost_one))
    judged = [judge.judged(each) for each in embedded if not is_time_stamp(each)]
    signatures = [signature for signature, _findings in judged]
    findings = [
        *(finding for _signature, of_signature in judged for finding in of_signature),
        *(stamp.finding for stamp in stamps),
    ]
    if has_lost_one:
        findings.append(AuditFinding("fail", "signature-removed", "A signature has been removed."))
    if strays:
        text = (
            f"A field on page {strays[0]} is not one of the sign-off boxes, and may hide what is "
            "under it."
        )
        findings.append(AuditFinding("fail", "stray-field", text))
    if not signatures:
        findings += [
            AuditFinding("fail" if roots else "warn", "unsigned", "The report is not signed.")
        ]
    else:
        findings += _of_procedure(signatures, _failure(report))
    return signatures, findings


@dataclass(frozen=True)
class _Judge:
    data: bytes
    roots: Sequence[Certificate]
    stored: Sequence[Certificate]  # the certificates in the document's validation data
    stamps: Sequence[TimeStamp]
    is_tidy: bool  # whether the document has only the fields and the stamps that it should

    def judged(self, embedded: EmbeddedPdfSignature) -> tuple[SignatureStatus, list[AuditFinding]]:
        role = one_line(embedded.field_name)
        with suppress(Exception):  # a damaged signature can make the validator raise anything
            if changes.is_as_written(self.data, embedded):
                return self._validated(embedded, role)
        text = f"The signature as {role} is damaged, and cannot be verified."
        return SignatureStatus(role, "unknown", False, False), [_broken(text)]

    def _validated(
        self, embedded: EmbeddedPdfSignature, role: str
    ) -> tuple[SignatureStatus, list[AuditFinding]]:
        certificate, claimed = embedded.signer_cert, embedded.self_reported_timestamp
        times = {
            stamp.revision: stamp.time
            for stamp in self.stamps
            if stamp.time and stamp.revision >= embedded.signed_revision
        }
        stamped, now = min(times.values(), default=None), datetime.datetime.now(datetime.UTC)
        # A stamp of its own gives the time of signing. A later one only bounds it.
        time = times.get(embedded.signed_revision) or min(filter(None, (claimed, stamped, now)))
        others = [*embedded.other_embedded_certs, *self.stored]
        # A list of roots, even an empty one, keeps the system's own out.
        context = ValidationContext(
            trust_roots=list(self.roots), other_certs=others, moment=time, allow_fetching=False
        )
        status = validate_pdf_signature(
            embedded,
            context,
            diff_policy=changes.ONLY_SIGNING,
            key_usage_settings=KeyUsageConstraints(key_usage=()),  # `why_unusable` judges that
        )
        is_sound = status.intact and status.valid
        is_unchanged = (
            status.docmdp_ok and self.is_tidy and changes.only_signing_follows(self.data, embedded)
        )
        intact = bool(is_sound and is_unchanged)
        chain = chain_of(certificate, others, self.roots, time)
        unfit = (
            f"its certificate {why}" if (why := why_unusable(certificate, time)) else chain.lapsed
        )
        signature = SignatureStatus(
            role,
            holder(certificate),
            intact,
            trusted=bool(intact and status.trusted and not unfit),
            time=claimed.isoformat() if claimed else None,
            reason=one_line(str(embedded.sig_object.get("/Reason", ""))) or None,
            key=key_of(certificate).hex(),
            stamped=stamped.isoformat() if stamped and intact else None,
        )
        whose = f"The signature of {signature.signer} as {role}"
        if not intact:
            how = "was changed after signing" if is_sound else "differs from what was signed"
            return signature, [_broken(f"{whose} is broken: the file {how}.")]
        findings = [
            self._of_trust(
                whose + (f", dated {formatted_time(claimed)}," if claimed else ""),
                signature,
                unfit,
                chain.missing,
            )
        ]
        if claimed and claimed > (stamped or now) + CLOCKS_DIFFER:
            when = "later than its time stamp" if stamped else "in the future"
            findings.append(
                AuditFinding(
                    "warn", "future-time", f"{whose} is dated {when}, so a clock was wrong."
                )
            )
        return signature, findings

    def _of_trust(
        self, whose: str, signature: SignatureStatus, unfit: str | None, missing: str | None
    ) -> AuditFinding:
        if signature.trusted:
            return AuditFinding("pass", "signature-trusted", f"{whose} is intact and trusted.")
        doubt = "the signer's identity is not verified without --trust"
        if self.roots:
            doubt = "no --trust certificate vouches for it" + (f": {missing}" if missing else "")
        text = f"{whose} is intact, but {unfit or doubt}."
        return AuditFinding("fail" if self.roots or unfit else "warn", "signature-untrusted", text)


def _broken(text: str) -> AuditFinding:
    return AuditFinding("fail", "signature-broken", text)


def _of_procedure(
    signatures: Sequence[SignatureStatus], failure: str | None
) -> Iterator[AuditFinding]:
    """Check the rules that `sign` enforces, since another program may have signed."""
    roles = [signature.role for signature in signatures]
    if strange := [role for role in roles if role not in ROLES]:
        yield AuditFinding(
            "fail",
            "stray-field",
            f"The signature `{strange[0]}` does not belong to any of the sign-off roles.",
        )
    if missing := [role for role in ROLES if role not in roles]:
        yield AuditFinding("warn", "roles-unsigned", f"Not yet signed as: {', '.join(missing)}.")
    intact = [signature for signature in signatures if signature.intact]
    pair = [signature for signature in intact if signature.role in INDEPENDENT]
    if len({signature.key for signature in pair}) < len(pair):
        yield AuditFinding("fail", "same-signer", "One key signed both as prepared and as checked.")
    elif len({signature.signer.casefold() for signature in pair}) < len(pair):
        text = f"The preparer and the checker are both named {pair[0].signer}."
        yield AuditFinding("warn", "same-signer", text)
    for signature in intact if failure else ():
        accepted = f"{signature.signer} ({signature.role}) accepted {failure}"
        if signature.reason:
            yield AuditFinding("warn", "failure-accepted", f"{accepted}: {signature.reason}")
        else:
            yield AuditFinding("fail", "no-reason", f"{accepted}, and gave no reason.")


def _failure(report: ArchivedPdf) -> str | None:
    with suppress(Damaged):  # the audit of the contents reports that
        if report.manifest.kind == "dossier":
            from verify.signoff.dossiers import has_failed_finding

            return "a failed finding" if has_failed_finding(report) else None
        return "the failing design" if recorded(report.file(RESULTS)).verdict != "pass" else None
    return None
