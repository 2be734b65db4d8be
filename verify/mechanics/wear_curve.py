"""Distance against wear: one integration for any law, groove and duty cycle."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.formula import Numbers
from verify.mechanics.numerics import bisect, integrate

Rates = Callable[[Numbers], list[Numbers]]


@dataclass(frozen=True)
class WearCurve:
    """The distance S(u) = ∫ du/Ī(u), and its inverse.

    `rates` gives each load case's part of Ī at wear u. None of them rises with u.
    """

    rates: Rates
    settles: Numbers  # the wear from which the rates no longer change

    def intensity(self, u: Numbers) -> Numbers:
        return sum(self.rates(u))

    @cached_property
    def initial(self) -> Numbers:
        return self.intensity(np.float64(0))

    @cached_property
    def kinks(self) -> Sequence[Numbers]:
        """Where a case falls below its law's threshold, and where the rates settle."""
        end = self.settles + np.zeros_like(self.initial)
        kinks = [end]
        for case, (new, worn) in enumerate(zip(self.rates(0 * end), self.rates(end), strict=True)):
            if np.any(stops := (new > 0) & (worn == 0)):
                kinks.append(np.where(stops, self._last_wear_of(case, end), end))
        return kinks

    def _last_wear_of(self, case: int, end: Numbers) -> Numbers:
        return bisect(lambda u: self.rates(u)[case] > 0, 0 * end, end)

    def _integral(
        self, function: Callable[[Numbers], Numbers], u: Numbers, more: Sequence[Numbers] = ()
    ) -> Numbers:
        upper, *kinks = np.broadcast_arrays(u, *self.kinks, *more)
        return integrate(function, upper.astype(float), list(np.sort(kinks, axis=0)))

    @np.errstate(all="ignore")
    def distance(self, u: Numbers) -> Numbers:
        """Unbounded where wear stops short of u."""
        run = self._integral(lambda worn: 1 / self.intensity(worn), u)
        return np.where((self.intensity(u) == 0) & (u > 0), np.inf, run)[()]

    @np.errstate(all="ignore")
    def wear(self, s: Numbers) -> Numbers:
        """By Newton's method, kept inside a bracket because S is unbounded where wear stalls."""
        u = high = s * self.initial
        low = 0 * u
        for _step in range(200):
            excess = self.distance(u) - s
            low, high = np.where(excess < 0, u, low), np.where(excess > 0, u, high)
            unsettled = (abs(excess) > 1e-10 * s) & (high - low > 1e-13 * high)
            if not np.any(unsettled):
                break
            newton = u - excess * self.intensity(u)
            inside = (low < newton) & (newton < high)
            u = np.where(unsettled, np.where(inside, newton, (low + high) / 2), u)[()]
        return u

    @np.errstate(all="ignore")
    def accumulate(
        self,
        other: Callable[[Numbers], Numbers],
        s: Numbers,
        u: Numbers,
        kinks: Sequence[Numbers] = (),
    ) -> Numbers:
        """∫ other(u) ds over the distance s, by whose end the wear is u. `kinks` are other's."""
        # Split off the final rate, so that what is integrated stays small where wear stalls.
        final = other(u)

        def excess(worn: Numbers) -> Numbers:
            intensity = self.intensity(worn)
            return np.where(intensity == 0, 0, (other(worn) - final) / intensity)

        return s * final + self._integral(excess, u, kinks)
