"""The error at the tool on the simulated faces."""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from verify.analysis.stepwise.members import AT_BEST
from verify.analysis.stepwise.simulation import BASE, MEMBERS, Simulation
from verify.analysis.stepwise.simulations import Simulations
from verify.analysis.wear import HOLD_POINT
from verify.base import _, known
from verify.formula import Numbers, Row, Symbol
from verify.formula.units import MM, UM
from verify.stepwise.run import Worn


class RateForAccuracy(NamedTuple):
    members: Sequence[int]
    rate: float  # of each of them; NaN if a run was not finished
    hold: float  # the error at that rate, after a tenth of the target


class WornTool:
    """Only the members whose laws are known wear. `needed` covers the others."""

    def __init__(self, runs: Simulations, directions: Sequence[str], allowed: Symbol) -> None:
        self.runs, self.directions, self.allowed = runs, directions, allowed

    def error_of(self, simulation: Simulation, worn: Worn) -> float:
        return max(simulation.seating.error(worn, each) for each in self.directions)

    @cached_property
    def direction(self) -> str:
        """The direction in which the error is greatest, in one design."""
        simulation = self.runs.only
        worn = simulation.cautious.at(simulation.target)
        return max(self.directions, key=partial(simulation.seating.error, worn))

    @cached_property
    def error(self) -> Symbol:
        def table() -> list[Row]:
            only = self.runs.only
            s, e = only.seating.path(only.cautious.at(only.target), self.direction)
            places = sorted({0, int(e.argmin()), len(s) // 2, int(e.argmax()), len(s) - 1})
            cells = (("s", s, MM), ("e", e, UM))
            return [Row(None, [Symbol(x, title, y[n], u) for x, y, u in cells]) for n in places]

        title, at = _("Error at the tool"), known(self.runs.design.accuracy).at
        errors = self.runs.gather(lambda x: np.float64(self.error_of(x, x.cautious.at(x.target))))
        how = _(
            "The range of the tool's place e over the slider's positions s, at rest on the faces "
            "as they are worn at the target. A free carriage lies against the face with no gib."
        )
        return self.runs.result("Δ", title, errors, UM, how, at, table)

    @cached_property
    def least(self) -> Symbol:
        """The error at the hopeful end. It is zero where a run was not finished."""

        def least(each: Simulation) -> Numbers:
            allowed = known(known(each.design.accuracy).allowable_error).value
            error = each.at_best(
                lambda x: self.error_of(each, x.at(each.target)), lambda e: e <= allowed
            )
            return np.float64(error)

        errors = np.nan_to_num(self.runs.gather(least) + 0 * self.error.value)
        return self.runs.result("Δ_h", _("Error at the hopeful end"), errors, UM, AT_BEST)

    @property
    def unknown(self) -> list[int]:
        """The members that may wear, but have no law. A base always may."""
        only = self.runs.only
        return [n for n in MEMBERS if not only.laws[n] and (n == BASE or n in only.unknown)]

    def needed(self) -> RateForAccuracy:
        """Return the rate under which the error holds: of the unknown members, or else of both."""
        only, unknown = self.runs.only, self.unknown
        members = unknown or [n for n in MEMBERS if only.laws[n]]
        measure, without = partial(self.error_of, only), self.error.value if unknown else 0

        def figures(each: Simulation) -> Numbers:
            rate, history = each.rate_for(members, measure, self.allowed.value, without)
            hold = measure(history.at(HOLD_POINT * each.target)) if rate else self.allowed.value
            return np.array([rate, min(hold, self.allowed.value)])

        return RateForAccuracy(members, *self.runs.gather(figures, 2))
