"""A calculation as a finished document."""

from verify.calculation import Calculation
from verify.errors import Error
from verify.report import fonts, page, pdf
from verify.report.content import content
from verify.report.edition import Edition
from verify.spec.decoding import decode

TEMPLATE = "report.html"
SUMMARY_SCALES = (1, 0.88, 0.76, 0.64)


def as_html(calculation: Calculation, edition: Edition) -> bytes:
    fields = content(calculation, edition.style) | {"summary_scale": 1}
    glyphs = page.render(TEMPLATE, edition, fields | {"fonts": ""})
    return page.render(TEMPLATE, edition, fields | {"fonts": fonts.embedded(glyphs)}).encode()


@pdf.without_garbage_collection()
def as_pdf(calculation: Calculation, edition: Edition) -> bytes:
    pdf.weasyprint()  # fail early without it
    fields = content(calculation, edition.style) | {"fonts": fonts.linked()}
    for scale in SUMMARY_SCALES:  # page 1 must be enough to decide
        html = page.render(TEMPLATE, edition, fields | {"summary_scale": scale})
        _refuse_unprintable(html, calculation)
        document = pdf.laid_out(html)
        if _summary_fits(document.pages[0].anchors):
            break
    return pdf.written(document)


def _summary_fits(anchors: dict[str, tuple[float, float, float, float]]) -> bool:
    """Each anchor is a box's left, top, right and bottom."""
    end, boxes = anchors.get("end-of-summary"), anchors.get("sign-off")
    return end is not None and (boxes is None or end[3] < boxes[1])


def _refuse_unprintable(html: str, calculation: Calculation) -> None:
    if not (missing := fonts.unprintable(html)):
        return
    lines = enumerate(decode(calculation.spec)[0].split("\n"), 1)
    where = next((f"line {number}: " for number, line in lines if missing[0] in line), "")
    named = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing[:5])
    raise Error(
        f"{where}the PDF's fonts have no {named}. They cover Latin, Greek and Cyrillic: "
        "reword the text, or write the report with `-o NAME.html`."
    )
