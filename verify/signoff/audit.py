"""Proves a report from its PDF alone, offline."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from verify.base import Error
from verify.engine import StoredDesign, Verdict
from verify.pdf import layout
from verify.pdf.document import Document
from verify.pdf.manifest import MANIFEST, RESULTS
from verify.reading.messages import BadFile
from verify.repairs.record.entries import RecordedFinding
from verify.report.document import report_of
from verify.signoff.archived import ArchivedPdf, Damaged, NotOurs, Release
from verify.signoff.findings import AuditFinding, SignatureStatus
from verify.signoff.pages import compare_pages, summary_faults
from verify.signoff.results import compare_results, recorded
from verify.signoff.signatures import inspect_signatures


@dataclass(frozen=True)
class AuditReport:
    signatures: Sequence[SignatureStatus]
    findings: Sequence[AuditFinding]

    @property
    def verdict(self) -> Verdict:
        """Of the report as a document. An honest report of a failing design passes."""
        statuses = {finding.status for finding in self.findings}
        return "error" if "error" in statuses else "fail" if "fail" in statuses else "pass"

    @property
    def fault(self) -> str | None:
        """The first reason why it does not pass."""
        return next((each.text for each in self.findings if each.status in ("fail", "error")), None)

    def fields(self) -> dict[str, object]:
        """As JSON gives them."""
        return {
            "verdict": self.verdict,
            "signatures": list(map(vars, self.signatures)),
            "findings": list(map(vars, self.findings)),
        }

    @property
    def design_fails(self) -> bool:
        return any(finding.code == "design-fails" for finding in self.findings)


def audit(data: bytes, trusted: Sequence[bytes] = ()) -> AuditReport:
    """`trusted` are the contents of certificate files."""
    report = ArchivedPdf(data)
    try:
        report.manifest  # noqa: B018
    except NotOurs as fault:
        return AuditReport((), [AuditFinding("error", "not-ours", str(fault))])
    except Damaged as fault:
        return AuditReport((), [AuditFinding("fail", "damaged", str(fault))])
    signatures, findings = inspect_signatures(data, trusted)
    try:
        for finding in _of_contents(report):
            findings.append(finding)
    except Damaged as fault:
        findings.append(AuditFinding("fail", "damaged", str(fault)))
    except Error as fault:
        findings.append(AuditFinding("error", "not-done", str(fault)))
    return AuditReport(signatures, findings)


def _of_contents(report: ArchivedPdf) -> Iterator[AuditFinding]:
    if overlaid := report.overlaid_pages():
        yield AuditFinding(
            "fail", "overlaid", f"A note or a stamp has been laid over page {overlaid[0]}."
        )
    if report.manifest.kind == "dossier":
        yield from _of_dossier(report)
    elif report.manifest.kind == "calculation" and not report.manifest.head:
        yield from _of_calculation(report)
    else:
        raise Damaged(f"The attachment {MANIFEST} has been altered.")


def _of_dossier(report: ArchivedPdf) -> Iterator[AuditFinding]:
    from verify.repairs.dossier import assessment, document
    from verify.signoff import dossiers

    extract = dossiers.extract_in(report)
    yield AuditFinding("pass", "entries-intact", "Each attached entry and spec has its hash.")
    if dossiers.has_failed_finding(report):
        yield AuditFinding("warn", "design-fails", "The dossier holds a failed finding.")
    assessed = assessment.Assessment(extract.history)
    yield dossiers.compare_findings(report, assessed)
    faults = list(dossiers.page_faults(report, extract, assessed))
    yield from (AuditFinding("fail", "pages-differ", text) for text in faults)
    if not faults:
        yield _redrawn(report, document.dossier_of(extract, report.options))


def _of_calculation(report: ArchivedPdf) -> Iterator[AuditFinding]:
    if recorded(report.file(RESULTS)).verdict != "pass":
        yield AuditFinding("warn", "design-fails", "The design itself fails its checks.")
    faults = [AuditFinding("fail", "pages-differ", text) for text in summary_faults(report)]
    yield from faults
    try:
        calculation = report.stored.recalculated()
    except BadFile as bad:
        release, running = report.manifest.tool, Release.running()
        code = "results-differ" if release == running else "release-difference"
        yield AuditFinding("fail", code, f"Release {running} refuses the spec of {release}: {bad}")
        return
    yield from compare_results(report, calculation)
    if not faults:
        yield _redrawn(report, report_of(calculation, report.options, report.previous))


def _redrawn(report: ArchivedPdf, document: Document) -> AuditFinding:
    if not layout.can_be_written():
        return _summary_only("Without Pango the pages cannot be drawn again")
    finding = compare_pages(report, ArchivedPdf(document.as_pdf()))
    if finding.status == "fail" and report.manifest.tool != Release.running():
        return _summary_only("Another release drew the pages, in its own way")
    return finding


def _summary_only(why: str) -> AuditFinding:
    shown = "Page 1 shows those results, and each page has its mark."
    return AuditFinding("warn", "summary-agrees", f"{shown} {why}, so no more is compared.")


def findings_on_filing(report: bytes, design: StoredDesign) -> list[RecordedFinding]:
    """Of a report that is filed in a repair record, beside its design."""
    found = audit(report)
    if found.fault:
        return [RecordedFinding(status="fail", code="report-fails-audit", text=found.fault)]
    opened = ArchivedPdf(report)
    if opened.manifest.kind != "calculation" or opened.stored[1:] != design[1:]:
        text = "The report is of another spec, or of other library values."
        return [RecordedFinding(status="fail", code="other-report", text=text)]
    unsigned = RecordedFinding(
        status="warn", code="unsigned-report", text="The report is not signed."
    )
    return [] if found.signatures else [unsigned]
