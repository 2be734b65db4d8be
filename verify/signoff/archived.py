"""Opens one of our PDFs: its manifest, its attachments and its pages."""

import datetime
import io
import json
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from pydantic import BaseModel, ValidationError
from pypdf import PdfReader

from verify.base import NAME, VERSION, Error
from verify.engine import StoredDesign
from verify.language import Style
from verify.pdf.manifest import FORMAT, MANIFEST, build
from verify.pdf.options import ReportOptions
from verify.report import archive
from verify.signoff.page_text import Decoder, text_of

if TYPE_CHECKING:
    from verify.signoff.structure import Structure

logging.getLogger("pypdf").addHandler(logging.NullHandler())  # damage is reported as a finding


class NotOurs(Error):
    """The file is no PDF, or one that this program did not write, or one from a later release."""


class Damaged(Error):
    """The file is one of ours, and cannot be read whole."""


class Release(BaseModel):
    name: str
    version: str
    build: str

    @property
    def is_this_build(self) -> bool:
        return (self.name, self.version, self.build) == (NAME, VERSION, build())

    def __str__(self) -> str:
        return self.version


class Manifest(BaseModel):
    format: int
    tool: Release
    kind: str
    id: str
    previous_id: str | None = None
    head: tuple[int, str] | None = None  # the head of a dossier's record
    entries: dict[int, str] = {}  # the hash of each entry that a dossier carries
    date: datetime.date
    language: Literal["en", "uk"]
    units: Literal["si", "us"]
    paper: Literal["a4", "letter"]
    own_templates: bool
    signature_boxes: dict[str, tuple[float, float, float, float]]
    toolchain: dict[str, str]


@contextmanager
def _reading(what: str) -> Iterator[None]:
    try:
        yield
    except Error:
        raise
    except Exception:  # a damaged file can make the parser raise anything
        raise Damaged(f"The PDF is damaged: {what} cannot be read.") from None


def _numbers_of(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]


@dataclass(frozen=True)
class ArchivedPdf:
    data: bytes

    @cached_property
    def _reader(self) -> PdfReader:
        if b"%PDF-" not in self.data[:1024]:
            raise NotOurs("This is not a PDF.")
        with _reading("its structure"):
            reader = PdfReader(io.BytesIO(self.data))
            if reader.is_encrypted:
                raise NotOurs(
                    f"This PDF is encrypted, so it is not an original report from {NAME}."
                )
            return reader

    @cached_property
    def files(self) -> dict[str, bytes]:
        with _reading("an attachment"):
            attachments = {name: list(copies) for name, copies in self._reader.attachments.items()}
        if doubled := [name for name, copies in attachments.items() if len(copies) > 1]:
            raise Damaged(f"The PDF has two attachments named {doubled[0]}.")
        return {name: copies[0] for name, copies in attachments.items()}

    def file(self, name: str) -> bytes:
        if name not in self.files:
            raise Damaged(f"The attachment {name} has been removed.")
        return self.files[name]

    @cached_property
    def manifest(self) -> Manifest:
        if MANIFEST not in self.files and not self._names_us():
            raise NotOurs(f"This PDF is not a report of {NAME}: no calculation is attached to it.")
        with _reading(MANIFEST):
            fields = json.loads(self.file(MANIFEST))
            version = fields["tool"]["version"]
            if fields["format"] > FORMAT or _numbers_of(version) > _numbers_of(VERSION):
                raise NotOurs(
                    f"This report is from release {version}. Install that release or a later one."
                )
            try:
                return Manifest.model_validate(fields)
            except ValidationError:
                raise Damaged(f"The attachment {MANIFEST} has been altered.") from None

    def _names_us(self) -> bool:
        with _reading("its metadata"):
            about = self._reader.metadata
            return bool(about and str(about.creator).startswith(NAME))

    @property
    def title(self) -> str:
        with _reading("its metadata"):
            return str(about.title or "") if (about := self._reader.metadata) else ""

    @property
    def stored(self) -> StoredDesign:
        return self._stored(self.manifest.id, "")

    def _stored(self, id: str, prefix: str) -> StoredDesign:
        return StoredDesign(
            id, self.file(prefix + archive.SPEC), self.file(prefix + archive.LIBRARY)
        )

    @property
    def options(self) -> ReportOptions:
        """The options that the document was made with, but with the stock templates."""
        made = self.manifest
        return ReportOptions(made.date, Style(made.language, made.units), made.paper)

    @property
    def previous(self) -> StoredDesign | None:
        id = self.manifest.previous_id
        return self._stored(id, archive.PREVIOUS) if id else None

    @cached_property
    def texts(self) -> list[str]:
        with _reading("a page"):
            fonts: dict[int, Decoder] = {}
            texts = [text_of(page, fonts) for page in self._reader.pages]
        if not texts:
            raise Damaged("The PDF has no pages.")
        return texts

    @cached_property
    def structure(self) -> "Structure":
        """Its parts, all of which have been read once, so that using them raises nothing."""
        from verify.signoff.structure import Structure  # pyHanko is slow to load

        with _reading("its structure"):
            structure = Structure(self.data)
            _read = structure.drawings, structure.parts, structure.signed_fields
        return structure
