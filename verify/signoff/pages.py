"""Do a report's pages show its results, and not others?"""

import hashlib
import re
from collections.abc import Iterator
from math import dist, inf

from verify.base import _
from verify.formula.units import UNITS
from verify.language import Style
from verify.pdf.manifest import RESULTS, Box
from verify.report import archive
from verify.signoff.archived import ArchivedPdf
from verify.signoff.findings import AuditFinding
from verify.signoff.results import RecordedCheck, recorded

MARKS = {"pass": "✓", "fail": "✗", "warn": "▲"}
WAIVED = "△"
NUMBER = r"(?:\d{1,3}(?:[\u00a0 ]\d{3})+|\d+)(?:[.,]\d+)?"
SIGNED = rf"−?{NUMBER}(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
FROM_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−,", "-0123456789-.")


def summary_faults(report: ArchivedPdf) -> Iterator[str]:
    """What any release prints, whatever its templates: read from the pages' own text."""
    results, style = recorded(report.file(RESULTS)), report.options.style
    first, spec_hash = report.texts[0], hashlib.sha256(report.file(archive.SPEC)).hexdigest()
    if strange := [n for n, text in enumerate(report.texts, 1) if spec_hash[:12] not in text]:
        yield f"The mark of the attached spec is not on page {_listed(strange)}."
    elif spec_hash not in re.sub(r"\s", "", "".join(report.texts)):
        yield "No page gives the SHA-256 of the attached spec."
    verdict = style.say(_("PASS") if results.verdict == "pass" else _("FAIL"))
    if not re.search(rf"(?<!\w){verdict}(?!\w)", first):
        yield f"Page 1 does not give the verdict {verdict}."
    judged = [check for check in results.checks if check.status in MARKS]
    rows = re.findall(rf"(?m)^(.*?)([{''.join(MARKS.values())}{WAIVED}])", first)
    for check in judged:
        while rows and not _shows(rows[0][0], rows[0][1], check, style):
            rows.pop(0)
        if not rows:
            yield f"Page 1 does not show the attached result of `{check.id}`."
            return
        rows.pop(0)


def _shows(row: str, mark: str, check: RecordedCheck, style: Style) -> bool:
    if mark != (WAIVED if check.waiver else MARKS[check.status]):
        return False
    if check.limit is None or check.unit not in UNITS:
        return True
    sides = re.search(rf"(?:({SIGNED})\D*?|[^\d\s]+\s*)[<≤>≥]\s*({SIGNED})", row)
    scale = UNITS[check.unit].size / style.unit(UNITS[check.unit]).size
    wanted = (inf if check.value is None else check.value * scale, check.limit * scale)
    return bool(sides and all(map(_rounds_to, wanted, sides.groups())))


def _rounds_to(value: float, printed: str | None) -> bool:
    if printed is None:
        return value == inf
    figures = re.sub(r"\s", "", printed).translate(FROM_SUPERSCRIPTS).replace("×10", "e")
    return abs(float(figures) - value) <= 5.01e-4 * abs(value)


def numbers_on(report: ArchivedPdf) -> set[str]:
    """But for small whole ones, such as those of pages, which depend on where lines break."""
    return set(re.findall(r"\d+[.,]\d+|\d{3,}", "\n".join(report.texts)))


def compare_pages(report: ArchivedPdf, fresh: ArchivedPdf) -> AuditFinding:
    """With the same report made again by this release, from the stock templates."""
    made = report.manifest
    boxes = made.signature_boxes, fresh.manifest.signature_boxes
    if not made.own_templates and not _same_places(*boxes):
        return AuditFinding("fail", "pages-differ", "The boxes for the signatures have been moved.")
    if report.drawings == fresh.drawings:
        return AuditFinding(
            "pass", "pages-identical", "Every page is exactly as the attachments give it."
        )
    if made.toolchain == fresh.manifest.toolchain and not made.own_templates:
        pairs = zip(report.drawings, fresh.drawings, strict=False)
        changed = [number for number, (old, new) in enumerate(pairs, 1) if old != new]
        text = f"The attachments do not give page {_listed(changed)} as it stands."
        if len(report.drawings) != len(fresh.drawings):
            text = f"It has {len(report.drawings)} pages, and should have {len(fresh.drawings)}."
        return AuditFinding("fail", "pages-differ", text)
    shown, due = numbers_on(report), numbers_on(fresh)
    if missing := sorted(due - shown):
        return AuditFinding(
            "fail", "pages-differ", f"The pages lack the figures {_listed(missing)}."
        )
    if not made.own_templates and (extra := sorted(shown - due)):
        return AuditFinding(
            "fail", "pages-differ", f"The pages have other figures: {_listed(extra)}."
        )
    why = "an office's own templates" if made.own_templates else "other versions of its libraries"
    text = f"The pages' text has every figure. It was drawn with {why}, so no more is compared."
    return AuditFinding("warn", "pages-agree-in-text", text)


def _same_places(old: dict[str, Box], new: dict[str, Box]) -> bool:
    return old.keys() == new.keys() and all(dist(old[role], new[role]) < 2 for role in old)


def _listed(items: list[int] | list[str]) -> str:
    return ", ".join(map(str, items[:8])) + (", …" if len(items) > 8 else "")
