"""A drawing to scale, as paths and labels for `templates/sketches/canvas.svg`."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from math import cos, dist, pi, sin
from typing import NamedTuple

import numpy as np

from verify.guides.outline import Polygon, Spot

WIDTH = 700  # units, which print as 175 mm
HATCH, HEAD, LETTER, LINE = 6, 8, 6.2, 13  # hatch spacing, arrowhead, letter width, line height
ENOUGH_ROOM = 3  # the clearance around a label, beyond which more is no better


class Stroke(NamedTuple):
    pen: str  # a line style that the template defines
    path: str
    keys: str = ""  # of the inputs that it shows, so that the form can highlight it


class Label(NamedTuple):
    x: float
    y: float
    text: str
    anchor: str = "middle"
    is_maths: bool = False  # then `_` starts a subscript
    keys: str = ""
    is_turned: bool = False  # then it reads upward

    @property
    def runs(self) -> list[str]:
        """The text split into parts, of which every second one is a subscript."""
        return re.split(r"_(\w+)", self.text) if self.is_maths else [self.text]


def moved(spot: Spot, way: Spot, distance: float) -> Spot:
    return spot[0] + way[0] * distance, spot[1] + way[1] * distance


class Canvas:
    """A drawing in its own units, with y downward. `at` converts a point from mm."""

    def __init__(self, height: float, scale: float = 1, origin: Spot = (0, 0)) -> None:
        self.height, self.scale, self._origin = round(height), scale, origin
        self.strokes: list[Stroke] = []
        self.labels: list[Label] = []
        self._occupied: list[Spot] = []

    @contextmanager
    def showing(self, *keys: str) -> Iterator[None]:
        """Tag everything drawn inside the block with the keys of these inputs or sections."""
        strokes, labels = len(self.strokes), len(self.labels)
        yield
        self.strokes[strokes:] = (x._replace(keys=" ".join(keys)) for x in self.strokes[strokes:])
        self.labels[labels:] = (x._replace(keys=" ".join(keys)) for x in self.labels[labels:])

    @classmethod
    def holding(
        cls, spots: Iterable[Spot], most_height: float, margins: Spot, below: float
    ) -> "Canvas":
        """Return a canvas scaled to fit the points, with margins and more room `below`."""
        (left, right), (low, high) = ((min(each), max(each)) for each in zip(*spots, strict=True))
        room = (WIDTH - 2 * margins[0], most_height - 2 * margins[1] - below)
        scale = min(room[0] / max(right - left, 1), room[1] / max(high - low, 1))
        origin = (WIDTH / 2 - scale * (left + right) / 2, margins[1] + scale * high)
        return cls(scale * (high - low) + 2 * margins[1] + below, scale, origin)

    def at(self, across: float, up: float) -> Spot:
        return self._origin[0] + self.scale * across, self._origin[1] - self.scale * up

    def line(self, pen: str, *spots: Spot, closed: bool = False) -> None:
        self.strokes.append(Stroke(pen, path_of(spots) + "Z" * closed))
        for start, end in pairwise(spots):
            steps = max(int(dist(start, end) / 8), 1)
            way = (end[0] - start[0], end[1] - start[1])
            self._occupied += (moved(start, way, n / steps) for n in range(steps + 1))

    def body(self, pen: str, polygon: Polygon, slope: int) -> None:
        """Draw a hatched section of a polygon in mm. Give touching parts opposite slopes."""
        spots = [self.at(*each) for each in polygon]
        self.line(pen, *spots, spots[0], closed=True)
        self.strokes.append(Stroke("hatch", "".join(map(path_of, _hatching(spots, slope)))))

    def circle(self, pen: str, spot: Spot, r: float) -> None:
        arcs = f"a{r} {r} 0 1 0 {2 * r} 0a{r} {r} 0 1 0 {-2 * r} 0Z"
        self.strokes.append(Stroke(pen, path_of([moved(spot, (-1, 0), r)]) + arcs))
        self._occupied += (moved(spot, way, r) for way in _ring(8))

    def arrow(self, pen: str, tail: Spot, tip: Spot) -> None:
        size = dist(tail, tip)
        back = ((tail[0] - tip[0]) / size, (tail[1] - tip[1]) / size)
        length = min(HEAD * (1.3 if pen == "load" else 1), size)
        base = moved(tip, back, length)
        self.line(pen, tail, base)
        wings = (moved(base, (back[1], -back[0]), side * length / 3.6) for side in (-1, 1))
        self.line(f"{pen}-head", tip, *wings, closed=True)

    def dimension(
        self,
        start: Spot,
        end: Spot,
        level: float,
        text: str,
        upright: bool = False,
        is_stacked: bool = False,
    ) -> None:
        """Draw a dimension whose line is at y = `level` or, if `upright`, at x = `level`.

        One that `is_stacked` among others has no room for its text beside it.
        """
        ends = [(level, each[1]) if upright else (each[0], level) for each in (start, end)]
        for spot, foot in zip((start, end), ends, strict=True):
            self.line("thin", spot, foot)
        middle = ((ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2)
        for each in ends if dist(*ends) > 1 else ():
            self.arrow("thin", middle, each)
        if upright and (is_stacked or dist(*ends) > LETTER * len(text)):
            fits = dist(*ends) > LETTER * len(text)
            spot = (level - 4, middle[1]) if fits else (level + 3, min(ends)[1] - 5)
            self.labels.append(
                Label(
                    round(spot[0], 1),
                    round(spot[1], 1),
                    text,
                    "middle" if fits else "start",
                    True,
                    is_turned=True,
                )
            )
        elif upright:
            self.write((level - 5, middle[1] + 4), text, "end", True)
        elif dist(*ends) > LETTER * len(text):
            self.write((middle[0], level - 4), text, is_maths=True)
        else:
            self.write((max(ends)[0] + 5, level + 3), text, "start", True)

    def write(self, spot: Spot, text: str, anchor: str = "middle", is_maths: bool = False) -> None:
        self.labels.append(Label(round(spot[0], 1), round(spot[1], 1), text, anchor, is_maths))
        width = LETTER * len(text)
        left = spot[0] - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self._occupied += ((left + x, spot[1] - 4) for x in range(0, int(width) + 1, 5))

    def write_near(self, spot: Spot, text: str, pen: str | None = None) -> None:
        """Write a label in the clearest space near a point. With a `pen`, put it in a balloon."""
        half = max(7, LETTER * len(text) / 2) if pen else LETTER * len(text) / 2
        reaches = (10, 20, 32, 46) if pen else (5, 12, 22)
        places = [
            (spot[0] + x * (half + r), spot[1] + y * (5 + r)) for r in reaches for x, y in _ring(12)
        ]
        middles, size = np.array(places), np.array([half, half if pen else 7])
        gaps = np.maximum(abs(middles[:, None] - np.array([spot, *self._occupied])) - size, 0)
        room = np.minimum(np.linalg.norm(gaps, axis=2).min(axis=1), ENOUGH_ROOM)
        is_inside = ((middles > size) & (middles < (WIDTH, self.height) - size)).all(axis=1)
        best = places[np.where(is_inside, room.round(6), -1).argmax()]
        if pen:
            self.line("thin", spot, best)
            self.circle(pen, best, round(half, 1))
        self.write((best[0], best[1] + 4), text)


def path_of(spots: Sequence[Spot]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in spots)


def _ring(count: int) -> list[Spot]:
    return [(cos(2 * pi * n / count), -sin(2 * pi * n / count)) for n in range(count)]


def _hatching(polygon: Polygon, slope: int) -> Iterator[tuple[Spot, Spot]]:
    """Yield lines at 45°, cut to the inside of the polygon."""
    levels = [x + slope * y for x, y in polygon]
    edges = list(pairwise(zip([*polygon, polygon[0]], [*levels, levels[0]], strict=True)))
    step = HATCH * 2**0.5
    for n in range(int(min(levels) // step), int(max(levels) // step) + 1):
        level = n * step
        cuts = sorted(
            moved(a, (b[0] - a[0], b[1] - a[1]), (level - low) / (high - low))
            for (a, low), (b, high) in edges
            if (low <= level) != (high <= level)
        )
        yield from zip(cuts[::2], cuts[1::2], strict=True)
