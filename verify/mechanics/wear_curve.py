"""Distance against wear: one integration for any law, groove and duty cycle."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from verify.formula import Numbers
from verify.formula.terms import INFINITY, pick
from verify.mechanics.numerics import bisect, integrate

Rates = Callable[[Numbers], list[Numbers]]


@dataclass(frozen=True)
class WearCurve:
    """The distance S(u) = ∫ du/Ī(u), and its inverse.

    `rates` gives each load case's part of Ī at wear u. None of them rises with u.
    """

    rates: Rates
    settles: Numbers  # the wear from which the rates no longer change
    turns: Sequence[Numbers] = ()  # any wear before that at which a pressure starts to fall

    def intensity(self, u: Numbers) -> Numbers:
        return sum(self.rates(u), 0 * u)  # the shape of u, even if no rate depends on it

    @cached_property
    def initial(self) -> Numbers:
        return self.intensity(np.float64(0))

    @cached_property
    def kinks(self) -> Sequence[Numbers]:
        """Where a case falls below its law's threshold, and where the rates turn or settle."""
        end = self.settles + np.zeros_like(self.initial)
        kinks = [end, *self.turns]
        for case, (new, worn) in enumerate(zip(self.rates(0 * end), self.rates(end), strict=True)):
            if (stops := (new > 0) & (worn == 0)).any():
                kinks.append(np.where(stops, self._last_wear_of(case, end), end))
        return kinks

    def _last_wear_of(self, case: int, end: Numbers) -> Numbers:
        return bisect(lambda u: self.rates(u)[case] > 0, 0 * end, end)

    def _integral(
        self, function: Callable[[Numbers], Numbers], u: Numbers, more: Sequence[Numbers] = ()
    ) -> Numbers:
        kinks = [*self.kinks, *more]
        if len(kinks) > 1:
            kinks = list(np.sort(np.broadcast_arrays(*kinks), axis=0))
        return integrate(function, u + 0 * kinks[0], kinks)

    @np.errstate(all="ignore")
    def distance(self, u: Numbers) -> Numbers:
        """Unbounded where wear stops short of u."""
        return self._distance(u, self.intensity(u))

    def _distance(self, u: Numbers, intensity: Numbers) -> Numbers:
        run = self._integral(lambda worn: 1 / self.intensity(worn), u)
        return pick((intensity == 0) & (u > 0), INFINITY, run)

    @np.errstate(all="ignore")
    def wear(self, s: Numbers) -> Numbers:
        """By Newton's method, kept inside a bracket because S is unbounded where wear stalls."""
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
        """∫ other(u) ds over the distance s, by whose end the wear is u. `kinks` are other's."""
        # Split off the final rate, so that what is integrated stays small where wear stalls.
        final = other(u)

        def excess(worn: Numbers) -> Numbers:
            intensity = self.intensity(worn)
            return np.where(intensity == 0, 0, (other(worn) - final) / intensity)

        return s * final + self._integral(excess, u, kinks)
