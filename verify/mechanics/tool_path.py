"""How a tool moves as its carriage follows a worn bed. For one design at a time, in mm.

The carriage's five displacements minimise Σ b·∫(δ(x) − U(x + s))² dx over its faces. So the tool's
movement is linear in the mean wear under each face and in that wear's slope.
"""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from verify.base import _
from verify.formula import Method, Numbers
from verify.mechanics.axes import FREEDOMS, direction_of
from verify.mechanics.numerics import distinct
from verify.mechanics.profiles import WayProfile

FOLLOWS_THE_BED = Method(
    assumes=(
        _(
            "After running-in, the carriage follows the worn bed as closely as a rigid body "
            "can, on the faces that are not gibs or keepers."
        ),
    )
)
SLACK = 1e-9  # a small stiffness, so that a motion that no face resists comes out as zero
PER_FACE_LENGTH, FEWEST, MOST = 40, 120, 4000  # positions along the stroke


class Pads(NamedTuple):
    """The faces that guide the carriage, with one array element per face."""

    x: Numbers
    y: Numbers
    z: Numbers
    length: Numbers
    width: Numbers
    normal: Numbers


class Lever(Protocol):
    def lever(self, s: Numbers) -> Numbers:
        """Return a movement per unit of each displacement, with the slider at s."""


class ToolPoint(NamedTuple):
    at: Numbers  # x, y and z
    axis: int
    drive: Numbers  # its y and z: that line keeps its place along x
    stays_with_base: bool

    def lever(self, s: Numbers) -> Numbers:
        """Return the tool's movement per unit of each displacement, with the slider at s."""
        x, y, z = np.moveaxis(self.at, -1, 0)
        x = x - s * self.stays_with_base
        y_d, z_d = np.moveaxis(self.drive, -1, 0)
        rows = ((0, 0, 0, z - z_d, y_d - y), (1, 0, -z, 0, x), (0, 1, y, -x, 0))
        return np.stack(np.broadcast_arrays(*rows[self.axis], x)[:FREEDOMS], axis=-1)


class ToolPath(NamedTuple):
    """The tool's movement along the stroke. Each array goes by position and then by face."""

    s: Numbers
    mean: Numbers  # the wear under the face
    slope: Numbers  # of that wear, by least squares
    per_mean: Numbers  # the tool's movement for a unit of each
    per_slope: Numbers
    is_held: bool  # whether the faces resist every motion that moves the tool

    @property
    def by_face(self) -> Numbers:
        return self.per_mean * self.mean + self.per_slope * self.slope

    @property
    def movement(self) -> Numbers:
        return self.by_face.sum(axis=1)


def within_play(near: ToolPath, far: ToolPath, lengths: Numbers) -> tuple[Numbers, Numbers]:
    """Return how far above and below the `near` path the tool may lie, at each position.

    Each pad, of its one of the `lengths`, lies anywhere between its `near` and its `far` wear. It
    may also lie askew, with one end at each.
    """
    across, play = far.by_face - near.by_face, abs(far.mean - near.mean)
    askew = np.maximum(abs(near.per_slope) / lengths - abs(near.per_mean) / 2, 0) * play
    return (np.maximum(across, 0) + askew).sum(axis=1), (np.maximum(-across, 0) + askew).sum(axis=1)


class Bed(NamedTuple):
    pads: Pads
    tool: Lever
    base_length: Numbers
    stroke: Numbers
    centre: Numbers  # of the stroke

    def path(self, wear: Sequence[WayProfile]) -> ToolPath:
        """Return the tool's path over the whole stroke, on pads that run on that `wear`.

        It has more positions about its highest and its lowest point.
        """
        count = np.clip(PER_FACE_LENGTH * self.stroke / self.pads.length.min(), FEWEST, MOST)
        s = self.centre + np.linspace(-self.stroke / 2, self.stroke / 2, 2 * int(count / 2) + 1)
        movement = self.at(s, wear).movement
        extremes = s[[movement.argmin(), movement.argmax()], None]
        near = extremes + (s[1] - s[0]) * np.linspace(-0.9, 0.9, 18)
        return self.at(distinct([*s, *np.clip(near, s[0], s[-1]).flat]), wear)

    @np.errstate(all="ignore")
    def at(self, s: Numbers, wear: Sequence[WayProfile]) -> ToolPath:
        """Return the tool's path through the positions s, on pads that run on that `wear`."""
        pads, half, column = self.pads, self.base_length / 2, s[:, None]
        ends = np.array(
            [np.clip(column + pads.x + e * pads.length, -half, half) for e in (-0.5, 0.5)]
        )
        length, middle = ends[1] - ends[0], ends.mean(axis=0)
        integrals = np.stack([U.integrals(ends[..., n]) for n, U in enumerate(wear)], axis=-1)
        area, moment = integrals[:, 1] - integrals[:, 0]
        bears = length > 1e-3 * pads.length
        mean = np.where(bears, area / length, 0)
        slope = np.where(bears, 12 * (moment - middle * area) / length**3, 0)

        # The rise of each face's middle, and its slope, per unit of each displacement.
        (n_y, n_z), x, none = direction_of(pads.normal), middle - column, 0 * middle
        roll = pads.y * n_z - pads.z * n_y
        rise = np.stack([n_y + none, n_z + none, roll + none, -x * n_z, x * n_y], axis=-1)
        tilt = np.stack([none, none, none, none - n_z, none + n_y], axis=-1)
        scale = np.array([1, 1, *[1 / pads.length.max()] * 3])  # scales rotations to lengths
        rows = np.concatenate([rise, tilt], axis=1) * scale
        weight = bears * pads.width * length / (pads.width @ pads.length)
        weights = np.concatenate([weight, weight * length**2 / 12], axis=1)
        matrix = np.einsum("sf,sfi,sfj->sij", weights, rows, rows) + SLACK * np.eye(FREEDOMS)
        lever = self.tool.lever(s) * scale
        response = np.linalg.solve(matrix, lever[..., None])
        per_mean, per_slope = np.split(-weights * (rows @ response)[..., 0], 2, axis=1)
        is_held = bool(SLACK * abs(response).max() < 0.01 * abs(lever).max() + SLACK)
        return ToolPath(s, mean, slope, per_mean, per_slope, is_held)
