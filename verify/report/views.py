"""Draws a carriage in cross-section and from the side."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from verify.base import Text, _
from verify.carriage.equilibrium import Equilibrium
from verify.engine import Calculation
from verify.formula import Symbol, Term
from verify.formula.units import DEGREE, MM, NEWTON
from verify.guides.carriage import Carriage
from verify.guides.contacts import HeldContact
from verify.guides.outline import Outline, Span, Spot
from verify.guides.solved import SolvedGuide
from verify.language import Amount, Style
from verify.loads import PointForce, PointLoads
from verify.mechanics.axes import NONE, across_of
from verify.mechanics.faces import CarriageFace
from verify.reading.inputs import Input
from verify.reading.messages import shortened
from verify.report.canvas import LINE, WIDTH, Canvas, moved

X, Y, Z = range(3)
LONGEST_ARROW, SHORTEST_ARROW = 46, 18
NOTE = 115  # the room for each size that is written under the section
MOST_LABELLED, LONGEST_LABEL = 8, 22


class Views(NamedTuple):
    summary: Canvas  # the section alone, for page 1
    section: Canvas
    side: Canvas
    caption: Text
    faces: list[tuple[str, list[Amount]]]  # each with its y, z, width, normal and clearance


def views_of(calculation: Calculation, style: Style) -> Views | None:
    """Return a carriage's views, in a state with no equilibrium or else the highest pressure."""
    if not (guide := calculation.analysis.carriage):
        return None
    case, state = _drawn_state(calculation.analysis.solved)
    load, outline = case.load(state), guide.outline()
    caption = _(
        "The section and the side view, to scale, in load case “{case}”{detail}. The castings "
        "behind the faces are only indicative, and each force is projected onto the plane of the "
        "view.",
        **case.words(state),
    )
    faces = [(face.name, _sizes_of(face)) for face in _flat_faces(guide)]
    drawer = _Drawer(guide, outline, style)
    return Views(
        drawer.section(None, 160), drawer.section(load, 400), drawer.side(load), caption, faces
    )


def _flat_faces(guide: Carriage) -> list[CarriageFace]:
    return [face for face in guide.geometry() if isinstance(face, CarriageFace)]


def _sizes_of(face: CarriageFace) -> list[Amount]:
    lengths = [Amount(term.value, MM) for term in (face.y, face.z, face.width, face.clearance)]
    return [*lengths[:3], Amount(face.normal.value, DEGREE), lengths[3]]


def _drawn_state(solved: SolvedGuide) -> tuple[Equilibrium, int]:
    if failed := [each for each in solved.equilibria if each.solved.outcome.any()]:
        return failed[0], int(failed[0].solved.outcome.argmax())
    worst = max(solved.contacts_of(HeldContact), key=lambda x: round(x.pressure.value, 9)).state
    return worst.equilibrium, int(worst.state)


def _keys_of(*terms: Term) -> list[str]:
    return [each.key for each in terms if isinstance(each, Input)]


def _owner_of(force: PointForce) -> list[str]:
    """Return the key of the mass, cut or typed force that this force comes from."""
    return [key.partition(".at.")[0] for key in _keys_of(force.at[Z])]


class _Drawer(NamedTuple):
    guide: Carriage
    outline: Outline
    style: Style

    def said(self, size: Symbol) -> str:
        return f"{size.name} = {self.style.word(size)}"

    def section(self, load: PointLoads | None, most_height: float) -> Canvas:
        """Draw the cross-section, with +x toward the viewer and y to the right."""
        outline, drive = self.outline, (self.guide.drive.y.value, self.guide.drive.z.value)
        castings = [spot for part in (*outline.bed, *outline.carriage) for spot in part]
        forces = load.forces if load else ()
        others = [drive, *((x.at[Y].value, x.at[Z].value) for x in forces)] if load else []
        across = [span for span in outline.spans if span.start[0] != span.end[0]]
        rows = len(across) + bool(outline.notes)
        canvas = Canvas.holding(
            [*castings, *others], most_height, (115, 42 if load else 16), LINE * rows
        )
        for pen, parts, slope in (("bed", outline.bed, 1), ("slider", outline.carriage, -1)):
            for part in parts:
                canvas.body(pen, part, slope)
        ends = [self._ends(canvas, face) for face in _flat_faces(self.guide)]
        for face, each in zip(_flat_faces(self.guide), ends, strict=True):
            with canvas.showing(*_keys_of(face.width, face.clearance, face.y, face.z, face.normal)):
                canvas.line("face", *each)
        left, low = canvas.at(min(y for y, _z in castings), min(z for _y, z in castings))
        for row, span in enumerate(reversed(across), 1):
            self._dimension(canvas, span, low + 16 * row - 3)
        for span in (each for each in outline.spans if each not in across):
            self._dimension(canvas, span, left - 14, upright=True)
        for number, size in enumerate(outline.notes):
            place = WIDTH / 2 + NOTE * (number - (len(outline.notes) - 1) / 2)
            with canvas.showing(*_keys_of(size)):
                canvas.write((place, low + 16 * rows - 2), self.said(size), is_maths=True)
        self._axes(canvas, Y)
        if load:
            self._forces(canvas, forces, Y)
            with canvas.showing("guide.drive"):
                canvas.circle("balloon", canvas.at(*drive), 6)
                canvas.circle("face-dot", canvas.at(*drive), 1.5)
                canvas.write_near(canvas.at(*drive), self.style.say(_("drive")))
            for number, (start, end) in enumerate(ends, 1):
                canvas.write_near(
                    ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), str(number), "balloon"
                )
        return canvas

    def _dimension(self, canvas: Canvas, span: Span, level: float, upright: bool = False) -> None:
        ends = canvas.at(*span.start), canvas.at(*span.end)
        with canvas.showing(*_keys_of(span.size)):
            canvas.dimension(*ends, level, self.said(span.size), upright)

    def _ends(self, canvas: Canvas, face: CarriageFace) -> tuple[Spot, Spot]:
        middle, half = (face.y.value, face.z.value), face.width.value / 2
        start, end = (moved(middle, across_of(face.normal.value), side) for side in (-half, half))
        return canvas.at(*start), canvas.at(*end)

    def side(self, load: PointLoads) -> Canvas:
        """Draw the side view, with x to the right from the base's middle."""
        guide, s = self.guide, (load.position or self.guide.stroke_centre or NONE).value
        half, travel = guide.overall_length.value / 2, guide.furthest.value
        start, end = (each.value for each in guide.travel)
        reach = guide.base_length.value / 2 if guide.base_length else 1.25 * half + travel
        heights = [z for part in (*self.outline.bed, *self.outline.carriage) for _y, z in part]
        top, bottom = (
            max(sign * z for z in (*heights, sign * half / 10)) * sign for sign in (1, -1)
        )
        far = max(reach, half + travel)
        points = [(s + x.at[X].value, x.at[Z].value) for x in load.forces]
        canvas = Canvas.holding([(-far, bottom), (far, top), *points], 290, (95, 40), LINE * 2)

        def block(middle: float, half: float, height: float) -> list[Spot]:
            return [
                canvas.at(middle + x * half, z * height)
                for x, z in ((-1, 0), (1, 0), (1, 1), (-1, 1), (-1, 0))
            ]

        for place in {start, end} - {s}:
            canvas.line("phantom", *block(place, half, top))
        canvas.line("bed", *block(0, reach, bottom), closed=True)
        canvas.line("slider", *block(s, half, top), closed=True)
        spans = [
            (guide.length, s - half, s + half),
            (guide.stroke, start, end),
            (guide.base_length, -reach, reach),
        ]
        given = [Span((left, 0), (right, 0), size) for size, left, right in spans if size]
        for row, span in enumerate(sorted(given, key=lambda x: x.end[0] - x.start[0]), 1):
            level = canvas.at(0, bottom)[1] + 19 * row
            self._dimension(canvas, span, level)
        self._axes(canvas, X)
        self._forces(canvas, load.forces, X, s)
        return canvas

    def _axes(self, canvas: Canvas, across: int) -> None:
        """Draw the axes in one corner, and the direction of gravity in the other."""
        corner = (WIDTH - 46, 44)
        for way, name in (((1, 0), "xyz"[across]), ((0, -1), "z")):
            canvas.arrow("thin", corner, moved(corner, way, 28))
            canvas.write(moved((corner[0], corner[1] + 4), way, 36), name)
        if self.guide.mounting:
            with canvas.showing("guide.mounting", "guide.slant"):
                self._gravity(canvas, across)

    def _gravity(self, canvas: Canvas, across: int) -> None:
        parts = [
            each.value for each in self.guide.along_gravity(Symbol("W", _("Force"), 1, NEWTON))
        ]
        way, middle = (parts[across], -parts[Z]), (28, 26)
        if hypot(*way) > 0.05:
            canvas.arrow("load", moved(middle, way, -17), moved(middle, way, 17))
        else:  # perpendicular to the page: a dot points at the viewer, and a cross away
            canvas.circle("balloon", middle, 6)
            toward = parts[X] if across == Y else -parts[Y]
            canvas.write((middle[0], middle[1] + 4), "•" if toward > 0 else "×")
        canvas.write_near(middle, "g")

    def _forces(
        self, canvas: Canvas, forces: Sequence[PointForce], across: int, s: float = 0
    ) -> None:
        sizes = [hypot(each.force[across].value, each.force[Z].value) for each in forces]
        tails = []
        for force, size in zip(forces, sizes, strict=True):
            tip = tail = canvas.at(s + force.at[across].value, force.at[Z].value)
            if size > 1e-9 * max(sizes):
                way = (force.force[across].value / size, -force.force[Z].value / size)
                tail = moved(tip, way, -max(SHORTEST_ARROW, LONGEST_ARROW * size / max(sizes)))
            with canvas.showing(*_owner_of(force)):
                canvas.circle("load-head", tip, 2)
                if tail != tip:
                    canvas.arrow("load", tail, tip)
            tails.append(tail)
        ranked = sorted(zip(sizes, forces, tails, strict=True), key=lambda each: -each[0])
        for size, force, tail in ranked[:MOST_LABELLED]:
            name = shortened(self.style.word(force.name), LONGEST_LABEL)
            said = f"{name}: {self.style.amount(size, NEWTON)}" if size else name
            with canvas.showing(*_owner_of(force)):
                canvas.write_near(tail, said)
