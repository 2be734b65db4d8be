"""The pressure on a rectangular face that carries compression only.

A plane (p, Δ_x, Δ_w) gives the pressure p + Δ_x·ξ + Δ_w·η, with ξ along the face and η across it,
each from −½ to ½. Where that is negative there is a gap.
"""

import numpy as np

from verify.formula import Numbers

GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)  # exact for the cubics below
TINY = 1e-100


def peak_of(plane: Numbers) -> Numbers:
    """Return the pressure at the most loaded corner."""
    return plane[..., 0] + (abs(plane[..., 1]) + abs(plane[..., 2])) / 2


def respond(plane: Numbers, area: Numbers) -> tuple[Numbers, Numbers]:
    """Return the integrals of the pressure times (1, ξ, η), and their derivative by the plane.

    From the most loaded corner, the part in contact is a rectangle and then a trapezoid. Each is
    summed as two strips across the face, at u from that corner and of height h.
    """
    peak = peak_of(plane)
    along, across = abs(plane[..., 1]) + TINY, abs(plane[..., 2]) + TINY
    full, some = _share((peak - across) / along), _share(peak / along)
    taper = some - full
    u = np.stack([*(full * g for g in GAUSS), *(full + taper * g for g in GAUSS)])
    edge = peak - along * u
    h = _share(edge / across)
    strip = np.stack([full, full, taper, taper]) * h * (area / 2)
    xi = np.copysign(1, plane[..., 1]) * (0.5 - u)
    side = np.copysign(1, plane[..., 2])
    eta, spread = side * (1 - h) / 2, strip * h * h / 12  # of each strip, about its own middle
    parts = (strip, strip * xi, strip * eta)
    mean = edge - across * h / 2
    forces = np.stack([(part * mean).sum(axis=0) for part in parts], axis=-1)
    stiffness = np.empty((*plane.shape, 3))
    for row, part in enumerate(parts):
        for column, factor in enumerate((1, xi, eta)[: row + 1]):
            stiffness[..., row, column] = stiffness[..., column, row] = (part * factor).sum(axis=0)
    own = spread.sum(axis=0)
    forces[..., 2] += own * plane[..., 2]
    stiffness[..., 2, 2] += own
    return forces, stiffness


def _share(value: Numbers) -> Numbers:
    return np.minimum(np.maximum(value, 0), 1)
