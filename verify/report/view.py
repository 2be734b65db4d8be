"""What every view of a carriage draws: axes, gravity, forces and dimensions."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from verify.base import _
from verify.formula import Symbol, Term
from verify.formula.units import NEWTON
from verify.guides.carriage import Carriage
from verify.guides.outline import Span, Spot
from verify.language import Style
from verify.loads import PointForce
from verify.reading.inputs import Input
from verify.reading.messages import shortened
from verify.report.canvas import WIDTH, Canvas, moved

X, Y, Z = range(3)
LONGEST_ARROW, SHORTEST_ARROW = 46, 18
MOST_LABELLED, LONGEST_LABEL = 8, 22
BUSH = 1.3  # a bush's outer diameter as drawn, over its bore


def keys_of(*terms: Term) -> list[str]:
    return [each.key for each in terms if isinstance(each, Input)]


def _owner_of(force: PointForce) -> list[str]:
    """Return the key of the mass, cut or typed force that this force comes from."""
    return [key.partition(".at.")[0] for key in keys_of(force.at[Z])]


class Plane(NamedTuple):
    """The guide's axes that point to the right and upward in a view."""

    right: int
    up: int

    def flat(self, point: Sequence[Term], s: float = 0) -> Spot:
        """Return a point of the slider in this plane, with the slider at `s`."""
        moved_by = (s, 0, 0)
        right, up = (float(point[axis].value + moved_by[axis]) for axis in self)
        return right, up

    def toward_viewer(self, vector: Sequence[Term]) -> float:
        sense = 1 if self.up == (self.right + 1) % 3 else -1
        return float(sense * vector[3 - self.right - self.up].value)


class View(NamedTuple):
    guide: Carriage
    style: Style
    canvas: Canvas
    plane: Plane

    def said(self, size: Symbol) -> str:
        return f"{size.name} = {self.style.word(size)}"

    def dimension(
        self, span: Span, level: float, upright: bool = False, is_stacked: bool = False
    ) -> None:
        ends = self.canvas.at(*span.start), self.canvas.at(*span.end)
        with self.canvas.showing(*keys_of(span.size)):
            self.canvas.dimension(*ends, level, self.said(span.size), upright, is_stacked)

    def axes(self) -> None:
        """Draw the axes in one corner, and the direction of gravity in the other."""
        canvas, corner = self.canvas, (WIDTH - 46, 44)
        for way, axis in zip(((1, 0), (0, -1)), self.plane, strict=True):
            canvas.arrow("thin", corner, moved(corner, way, 28))
            canvas.write(moved((corner[0], corner[1] + 4), way, 36), "xyz"[axis])
        if self.guide.mounting:
            with canvas.showing("guide.mounting", "guide.slant"):
                self._gravity()

    def _gravity(self) -> None:
        canvas, parts = self.canvas, self.guide.along_gravity(Symbol("W", _("Force"), 1, NEWTON))
        (right, up), middle = self.plane.flat(parts), (28, 26)
        if hypot(right, up) > 0.05:
            canvas.arrow("load", moved(middle, (right, -up), -17), moved(middle, (right, -up), 17))
        else:  # perpendicular to the page: a dot points at the viewer, and a cross away
            canvas.circle("balloon", middle, 6)
            sign = "•" if self.plane.toward_viewer(parts) > 0 else "×"
            canvas.write((middle[0], middle[1] + 4), sign)
        canvas.write_near(middle, "g")

    def forces(self, forces: Sequence[PointForce], s: float = 0) -> None:
        """Draw each force's projection. One that is square to the page is a dot, with no label."""
        canvas, parts = self.canvas, [self.plane.flat(each.force) for each in forces]
        sizes, labels = [hypot(*each) for each in parts], []
        for force, (right, up), size in zip(forces, parts, sizes, strict=True):
            tip = canvas.at(*self.plane.flat(force.at, s))
            with canvas.showing(*_owner_of(force)):
                canvas.circle("load-head", tip, 2)
                if size > 1e-9 * max(sizes):
                    length = max(SHORTEST_ARROW, LONGEST_ARROW * size / max(sizes))
                    tail = moved(tip, (right / size, -up / size), -length)
                    canvas.arrow("load", tail, tip)
                    labels.append((size, force, tail))
        for size, force, tail in sorted(labels, key=lambda each: -each[0])[:MOST_LABELLED]:
            name = shortened(self.style.word(force.name), LONGEST_LABEL)
            with canvas.showing(*_owner_of(force)):
                canvas.write_near(tail, f"{name}: {self.style.amount(size, NEWTON)}")
