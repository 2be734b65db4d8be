"""Compares a document's pages with the same document redrawn by this release."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import takewhile
from math import dist

from verify.pdf.manifest import Box
from verify.signoff.archived import ArchivedPdf
from verify.signoff.findings import AuditFinding
from verify.signoff.page_text import unspaced
from verify.signoff.structure import ATTACHED, TITLE

FIGURE = re.compile(r"\d+(?:[\u00a0.,]\d+)+|\d\d+")  # a lone digit may be in a repeated heading


def compare_pages(report: ArchivedPdf, fresh: ArchivedPdf, mark: str) -> AuditFinding:
    """Return the finding on whether a report's pages match those that were drawn afresh.

    `mark` is the fingerprint in the footer of every page.
    """
    made, due = report.manifest, fresh.manifest
    is_restyled = made.own_templates and not due.own_templates
    if not is_restyled and not _same_places(made.signature_boxes, due.signature_boxes):
        return pages_differ("The boxes for the signatures have been moved.")
    old, new = report.structure, fresh.structure
    other = [name for name in old.parts if name != ATTACHED and old.parts[name] != new.parts[name]]
    if TITLE in other and not is_restyled:
        return pages_differ("The PDF's title or description has been changed.")
    if old.drawings == new.drawings and other:
        return pages_differ(f"Redrawing the report shows that {other[0]} have been changed.")
    if old.drawings == new.drawings:
        return AuditFinding(
            "pass",
            "pages-identical",
            "Every page is identical to one redrawn from the attachments.",
        )
    if fault := next(_text_faults(_bodies(report, mark), _bodies(fresh, mark), is_restyled), None):
        return pages_differ(fault)
    if is_restyled:
        why = "the report uses custom templates, which were not given with --templates"
    elif made.toolchain != due.toolchain:
        why = "they were drawn with different library versions"
    else:
        pairs = zip(old.drawings, new.drawings, strict=False)
        changed = [number for number, (one, redrawn) in enumerate(pairs, 1) if one != redrawn]
        if len(old.drawings) != len(new.drawings):
            return pages_differ(
                f"It has {len(old.drawings)} pages, and should have {len(new.drawings)}."
            )
        return pages_differ(
            f"Redrawing the report from its attachments gives a different page {listed(changed)}."
        )
    text = f"Not proved: how the pages look, since {why}. Every number in their text is correct."
    return AuditFinding("warn", "pages-agree-in-text", text)


def pages_differ(text: str) -> AuditFinding:
    return AuditFinding("fail", "pages-differ", text)


def _bodies(document: ArchivedPdf, mark: str) -> list[str]:
    """Return the pages without their footers, which are drawn last and are alike up to the mark."""
    pages = [text.rpartition(mark)[0].split("\n") for text in document.texts]
    alike = (len(set(runs)) == 1 for runs in zip(*map(reversed, pages), strict=False))
    foot = sum(1 for _ in takewhile(bool, alike))
    return ["\n".join(runs[: len(runs) - foot]) for runs in pages]


def _text_faults(printed: list[str], due: list[str], may_add: bool) -> Iterator[str]:
    """Yield the ways in which the printed text differs from the text that is due.

    Lines and pages may break elsewhere, which changes the order in which text is drawn.
    """
    have, need = (Counter(FIGURE.findall("\n".join(pages))) for pages in (printed, due))
    if missing := need - have:
        yield f"These numbers are missing from the pages: {listed(missing)}."
    if may_add:
        return
    if extra := have - need:
        yield f"The pages contain unexpected numbers: {listed(extra)}."
    for number, (old, new) in enumerate(zip(printed, due, strict=False), 1):
        same_content = Counter(FIGURE.findall(old)) == Counter(FIGURE.findall(new))
        if (number == 1 or same_content) and _is_altered(old, new, whole=number == 1):
            yield f"The text of page {number} does not match the attachments."


def _is_altered(printed: str, due: str, whole: bool) -> bool:
    """Return whether a page's text, or with `whole` false only its figures, has changed.

    Past page 1, a sentence may have moved to another page, so only the digits are compared.
    """
    if whole:
        return unspaced(printed) != unspaced(due)
    return FIGURE.findall(printed) != FIGURE.findall(due)


def _same_places(old: dict[str, Box], new: dict[str, Box]) -> bool:
    return old.keys() == new.keys() and all(dist(old[role], new[role]) < 2 for role in old)


def listed(items: Iterable[object]) -> str:
    words = list(map(str, items))
    return ", ".join(words[:8]) + (", …" if len(words) > 8 else "")
