"""A carriage's axes: x along the travel, y across it, and z up. See `docs/methods/axes.md`."""

import numpy as np

from verify.formula import Constant, Numbers
from verify.formula.functions import PI

FREEDOMS = 5  # sideways, up, roll, pitch, yaw
NONE = Constant(0)
UP, SIDEWAYS, DOWN = NONE, PI / 2, PI  # directions of a face's normal


def direction_of(normal: Numbers) -> tuple[Numbers, Numbers]:
    """Return the y and z of a unit vector at the angle `normal`, from +z toward +y."""
    along_y, along_z = np.sin(normal), np.cos(normal)
    return along_y * (abs(along_y) > 1e-12), along_z * (abs(along_z) > 1e-12)


def across_of(normal: Numbers) -> tuple[Numbers, Numbers]:
    """Return the y and z of the direction across a face with that `normal`: +y on a support."""
    along_y, along_z = direction_of(normal)
    return along_z, -along_y


def wrench(at: Numbers, force: Numbers) -> Numbers:
    """Return a `force` that acts `at` a point, followed by its moments about the origin.

    The last axis of each argument is x, y, z.
    """
    at, force = np.broadcast_arrays(at, force)
    return np.concatenate([force, np.cross(at, force)], axis=-1)
