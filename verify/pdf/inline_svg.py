"""Rewrites matplotlib's SVG file as an element that can stand in a page beside others."""

import re
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element, fromstring, tostring

from markupsafe import Markup

from verify.pdf.fonts import SANS

SVG = "http://www.w3.org/2000/svg"
HREF = "{http://www.w3.org/1999/xlink}href"
EXTRA_DECIMALS = re.compile(r"\d+\.\d{3,}")
LEFT_OUT = ("id", "clip-path", "font-family", "style")


def inline_svg(file: bytes) -> Markup:
    """Return the file's paths and text, unclipped and in the report's font.

    It has no ids, which would clash with another chart's, and no styles, which the browser page's
    Content-Security-Policy forbids. Without groups and clipping, WeasyPrint also draws it faster.
    """
    source = fromstring(file)
    size = {name: source.attrib[name] for name in ("width", "height", "viewBox")}
    inherited = {"font-family": SANS, "stroke-linejoin": "round"}
    chart = Element("svg", {"class": "chart", "xmlns": SVG, **size, **inherited})
    by_link = {f"#{each.get('id')}": each for each in source.iterfind(".//*[@id]")}
    chart.extend(_shapes(source, by_link))
    return Markup(tostring(chart, encoding="unicode"))


def _shapes(group: Element, by_link: Mapping[str, Element]) -> Iterator[Element]:
    """Yield a copy of each path and text in the group, in the order in which they are drawn."""
    for element in group:
        match tag := element.tag.removeprefix(f"{{{SVG}}}"):
            case "g":
                yield from _shapes(element, by_link)
            case "path" | "text":
                shape: Element = Element(tag, _attributes(element))
                shape.text, shape.tail = element.text, "\n"
                yield shape
            case "use":  # a marker, or a filled area
                attributes = _attributes(by_link[element.attrib[HREF]]) | _attributes(element)
                del attributes[HREF]
                place = f"translate({attributes.pop('x', 0)} {attributes.pop('y', 0)})"
                yield Element("path", attributes, transform=place)


def _attributes(element: Element) -> dict[str, str]:
    """Return the element's attributes and its style's properties, to a hundredth of a point."""
    style = dict(re.findall(r"([\w-]+): ([^;]+)", element.get("style", "")))
    return {
        name: EXTRA_DECIMALS.sub(lambda match: f"{float(match[0]):.2f}", " ".join(value.split()))
        for name, value in (element.attrib | style).items()
        if name not in LEFT_OUT
    }
