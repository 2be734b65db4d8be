"""Warns where the papers allow a pressure at speed that machine-tool practice does not."""

from collections.abc import Iterator

from verify.base import _
from verify.checks.check import STABILITY_CHECKS, Check, Criterion
from verify.checks.pressure import authors_limit
from verify.formula import Citation, constant
from verify.formula.units import MPA
from verify.mechanics.flat import FAST

PRACTICE = constant(
    "[p]_E",
    _("Pressure that practice allows at cutting speeds {source}", source=Citation("E")),
    0.8,
    MPA,
)


class PressurePractice(Check):
    id, title = "pressure_practice", _("Pressure at speed, by practice")
    met = _("At speed, the peak of {value}{where} is within the {limit} of machine-tool practice.")
    missed = _(
        "At speed, the peak of {value}{where} is over the {limit} that machine-tool practice "
        "allows for iron on iron. Decide on a limit, and enter it as limits.pressure."
    )
    rests_on = STABILITY_CHECKS

    def advice(self) -> Iterator[Criterion]:
        for face, contact in self.analysis.contacts():
            if (contact.load.case.speed >= FAST).holds and not authors_limit(self.design.limits):
                yield Criterion.on(face, contact, contact.pressure <= PRACTICE)
