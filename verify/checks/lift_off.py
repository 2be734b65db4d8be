"""Warns where one end of the slider leaves the base."""

from verify.analysis import Analysis
from verify.checks.findings import STANDING, Check, Criterion, Finding, judge
from verify.text import _


def assess(analysis: Analysis) -> Finding | None:
    cases = [
        Criterion.on(face, contact, contact.seating.seated)
        for face, contact in analysis.contacts()
        if contact.seating
    ]
    if not cases:
        return None
    met = _("The whole length stays in contact.")
    missed = _(
        "One end lifts{where}: the load acts {value} from the middle, beyond {limit}. "
        "The pressure allows for the shorter contact."
    )
    return judge(cases, met, missed, "warn")


CHECK = Check("lift_off", _("Lift-off"), assess, rests_on=STANDING, warns=True)
