"""A calculation, or any other page of ours, as a finished document."""

import re
import sys
from base64 import b64encode
from collections.abc import Callable
from typing import Any

from verify.calculation import Calculation
from verify.messages import START, BadFile, Place, error
from verify.report import archive, fonts, pdf
from verify.report.alongside import alongside
from verify.report.edition import Edition
from verify.spec.decoding import decode

SUMMARY_SCALES = (1, 0.88, 0.76, 0.64)
POINTS_PER_PIXEL = 0.75
CHART = re.compile(r"(?s)<svg xmlns:xlink.*?</svg>")


def markup(calculation: Calculation, edition: Edition) -> str:
    """The report's HTML, still without its fonts."""
    from verify.report import content, page

    return page.render("report.html", edition, content.content(calculation, edition))


def as_html(calculation: Calculation, edition: Edition) -> bytes:
    return standing_alone(markup(calculation, edition))


def as_pdf(calculation: Calculation, edition: Edition) -> bytes:
    contents = archive.contents_of(calculation, edition)
    return archived(lambda: markup(calculation, edition), contents, edition)


def standing_alone(html: str) -> bytes:
    return _styled(html, fonts.embedded(html)).encode()


def archived(make: Callable[[], str], contents: archive.Contents, edition: Edition) -> bytes:
    """The PDF of the HTML that `make` gives, with its contents and their manifest attached."""
    html = make() if "weasyprint" in sys.modules else alongside(make, _load)
    _refuse_unprintable(html, contents.files.get(archive.SPEC, b""))
    html = CHART.sub(_as_image, html)
    for scale in SUMMARY_SCALES:  # page 1 must be enough to decide
        rules = f"{fonts.linked()} .summary {{ font-size: {scale}em }}"
        document = pdf.laid_out(_styled(html, rules))
        if _summary_fits(document.pages[0].anchors):
            break
    boxes = _signature_boxes(document.pages[0])
    manifest = archive.manifest(contents, edition, boxes, pdf.toolchain())
    return pdf.written(document, {**contents.files, archive.MANIFEST: manifest}, edition.date)


def _as_image(chart: re.Match[str]) -> str:
    """In the page itself, each of its elements would go through the style sheets."""
    return f'<img src="data:image/svg+xml;base64,{b64encode(chart[0].encode()).decode()}">'


def _load() -> None:
    """All that can be made ready before there is a page."""
    pdf.toolchain()
    archive.build()
    fonts.unprintable("a")


def _signature_boxes(page: Any) -> dict[str, archive.Box]:
    def in_points(*pixels: float) -> Any:
        return tuple(round(each * POINTS_PER_PIXEL, 2) for each in pixels)

    boxes = {}
    for role in archive.ROLES:
        if anchor := page.anchors.get(f"signature-{role}"):
            left, top, right, bottom = anchor
            boxes[role] = in_points(left, page.height - bottom, right, page.height - top)
    return boxes


def _styled(html: str, rules: str) -> str:
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


def _summary_fits(anchors: dict[str, tuple[float, float, float, float]]) -> bool:
    """Each anchor is a box's left, top, right and bottom."""
    end, boxes = anchors.get("end-of-summary"), anchors.get("sign-off")
    return end is not None and (boxes is None or end[3] < boxes[1])


def _refuse_unprintable(html: str, spec: bytes) -> None:
    if not (missing := fonts.unprintable(html)):
        return
    lines = enumerate(decode(spec)[0].split("\n"), 1)
    found = (
        Place(number, line.find(missing[0]) + 1) for number, line in lines if missing[0] in line
    )
    named = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing[:5])
    text = (
        f"The PDF's fonts have no {named}. They cover Latin, Greek and Cyrillic: "
        "reword the text, or write the report with `-o NAME.html`."
    )
    raise BadFile([error("unprintable", next(found, START), text)])
