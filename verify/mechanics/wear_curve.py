"""Distance against wear: one integration for any law, groove and duty cycle."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.formula import Numbers
from verify.formula.terms import INFINITY, pick
from verify.mechanics.numerics import distinct, integrate

MOST_KINKS = 8  # with many load cases each kink is slight, but adds a piece to integrate


@dataclass(frozen=True)
class WearCurve:
    """The distance S(u) = ∫ du/Ī(u), and its inverse.

    `rates` gives each load case's part of Ī at wear u, along a first axis. None rises with u.
    """

    rates: Callable[[Numbers], Numbers]
    settles: Numbers  # the wear from which the rates no longer change
    turns: Callable[[], Sequence[Numbers]] = tuple  # any earlier wear at which a rate bends

    def intensity(self, u: Numbers) -> Numbers:
        """Return the mean wear per distance, Ī, at the wear u."""
        return self.rates(u).sum(axis=0)

    @cached_property
    def initial(self) -> Numbers:
        return self.intensity(np.float64(0))

    @cached_property
    def kinks(self) -> Sequence[Numbers]:
        """The wears at which the rate bends, in ascending order."""
        end = self.settles + np.zeros_like(self.initial)
        if not (earlier := self.turns()):
            return [end]
        turns = np.sort(np.broadcast_arrays(end, *earlier), axis=0)
        count = max(1, (turns < end).sum(axis=0).max())
        chosen = distinct(np.linspace(count - 1, 0, MOST_KINKS).round().astype(int))
        return [*turns[chosen], end]

    def _integral(
        self, function: Callable[[Numbers], Numbers], u: Numbers, more: Sequence[Numbers] = ()
    ) -> Numbers:
        kinks = self.kinks
        if len(more):
            kinks = list(np.sort(np.broadcast_arrays(*kinks, *more), axis=0))
        return integrate(function, u + 0 * kinks[0], kinks)

    @np.errstate(all="ignore")
    def distance(self, u: Numbers) -> Numbers:
        """Return the distance to the wear u, which is infinite if wear stops before it."""
        return self._distance(u, self.intensity(u))

    def _distance(self, u: Numbers, intensity: Numbers) -> Numbers:
        run = self._integral(lambda worn: 1 / self.intensity(worn), u)
        return pick((intensity == 0) & (u > 0), INFINITY, run)

    @np.errstate(all="ignore")
    def wear(self, s: Numbers) -> Numbers:
        """Return the wear at the distance s, by Newton's method, bracketed as S may be infinite."""
        u = high = s * self.initial
        low = 0 * u
        for _step in range(200):
            intensity = self.intensity(u)
            excess = self._distance(u, intensity) - s
            low, high = pick(excess < 0, u, low), pick(excess > 0, u, high)
            unsettled = (abs(excess) > 1e-10 * s) & (high - low > 1e-13 * high)
            if not unsettled.any():
                break
            newton = u - excess * intensity
            inside = (low < newton) & (newton < high)
            u = pick(unsettled, pick(inside, newton, (low + high) / 2), u)
        return u

    @np.errstate(all="ignore")
    def accumulate(
        self,
        other: Callable[[Numbers], Numbers],
        s: Numbers,
        u: Numbers,
        kinks: Sequence[Numbers] = (),
    ) -> Numbers:
        """Return ∫ other(u) ds over the distance s, which ends at the wear u.

        `other` bends at `kinks`.
        """
        # Split off the final rate, so that what is integrated stays small where wear stalls.
        final = other(u)

        def excess(worn: Numbers) -> Numbers:
            intensity = self.intensity(worn)
            return np.where(intensity == 0, 0, (other(worn) - final) / intensity)

        return s * final + self._integral(excess, u, kinks)
