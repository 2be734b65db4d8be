"""A movement of the tool against the work, with each axis's part of it."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.base import _, known
from verify.formula import Numbers, Row, Symbol
from verify.formula.units import PERCENT, UM

DIGITS = 7  # of a millimetre: the rest is the solver's noise


class Budget(NamedTuple):
    direction: str
    total: Symbol
    parts: Callable[[], Mapping[str, float]]  # by axis, in one machine; they sum to the total

    def rows(self) -> list[Row]:
        total, rows = self.total.value, []
        for axis, part in self.parts().items():
            share = np.round(part / total, 4) + 0.0 if 0 < total < np.inf else np.float64("nan")
            moved = Symbol("e", _("Displacement"), np.round(part, DIGITS) + 0.0, UM)
            rows.append(Row(axis, [moved, Symbol("e/Σe", _("Share"), share, PERCENT)]))
        return rows


def lever_of(analysis: Analysis, direction: str, point: Numbers) -> Numbers:
    """Return how far the tool moves against the work for a unit of an axis's displacements.

    That is along a `direction` of the machine, with the guide's origin held along its travel. The
    tool's `point` is in the guide's axes.
    """
    (u_x, u_y, u_z), (x, y, z) = seen_by(analysis, direction), np.moveaxis(point, -1, 0)
    turns = (u_z * y - u_y * z, u_x * z - u_z * x, u_y * x - u_x * y)
    return np.stack(np.broadcast_arrays(u_y, u_z, *turns), axis=-1)


def lever_of_the_drive(analysis: Analysis, direction: str) -> Numbers:
    """Return what is added to that lever, as it is the drive's point that is held."""
    u_x, drive = seen_by(analysis, direction)[0], known(analysis.carriage).drive
    return u_x * np.stack(np.broadcast_arrays(0, 0, 0, -drive.z.value, drive.y.value), axis=-1)


def seen_by(analysis: Analysis, direction: str) -> Numbers:
    """Return a direction of the machine in an axis's own, reversed if that carries the work."""
    machine, number = known(analysis.design.stack)
    return np.asarray(
        machine.side_of(number) * machine.axes[number].rotation[:, "xyz".index(direction)]
    )
