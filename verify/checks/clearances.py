"""Advice on a carriage's play: where none is given, and where wear opens it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from math import isnan

import numpy as np

from verify.analysis import Analysis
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
from verify.formula import Envelope, Symbol
from verify.formula.units import UM
from verify.guides.solved import SolvedGuide
from verify.language import at_most
from verify.loads import LoadCase

STEPS = 20  # in which the play that a carriage can stand is sought


@dataclass
class PressureWorn(Check):
    id, title = "pressure_worn", _("Pressure with worn clearances")
    met = _("With the allowable wear added to each clearance, the peak{where} is {value}.")
    missed = _(
        "With the allowable wear added to each clearance, the peak{where} is {value}, over the "
        "{limit} allowed."
    )
    rests_on = STABILITY_CHECKS

    worn: SolvedGuide
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if analysis.worn_open and analysis.design.life:
            return cls(analysis, analysis.worn_open, analysis.design.life.allowable_wear)
        reason = _("The spec has no allowable wear, or no clearance.")
        return not_asked(reason) if analysis.on_ways else OUT_OF_PLACE

    @cached_property
    def limit(self) -> Callable[[LoadCase], Symbol]:
        return limits_to_keep(self.analysis)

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
        first = any_missed(map(Criterion, within)).argmax()
        return _(
            "The gibs and keepers must be adjusted before their clearance has grown by {wear}. "
            "Put that in the maintenance plan, or allow less wear.",
            wear=at_most(steps.value[max(first - 1, 0)], UM),
        )

    def values(self) -> dict[str, Envelope]:
        return {"pressure.worn": Envelope([each.pressure for each in self.worn.contacts])}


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
