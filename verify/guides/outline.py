"""A carriage's section as a drawing needs it. Points are (y, z), in mm."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.reading.inputs import Input

Spot = tuple[float, float]
Polygon = Sequence[Spot]


class Span(NamedTuple):
    """A dimension between two points: across, unless they lie one above the other."""

    start: Spot
    end: Spot
    size: Input


class Outline(NamedTuple):
    """A cross-section. The faces are to scale, but the castings' shapes are only indicative."""

    bed: Sequence[Polygon]
    carriage: Sequence[Polygon]
    spans: Sequence[Span] = ()
    notes: Sequence[Input] = ()  # sizes that are written beside it

    @property
    def spots(self) -> list[Spot]:
        return [spot for part in (*self.bed, *self.carriage) for spot in part]

    @property
    def spans_across(self) -> list[Span]:
        return [span for span in self.spans if span.start[0] != span.end[0]]


def mirrored(points: Polygon) -> list[Spot]:
    """Mirror the points in y, and reverse them so that they continue the same polygon."""
    return [(-y, z) for y, z in reversed(points)]
