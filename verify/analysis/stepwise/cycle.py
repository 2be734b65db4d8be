"""The states that a carriage passes through in its duty, each with its share of the distance."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from verify.base import Text, _, known
from verify.carriage.balance import applied, stacked
from verify.carriage.friction import load_less_drive
from verify.formula import Numbers, Symbol
from verify.formula.units import MM
from verify.guides.ways import WayCarriage
from verify.loads import LoadCase, PointForce, running_loads
from verify.spec.design import Design
from verify.stepwise.contact import States
from verify.stepwise.mesh import Mesh, rounded_up

LEAST_POSITIONS = 8  # along a load case's travel


class WayToRun(NamedTuple):
    """One way in which a load case may act: a direction of its cut, and the senses of travel."""

    number: int
    senses: tuple[int, ...]
    details: Sequence[Text]
    pose: int


class Cycle(NamedTuple):
    """One row for each state."""

    states: States
    case: Numbers  # its number
    share: Numbers  # of the whole distance


def joined_cycles(cycles: Sequence[Cycle]) -> Cycle:
    states, cases, shares = zip(*cycles, strict=True)
    columns = map(np.concatenate, zip(*states, strict=True))
    return Cycle(States(*columns), np.concatenate(cases), np.concatenate(shares))


def load_of(guide: WayCarriage, forces: Sequence[PointForce], count: int) -> Numbers:
    """Return the sum of the forces in each of `count` states, with the drive's reaction."""
    total = sum((applied(each, (count,)) for each in forces), np.zeros((count, 6)))
    return load_less_drive(total, stacked((guide.drive.y, guide.drive.z)))


class CaseCycle:
    """One load case, spread evenly over its travel."""

    def __init__(
        self, design: Design, guide: WayCarriage, mesh: Mesh, number: int, case: LoadCase
    ) -> None:
        self.guide, self.number, self.case = guide, number, case
        self.friction = known(design.friction).value
        self.s, self.lengths, self.pace = _positions(guide, case, mesh)
        s = Symbol("s", _("Position"), self.s, MM)
        self.loads = running_loads(design, number, case, s)

    @property
    def ways(self) -> list[WayToRun]:
        """The ways that the spec leaves open. A cut is made in one direction of travel."""
        senses = tuple(dict.fromkeys(self.case.senses))
        travels = [(each,) for each in senses] if self.case.cut else [senses]
        return [
            WayToRun(n, own, way.details, way.pose)
            for (n, way), own in product(enumerate(self.loads), travels)
        ]

    def cycle(self, ways: Sequence[WayToRun], share: float, every: int = 1) -> Cycle:
        """Return the states of those ways, at `every` one of so many positions."""
        count, chosen = len(self.s), slice(every // 2, None, every)
        s, lengths, cycles = self.s[chosen], self.lengths[chosen], []
        for way in ways:
            running = self.loads[way.number]
            inertia = self.pace[:, None] * load_of(self.guide, running.inertia, count)
            load = (load_of(self.guide, running.forces, count) + inertia)[chosen]
            shares = share * lengths / (lengths.sum() * len(ways) * len(way.senses))
            for sense in way.senses:
                states = States(s, load, np.full(len(s), -sense * self.friction))
                cycles.append(Cycle(states, np.full(len(s), self.number), shares))
        return joined_cycles(cycles)


def _positions(guide: WayCarriage, case: LoadCase, mesh: Mesh) -> tuple[Numbers, Numbers, Numbers]:
    """Return positions along a case's travel, the length that each stands for, and its pace.

    That is the share of the greatest acceleration, which is toward the middle of the travel.
    """
    start, end = sorted(float(each.value) for each in case.travel or guide.travel)
    motion, length = case.motion, end - start
    a = motion.acceleration.value if motion.acceleration and not motion.is_crank else 0
    ramp = min(motion.top_speed.value**2 / (2 * a), length / 2) if a else 0
    spacing = min(mesh.spacing, length / (LEAST_POSITIONS * mesh.fineness))
    rows = []
    for low, high, pace in (
        (start, start + ramp, 1),
        (start + ramp, end - ramp, 0),
        (end - ramp, end, -1),
    ):
        if steps := rounded_up((high - low) / spacing):
            # The very ends are run too, or the slider would meet an unworn ridge there.
            lengths = np.full(steps + 1, (high - low) / steps)
            lengths[[0, -1]] /= 2
            rows.append([np.linspace(low, high, steps + 1), lengths, np.full(steps + 1, pace)])
    s, lengths, paces = np.concatenate(rows, axis=1)
    return s, lengths, (start + end - 2 * s) / length if motion.is_crank else paces
