"""Finds whatever a PDF holds beyond what this program writes and what signing adds.

It lists what may be there, and not what may not, so a new trick needs no new rule.
"""

from collections.abc import Iterator, Mapping
from math import dist
from typing import Any

from verify.pdf.manifest import Box
from verify.signoff.findings import AuditFinding
from verify.signoff.structure import Structure, entry, items

ALLOWED = {
    "file": "Type Pages Outlines Names Lang Metadata OutputIntents AF AcroForm"
    " Version Extensions DSS Perms",
    "list of names": "Dests EmbeddedFiles Names",
    "list of pages": "Type Parent Kids Count",
    "page": "Type Parent MediaBox BleedBox TrimBox Contents Resources Annots",
    "bookmark": "Type Title Parent Prev Next First Last Count Dest",
    "attachment": "Type F UF Desc EF AFRelationship",
    "attached file": "F",
    "form": "Fields SigFlags DA DR",
    "link": "Type Subtype Rect F BS Dest A",
    "field": "Type Subtype FT T TU Rect F Ff P AP AS M V DA MK Border BS Lock",
}
WIDEST_BORDER = 2  # points: Okular draws one around its stamp
NO_ZOOM = 8  # an annotation's flag, with which it outgrows its box on a small page


def additions(document: Structure, may_link_out: bool) -> Iterator[AuditFinding]:
    """Yield a failure for each foreign thing. Only an office's templates `may_link_out`."""
    for page, note in document.annotations:
        if not (_is_signature_field(note) or _is_plain_link(note, may_link_out)):
            yield AuditFinding("fail", "overlaid", f"Something has been laid over page {page}.")
    for kind, owner in _objects(document):
        if extra := _extra_keys(kind, owner):
            yield _foreign(f"The PDF has `{extra[0]}` in its {kind}")
    listed = set(map(id, document.attachments))
    if any(id(each) not in listed for each in items(document.root, "/AF")):
        yield _foreign("The PDF has a file that is not among its attachments")


def added_attachment(name: str) -> AuditFinding:
    return _foreign(f"The PDF has an attachment named {name}")


def _foreign(what: str) -> AuditFinding:
    return AuditFinding("fail", "added", f"{what}, which neither this program nor signing adds.")


def _objects(document: Structure) -> Iterator[tuple[str, Any]]:
    root, names = document.root, entry(document.root, "/Names")
    yield from (("file", root), ("form", entry(root, "/AcroForm")))
    yield from (("list of names", x) for x in (names, entry(names, "/EmbeddedFiles")))
    yield from (("list of pages" if "/Kids" in x else "page", x) for x in document.nodes)
    yield from (("bookmark", each) for each in document.bookmarks)
    for file in document.attachments[1::2]:
        yield from (("attachment", file), ("attached file", entry(file, "/EF")))


def _extra_keys(kind: str, owner: Any) -> list[str]:
    return sorted({key[1:] for key in owner or ()}.difference(ALLOWED[kind].split()))


def _is_plain_link(note: Any, may_link_out: bool) -> bool:
    if entry(note, "/Subtype") != "/Link" or _extra_keys("link", note):
        return False
    action = entry(note, "/A")
    is_to_the_web = entry(action, "/S") == "/URI" and entry(action, "/Next") is None
    return entry(note, "/BS", "/W") == 0 and (action is None or (may_link_out and is_to_the_web))


def _is_signature_field(note: Any) -> bool:
    widths = [entry(note, "/BS", "/W") or 0, *items(note, "/Border")[2:3]]
    return (
        (entry(note, "/Subtype"), entry(note, "/FT")) == ("/Widget", "/Sig")
        and not _extra_keys("field", note)
        and max(widths) <= WIDEST_BORDER
        and not (entry(note, "/F") or 0) & NO_ZOOM
    )


def pages_with_stray_fields(document: Structure, boxes: Mapping[str, Box]) -> list[int]:
    """Return the page of each field that could be seen, and is not a role's.

    A role has one field, of the form's own, exactly in its box on page 1.
    """
    fields = set(map(id, items(entry(document.root, "/AcroForm"), "/Fields")))
    vacant, pages = dict(boxes), []
    for page, widget in document.widgets:
        left, bottom, right, top = place = list(map(float, items(widget, "/Rect")))
        box = vacant.pop(str(entry(widget, "/T")), None)
        is_unseen = entry(widget, "/V") is not None and (left == right or bottom == top)
        is_placed = page == 1 and box and dist(box, place) < 0.1
        if not ((is_placed or is_unseen) and id(widget) in fields):
            pages.append(page)
    return pages
