"""A run's wear against distance. Wear at a multiple of every rate is the same run, sooner."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from verify.analysis.stepwise.rates import Laws
from verify.formula import Curve, Numbers
from verify.mechanics.wear_laws import ArchardLaw
from verify.stepwise.run import Measure, Run, Worn


class WearHistory(NamedTuple):
    run: Run
    laws: Laws
    haste: float = 1  # the multiple of the run's rates

    def at(self, distance: float) -> Worn:
        worn = self.run.at(distance * self.haste)
        return worn._replace(distance=worn.distance / self.haste, work=worn.work / self.haste)

    def reaches(self, measure: Measure, limit: float) -> float:
        return self.run.reaches(measure, limit) / self.haste

    def curve(self, measure: Callable[[Worn], Numbers | float], until: float) -> Curve:
        """Return a figure at each step of the run, and at the distance `until`."""
        last = self.at(until)
        steps = [x for x in self.run.history if x.distance < until * self.haste * (1 - 1e-9)]
        distances = [*(each.distance / self.haste for each in steps), until]
        return Curve(np.array(distances), np.array([measure(each) for each in (*steps, last)]))

    def archard_rate(self, member: int) -> float | None:
        law = self.laws[member]
        return float(law.K.value) * self.haste if isinstance(law, ArchardLaw) else None
