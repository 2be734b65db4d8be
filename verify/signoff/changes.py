"""Finds what a valid signature can hide: additions after it, and fields that cover a page."""

import re
from collections.abc import Iterator, Mapping
from math import dist
from typing import Any

from asn1crypto.cms import ContentInfo
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import diff_analysis as diff
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel

from verify.pdf.manifest import Box
from verify.signoff.archived import ArchivedPdf

LTA = diff.ModificationLevel.LTA_UPDATES
# pyHanko's default also lets through filled forms and redrawn stamps. The new fields and the new
# metadata that this one allows are judged apart.
ONLY_SIGNING = diff.StandardDiffPolicy(
    global_rules=[
        diff.CatalogModificationRule(),
        *(
            rule().as_qualified(LTA)
            for rule in (diff.XrefStreamRule, diff.ObjectStreamRule, diff.DSSCompareRule)
        ),
        diff.DocInfoRule().as_qualified(LTA),
        diff.MetadataUpdateRule().as_qualified(LTA),
    ],
    form_rule=diff.FormUpdatingRule(
        field_rules=[
            diff.SigFieldCreationRule(),
            diff.SigFieldModificationRule(allow_in_place_appearance_stream_changes=False),
        ]
    ),
)
ENDING = re.compile(rb"startxref\s+(\d+)\s+%%EOF(\r\n|\r|\n)?\Z")


def only_signing_follows(data: bytes, signature: EmbeddedPdfSignature) -> bool:
    """Return whether each later revision, to the end of the file, only signs.

    A revision may add a signature, a time stamp or validation data.
    """
    reader = signature.reader
    signed = {each.signed_revision: each for each in reader.embedded_signatures}
    revisions = range(signature.signed_revision, reader.total_revisions)
    if not all(n in signed or "/DSS" in reader.get_historical_root(n) for n in revisions):
        return False
    if last := signed.get(revisions[-1]):
        ends_it = last.evaluate_signature_coverage() == SignatureCoverageLevel.ENTIRE_FILE
    else:
        ends_it = bool(ENDING.search(data[-100:]))
    _start, _opening, after, length = signature.byte_range
    return (
        ends_it and ArchivedPdf(data[: after + length]).description == ArchivedPdf(data).description
    )


def is_as_written(data: bytes, signature: EmbeddedPdfSignature) -> bool:
    """Return whether nothing is hidden in a signature's own bytes, which it does not cover."""
    _start, opening, after, _length = signature.byte_range
    digits = data[opening + 1 : after - 1]
    due = ContentInfo.load(signature.pkcs7_content).dump().hex().encode().ljust(len(digits), b"0")
    digests = [each["algorithm"].native for each in signature.signed_data["digest_algorithms"]]
    return digits in (due, due.upper()) and signature.md_algorithm in digests


def has_lost_a_signature(data: bytes, reader: PdfFileReader) -> bool:
    """Return whether the bytes or the visible stamp of a removed signature remain."""
    count = len(reader.embedded_signatures)
    empty = [widget for _page, widget in _widgets(reader) if "/V" not in widget]
    return data.count(b"/ByteRange") > count or any(map(_draws, empty))


def pages_with_stray_fields(reader: PdfFileReader, boxes: Mapping[str, Box]) -> list[int]:
    """Return the page of each field that is not a role's.

    A role has one field, of the form's own, exactly in its box on page 1.
    """
    fields = _items(reader.root["/AcroForm"], "/Fields") if "/AcroForm" in reader.root else []
    vacant, pages = dict(boxes), []
    for page, widget in _widgets(reader):
        if _is_unseen_time_stamp(widget):
            continue
        box = vacant.pop(str(widget.get("/T")), None)
        is_placed = page == 1 and box and dist(box, list(map(float, widget["/Rect"]))) < 0.1
        if not (is_placed and any(widget is field for field in fields)):
            pages.append(page)
    return pages


def _is_unseen_time_stamp(widget: Any) -> bool:
    left, bottom, right, top = widget["/Rect"]
    is_stamp = "/V" in widget and widget["/V"].get("/Type") == "/DocTimeStamp"
    return bool(is_stamp and (left == right or bottom == top))


def _draws(widget: Any) -> bool:
    return bool(widget.get("/MK")) or ("/AP" in widget and bool(widget["/AP"]["/N"].data.strip()))


def _widgets(reader: PdfFileReader) -> Iterator[tuple[int, Any]]:
    for number, page in enumerate(_pages(reader.root["/Pages"]), 1):
        for note in _items(page, "/Annots"):
            if "/Subtype" in note and note["/Subtype"] == "/Widget":
                yield number, note


def _pages(node: Any) -> Iterator[Any]:
    if "/Kids" not in node:
        yield node
    for kid in _items(node, "/Kids"):
        yield from _pages(kid)


def _items(owner: Any, key: str) -> list[Any]:
    return [item.get_object() for item in owner[key]] if key in owner else []
