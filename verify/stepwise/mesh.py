"""Divides a carriage's faces and their tracks into cells, each with three points across."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from verify.formula import Numbers
from verify.mechanics.axes import across_of, direction_of
from verify.mechanics.faces import CarriageFace

CELLS = 20  # along the slider, or along its base if that is shorter
CELLS_OF_A_FACE = (8, 100)
MOST_POSITIONS = 64  # along the stroke, unless a short face would then skip parts of its track
ACROSS, SIMPSON = np.array([-0.5, 0, 0.5]), np.array([1, 4, 1]) / 6


def rounded_up(number: Numbers) -> int:
    """Return the next whole number, ignoring the last digits, in which machines differ."""
    return int(np.ceil(np.round(number, 6)))


def to_the_ends(cells: Numbers) -> Numbers:
    """Return the values of a row of cells (first axis), with their trend carried to both ends."""
    ends = 1.5 * cells[[0, -1]] - 0.5 * cells[[1, -2]]
    return np.concatenate([ends[:1], cells, ends[1:]])


class Mesh:
    """Values on the slider are arrays of [cell, point], and on the base of [track, cell, point]."""

    def __init__(
        self,
        faces: Sequence[CarriageFace],
        base_length: float,
        stroke: float,
        drive: Sequence[float],
        fineness: float = 1,
    ) -> None:
        self.faces, self.base_length, self.fineness = faces, base_length, fineness
        lengths = self._of_faces("length")
        usual = min(lengths.max(), base_length) / CELLS
        counts = [rounded_up(fineness * np.clip(x / usual, *CELLS_OF_A_FACE)) for x in lengths]
        self.spans = [slice(*ends) for ends in pairwise(np.cumsum([0, *counts]))]
        self.face: Numbers = np.repeat(np.arange(len(faces)), counts)  # of each cell
        self.size = (lengths / counts)[self.face]
        along = np.concatenate([(np.arange(n) + 0.5) / n - 0.5 for n in counts])
        self.x = self._of_faces("x")[self.face] + along * lengths[self.face]
        self.width, self.clearance = (self._of_faces(x)[self.face] for x in ("width", "clearance"))
        self.is_gib: Numbers = np.array([face.is_gib for face in faces])[self.face]
        self.area = (self.size * self.width)[:, None] * SIMPSON
        self.push, self.drag = self._unit_wrenches(drive)
        sparse = min(stroke / MOST_POSITIONS, lengths.min() / CELLS_OF_A_FACE[0]) / fineness
        self.spacing = float(max(self.size.max(), sparse))  # of the positions along the stroke
        count = max(int(round(base_length / self.spacing, 6)), 2)
        self.base_size = base_length / count
        self.base_x = (np.arange(count) + 0.5) * self.base_size - base_length / 2
        first = [next(n for n, x in enumerate(faces) if x.shares_track_with(y)) for y in faces]
        self.track: Numbers = np.unique(first, return_inverse=True)[1]  # of each face
        self.base_shape = (int(self.track.max()) + 1, count, len(ACROSS))

    def _of_faces(self, size: str) -> Numbers:
        return np.array([getattr(face, size).value for face in self.faces], dtype=float)

    def _unit_wrenches(self, drive: Sequence[float]) -> tuple[Numbers, Numbers]:
        """Return what a unit of force at each point does: pushing, and dragging toward +x."""
        normal = self._of_faces("normal")[self.face, None]
        aside, (n_y, n_z) = self.width[:, None] * ACROSS, direction_of(normal)
        y, z = (
            self._of_faces(axis)[self.face, None] + aside * way
            for axis, way in zip("yz", across_of(normal), strict=True)
        )
        x, none = self.x[:, None], 0 * y
        push = np.broadcast_arrays(n_y, n_z, y * n_z - z * n_y, -x * n_z, x * n_y)
        drag = (none, none, none, z - drive[1], drive[0] - y)
        return np.stack(push, axis=-1).reshape(-1, 5), np.stack(drag, axis=-1).reshape(-1, 5)

    def places_on(self, face: int) -> Numbers:
        """Return the x of a face's cells, between those of its two ends."""
        return to_the_ends(self.x[self.spans[face]])

    def along_face(self, values: Numbers, face: int) -> Numbers:
        """Return the greatest of the slider's values across a face, at each of `places_on`."""
        return np.maximum(to_the_ends(values[self.spans[face]]).max(axis=1), 0)

    def along_track(self, values: Numbers, face: int) -> Numbers:
        """Return the same for the base's values, along the track of a face."""
        return np.maximum(to_the_ends(values[self.track[face]]).max(axis=1), 0)


class Placement:
    """Where each cell of the slider lies on the base, at each of the slider's positions."""

    def __init__(self, mesh: Mesh, s: Numbers) -> None:
        self.mesh, self.s = mesh, s
        count, length = mesh.base_shape[1], mesh.base_length
        middle = mesh.x + s[:, None] + length / 2
        rear, front = (np.clip(middle + end * mesh.size, 0, length) for end in (-0.5, 0.5))
        self.middle = middle  # from the base's −x end
        self.covered = np.round((front - rear) / mesh.size, 12)  # the share that is on the base
        first = np.minimum(rear // mesh.base_size, count - 1).astype(int)
        on_first = np.minimum(front, (first + 1) * mesh.base_size) - rear
        # No cell of the base is shorter than the slider's, so each of those lies on two at most.
        self._lengths = np.stack([on_first, front - rear - on_first])[..., None]
        tracks = mesh.track[mesh.face] * count
        cells = tracks + np.stack([first, np.minimum(first + 1, count - 1)])
        self._points = (len(ACROSS) * cells[..., None] + np.arange(len(ACROSS))).ravel()
        # A cell that overhangs takes the base's trend, so that both are known at the same place.
        place = np.clip(middle / mesh.base_size - 0.5, -1, count)
        before = np.clip(place // 1, 0, count - 2).astype(int)
        self._before, self._share = tracks + before, (place - before)[..., None]

    def under(self, base: Numbers) -> Numbers:
        """Return the base's values under the slider's points, as [position, cell, point]."""
        cells = base.reshape(-1, len(ACROSS))
        rises = np.diff(cells, axis=0)
        return cells.take(self._before, axis=0) + self._share * rises.take(self._before, axis=0)

    def onto_base(self, values: Numbers) -> Numbers:
        """Return the sum over the positions of the slider's values, spread on the base."""
        shape = self.mesh.base_shape
        sums = np.bincount(self._points, (self._lengths * values).ravel(), int(np.prod(shape)))
        return sums.reshape(shape) / self.mesh.base_size
