"""One history of wear, which goes on only as far as it is asked about.

Wear moves the pressure within a distance of compliance/K, but a life is hundreds of times that. So
each step is a fixed share of the distance run, and is kept stable by as many stages as that needs:
the Runge–Kutta–Legendre method of the first order.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from verify.formula import Numbers
from verify.stepwise.contact import NoEquilibrium
from verify.stepwise.mesh import rounded_up

GROWTH = 0.2  # a step, over the distance run before it
FIRST_STEP, LONGEST_STAGE = 0.5, 1.5  # of the distance in which wear relieves a pressure
MOST_WORK = 2e8  # points, over all the states and stages of a run


class Worn(NamedTuple):
    """The wear after a distance, or else its rates."""

    distance: Numbers
    slider: Numbers  # [cell, point]
    base: Numbers  # [track, cell, point], beyond any that it started with
    work: Numbers  # [face]: the integral of its mean force over the distance


def mixed(*parts: tuple[float, Worn]) -> Worn:
    """Return the sum of the parts, each times its factor."""
    factors, worns = zip(*parts, strict=True)
    return Worn(*(sum(map(np.multiply, factors, each)) for each in zip(*worns, strict=True)))


class Wearing(Protocol):
    """What a run wears."""

    @property
    def new(self) -> Worn: ...

    @property
    def points(self) -> int:
        """The work of finding the rates once."""

    def rates(self, worn: Worn) -> tuple[Worn, float]:
        """Return the rates of wear, and a bound on how fast they relieve their own pressure."""


class Unfinished(Exception):
    """A run could not go past a distance: for lack of equilibrium, or else for too much work."""

    def __init__(self, distance: float, is_too_long: bool) -> None:
        self.distance, self.is_too_long = distance, is_too_long


Measure = Callable[[Worn], float]


class Run:
    """Beyond its `horizon`, or `deepest` wear, each figure goes on at its last rate."""

    def __init__(
        self, wearing: Wearing, horizon: float, deepest: float, fineness: float = 1
    ) -> None:
        self.wearing, self.horizon, self.deepest, self.fineness = (
            wearing,
            horizon,
            deepest,
            fineness,
        )
        self.history = [wearing.new]
        self._work, self._stop = 0, list[Unfinished]()

    def at(self, distance: float) -> Worn:
        """Return the wear after a distance. Raise `Unfinished`."""
        while self.history[-1].distance < distance and self._goes_on():
            pass
        distances = [each.distance for each in self.history]
        after = int(np.clip(np.searchsorted(distances, distance), 1, len(distances) - 1))
        before, then = self.history[after - 1], self.history[after]
        share = float((distance - before.distance) / (then.distance - before.distance))
        return mixed((1 - share, before), (share, then))

    def reaches(self, measure: Measure, limit: float) -> float:
        """Return the distance at which a figure first reaches its limit. Raise `Unfinished`."""
        values = [measure(self.history[0])]
        if values[0] >= limit:
            return 0
        while values[-1] < limit and (len(values) < len(self.history) or self._goes_on()):
            values.append(measure(self.history[len(values)]))
        start, end = (float(self.history[len(values) - n].distance) for n in (2, 1))
        rise = values[-1] - values[-2]
        if rise <= 1e-9 * abs(limit):
            return np.inf
        return start + (end - start) * (limit - values[-2]) / rise

    def _goes_on(self) -> bool:
        last = self.history[-1]
        if last.distance >= self.horizon or max(last.slider.max(), last.base.max()) >= self.deepest:
            return False
        try:
            if not self._stop:
                self.history.append(self._after(last))
                return True
        except NoEquilibrium:
            self._stop.append(Unfinished(float(last.distance), is_too_long=False))
        except Unfinished as stop:
            self._stop.append(stop)
        raise self._stop[0]

    def _after(self, start: Worn) -> Worn:
        self._spend(1, start)
        rates, stiffness = self.wearing.rates(start)
        relief = 1 / stiffness if stiffness else np.inf
        step = max(FIRST_STEP * relief, GROWTH * float(start.distance))
        fastest = max(rates.slider.max(), rates.base.max())
        if fastest:  # a thin allowance may be gone before any pressure has been relieved
            step = min(step, max(self.deepest / 100 / fastest, GROWTH * float(start.distance)))
        step = min(step / self.fineness, self.horizon)
        stages = max(rounded_up(np.sqrt(0.25 + 2 * step / (LONGEST_STAGE * relief)) - 0.5), 1)
        self._spend(stages - 1, start)
        unit = 2 * step / (stages**2 + stages)
        before, worn = start, mixed((1, start), (unit, rates))
        for stage in range(2, stages + 1):
            mu = (2 * stage - 1) / stage
            rates, _stiffness = self.wearing.rates(worn)
            before, worn = worn, mixed((mu, worn), (1 - mu, before), (mu * unit, rates))
        return worn

    def _spend(self, stages: int, start: Worn) -> None:
        self._work += stages * self.wearing.points
        # Even a short run has tens of stages, so one that cannot afford them is not begun.
        if max(self._work, 40 * self.wearing.points) > MOST_WORK * self.fineness**3:
            raise Unfinished(float(start.distance), is_too_long=True)
