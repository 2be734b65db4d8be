"""Builds the dossier document from an extract of the record."""

import unicodedata
from collections.abc import Iterable

from verify.pdf import fonts, templates
from verify.pdf.document import Document
from verify.pdf.options import ReportOptions
from verify.repairs.dossier.archive import contents_of
from verify.repairs.dossier.assessment import Assessment
from verify.repairs.dossier.content import content
from verify.repairs.dossier.extract import Extract

INVISIBLE = ("Cc", "Cf", "Cs")  # invisible characters, some of which reorder the digits after them


def dossier_of(extract: Extract, options: ReportOptions) -> Document:
    assessment = Assessment(extract.history, options.date)

    def markup() -> str:
        fields = content(extract, assessment, options.style)
        html = templates.render("dossier.html", options, fields)
        unseen = (c for c in set(html) - set("\n\r\t") if unicodedata.category(c) in INVISIBLE)
        return _spelt_out(html, unseen)

    def printable(html: str) -> str:
        return _spelt_out(html, fonts.unprintable(html))

    return Document(markup, printable, contents_of(extract, assessment), options)


def _spelt_out(html: str, characters: Iterable[str]) -> str:
    """Show the characters as code points, since an entry cannot be edited to remove them."""
    return html.translate({ord(each): f"[U+{ord(each):04X}]" for each in characters})
