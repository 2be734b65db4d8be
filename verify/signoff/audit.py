"""Proves a report from its PDF alone, offline."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from verify.errors import Error
from verify.messages import BadFile
from verify.report import archive, garbage_kept, pdf
from verify.report.document import as_pdf
from verify.result import Verdict
from verify.signoff.findings import Finding
from verify.signoff.opened import Damaged, NotOurs, Opened, Tool
from verify.signoff.pages import compare_pages, summary_faults
from verify.signoff.results import compare_results, recorded
from verify.signoff.signatures import Signature, inspect_signatures


@dataclass(frozen=True)
class Audit:
    signatures: Sequence[Signature]
    findings: Sequence[Finding]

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


def audit(data: bytes, trusted: Sequence[bytes] = ()) -> Audit:
    """`trusted` are the contents of certificate files."""
    report = Opened(data)
    try:
        report.manifest  # noqa: B018
    except NotOurs as fault:
        return Audit((), [Finding("error", "not-ours", str(fault))])
    except Damaged as fault:
        return Audit((), [Finding("fail", "damaged", str(fault))])
    signatures, findings = inspect_signatures(data, trusted)
    try:
        for finding in _of_contents(report):
            findings.append(finding)
    except Damaged as fault:
        findings.append(Finding("fail", "damaged", str(fault)))
    except Error as fault:
        findings.append(Finding("error", "not-done", str(fault)))
    return Audit(signatures, findings)


def _of_contents(report: Opened) -> Iterator[Finding]:
    if overlaid := report.overlaid_pages():
        yield Finding(
            "fail", "overlaid", f"A note or a stamp has been laid over page {overlaid[0]}."
        )
    if report.manifest.kind == "dossier":
        yield from _of_dossier(report)
    elif report.manifest.kind == "calculation" and not report.manifest.head:
        yield from _of_calculation(report)
    else:
        raise Damaged(f"The attachment {archive.MANIFEST} has been altered.")


def _of_dossier(report: Opened) -> Iterator[Finding]:
    from verify.dossier import assessment, document
    from verify.signoff import dossiers

    extract = dossiers.extract_in(report)
    yield Finding("pass", "entries-intact", "Each attached entry and spec has its hash.")
    if dossiers.has_failed_finding(report):
        yield Finding("warn", "design-fails", "The dossier holds a failed finding.")
    assessed = assessment.Assessment(extract.history)
    yield dossiers.compare_findings(report, assessed)
    faults = list(dossiers.page_faults(report, extract, assessed))
    yield from (Finding("fail", "pages-differ", text) for text in faults)
    if not faults:
        yield _redrawn(report, lambda: document.as_pdf(extract, report.edition))


def _of_calculation(report: Opened) -> Iterator[Finding]:
    if recorded(report.file(archive.RESULTS)).verdict != "pass":
        yield Finding("warn", "design-fails", "The design itself fails its checks.")
    faults = [Finding("fail", "pages-differ", text) for text in summary_faults(report)]
    yield from faults
    try:
        calculation = report.stored.recalculated()
    except BadFile as bad:
        release, running = report.manifest.tool, Tool.running()
        code = "results-differ" if release == running else "release-difference"
        yield Finding("fail", code, f"Release {running} refuses the spec of {release}: {bad}")
        return
    yield from compare_results(report, calculation)
    if not faults:
        yield _redrawn(report, lambda: as_pdf(calculation, report.edition))


@garbage_kept()
def _redrawn(report: Opened, draw: Callable[[], bytes]) -> Finding:
    if not pdf.can_be_written():
        return _summary_only("Without Pango the pages cannot be drawn again")
    finding = compare_pages(report, Opened(draw()))
    if finding.status == "fail" and report.manifest.tool != Tool.running():
        return _summary_only("Another release drew the pages, in its own way")
    return finding


def _summary_only(why: str) -> Finding:
    shown = "Page 1 shows those results, and each page has its mark."
    return Finding("warn", "summary-agrees", f"{shown} {why}, so no more is compared.")
