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


def mirrored(points: Polygon) -> list[Spot]:
    """Mirror the points in y, and reverse them so that they continue the same polygon."""
    return [(-y, z) for y, z in reversed(points)]
