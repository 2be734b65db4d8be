"""A finished document of any kind, as one HTML page or as a PDF/A with its attachments."""

import re
from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from verify.pdf import fonts, layout
from verify.pdf.manifest import MANIFEST, ROLES, Box, Contents, build, manifest_of
from verify.pdf.options import ReportOptions

SUMMARY_SCALES = (1, 0.88, 0.76, 0.64)
POINTS_PER_PIXEL = 0.75
CHART = re.compile(r"(?s)<svg xmlns:xlink.*?</svg>")


@dataclass(frozen=True)
class Document:
    markup: Callable[[], str]  # its HTML, still without its fonts
    printable: Callable[[str], str]  # that HTML, with only characters that the fonts have
    contents: Contents
    options: ReportOptions

    def as_html(self) -> bytes:
        html = self.markup()
        return _styled(html, fonts.embedded(html)).encode()

    def as_pdf(self, markup: str | None = None) -> bytes:
        """`markup` is its own, where that has been made already."""
        html = CHART.sub(_as_image, self.printable(markup or self.markup()))
        for scale in SUMMARY_SCALES:  # page 1 must be enough to decide
            rules = f"{fonts.linked()} .summary {{ font-size: {scale}em }}"
            laid_out = layout.laid_out(_styled(html, rules))
            if _summary_fits(laid_out.pages[0].anchors):
                break
        boxes = _signature_boxes(laid_out.pages[0])
        manifest = manifest_of(self.contents, self.options, boxes, layout.toolchain())
        files = {**self.contents.files, MANIFEST: manifest}
        return layout.written(laid_out, files, self.options.date, boxes)


def _as_image(chart: re.Match[str]) -> str:
    """In the page itself, each of its elements would go through the style sheets."""
    return f'<img src="data:image/svg+xml;base64,{b64encode(chart[0].encode()).decode()}">'


def prepare() -> None:
    """Load all that a PDF needs and that can be ready before there is a page."""
    layout.toolchain()
    build()
    fonts.unprintable("a")


def _signature_boxes(page: Any) -> dict[str, Box]:
    def in_points(*pixels: float) -> Any:
        return tuple(round(each * POINTS_PER_PIXEL, 2) for each in pixels)

    boxes = {}
    for role in ROLES:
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
