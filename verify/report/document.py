"""A calculation as a finished document."""

import sys

from verify.calculation import Calculation
from verify.messages import START, BadFile, Place, error
from verify.report import fonts, pdf
from verify.report.alongside import alongside
from verify.report.edition import Edition
from verify.spec.decoding import decode

SUMMARY_SCALES = (1, 0.88, 0.76, 0.64)


def markup(calculation: Calculation, edition: Edition) -> str:
    """The report's HTML, still without its fonts."""
    from verify.report import content, inputs, page

    fields = content.content(calculation, edition.style)
    fields["section"] = inputs.section_of(calculation, edition.style)
    return page.render("report.html", edition, fields)


def as_html(calculation: Calculation, edition: Edition) -> bytes:
    html = markup(calculation, edition)
    return _styled(html, fonts.embedded(html)).encode()


def as_pdf(calculation: Calculation, edition: Edition) -> bytes:
    if "weasyprint" in sys.modules:
        html = markup(calculation, edition)
    else:
        html = alongside(lambda: markup(calculation, edition), pdf.weasyprint)
    _refuse_unprintable(html, calculation)
    for scale in SUMMARY_SCALES:  # page 1 must be enough to decide
        document = pdf.laid_out(
            _styled(html, f"{fonts.linked()} .summary {{ font-size: {scale}em }}")
        )
        if _summary_fits(document.pages[0].anchors):
            break
    return pdf.written(document)


def _styled(html: str, rules: str) -> str:
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


def _summary_fits(anchors: dict[str, tuple[float, float, float, float]]) -> bool:
    """Each anchor is a box's left, top, right and bottom."""
    end, boxes = anchors.get("end-of-summary"), anchors.get("sign-off")
    return end is not None and (boxes is None or end[3] < boxes[1])


def _refuse_unprintable(html: str, calculation: Calculation) -> None:
    if not (missing := fonts.unprintable(html)):
        return
    lines = enumerate(decode(calculation.spec)[0].split("\n"), 1)
    found = (
        Place(number, line.find(missing[0]) + 1) for number, line in lines if missing[0] in line
    )
    named = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing[:5])
    text = (
        f"The PDF's fonts have no {named}. They cover Latin, Greek and Cyrillic: "
        "reword the text, or write the report with `-o NAME.html`."
    )
    raise BadFile([error("unprintable", next(found, START), text)])
