"""The simulations of a design's variants, one by one, and their figures as arrays."""

from collections.abc import Callable, Sequence
from functools import cached_property, reduce

import numpy as np

from verify.analysis.stepwise.simulation import Simulation
from verify.analysis.survey import BedSurvey
from verify.base import Text, _
from verify.formula import Evidence, Method, Numbers, Procedure, Row, Term
from verify.formula.units import Unit
from verify.guides.solved import SolvedGuide
from verify.guides.ways import WayCarriage
from verify.reading.traversal import is_valid
from verify.spec.design import Design
from verify.spec.machine import shape_of, variant_of
from verify.stepwise.contact import NoEquilibrium
from verify.stepwise.run import Unfinished

STEPWISE = Method(
    assumes=(
        _(
            "The slider and the base are worn step by step, each at its local pressure, and the "
            "carriage is balanced again on the worn faces at every step. Dirt and loss of oil are "
            "not modelled, and the gibs are never adjusted."
        ),
        _(
            "Each load case is spread evenly over its travel. Its acceleration acts only where it "
            "occurs, toward the middle of that travel."
        ),
    )
)


def _ways_of(design: Design) -> WayCarriage:
    assert isinstance(design.guide, WayCarriage)  # as the reader's rules ensure
    return design.guide


class Simulations:
    """A figure is NaN for a variant that is invalid, has no equilibrium, or was not finished."""

    def __init__(self, design: Design, solved: SolvedGuide, survey: BedSurvey) -> None:
        self.design, self.guide, self.solved, self.survey = design, _ways_of(design), solved, survey
        self.shape = shape_of(design)
        self.fault: Unfinished | None = None  # the last, if a run was not finished

    @cached_property
    def each(self) -> dict[tuple[int, ...], Simulation]:
        stands = (~x.solved.outcome.any(axis=0) for x in self.solved.equilibria)
        is_sound = reduce(np.logical_and, stands, is_valid(self.design))
        is_sound = np.broadcast_to(is_sound, self.shape)
        return {at: self._of_variant(at) for at in np.ndindex(self.shape) if is_sound[at]}

    def _of_variant(self, at: tuple[int, ...]) -> Simulation:
        design = variant_of(self.design, at)
        return Simulation(design, _ways_of(design), self.survey)

    @property
    def only(self) -> Simulation:
        """The simulation of a single design."""
        return self.each[()]

    @np.errstate(all="ignore")
    def gather(self, figure: Callable[[Simulation], Numbers], *more_axes: int) -> Numbers:
        values: Numbers = np.full((*self.shape, *more_axes), np.nan)
        for at, simulation in self.each.items():
            try:
                values[at] = figure(simulation)
            except Unfinished as fault:
                self.fault = fault
            except NoEquilibrium:
                self.fault = Unfinished(simulation.target, is_too_long=False)
        return values

    def result(
        self,
        name: str,
        title: Text,
        value: Numbers,
        unit: Unit,
        how: Text,
        rests_on: Sequence[Term] = (),
        table: Callable[[], Sequence[Row]] = tuple,
    ) -> Procedure:
        """Return a gathered figure, with its working."""

        def evidence() -> Evidence:
            return Evidence("", how, rests_on, () if np.isnan(value) else table())

        return Procedure(name, title, value, unit, STEPWISE, evidence)
