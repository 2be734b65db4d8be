"""Judges a PDF's signatures, offline."""

import verify.signoff.pyhanko_import  # noqa: F401
from verify.pdf.manifest import RESULTS, ROLES
from verify.signoff.findings import SignatureStatus

# isort: split
import datetime
import io
from collections.abc import Iterator, Sequence
from contextlib import suppress

from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from verify.signoff import changes
from verify.signoff.archived import ArchivedPdf, Damaged
from verify.signoff.findings import AuditFinding
from verify.signoff.keys import holder, key_of, one_line, trusted_certificates, why_unusable
from verify.signoff.results import recorded
from verify.signoff.stamp import shown_time

INDEPENDENT = {"prepared", "checked"}  # the roles that one person may not share


def inspect_signatures(
    data: bytes, trusted: Sequence[bytes]
) -> tuple[list[SignatureStatus], list[AuditFinding]]:
    """`trusted` are the contents of certificate files. Raises `Error` if one is bad."""
    roots, report = trusted_certificates(trusted), ArchivedPdf(data)
    boxes = report.manifest.signature_boxes
    try:
        reader = PdfFileReader(io.BytesIO(data))
        embedded = reader.embedded_signatures
        strays = changes.pages_with_stray_fields(reader, boxes)
        has_lost_one = changes.has_lost_a_signature(data, reader)
    except Exception:  # a damaged file can make the parser raise anything
        text = "The PDF is damaged or has been altered: its signatures cannot be read."
        return [], [AuditFinding("fail", "signature-broken", text)]
    judged = [_judged(data, each, roots) for each in embedded]
    signatures, findings = [each for each, _ in judged], [each for _, each in judged]
    if has_lost_one:
        findings.append(AuditFinding("fail", "signature-removed", "A signature has been removed."))
    if strays:
        text = f"A field on page {strays[0]} is not a role's box, and may hide what is under it."
        findings.append(AuditFinding("fail", "stray-field", text))
    if not signatures:
        findings += [
            AuditFinding("fail" if roots else "warn", "unsigned", "The report is not signed.")
        ]
    else:
        findings += _of_procedure(signatures, _failure(report))
    return signatures, findings


def _judged(
    data: bytes, embedded: EmbeddedPdfSignature, roots: Sequence[Certificate]
) -> tuple[SignatureStatus, AuditFinding]:
    role = one_line(embedded.field_name)
    with suppress(Exception):  # a damaged signature can make the validator raise anything
        if changes.is_as_written(data, embedded):
            return _validated(embedded, role, roots)
    text = f"The signature as {role} is damaged, and cannot be verified."
    return SignatureStatus(role, "unknown", False, False), AuditFinding(
        "fail", "signature-broken", text
    )


def _validated(
    embedded: EmbeddedPdfSignature, role: str, roots: Sequence[Certificate]
) -> tuple[SignatureStatus, AuditFinding]:
    certificate, claimed = embedded.signer_cert, embedded.self_reported_timestamp
    time = claimed or datetime.datetime.now(datetime.UTC)
    status = validate_pdf_signature(
        embedded,
        # A list of roots, even an empty one, keeps the system's own out.
        ValidationContext(trust_roots=list(roots), moment=time, allow_fetching=False),
        diff_policy=changes.ONLY_SIGNING,
        key_usage_settings=KeyUsageConstraints(key_usage=()),  # `why_unusable` judges that
    )
    is_sound = status.intact and status.valid
    intact = bool(is_sound and status.docmdp_ok and changes.only_signatures_follow(embedded))
    unfit = why_unusable(certificate, time)
    signature = SignatureStatus(
        role,
        holder(certificate),
        intact,
        trusted=bool(intact and status.bottom_line and not unfit),
        time=claimed.isoformat() if claimed else None,
        reason=one_line(str(embedded.sig_object.get("/Reason", ""))) or None,
        key=key_of(certificate).hex(),
    )
    whose = f"The signature of {signature.signer} as {role}"
    if not intact:
        how = "was changed after it was made" if is_sound else "no longer has the bytes it signed"
        return signature, AuditFinding(
            "fail", "signature-broken", f"{whose} is broken: the file {how}."
        )
    whose += f", dated {shown_time(claimed)}," if claimed else ""
    if signature.trusted:
        return signature, AuditFinding(
            "pass", "signature-trusted", f"{whose} is intact and trusted."
        )
    doubt = (
        "no --trust certificate vouches for it"
        if roots
        else "without --trust, anyone may have made it"
    )
    doubt = f"its certificate {unfit}" if unfit else doubt
    text = f"{whose} is intact, but {doubt}."
    return signature, AuditFinding(
        "fail" if roots or unfit else "warn", "signature-untrusted", text
    )


def _of_procedure(
    signatures: Sequence[SignatureStatus], failure: str | None
) -> Iterator[AuditFinding]:
    """What `sign` refuses, another program may have done."""
    roles = [signature.role for signature in signatures]
    if strange := [role for role in roles if role not in ROLES]:
        yield AuditFinding(
            "fail", "stray-field", f"The signature `{strange[0]}` is not that of a role."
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
