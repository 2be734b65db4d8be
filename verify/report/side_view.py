"""Draws a carriage from the side, along its base. A vertical slide stands upright."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.base import _
from verify.guides.carriage import Carriage
from verify.guides.outline import Polygon, Span, Spot
from verify.language import Style
from verify.loads import PointLoads
from verify.mechanics.axes import NONE
from verify.mechanics.faces import Bush
from verify.reading.inputs import Input
from verify.report.canvas import LINE, Canvas, moved
from verify.report.view import BUSH, Plane, View, X, Z

Range = tuple[float, float]


class Block(NamedTuple):
    pen: str
    x: Range  # from the base's middle
    z: Range


def side_view(guide: Carriage, style: Style, load: PointLoads) -> Canvas:
    is_upright = guide.mounting == "vertical"
    plane, s = Plane(Z, X) if is_upright else Plane(X, Z), _position(guide, load)

    def flat(x: float, z: float) -> Spot:
        return (z, x) if is_upright else (x, z)

    blocks, spans = _blocks(guide, s), _spans(guide, s)
    (back, front), lowest = (f(x for b in blocks for x in b.x) for f in (min, max)), _lowest(blocks)
    spots = [flat(x, z) for each in blocks for x in each.x for z in each.z]
    spots += [flat(front, guide.drive.z.value), *(plane.flat(x.at, s) for x in load.forces)]
    room = (400, (150, 45), 0) if is_upright else (290, (95, 40), LINE * len(spans))
    view = View(guide, style, canvas := Canvas.holding(spots, *room), plane)
    for pen, (x0, x1), (z0, z1) in blocks:
        corners = ((x0, z0), (x1, z0), (x1, z1), (x0, z1), (x0, z0))
        canvas.line(pen, *(canvas.at(*flat(*each)) for each in corners), closed=True)
    edge = canvas.at(*flat(back, lowest))
    for row, ((start, end), size) in enumerate(spans, 1):
        span = Span(flat(start, lowest), flat(end, lowest), size)
        level = edge[0] - 19 * row if is_upright else edge[1] + 19 * row
        view.dimension(span, level, is_upright, is_stacked=True)
    view.axes()
    nose = canvas.at(*flat(s + guide.overall_length.value / 2, guide.drive.z.value))
    tail = moved(
        canvas.at(*flat(front, guide.drive.z.value)), (0, -1) if is_upright else (1, 0), 30
    )
    with canvas.showing("guide.drive"):
        canvas.arrow("drive", tail, nose)
    view.forces(load.forces, s)
    with canvas.showing("guide.drive"):
        canvas.write_near(tail, style.say(_("drive")))
    return canvas


def _position(guide: Carriage, load: PointLoads) -> float:
    return float((load.position or guide.stroke_centre or NONE).value)


def _around(middle: float, length: float) -> Range:
    return middle - length / 2, middle + length / 2


def _heights(parts: Sequence[Polygon]) -> Range:
    heights = [z for part in parts for _y, z in part]
    return min(heights), max(heights)


def _lowest(blocks: Sequence[Block]) -> float:
    return min(each.z[0] for each in blocks)


def _blocks(guide: Carriage, s: float) -> list[Block]:
    """Return the parts from back to front, with the slider's ends of travel in outline."""
    outline, length = guide.outline(), guide.overall_length.value
    reach = (
        guide.base_length.value if guide.base_length else 1.25 * length + 2 * guide.furthest.value
    )
    heights, ends = _heights(outline.carriage), {end.value for end in guide.travel} - {s}
    bed = [Block("bed", _around(0, reach), z) for z in sorted({_heights([x]) for x in outline.bed})]
    slider = [Block("slider", _around(s, length), heights)]
    slider += (
        Block(
            "bush", _around(s + x.x.value, x.length.value), _around(x.z.value, BUSH * x.width.value)
        )
        for x in guide.geometry()
        if isinstance(x, Bush)
    )
    low, high = _heights(outline.bed)
    is_threaded = heights[0] < low and high < heights[1]  # as a rod is, through its carriage
    phantoms = [Block("phantom", _around(end, length), heights) for end in sorted(ends)]
    return (slider + bed if is_threaded else bed + slider) + phantoms


def _spans(guide: Carriage, s: float) -> list[tuple[Range, Input]]:
    """Return the lengths to dimension, the shortest first."""
    bushes = [face for face in guide.geometry() if isinstance(face, Bush)]
    spans = [(_around(s + (bushes[0].x.value if bushes else 0), guide.length.value), guide.length)]
    middles = {"spacing": s, "stroke": (guide.stroke_centre or NONE).value, "base_length": 0}
    for key, middle in middles.items():
        if size := getattr(guide, key, None):
            spans.append((_around(middle, size.value), size))
    return sorted(spans, key=lambda each: each[1].value)
