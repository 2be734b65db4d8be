"""An extract of the record as a finished document."""

import unicodedata
from collections.abc import Iterable

from verify.dossier.archive import contents_of
from verify.dossier.assessment import Assessment
from verify.dossier.content import content
from verify.dossier.extract import Extract
from verify.report import fonts, garbage_kept, page
from verify.report.document import archived, standing_alone
from verify.report.edition import Edition

UNSEEN = ("Cc", "Cf", "Cs")  # controls, some of which would reorder the figures after them


def as_html(extract: Extract, edition: Edition) -> bytes:
    return standing_alone(_markup(extract, Assessment(extract.history), edition))


@garbage_kept()
def as_pdf(extract: Extract, edition: Edition) -> bytes:
    assessment = Assessment(extract.history)

    def printable() -> str:
        html = _markup(extract, assessment, edition)
        return _spelt_out(html, fonts.unprintable(html))

    return archived(printable, contents_of(extract, assessment), edition)


def _markup(extract: Extract, assessment: Assessment, edition: Edition) -> str:
    html = page.render("dossier.html", edition, content(extract, assessment, edition.style))
    unseen = (c for c in set(html) - set("\n\r\t") if unicodedata.category(c) in UNSEEN)
    return _spelt_out(html, unseen)


def _spelt_out(html: str, characters: Iterable[str]) -> str:
    """As code points, since an entry can never be reworded."""
    return html.translate({ord(each): f"[U+{ord(each):04X}]" for each in characters})
