"""Finds what a valid signature can hide: changes after it, and signatures that were removed."""

import re
from collections.abc import Iterator
from typing import Any

from asn1crypto import parser
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel

from verify.signoff.pages import listed
from verify.signoff.structure import Structure, entry

ENDING = re.compile(rb"startxref\s+(\d+)\s+%%EOF(\r\n|\r|\n)?\Z")
OBJECT = re.compile(rb"(?<!\d)(\d{1,10})\s+\d{1,5}\s+obj\b")
BYTE_RANGE = re.compile(rb"/ByteRange\s*\[\s*\d+\s+(\d+)")


def changes_after(signature: EmbeddedPdfSignature, data: bytes, now: Structure) -> Iterator[str]:
    """Yield each thing that differs from what was signed, but for later signatures."""
    _start, _opening, after, length = signature.byte_range
    if (end := after + length) == len(data):
        return
    then = Structure(data[:end])
    if len(then.pages) != len(now.pages):
        yield "the number of pages"
    pairs = enumerate(zip(then.drawings, now.drawings, strict=False), 1)
    if pages := [number for number, (old, new) in pairs if old != new]:
        yield f"page {listed(pages)}"
    yield from (name for name, hash in then.parts.items() if now.parts[name] != hash)
    for name, hash in then.signed_fields.items():
        if now.signed_fields.get(name) != hash:
            yield f"the signature as {name}"
    has_revision = now.reader.total_revisions > then.reader.total_revisions
    if not (has_revision and ENDING.search(data[-100:])) or _has_loose_objects(data, end, now):
        yield "the end of the file"


def _has_loose_objects(data: bytes, start: int, document: Structure) -> bool:
    """Return whether an object lies where no index points. A viewer that repairs files shows it."""
    index = document.reader.xrefs
    places = [
        place
        for revision in range(index.total_revisions)
        for reference in index.explicit_refs_in_revision(revision)
        if isinstance(place := index.get_historical_ref(reference, revision), int)
    ]
    places += (index.get_startxref_for_revision(n) for n in range(index.total_revisions))
    # An index may point at the line break before an object.
    indexed = {place + n for place in places for n in range(3)}
    return any(found.start() not in indexed for found in OBJECT.finditer(data, start))


def is_as_written(data: bytes, signature: EmbeddedPdfSignature) -> bool:
    """Return whether a signature covers all but its own bytes, and nothing is hidden in those."""
    _start, opening, after, _length = signature.byte_range
    contents = signature.pkcs7_content
    due = contents[: parser.peek(contents)].hex().encode().ljust(after - opening - 2, b"0")
    digests = [each["algorithm"].native for each in signature.signed_data["digest_algorithms"]]
    return (
        data[opening + 1 : after - 1] in (due, due.upper())
        and signature.md_algorithm in digests
        and signature.evaluate_signature_coverage() >= SignatureCoverageLevel.ENTIRE_REVISION
    )


def has_lost_a_signature(data: bytes, document: Structure) -> bool:
    """Return whether the bytes or the visible stamp of a removed signature remain."""
    count = len(document.reader.embedded_signatures)
    empty = [widget for _page, widget in document.widgets if entry(widget, "/V") is None]
    return len(set(BYTE_RANGE.findall(data))) > count or any(map(_draws, empty))


def _draws(widget: Any) -> bool:
    appearances = entry(widget, "/AP") or {}
    return bool(entry(widget, "/MK")) or any(
        entry(appearances, x).data.strip() for x in appearances
    )


def why_locked(signature: EmbeddedPdfSignature, field: str) -> str | None:
    """Return how a signature forbids a later one in that field, if it does."""
    if signature.docmdp_level == MDPPerm.NO_CHANGES:
        return "certified the report with no changes allowed"
    if signature.fieldmdp and signature.fieldmdp.is_locked(field):
        return f"locked the field `{field}`"
    return None
