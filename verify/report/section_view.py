"""Draws a carriage in cross-section, with +x toward the viewer and y to the right."""

from collections import defaultdict

from verify.base import _
from verify.guides.carriage import Carriage
from verify.guides.outline import Outline, Spot
from verify.language import Style
from verify.loads import PointLoads
from verify.mechanics.axes import across_of
from verify.mechanics.faces import Bush, CarriageFace
from verify.report.canvas import LINE, WIDTH, Canvas, moved
from verify.report.view import BUSH, Plane, View, Y, Z, keys_of

NOTE = 115  # the room for each size that is written under the section
SECTION = Plane(Y, Z)


def section_view(guide: Carriage, style: Style, load: PointLoads | None, height: float) -> Canvas:
    """Draw the section within that height. With a `load`, add its forces and name the parts."""
    outline, drive = guide.outline(), (guide.drive.y.value, guide.drive.z.value)
    others = [drive, *(SECTION.flat(force.at) for force in load.forces)] if load else []
    rows = len(outline.spans_across) + bool(outline.notes)
    margins = (115, 42 if load else 16)
    canvas = Canvas.holding([*outline.spots, *others], height, margins, LINE * rows + 3)
    view = View(guide, style, canvas, SECTION)
    names = _parts(view, outline)
    _sizes(view, outline)
    view.axes()
    if load:
        with canvas.showing("guide.drive"):
            canvas.circle("balloon", canvas.at(*drive), 6)
            canvas.circle("face-dot", canvas.at(*drive), 1.5)
        view.forces(load.forces)
        with canvas.showing("guide.drive"):
            canvas.write_near(canvas.at(*drive), style.say(_("drive")))
        for spot, numbers in names.items():
            canvas.write_near(spot, numbers, "balloon")
    return canvas


def _parts(view: View, outline: Outline) -> dict[Spot, str]:
    """Draw the castings and the faces. Return the faces' numbers, by their places."""
    canvas, faces, numbers = view.canvas, view.guide.geometry(), defaultdict(list)
    for part in outline.carriage:
        canvas.body("slider", part, -1)
    for number, bush in enumerate(faces, 1):
        if isinstance(bush, Bush):
            middle, r = canvas.at(bush.y.value, bush.z.value), canvas.scale * bush.width.value / 2
            with canvas.showing(*keys_of(bush.width, bush.y, bush.z)):
                canvas.circle("bush", middle, round(BUSH * r, 1))
            numbers[moved(middle, (0, -1), BUSH * r)].append(str(number))
    for part in outline.bed:
        canvas.body("bed", part, 1)
    for number, face in enumerate(faces, 1):
        if isinstance(face, CarriageFace):
            middle, half = (face.y.value, face.z.value), face.width.value / 2
            ends = (moved(middle, across_of(face.normal.value), side) for side in (-half, half))
            with canvas.showing(*keys_of(face.width, face.clearance, face.y, face.z, face.normal)):
                canvas.line("face", *(canvas.at(*each) for each in ends))
            numbers[canvas.at(*middle)].append(str(number))
    return {spot: ", ".join(each) for spot, each in numbers.items()}


def _sizes(view: View, outline: Outline) -> None:
    canvas, across = view.canvas, outline.spans_across
    left, low = canvas.at(*(min(each) for each in zip(*outline.spots, strict=True)))
    for row, span in enumerate(reversed(across), 1):
        view.dimension(span, low + 16 * row)
    for span in (each for each in outline.spans if each not in across):
        view.dimension(span, left - 14, upright=True)
    for number, size in enumerate(outline.notes):
        place = WIDTH / 2 + NOTE * (number - (len(outline.notes) - 1) / 2)
        with canvas.showing(*keys_of(size)):
            canvas.write((place, low + 16 * len(across) + 16), view.said(size), is_maths=True)
