"""Judges a report as it is filed in a repair record, beside its design."""

from verify.signoff.audit import audit
from verify.signoff.opened import Opened
from verify.stored import Stored
from verify.trail.entries import Noted


def findings_on_filing(report: bytes, design: Stored) -> list[Noted]:
    found = audit(report)
    if found.fault:
        return [Noted(status="fail", code="report-fails-audit", text=found.fault)]
    opened = Opened(report)
    if opened.manifest.kind != "calculation" or opened.stored[1:] != design[1:]:
        text = "The report is of another spec, or of other library values."
        return [Noted(status="fail", code="other-report", text=text)]
    unsigned = Noted(status="warn", code="unsigned-report", text="The report is not signed.")
    return [] if found.signatures else [unsigned]
