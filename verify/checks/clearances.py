"""Advice on a carriage's play: where none is given, and where wear opens it."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import product
from math import isnan

import numpy as np

from verify.analysis import Analysis
from verify.analysis.stepwise.simulation import Simulation
from verify.analysis.stepwise.simulations import Simulations
from verify.analysis.stepwise.worn_pressure import worn_peaks
from verify.base import Text, _
from verify.checks.check import (
    OUT_OF_PLACE,
    STABILITY_CHECKS,
    Caution,
    Check,
    Condition,
    NotRun,
    not_asked,
)
from verify.checks.criteria import Criterion, any_missed
from verify.checks.pressure import limits_to_keep
from verify.checks.stepwise_basis import on_the_run
from verify.checks.wear_basis import as_asked
from verify.formula import Envelope, Numbers, Symbol
from verify.formula.units import MPA, UM
from verify.guides.solved import SolvedGuide
from verify.language import at_most
from verify.loads import LoadCase

STEPS = 20  # in which the play that a carriage can stand is sought


class PressureWorn(Check):
    id, title = "pressure_worn", _("Pressure with worn clearances")
    rests_on = STABILITY_CHECKS

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if analysis.runs:
            return PressureOnWornFaces(analysis, analysis.runs)
        if analysis.worn_open and analysis.design.life:
            return WithClearancesOpened(
                analysis, analysis.worn_open, analysis.design.life.allowable_wear
            )
        reason = _("The spec has no allowable wear, or no clearance.")
        return not_asked(reason) if analysis.on_ways else OUT_OF_PLACE

    @cached_property
    def limit(self) -> Callable[[LoadCase], Symbol]:
        return limits_to_keep(self.analysis)


class WithClearancesOpened(PressureWorn):
    met = _("With the allowable wear added to each clearance, the peak{where} is {value}.")
    missed = _(
        "With the allowable wear added to each clearance, the peak{where} is {value}, over the "
        "{limit} allowed."
    )

    worn: SolvedGuide
    allowed: Symbol

    @cached_property
    def when_worn(self) -> list[Criterion]:
        return [Criterion.on(x, x.pressure <= self.limit(x.load.case)) for x in self.worn.contacts]

    def advice(self) -> Iterator[Criterion | Caution]:
        yield from (standing := [x for x in self.when_worn if not isnan(x.value.value)])
        if len(standing) < len(self.when_worn):
            yield Caution(_("Once wear has increased its clearances, the carriage may tip or jam."))

    def conditions(self) -> Iterator[Condition]:
        yield Condition("adjusted", self._keep_adjusted, any_missed(self.when_worn))

    def _keep_adjusted(self) -> Text:
        # The first step is divided again, so that a narrow margin is not given as none.
        shares = np.union1d(np.linspace(0, 1, STEPS + 1), np.linspace(0, 1 / STEPS, 11))
        steps = Symbol("u", self.title, shares * self.allowed.value, UM)
        worn = self.analysis.guide.solve_worn(self.design, self.analysis.loads, steps) or self.worn
        within = (x.pressure <= self.limit(x.load.case) for x in worn.contacts)
        if (first := any_missed(map(Criterion, within)).argmax()) <= 1:
            return _("There is no margin for the gibs and keepers to wear. Lower the pressure.")
        return _(
            "The gibs and keepers must be adjusted before their clearance has grown by {wear}. "
            "Put that in the maintenance plan, or allow less wear.",
            wear=at_most(steps.value[first - 1], UM),
        )

    def values(self) -> dict[str, Envelope]:
        return {"pressure.worn": Envelope([each.pressure for each in self.worn.contacts])}


class PressureOnWornFaces(PressureWorn):
    met = _("On the faces as worn at the target, the peak{where} is {value}.")
    missed = _(
        "On the faces as worn at the target, the peak{where} is {value}, over the {limit} allowed."
    )
    is_costly = True

    runs: Simulations

    @cached_property
    def peaks(self) -> Numbers:
        def peaks(each: Simulation) -> Numbers:
            life = each.life(each.expected)  # wear past the allowance is another check's failure
            return worn_peaks(each, each.expected.at(min(each.target, life)))

        return self.runs.gather(peaks, len(self.analysis.loads.cases), len(self.solved.faces))

    @cached_property
    def when_worn(self) -> list[Criterion]:
        title = _("Peak pressure on the worn face")
        how = _(
            "Over every load set, on the faces as worn at the target, or at the end of their life."
        )
        return [
            Criterion(
                self.runs.result("p_w", title, self.peaks[..., n, m], MPA, how) <= self.limit(case),
                case.name,
                face.name,
            )
            for (n, case), (m, face) in product(
                enumerate(self.analysis.loads.cases), enumerate(self.solved.faces)
            )
        ]

    def advice(self) -> list[Criterion]:
        return [] if np.isnan(self.peaks).any() else self.when_worn

    def conditions(self) -> Iterator[Condition]:
        is_unfinished = np.isnan(self.peaks).any(axis=(-1, -2))
        yield on_the_run(self.runs, is_unfinished)
        yield Condition(
            "adjusted", self._refit_in_time, any_missed(self.when_worn) & ~is_unfinished
        )

    def _refit_in_time(self) -> Text:
        limits = np.array([[self.limit(case).value] for case in self.analysis.loads.cases])

        def first_over(each: Simulation) -> Numbers:
            return np.float64(
                each.expected.reaches(lambda x: (worn_peaks(each, x) / limits).max(), 1)
            )

        if not (distance := self.runs.gather(first_over)) > 0:
            return _("It is over that from the start. Regrind the bed, or fit the slider to it.")
        return _(
            "It reaches the limit after {run}. Adjust the gibs and refit the faces by then, and "
            "put that in the maintenance plan.",
            run=as_asked(self.runs.only.service, distance),
        )

    def values(self) -> dict[str, Envelope]:
        return {"pressure.worn": Envelope([each.value for each in self.when_worn])}


class ClearanceGiven(Check):
    id, title, key = "clearance", _("Clearance"), "guide"

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis) if analysis.guide.lacks_clearance else OUT_OF_PLACE

    def conditions(self) -> Iterator[Condition]:
        yield Condition(
            "zero",
            _(
                "No clearance is given for the gib or the keepers, so zero is assumed. This is "
                "optimistic, because play raises the peak pressure. Give the clearance."
            ),
        )
