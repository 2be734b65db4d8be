"""Turns a document's HTML into its PDF/A, with the summary fitted on page 1.

It imports nothing of the calculation, so that another process can load it quickly.
"""

import datetime
import re
from base64 import b64encode
from collections.abc import Mapping
from typing import Any, NamedTuple

from verify.pdf import fonts, layout
from verify.pdf.manifest import MANIFEST, ROLES, Box, manifest_of

WITHOUT_DRAWING = ".summary .optional { display: none }"
# Styles for the summary, in order of preference. The first that fits on page 1 is used.
WITH_DRAWING = [f".summary {{ font-size: {scale}em }}" for scale in (1, 0.88, 0.8)]
TEXT_ALONE = [f".summary {{ font-size: {x}em }} {WITHOUT_DRAWING}" for x in (1, 0.88, 0.76, 0.64)]
POINTS_PER_PIXEL = 0.75
CHART = re.compile(r'(?s)<svg class="chart".*?</svg>')


class PrintJob(NamedTuple):
    html: str
    files: Mapping[str, bytes]  # to attach
    manifest: Mapping[str, object]  # those of its fields that do not depend on the layout
    date: datetime.date

    def pdf(self) -> bytes:
        laid_out = _with_summary_on_one_page(CHART.sub(_as_image, self.html))
        boxes = _signature_boxes(laid_out.pages[0])
        files = {**self.files, MANIFEST: manifest_of(self.manifest, boxes, layout.toolchain())}
        return layout.written(laid_out, files, self.date, boxes)


def prepare() -> None:
    """Do ahead of time what WeasyPrint does only for the first document of a process."""
    layout.toolchain()
    font = fonts.FONTS[-1]  # the smallest
    line = f'<style>{font.rule(font.path.as_uri())}</style><p style="font-family: {font.family}">A'
    layout.laid_out(line).write_pdf()


def _with_summary_on_one_page(html: str) -> Any:
    """Lay the document out in the first style that fits its summary on page 1.

    Each style is tried on the summary alone, which is much quicker than the whole document.
    """
    summary, end, _rest = html.partition("</section>")
    has_drawing = "sketch optional" in summary
    ways = [*WITH_DRAWING * has_drawing, *TEXT_ALONE]

    def laid_out(text: str, way: str) -> Any:
        return layout.laid_out(styled(text, f"{fonts.linked()} {way}"))

    if not has_drawing and _summary_fits((whole := laid_out(html, ways.pop(0))).pages[0].anchors):
        return whole
    fitting = (x for x in ways if _summary_fits(laid_out(summary + end, x).pages[0].anchors))
    return laid_out(html, next(fitting, ways[-1]))


def _as_image(chart: re.Match[str]) -> str:
    """Return the chart as an image, since matching an inline SVG against the CSS is slow."""
    return f'<img src="data:image/svg+xml;base64,{b64encode(chart[0].encode()).decode()}">'


def _signature_boxes(page: Any) -> dict[str, Box]:
    def in_points(*pixels: float) -> Any:
        return tuple(round(each * POINTS_PER_PIXEL, 2) for each in pixels)

    boxes = {}
    for role in ROLES:
        if anchor := page.anchors.get(f"signature-{role}"):
            left, top, right, bottom = anchor
            boxes[role] = in_points(left, page.height - bottom, right, page.height - top)
    return boxes


def styled(html: str, rules: str) -> str:
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


def _summary_fits(anchors: dict[str, tuple[float, float, float, float]]) -> bool:
    """Return whether the summary ends on this page, above any signature boxes.

    Each anchor is a box's left, top, right and bottom.
    """
    end, boxes = anchors.get("end-of-summary"), anchors.get("sign-off")
    return end is not None and (boxes is None or end[3] < boxes[1])
