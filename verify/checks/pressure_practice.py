"""Warns where the papers allow a pressure at speed that machine-tool practice does not."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Check, Condition, NotRun
from verify.checks.criteria import Criterion
from verify.checks.pressure import authors_limit, bearing_material
from verify.formula import Citation, constant, worst_of
from verify.formula.units import MPA
from verify.guides.contacts import Contact
from verify.mechanics.flat import FAST, SLOW_LIMIT
from verify.spec.labels import key_name

PRACTICE = constant(
    "[p]_E",
    _("Pressure that practice allows at cutting speeds {source}", source=Citation("E")),
    0.8,
    MPA,
)
OIL_FILM = "oil_film"


class PressurePractice(Check):
    id, title = "pressure_practice", _("Pressure at speed, by practice")
    met = _("At speed, the peak of {value}{where} is within the {limit} of machine-tool practice.")
    missed = _(
        "At speed, the peak of {value}{where} is over the {limit} that machine-tool practice "
        "allows for iron on iron. Decide on a limit, and enter it as {pressure}.",
        pressure=key_name("limits.pressure"),
    )
    rests_on = STABILITY_CHECKS

    fast: Sequence[Contact]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        fast = [x for x in analysis.solved.contacts if (x.load.case.speed >= FAST).holds.any()]
        return cls(analysis, fast) if fast and not authors_limit(analysis.design) else OUT_OF_PLACE

    def advice(self) -> list[Criterion]:
        return [Criterion.on(each, each.pressure <= PRACTICE) for each in self.fast]

    def conditions(self) -> Iterator[Condition]:
        """Yield a condition where a case passes `pressure` only by the rule for high speed."""
        masks = (
            (x.load.case.speed >= FAST).holds & (x.pressure > SLOW_LIMIT).holds
            for x in self.fast
            if not x.load.case.reverses
        )
        yield Condition(OIL_FILM, self._only_at_speed, reduce(np.logical_or, masks, np.False_))

    def _only_at_speed(self) -> Text:
        gaps = {"peak": worst_of([each.pressure for each in self.fast]), "slow": SLOW_LIMIT}
        if material := bearing_material(self.design):
            return _(
                "Have the supplier of “{material}” confirm {peak} at this speed, and from rest.",
                material=material.label,
                peak=gaps["peak"],
            )
        return _(
            "It passes only if the {peak} is carried on an oil film, at {speed} or more. Confirm "
            "that the slide never starts, stops or reverses under more than {slow}.",
            speed=FAST,
            **gaps,
        )
