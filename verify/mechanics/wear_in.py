"""A bush that beds in: as it wears its contact widens, and its peak pressure falls."""

from collections.abc import Sequence

import numpy as np

from verify.formula import PI, Method, Numbers, Step, Symbol, Term, arccos, cos, least, sin, where
from verify.formula.terms import ZERO
from verify.formula.units import DEGREE, MPA
from verify.mechanics.hertz import Arc
from verify.mechanics.numerics import bisect
from verify.text import _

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
    """`arcs` are those of the new bush in each load case, all at one clearance."""

    def __init__(self, arcs: Sequence[Arc]) -> None:
        self.arcs = arcs
        self.delta = arcs[0].journal.clearance.delta

    def pressures(self, u: Term) -> list[Symbol]:
        angle = where(self.delta > 0, arccos(self.delta / (self.delta + u)), PI / 2)
        phi = Step("φ(u)", _("Half-angle of the worn arc"), angle, DEGREE, WEAR_IN)
        return [_worn_pressure(arc, phi) for arc in self.arcs]

    @property
    def settles(self) -> Numbers:
        return SETTLED * self.delta.value

    @property
    def onsets(self) -> list[Numbers]:
        """The wear from which each case's pressure falls."""
        return [np.minimum(self._onset(arc), self.settles) for arc in self.arcs]

    @np.errstate(all="ignore")
    def _onset(self, arc: Arc) -> Numbers:
        width = arc.journal.q.value / (arc.journal.R.value * arc.peak.value)
        phi = bisect(lambda phi: phi + np.sin(phi) * np.cos(phi) < width, ZERO, np.pi / 2)
        return self.delta.value * (1 / np.cos(phi) - 1)


def _worn_pressure(arc: Arc, phi: Term) -> Step:
    bedded = arc.journal.q / (arc.journal.R * (phi + sin(phi) * cos(phi)))
    pressure = where(phi > 0, least(arc.peak, bedded), arc.peak)
    return Step("p(u)", _("Peak pressure in the worn bush"), pressure, MPA, WEAR_IN)
