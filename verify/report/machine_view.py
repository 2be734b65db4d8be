"""Draws a machine from the front and from the side, each to its own scale."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from verify.base import _
from verify.formula import Numbers
from verify.guides.carriage import Carriage
from verify.guides.outline import Polygon, Spot
from verify.language import Style
from verify.report.canvas import WIDTH, Canvas, moved
from verify.spec.axes import MachineAxis
from verify.spec.machine import Machine

HEIGHT, MARGINS = 250, (55, 20)
# The machine's directions that point to the right, upward and at the viewer.
FRONT = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])
SIDE = np.array([[0, 1, 0], [0, 0, 1], [1, 0, 0]])
SIDES_OF_A_BOX = (
    (0, 1, 3, 2),
    (4, 5, 7, 6),
    (0, 1, 5, 4),
    (2, 3, 7, 6),
    (0, 2, 6, 4),
    (1, 3, 7, 5),
)


class Solid(NamedTuple):
    pen: str
    corners: Numbers  # in the machine's coordinates


def machine_view(machine: Machine, style: Style) -> Canvas:
    solids = [list(_solids(axis)) for axis in machine.axes]
    tool = [np.array([x.value for x in machine.tool.at])] if machine.tool else []
    points = np.array([*(x for own in solids for solid in own for x in solid.corners), *tool])
    middle, sizes = (points.max(axis=0) + points.min(axis=0)) / 2, np.ptp(points, axis=0)
    room = WIDTH / 2 - 2 * MARGINS[0], HEIGHT - 2 * MARGINS[1]
    scales = [min(room[0] / max(across, 1), room[1] / max(sizes[2], 1)) for across in sizes[:2]]
    canvas = Canvas(max(scales) * sizes[2] + 2 * MARGINS[1])
    centres = [own[-1].corners.mean(axis=0) for own in solids]
    held = ((machine.tool, _("tool"), "thin"), (machine.work, _("work"), "phantom"))
    for number, (plane, scale) in enumerate(zip((FRONT, SIDE), scales, strict=True)):
        centre = (WIDTH * (2 * number + 1) / 4, canvas.height / 2)
        view = Elevation(canvas, plane, middle, centre, scale)
        view.bodies([solid for own in solids for solid in own])
        view.directions()
        for at, (part, name, pen) in product(tool, held):
            carriers = [centres[n] for n in machine.chain_of(part)[:1]]
            view.link(at, carriers, style.say(name) if plane is SIDE else "", pen)
        for axis, at in zip(machine.axes, centres, strict=True):
            view.travel(axis, at)
    return canvas


def _solids(axis: MachineAxis) -> Iterator[Solid]:
    """Yield the boxes around an axis's base and then its slider."""
    guide = axis.guide
    assert isinstance(guide, Carriage)
    outline, length = guide.outline(), guide.overall_length.value
    base = guide.base_length.value if guide.base_length else length + 2 * guide.furthest.value
    origin = np.array([x.value for x in axis.origin])

    def box(parts: list[Polygon], length: float) -> Numbers:
        section = np.array([spot for part in parts for spot in part])
        ends = zip(section.min(axis=0), section.max(axis=0), strict=True)
        return origin + np.array(list(product((-length / 2, length / 2), *ends))) @ axis.rotation

    yield Solid("bed", box(list(outline.bed), base))
    yield Solid("slider", box(list(outline.carriage), length))


class Elevation(NamedTuple):
    canvas: Canvas
    plane: Numbers
    middle: Numbers  # of the machine
    centre: Spot  # where that is drawn
    scale: float

    def at(self, point: Numbers) -> Spot:
        right, up, _near = self.scale * self.plane @ (point - self.middle)
        return float(self.centre[0] + right), float(self.centre[1] - up)

    def bodies(self, solids: list[Solid]) -> None:
        """Draw the sides of every solid, the furthest first."""
        sides = [(x.pen, x.corners[list(side)]) for x in solids for side in SIDES_OF_A_BOX]
        for pen, corners in sorted(sides, key=lambda x: round((x[1] @ self.plane[2]).mean(), 6)):
            self.canvas.line(pen, *map(self.at, (*corners, corners[0])), closed=True)

    def directions(self) -> None:
        corner = (self.centre[0] - WIDTH / 4 + 8, self.canvas.height - 12)
        for way, direction in zip(((1, 0), (0, -1)), self.plane, strict=False):
            self.canvas.arrow("thin", corner, moved(corner, way, 24))
            self.canvas.write(moved((corner[0], corner[1] + 4), way, 31), "xyz"[direction.argmax()])

    def travel(self, axis: MachineAxis, middle: Numbers) -> None:
        """Draw the stroke to scale, unless it runs at the viewer."""
        ends = [self.at(middle + axis.rotation[0] * end.value) for end in axis.guide.travel]
        if abs(self.plane[2] @ axis.rotation[0]) < 0.9:
            halfway = ((ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2)
            for end in ends:
                self.canvas.arrow("load", halfway, end)
            self.canvas.write_near(
                self.at(middle), axis.name, "balloon" if len(axis.name) < 4 else None
            )

    def link(self, tool: Numbers, carriers: list[Numbers], name: str, pen: str) -> None:
        """Join the tool's point to the slider that carries the tool or the work, if one does."""
        point = self.at(tool)
        self.canvas.circle("load-head", point, 2.5)
        for end in map(self.at, carriers):
            self.canvas.line(pen, point, end)
            point = ((point[0] + end[0]) / 2, (point[1] + end[1]) / 2)
        if name:
            self.canvas.write_near(point, name)
