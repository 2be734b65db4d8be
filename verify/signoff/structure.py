"""What a PDF shows and carries, whatever its objects' numbers, order and compression.

Signing programs differ in how they write a file, so files are compared by this, and not by bytes.
"""

import verify.signoff.pyhanko_import  # noqa: F401

# isort: split
import hashlib
import io
import zlib
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from typing import Any
from xml.etree import ElementTree

from pyhanko.pdf_utils.generic import BooleanObject, IndirectObject, NullObject, StreamObject
from pyhanko.pdf_utils.reader import PdfFileReader

UPWARD = {"/Parent", "/Prev", "/Last", "/Next", "/First"}  # a tree's links, which its order gives
UPDATED_BY_SIGNING = {"/Producer", "/ModDate"}
DESCRIBING = ("title", "description", "creator", "subject", "Keywords")  # properties in XMP
ATTACHED, TITLE = "the attachments", "the title or description"


class Structure:
    """One revision of a PDF. If the file is damaged, any use of it may raise anything."""

    def __init__(self, data: bytes) -> None:
        self.reader = PdfFileReader(io.BytesIO(data), strict=False)  # as poppler's updates need
        self.root = self.reader.root
        self.nodes = list(_descendants(self.root["/Pages"]))  # of the tree of pages
        self.pages = [node for node in self.nodes if "/Kids" not in node]
        self._hashes = {id(page): b"page %d" % n for n, page in enumerate(self.pages)}
        self._hashes[id(self.root)] = b"root"

    @cached_property
    def annotations(self) -> list[tuple[int, Any]]:
        """Each annotation, after the number of its page."""
        return [(n, x) for n, page in enumerate(self.pages, 1) for x in items(page, "/Annots")]

    @property
    def widgets(self) -> list[tuple[int, Any]]:
        return [each for each in self.annotations if entry(each[1], "/Subtype") == "/Widget"]

    @cached_property
    def bookmarks(self) -> list[Any]:
        found, waiting = dict[int, Any](), [entry(self.root, "/Outlines")]
        while waiting:
            if (node := waiting.pop()) is not None and id(node) not in found:
                found[id(node)] = node
                waiting += (entry(node, key) for key in ("/Prev", "/Last", "/Next", "/First"))
        return list(found.values())

    @property
    def attachments(self) -> list[Any]:
        """The names and the descriptions of the attached files, in turn."""
        return items(entry(self.root, "/Names", "/EmbeddedFiles"), "/Names")

    @cached_property
    def drawings(self) -> list[bytes]:
        """A hash for each page, of all that the page draws and draws with."""
        return [self.hash(_without(page, {"/Annots", "/Parent"})) for page in self.pages]

    @cached_property
    def parts(self) -> dict[str, bytes]:
        """A hash of each other thing that a reader is shown or given, but for the signatures."""
        root, files = self.root, self.attachments[1::2]
        links = [[n, x] for n, x in self.annotations if entry(x, "/Subtype") != "/Widget"]
        parts = {
            "the links or notes": [links, entry(root, "/Names", "/Dests")],
            "the bookmarks": [_without(each, UPWARD) for each in self.bookmarks],
            TITLE: self._description(),
            "the colours or language": [entry(root, "/OutputIntents"), entry(root, "/Lang")],
            "the names of the attachments": [
                self.attachments[::2],
                [_without(each, {"/EF"}) for each in files],
            ],
            ATTACHED: [entry(each, "/EF") for each in files],
        }
        return {name: self.hash(value) for name, value in parts.items()}

    @cached_property
    def signed_fields(self) -> dict[str, bytes]:
        """A hash of each signature with its box, by its field's name."""
        signed = (widget for _page, widget in self.widgets if entry(widget, "/V") is not None)
        return {str(entry(widget, "/T")): self.hash(widget) for widget in signed}

    def _description(self) -> list[object]:
        about = _without(entry(self.reader.trailer_view, "/Info") or {}, UPDATED_BY_SIGNING)
        packet = stream.data if (stream := entry(self.root, "/Metadata")) else b"<none/>"
        with suppress(zlib.error):  # iText drops the filter of compressed metadata
            packet = zlib.decompress(packet)
        properties = sorted(
            f"{name}: {text.strip()}"
            for element in ElementTree.fromstring(packet).iter()
            for name, text in (*element.items(), (element.tag, "".join(element.itertext())))
            if name.rpartition("}")[2] in DESCRIBING and text.strip()
        )
        return [about, properties]

    def hash(self, value: Any) -> bytes:
        if not isinstance(value, IndirectObject):
            return self._hashes.get(id(value)) or self._hashed(value)
        if id(target := value.get_object()) not in self._hashes:
            self._hashes[id(target)] = b"loop"
            self._hashes[id(target)] = self._hashed(target)
        return self._hashes[id(target)]

    def _hashed(self, value: Any) -> bytes:
        if isinstance(value, dict):
            storage, contents = _stored(value)
            entries = _without(value, storage)
            parts = [key.encode() + self.hash(entries[key]) for key in sorted(entries)] + contents
        elif isinstance(value, list):
            parts = [self.hash(item) for item in list.__iter__(value)]
        elif isinstance(value, int | float | Decimal):
            parts = [b"%.7g" % value]
        elif isinstance(value, BooleanObject | NullObject) or value is None:
            parts = [repr(getattr(value, "value", None)).encode()]
        else:
            parts = [value.encode(errors="replace") if isinstance(value, str) else bytes(value)]
        return hashlib.sha256(b"".join(b"%d %s" % (len(x), x) for x in parts)).digest()


def entry(owner: Any, *keys: str) -> Any:
    """Return the value under those keys in turn, or None if there is none."""
    for key in keys:
        owner = dict.get(owner, key) if isinstance(owner, dict) else None
        owner = owner.get_object() if isinstance(owner, IndirectObject) else owner
    return None if isinstance(owner, NullObject) else owner


def items(owner: Any, key: str) -> list[Any]:
    return [item.get_object() for item in entry(owner, key) or ()]


def _without(owner: Any, keys: set[str]) -> dict[str, Any]:
    return {key: value for key, value in dict.items(owner) if key not in keys}


def _stored(value: Any) -> tuple[set[str], list[bytes]]:
    """Return the keys that only say how a stream is stored, and its data. Others have neither."""
    if not isinstance(value, StreamObject):
        return set(), []
    if entry(value, "/Subtype") == "/Image":  # pyHanko decodes no JPEG, and a PNG wrongly
        return {"/Length"}, [bytes(value.encoded_data)]
    return {"/Length", "/Filter", "/DecodeParms"}, [bytes(value.data)]


def _descendants(node: Any) -> Iterator[Any]:
    yield node
    for kid in items(node, "/Kids"):
        yield from _descendants(kid)
