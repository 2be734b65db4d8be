"""A bush that beds in: as it wears its contact widens, and its peak pressure falls."""

from collections.abc import Sequence

import numpy as np

from verify.base import _
from verify.formula import Method, Numbers, Step, Symbol, Term
from verify.formula.functions import PI, arccos, cos, least, sin, where
from verify.formula.terms import ZERO
from verify.formula.units import DEGREE, MPA
from verify.mechanics.hertz import Journal
from verify.mechanics.numerics import bisect

WEAR_IN = Method(
    assumes=(
        _(
            "The bush wears to the shape of the rod, so its contact widens. That needs a rod that "
            "stays round, and loads that all press on the same place in the bush."
        ),
    )
)
AT_WORN_PEAK = Method(
    assumes=(
        _("Wear is judged at the peak pressure, which falls as the bush wears in."),
        _("The life is the bush's. Running-in of roughness, dirt and loss of oil are left out."),
    )
)
SETTLED = 1000  # clearances of wear, from which the pressure is steady to nine figures


class WearIn:
    """At the journal's radius and clearance, with each load case's line load and new peak."""

    def __init__(self, journal: Journal, loads: Sequence[Term], peaks: Sequence[Term]) -> None:
        self.R, self.delta = journal.R, journal.clearance.delta
        self.cases = list(zip(loads, peaks, strict=True))

    def pressures(self, u: Term) -> list[Symbol]:
        angle = where(self.delta > 0, arccos(self.delta / (self.delta + u)), PI / 2)
        phi = Step("φ(u)", _("Half-angle of the worn arc"), angle, DEGREE, WEAR_IN)
        return [_worn_pressure(q, self.R, peak, phi) for q, peak in self.cases]

    @property
    def settles(self) -> Numbers:
        return SETTLED * self.delta.value

    @property
    def onsets(self) -> list[Numbers]:
        """The wear from which each case's pressure falls."""
        return [np.minimum(self._onset(*case), self.settles) for case in self.cases]

    @np.errstate(all="ignore")
    def _onset(self, q: Term, peak: Term) -> Numbers:
        width = q.value / (self.R.value * peak.value)
        phi = bisect(lambda phi: phi + np.sin(phi) * np.cos(phi) < width, ZERO, np.pi / 2)
        return self.delta.value * (1 / np.cos(phi) - 1)


def _worn_pressure(q: Term, R: Term, peak: Term, phi: Term) -> Step:
    bedded = q / (R * (phi + sin(phi) * cos(phi)))
    pressure = where(phi > 0, least(peak, bedded), peak)
    return Step("p(u)", _("Peak pressure in the worn bush"), pressure, MPA, WEAR_IN)
