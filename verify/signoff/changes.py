"""Finds what a valid signature can hide: additions after it, and fields that cover a page."""

from collections.abc import Iterator, Mapping
from math import dist
from typing import Any

from asn1crypto.cms import ContentInfo
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import diff_analysis as diff
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel

from verify.pdf.manifest import Box

# pyHanko's default also lets through new fields, filled forms and new metadata.
ONLY_SIGNING = diff.StandardDiffPolicy(
    global_rules=[
        diff.CatalogModificationRule(),
        diff.XrefStreamRule().as_qualified(diff.ModificationLevel.LTA_UPDATES),
        diff.ObjectStreamRule().as_qualified(diff.ModificationLevel.LTA_UPDATES),
    ],
    form_rule=diff.FormUpdatingRule(
        field_rules=[diff.SigFieldModificationRule(allow_in_place_appearance_stream_changes=False)]
    ),
)


def only_signatures_follow(signature: EmbeddedPdfSignature) -> bool:
    """Each later revision is a signature's, and the last of them ends the file."""
    reader = signature.reader
    later = [
        s for s in reader.embedded_signatures if s.signed_revision >= signature.signed_revision
    ]
    revisions = range(signature.signed_revision, reader.total_revisions)
    return [each.signed_revision for each in later] == list(revisions) and later[
        -1
    ].evaluate_signature_coverage() == SignatureCoverageLevel.ENTIRE_FILE


def is_as_written(data: bytes, signature: EmbeddedPdfSignature) -> bool:
    """A signature cannot cover the gap in which it stands, so that may hold nothing else."""
    _start, opening, after, _length = signature.byte_range
    digits = data[opening + 1 : after - 1]
    due = ContentInfo.load(signature.pkcs7_content).dump().hex().encode().ljust(len(digits), b"0")
    digests = [each["algorithm"].native for each in signature.signed_data["digest_algorithms"]]
    return digits in (due, due.upper()) and signature.md_algorithm in digests


def has_lost_a_signature(data: bytes, reader: PdfFileReader) -> bool:
    """It leaves behind its bytes, its stamp, or the fields that only a first signature makes."""
    count = len(reader.embedded_signatures)
    empty = [widget for _page, widget in _widgets(reader) if "/V" not in widget]
    return data.count(b"/ByteRange") > count or any(not count or _draws(each) for each in empty)


def pages_with_stray_fields(reader: PdfFileReader, boxes: Mapping[str, Box]) -> list[int]:
    """A role has one field, of the form's own, exactly in its box on page 1."""
    fields = _items(reader.root["/AcroForm"], "/Fields") if "/AcroForm" in reader.root else []
    vacant, pages = dict(boxes), []
    for page, widget in _widgets(reader):
        box = vacant.pop(str(widget.get("/T")), None)
        is_placed = page == 1 and box and dist(box, list(map(float, widget["/Rect"]))) < 0.1
        if not (is_placed and any(widget is field for field in fields)):
            pages.append(page)
    return pages


def _draws(widget: Any) -> bool:
    return "/MK" in widget or ("/AP" in widget and bool(widget["/AP"]["/N"].data.strip()))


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
