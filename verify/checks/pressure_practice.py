"""Warns where the papers allow a pressure at speed that machine-tool practice does not."""

from verify.analysis import Analysis
from verify.checks.findings import STANDING, Check, Criterion, Finding, judge
from verify.checks.pressure import authors_limit
from verify.formula import Symbol
from verify.formula.units import MPA
from verify.mechanics.flat import FAST
from verify.text import _

PRACTICE = Symbol("[p]_E", _("Pressure that practice allows at cutting speeds [E]"), 0.8, MPA)


def assess(analysis: Analysis) -> Finding | None:
    cases = [
        Criterion.on(face, contact, contact.pressure <= PRACTICE)
        for face, contact in analysis.contacts()
        if (contact.load.speed >= FAST).holds
    ]
    if not cases or authors_limit(analysis.design):
        return None
    met = _("At speed, the peak of {value}{where} is within the {limit} of machine-tool practice.")
    missed = _(
        "At speed, the peak of {value}{where} is over the {limit} that machine-tool practice "
        "allows iron on iron. Judge it, and record your limit as limits.pressure."
    )
    return judge(cases, met, missed, "warn")


CHECK = Check(
    "pressure_practice", _("Pressure at speed, by practice"), assess, rests_on=STANDING, warns=True
)
