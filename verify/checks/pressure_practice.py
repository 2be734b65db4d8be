"""Warns where the papers allow a pressure at speed that machine-tool practice does not."""

from collections.abc import Sequence
from dataclasses import dataclass

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Check, NotRun
from verify.checks.criteria import Criterion
from verify.checks.pressure import authors_limit
from verify.formula import Citation, constant
from verify.formula.units import MPA
from verify.guides.contacts import Contact
from verify.mechanics.flat import FAST

PRACTICE = constant(
    "[p]_E",
    _("Pressure that practice allows at cutting speeds {source}", source=Citation("E")),
    0.8,
    MPA,
)


@dataclass
class PressurePractice(Check):
    id, title = "pressure_practice", _("Pressure at speed, by practice")
    met = _("At speed, the peak of {value}{where} is within the {limit} of machine-tool practice.")
    missed = _(
        "At speed, the peak of {value}{where} is over the {limit} that machine-tool practice "
        "allows for iron on iron. Decide on a limit, and enter it as limits.pressure."
    )
    rests_on = STABILITY_CHECKS

    fast: Sequence[Contact]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        fast = [x for x in analysis.solved.contacts if (x.load.case.speed >= FAST).holds]
        return cls(analysis, fast) if fast and not authors_limit(analysis.design) else OUT_OF_PLACE

    def advice(self) -> list[Criterion]:
        return [Criterion.on(each, each.pressure <= PRACTICE) for each in self.fast]
