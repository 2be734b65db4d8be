"""Judges a PDF's signatures, offline."""

import verify.signoff.pyhanko_import  # noqa: F401
from verify.pdf.manifest import RESULTS, ROLES
from verify.signoff.findings import SignatureStatus

# isort: split
import datetime
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from asn1crypto.x509 import Certificate
from pyhanko.sign.validation import (
    DocumentSecurityStore,
    EmbeddedPdfSignature,
    validate_pdf_signature,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from verify.signoff import changes
from verify.signoff.additions import additions, pages_with_stray_fields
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
from verify.signoff.structure import Structure
from verify.signoff.time_stamps import TimeStamp, is_time_stamp, time_stamp_of

INDEPENDENT = {"prepared", "checked"}  # the roles that one person may not share
WEAK_DIGESTS = {"sha1": "SHA-1", "md5": "MD5"}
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
        document = report.structure
        reader, embedded = document.reader, document.reader.embedded_signatures
        strays = pages_with_stray_fields(document, boxes)
        foreign = list(dict.fromkeys(additions(document, report.manifest.own_templates)))
        has_lost_one = changes.has_lost_a_signature(data, document)
        stored = (
            list(DocumentSecurityStore.read_dss(reader).load_certs())
            if "/DSS" in reader.root
            else []
        )
    except Exception:  # a damaged file can make the parser raise anything
        text = "The PDF is damaged or has been altered: its signatures cannot be read."
        return [], [AuditFinding("fail", "signature-broken", text)]
    stamps = list(filter(None, (time_stamp_of(each, roots, stored) for each in embedded)))
    is_tidy = not (strays or foreign or has_lost_one)
    judge = _Judge(data, document, roots, stored, stamps, is_tidy)
    signed = [each for each in embedded if not is_time_stamp(each)]
    judged = list(map(judge.judged, signed))
    signatures = [signature for signature, _findings in judged]
    findings = [
        *(finding for _signature, of_signature in judged for finding in of_signature),
        *(stamp.finding for stamp in stamps),
        *foreign,
        *_of_locks(signed),
    ]
    if has_lost_one:
        findings.append(AuditFinding("fail", "signature-removed", "A signature has been removed."))
    if strays:
        text = (
            f"A field on page {strays[0]} is not one of the sign-off boxes, and may hide what is "
            "under it."
        )
        findings.append(AuditFinding("fail", "stray-field", text))
    if not any(each.role in ROLES for each in signatures):
        findings += [
            AuditFinding("fail" if roots else "warn", "unsigned", "The report is not signed.")
        ]
    findings += _of_procedure(signatures, _failure(report))
    return signatures, findings


@dataclass(frozen=True)
class _Judge:
    data: bytes
    document: Structure
    roots: Sequence[Certificate]
    stored: Sequence[Certificate]  # the certificates in the document's validation data
    stamps: Sequence[TimeStamp]
    is_tidy: bool  # whether the document holds nothing that it should not

    def judged(self, embedded: EmbeddedPdfSignature) -> tuple[SignatureStatus, list[AuditFinding]]:
        role = one_line(embedded.field_name)
        with suppress(Exception):  # a damaged signature can make the validator raise anything
            if embedded.md_algorithm in WEAK_DIGESTS:
                return _weak(embedded, role)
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
            skip_diff=True,  # `changes_after` judges that
            key_usage_settings=KeyUsageConstraints(key_usage=()),  # `why_unusable` judges that
        )
        is_sound = status.intact and status.valid
        changed = list(changes.changes_after(embedded, self.data, self.document))
        intact = bool(is_sound and self.is_tidy and not changed)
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
            how = "the file holds something that it should not"
            if not is_sound:
                how = "the file differs from what was signed"
            elif changed:
                how = f"after signing, there was a change to {changed[0]}"
            return signature, [_broken(f"{whose} is broken: {how}.")]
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


def _weak(embedded: EmbeddedPdfSignature, role: str) -> tuple[SignatureStatus, list[AuditFinding]]:
    signer, digest = holder(embedded.signer_cert), WEAK_DIGESTS[embedded.md_algorithm]
    text = (
        f"The signature of {signer} as {role} uses {digest}, which can be forged, so it proves "
        "nothing. Sign a fresh copy with SHA-256."
    )
    finding = AuditFinding("fail", "signature-weak", text)
    return SignatureStatus(role, signer, False, False), [finding]


def lock_on(role: str, earlier: Sequence[EmbeddedPdfSignature]) -> str | None:
    """Return a sentence on the earlier signature that forbids one as `role`, if any does."""
    for each in earlier:
        with suppress(Exception):  # a damaged signature has a finding of its own
            if why := changes.why_locked(each, role):
                return (
                    f"In signing as {one_line(each.field_name)}, {holder(each.signer_cert)} {why}. "
                    "Sign a fresh copy, and leave that setting to the last signer."
                )
    return None


def _of_locks(signed: Sequence[EmbeddedPdfSignature]) -> Iterator[AuditFinding]:
    roles = [one_line(each.field_name) for each in signed]
    for number, role in enumerate(roles):
        if lock := lock_on(role, signed[:number]):
            yield AuditFinding("fail", "locked", f"The signature as {role} is forbidden. {lock}")
    locks = ((role, lock_on(role, signed)) for role in ROLES if role not in roles)
    if blocked := [(role, lock) for role, lock in locks if lock]:
        names = " or ".join(role for role, _lock in blocked)
        yield AuditFinding("warn", "locked", f"It cannot now be signed as {names}. {blocked[0][1]}")


def _of_procedure(
    signatures: Sequence[SignatureStatus], failure: str | None
) -> Iterator[AuditFinding]:
    """Check the rules that `sign` enforces, since another program may have signed."""
    roles = [signature.role for signature in signatures]
    for other in (role for role in roles if role not in ROLES):
        text = f"The signature `{other}` is in none of the sign-off boxes, so it signs for no role."
        yield AuditFinding("warn", "other-signature", text)
    if 0 < len(missing := [role for role in ROLES if role not in roles]) < len(ROLES):
        yield AuditFinding("warn", "roles-unsigned", f"Not yet signed as: {', '.join(missing)}.")
    intact = [signature for signature in signatures if signature.intact and signature.role in ROLES]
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
