"""Invents a bed and a slider, each in one piece, around a list of faces.

A point is a complex number, y + iz.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from verify.guides.outline import Outline, Spot
from verify.mechanics.faces import CarriageFace


class Edge(NamedTuple):
    """A face in section. Going from `start` to `end`, the slider is on the left."""

    start: complex
    end: complex

    @property
    def normal(self) -> complex:
        return 1j * (self.end - self.start) / abs(self.end - self.start)


def castings_around(faces: Sequence[CarriageFace]) -> Outline:
    """Return a section in which one member wraps the other, and touches it only at the faces."""
    edges = list(dict.fromkeys(map(_edge_of, faces)))
    push = sum((each.end - each.start for each in edges), 0j)
    is_balanced = abs(push) < 0.01 * abs(edges[0].end - edges[0].start)
    turn = 1 if is_balanced else 1j ** round(np.angle(push) / (np.pi / 2))  # so that it pushes up
    chain = _chain([Edge(each.start / turn, each.end / turn) for each in edges])
    heights = [spot.imag for each in chain for spot in each]
    is_slider_inside = heights[0] + heights[-1] > 2 * np.mean(heights) and any(
        each.normal.imag < -0.1 for each in chain
    )
    if is_slider_inside:  # then it is a bed, upside down
        turn, chain = -turn, [Edge(-each.end, -each.start) for each in reversed(chain)]
    inner, outer = ([_spot(each * turn) for each in part] for part in _wrapped(chain))
    return Outline([outer], [inner]) if is_slider_inside else Outline([inner], [outer])


def _edge_of(face: CarriageFace) -> Edge:
    middle = complex(face.y.value, face.z.value)
    half = complex(face.width.value / 2 * np.exp(-1j * face.normal.value))
    return Edge(middle - half, middle + half)


def _spot(point: complex) -> Spot:
    return point.real, point.imag


def _chain(edges: Sequence[Edge]) -> list[Edge]:
    """Return the edges in their order round the bed, starting after the widest leftward gap."""

    def ring_from(first: Edge) -> list[Edge]:
        ring, rest = [first], [each for each in edges if each != first]
        while rest:
            ring.append(rest.pop(int(np.argmin([abs(x.start - ring[-1].end) for x in rest]))))
        return ring

    def gaps(ring: list[Edge]) -> list[complex]:
        return [after.start - before.end for before, after in pairwise([ring[-1], *ring])]

    ring = min(map(ring_from, edges), key=lambda each: round(sum(map(abs, gaps(each))), 6))
    first = int(np.argmin(np.real(gaps(ring))))
    return ring[first:] + ring[:first]


def _wrapped(chain: Sequence[Edge]) -> tuple[list[complex], list[complex]]:
    """Return the inner member, which goes on downward, and the outer one, which is open below."""
    spots = np.array([spot for each in chain for spot in each])
    wall = 0.08 * max(np.ptp(spots.real), np.ptp(spots.imag))
    gap = wall / 5
    left, right = spots.real.min() - wall, spots.real.max() + wall
    floor, top = spots.imag.min() - 1.5 * wall, spots.imag.max() + wall
    first, last = chain[0], chain[-1]
    # A keeper has a thickness of its own, and the inner member passes clear of it.
    is_kept = [each.normal.imag < -0.1 for each in (first, last)]
    start, end = first.start + gap * is_kept[0], last.end - gap * is_kept[1]
    inner = [complex(start.real, floor), start, *spots, end, complex(end.real, floor)]
    outer = [
        spot
        for each in chain
        for spot in (each.start + gap * each.normal, *each, each.end + gap * each.normal)
    ]
    start, end = outer[0] - 0.7j * wall * is_kept[0], outer[-1] - 0.7j * wall * is_kept[1]
    around = [(right, end.imag), (right, top), (left, top), (left, start.imag)]
    return inner, [start, *outer, end, *(complex(*each) for each in around)]
