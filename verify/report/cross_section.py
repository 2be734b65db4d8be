"""Lays out a carriage's cross-section to scale, with its forces, for a template to draw."""

from dataclasses import dataclass
from math import atan2, cos, degrees, dist, floor, hypot, log10, pi, sin
from typing import NamedTuple

from verify.base import Text, _
from verify.engine import Calculation
from verify.formula.units import MM, NEWTON
from verify.guides.carriage_contacts import CarriageDistribution
from verify.guides.rigid_body import Equilibrium
from verify.language import Amount, Style
from verify.mechanics.equilibrium import direction_of
from verify.mechanics.face_pressure import peak_of

# In the drawing's units.
WIDTH, MOST_HEIGHT, MARGIN = 700, 330, 62
LONGEST_ARROW, SHORTEST_ARROW, BASE_DEPTH, LABEL_GAP = 46, 14, 6, 9


class Point(NamedTuple):
    x: float
    y: float

    def toward(self, way: "Point", distance: float) -> "Point":
        return Point(round(self.x + way.x * distance, 2), round(self.y + way.y * distance, 2))

    def __str__(self) -> str:
        return f"{self.x} {self.y}"


class Arrow(NamedTuple):
    tail: Point
    tip: Point
    angle: float


class Mark(NamedTuple):
    """A face or a force: its label, and its arrow unless it has no force in this plane."""

    label: str
    label_at: Point
    at: Point
    arrow: Arrow | None
    outline: tuple[Point, ...] = ()  # a face's two ends, and two more that close its base


@dataclass(frozen=True)
class CrossSection:
    height: float
    origin: Point
    drive: Point
    faces: list[Mark]
    forces: list[Mark]
    scale_bar: tuple[float, Amount]
    caption: Text


def section_of(calculation: Calculation, style: Style) -> CrossSection | None:
    """A carriage's, in the state that has no equilibrium, or else the highest pressure."""
    if not isinstance(found := calculation.analysis.distribution, CarriageDistribution):
        return None
    if failed := [each for each in found.equilibria if each.solved.outcome.any()]:
        return _cross_section(failed[0], int(failed[0].solved.outcome.argmax()), style)
    states = (state for face in found.states for state in face)
    worst = max(states, key=lambda state: round(peak_of(state.plane), 9))
    return _cross_section(worst.equilibrium, int(worst.state), style)


def _cross_section(case: Equilibrium, state: int, style: Style) -> CrossSection:
    """Seen from the front, with y to the right."""
    loads, drive = case.load(state).forces, case.body.drive
    spots = [(0.0, 0.0), (drive[0].value, drive[1].value)]
    spots += [(force.at[1].value, force.at[2].value) for force in loads]
    for face in case.body.faces:
        n_y, n_z = direction_of(face.normal.value)
        half = face.width.value / 2
        spots += [(face.y.value + end * n_z, face.z.value - end * n_y) for end in (-half, half)]
    (left, right), (bottom, top) = ((min(each), max(each)) for each in zip(*spots, strict=True))
    scale = min(
        (WIDTH - 2 * MARGIN) / max(right - left, 1),
        (MOST_HEIGHT - 2 * MARGIN) / max(top - bottom, 1),
    )

    def drawn(y: float, z: float) -> Point:
        across = WIDTH / 2 + (y - (left + right) / 2) * scale
        return Point(round(across, 2), round(MARGIN + (top - z) * scale, 2))

    stands = not case.solved.outcome.any()
    pushes = case.solved.force[state] if stands else [0.0] * len(case.body.faces)
    in_plane = [hypot(force.force[1].value, force.force[2].value) for force in loads]
    greatest = max(*pushes, *in_plane)

    def reach(force: float) -> float:
        return max(SHORTEST_ARROW, LONGEST_ARROW * force / greatest) if force > 0 else 0

    faces = []
    for number, (face, push) in enumerate(zip(case.body.faces, pushes, strict=True), 1):
        n_y, n_z = direction_of(face.normal.value)
        at, out, along = drawn(face.y.value, face.z.value), Point(n_y, -n_z), Point(n_z, n_y)
        ends = [at.toward(along, side * face.width.value * scale / 2) for side in (-1, 1)]
        outline = (*ends, *(end.toward(out, -BASE_DEPTH) for end in reversed(ends)))
        arrow = _arrow(at, out, reach(push))
        faces.append(Mark(str(number), at.toward(out, reach(push) + LABEL_GAP), at, arrow, outline))
    forces = []
    for number, (force, size) in enumerate(zip(loads, in_plane, strict=True), 1):
        at = drawn(force.at[1].value, force.at[2].value)
        way = (
            Point(force.force[1].value / size, -force.force[2].value / size)
            if size
            else Point(0, 1)
        )
        tail = at.toward(way, -reach(size))
        forces.append(
            Mark(f"F{number}", tail.toward(way, -LABEL_GAP - 2), at, _arrow(tail, way, reach(size)))
        )
    caption = _(
        "The section to scale, with y to the right and z up, in load case “{case}”{detail}. "
        "Arrows show the forces in this plane; the longest is {force}.",
        **case.words(state),
        force=Amount(greatest, NEWTON),
    )
    if stands:
        caption = _("{section} It is travelling {way}.", section=caption, **case.words(state))
    marks = _with_clear_labels([*faces, *forces], [drawn(*spots[1])])
    faces, forces = marks[: len(faces)], marks[len(faces) :]
    height = round((top - bottom) * scale + 2 * MARGIN)
    bar = _round_length(120 / scale, style)
    return CrossSection(
        height,
        drawn(0, 0),
        drawn(*spots[1]),
        faces,
        forces,
        (bar * scale, Amount(bar, MM)),
        caption,
    )


def _with_clear_labels(marks: list[Mark], taken: list[Point]) -> list[Mark]:
    """Each label moves to whichever place around its mark has the most room."""
    lines = [mark.outline[:2] for mark in marks if mark.outline]
    lines += [mark.outline[2:] for mark in marks if mark.outline]
    lines += [(mark.arrow.tail, mark.arrow.tip) for mark in marks if mark.arrow]
    for start, end in lines:
        way = Point(end.x - start.x, end.y - start.y)
        taken += [start.toward(way, step / 8) for step in range(9)]
    placed = []
    for mark in marks:
        ring = (Point(cos(turn * pi / 6), sin(turn * pi / 6)) for turn in range(12))
        places = [mark.label_at, *(mark.at.toward(way, 2 * LABEL_GAP) for way in ring)]
        best = max(places, key=lambda at: min(LABEL_GAP - 0.1, *(dist(at, each) for each in taken)))
        taken += [best, *(best.toward(Point(1, 0), side) for side in (-4, 4))]
        placed.append(mark._replace(label_at=best))
    return placed


def _arrow(tail: Point, way: Point, length: float) -> Arrow | None:
    angle = round(degrees(atan2(way.y, way.x)), 1)
    return Arrow(tail, tail.toward(way, length), angle) if length else None


def _round_length(most: float, style: Style) -> float:
    """1, 2 or 5 times a power of ten in the reader's unit."""
    size = style.unit(MM).size
    power = float(10 ** floor(log10(most / size))) * size
    return max(step * power for step in (1, 2, 5) if step * power <= most * 1.001)
