"""Audits a report from its PDF alone, offline."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from verify.base import VERSION, Error
from verify.checks.check import of_axis
from verify.engine import StoredDesign, Verdict
from verify.pdf import layout
from verify.pdf.document import Document
from verify.pdf.manifest import MANIFEST, RESULTS
from verify.pdf.options import ReportOptions
from verify.reading.messages import BadFile
from verify.repairs.record.entries import RecordedFinding
from verify.report.document import report_of
from verify.signoff import printed
from verify.signoff.additions import added_attachment
from verify.signoff.archived import ArchivedPdf, Damaged, NotOurs
from verify.signoff.findings import AuditFinding, SignatureStatus
from verify.signoff.pages import compare_pages, pages_differ
from verify.signoff.results import compare_results, library_changes, recorded
from verify.signoff.signatures import inspect_signatures

NOT_PROVED = ("pages-agree-in-text", "summary-agrees")
CORRECTED = ("corrected", "verdict-changed", "library-corrected")


@dataclass(frozen=True)
class AuditReport:
    signatures: Sequence[SignatureStatus]
    findings: Sequence[AuditFinding]

    @property
    def verdict(self) -> Verdict:
        """The verdict on the document. A genuine report of a failing design passes."""
        statuses = {finding.status for finding in self.findings}
        return "error" if "error" in statuses else "fail" if "fail" in statuses else "pass"

    @property
    def not_proved(self) -> str | None:
        """The text of the finding that says what could not be compared, if there is one."""
        return next((each.text for each in self.findings if each.code in NOT_PROVED), None)

    def strictly(self) -> "AuditReport":
        """Return a copy in which each corrected result, and whatever is not proved, fails."""
        doubts = (*CORRECTED, *NOT_PROVED)
        findings = [replace(x, status="fail") if x.code in doubts else x for x in self.findings]
        return replace(self, findings=findings)

    @property
    def fault(self) -> str | None:
        """The first reason why the document does not pass its audit."""
        return next((each.text for each in self.findings if each.status in ("fail", "error")), None)

    def fields(self) -> dict[str, object]:
        """Return the audit's fields as its JSON gives them."""
        return {
            "verdict": self.verdict,
            "partial": self.not_proved is not None,
            "signatures": list(map(vars, self.signatures)),
            "findings": list(map(vars, self.findings)),
        }

    @property
    def design_fails(self) -> bool:
        return any(finding.code == "design-fails" for finding in self.findings)

    @property
    def is_conditional(self) -> bool:
        return any(finding.code == "design-conditional" for finding in self.findings)


def audit(data: bytes, trusted: Sequence[bytes] = (), templates: Path | None = None) -> AuditReport:
    """Audit a document's signatures, results and pages.

    `trusted` are the contents of certificate files, and `templates` are those of the office that
    made the document.
    """
    report = ArchivedPdf(data)
    try:
        report.manifest  # noqa: B018
    except NotOurs as fault:
        return AuditReport((), [AuditFinding("error", "not-ours", str(fault))])
    except Damaged as fault:
        return AuditReport((), [AuditFinding("fail", "damaged", str(fault))])
    signatures, findings = inspect_signatures(data, trusted)
    try:
        for finding in _of_contents(report, templates):
            findings.append(finding)
    except Damaged as fault:
        findings.append(AuditFinding("fail", "damaged", str(fault)))
    except Error as fault:
        findings.append(AuditFinding("error", "not-done", str(fault)))
    findings.sort(key=lambda each: (each.code not in NOT_PROVED, each.code != "verdict-changed"))
    return AuditReport(signatures, findings)


def _of_contents(report: ArchivedPdf, templates: Path | None) -> Iterator[AuditFinding]:
    options = replace(
        report.options, templates=templates if report.manifest.own_templates else None
    )
    if report.manifest.kind == "dossier":
        yield from _of_dossier(report, options)
    elif report.manifest.kind == "calculation" and not report.manifest.head:
        yield from _of_calculation(report, options)
    else:
        raise Damaged(f"The attachment {MANIFEST} has been altered.")


def _of_dossier(report: ArchivedPdf, options: ReportOptions) -> Iterator[AuditFinding]:
    from verify.repairs.dossier import assessment
    from verify.repairs.dossier.document import dossier_of
    from verify.signoff import dossiers

    extract = dossiers.extract_in(report)
    yield AuditFinding("pass", "entries-intact", "Every attached entry and spec matches its hash.")
    if dossiers.has_failed_finding(report):
        yield AuditFinding("warn", "design-fails", "The dossier contains a failed finding.")
    elif dossiers.has_open_condition(report):
        text = "The repair itself is CONDITIONAL: see the findings on page 1."
        yield AuditFinding("warn", "design-conditional", text)
    assessed = assessment.Assessment(extract.history, options.date)
    document = dossier_of(extract, options)
    yield from _added_files(report, document)
    yield from _of_results(report, dossiers.compare_findings(report, assessed))
    faults = list(dossiers.page_faults(report, extract, assessed))
    yield from map(pages_differ, faults)
    if not faults:
        compared = "Page 1 and the entries' figures agree with the attachments."
        yield _redrawn(report, document, extract.head.hash, compared)


def _of_calculation(report: ArchivedPdf, options: ReportOptions) -> Iterator[AuditFinding]:
    release = report.manifest.tool.version
    if (results := recorded(report.file(RESULTS))).verdict != "pass":
        yield AuditFinding("warn", "design-fails", "The design itself fails its checks.")
    elif checks := dict.fromkeys(of_axis(x.axis, x.check) for x in results.conditions):
        text = f"The design itself is CONDITIONAL: see page 1 on {', '.join(checks)}."
        yield AuditFinding("warn", "design-conditional", text)
    faults = list(printed.summary_faults(report))
    try:
        calculation = report.stored.recalculated()
    except BadFile as bad:
        yield from map(pages_differ, faults)
        yield AuditFinding("fail", "results-differ", f"The attached spec is invalid: {bad}")
        return
    document = report_of(calculation, options, report.previous)
    yield from _added_files(report, document)
    yield from _of_results(
        report,
        [*compare_results(report, calculation), *library_changes(calculation.design, release)],
    )
    yield from (
        AuditFinding("warn", "corrected", note.text)
        for note in calculation.notes
        if note.code == "ambiguous-number"
    )
    faults = faults or [
        *printed.first_page_faults(report, calculation.design),
        *printed.input_faults(report, calculation.design),
    ]
    yield from map(pages_differ, faults)
    if not faults:
        compared = "Page 1 and the inputs agree with the attachments."
        yield _redrawn(report, document, printed.mark_of(report), compared)


def _added_files(report: ArchivedPdf, document: Document) -> Iterator[AuditFinding]:
    yield from map(
        added_attachment, sorted(report.files.keys() - {MANIFEST, *document.contents.files})
    )


def _of_results(report: ArchivedPdf, findings: list[AuditFinding]) -> Iterator[AuditFinding]:
    """Yield the findings on the results. Another build's may differ without being false."""
    tool = report.manifest.tool
    is_other_build = tool.version == VERSION and not tool.is_this_build
    for each in findings:
        if is_other_build and each.status == "fail":
            text = f"Not proved, since another build of release {VERSION} made it. {each.text}"
            yield AuditFinding("error", "other-build", text)
        else:
            yield each


def _redrawn(report: ArchivedPdf, document: Document, mark: str, compared: str) -> AuditFinding:
    """Redraw and compare the pages. If that cannot be done, `compared` says what was verified."""
    tool = report.manifest.tool
    if not _has_its_title(report):
        return pages_differ("The PDF's title is not the one on page 1.")
    if tool.version != VERSION:
        why = f"release {tool.version} laid them out differently"
    elif not tool.is_this_build:
        why = f"another build of release {VERSION} drew them"
    elif not layout.can_be_written():
        why = "they cannot be redrawn without the Pango library"
    else:
        return compare_pages(report, ArchivedPdf(document.as_pdf()), mark[:12])
    return AuditFinding(
        "warn", "summary-agrees", f"Not proved: the other pages, since {why}. {compared}"
    )


def _has_its_title(report: ArchivedPdf) -> bool:
    """Return whether page 1 has the title's letters and digits, as far as they are surely drawn."""
    title, page = (re.sub(r"[^A-Za-z0-9]", "", x) for x in (report.title[:150], report.texts[0]))
    return report.manifest.own_templates or title in page


def findings_on_filing(report: bytes, design: StoredDesign) -> list[RecordedFinding]:
    """Return the findings on a report that is filed in a repair record, beside its design."""
    audit_report = audit(report)
    if audit_report.fault:
        return [RecordedFinding(status="fail", code="report-fails-audit", text=audit_report.fault)]
    opened = ArchivedPdf(report)
    if opened.manifest.kind != "calculation" or opened.stored[1:] != design[1:]:
        text = "The report was made from a different spec or different library values."
        return [RecordedFinding(status="fail", code="other-report", text=text)]
    unsigned = RecordedFinding(
        status="warn", code="unsigned-report", text="The report is not signed."
    )
    return [] if audit_report.signatures else [unsigned]
