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
    """The faces are to scale. The castings behind them are only of a likely shape."""

    bed: Sequence[Polygon]
    carriage: Sequence[Polygon]
    spans: Sequence[Span] = ()
    notes: Sequence[Input] = ()  # sizes that are written beside it


def mirrored(points: Polygon) -> list[Spot]:
    """In the reverse order, so that it continues the same way round."""
    return [(-y, z) for y, z in reversed(points)]
