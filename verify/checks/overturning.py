"""The load must bear down within the slider's length."""

from verify.analysis import Analysis
from verify.analysis.faces import known
from verify.checks.findings import Check, Criterion, Finding, judge, worst
from verify.text import Text, _


def criteria(analysis: Analysis) -> list[Criterion]:
    return [
        Criterion.on(face, contact, contact.seating.upright)
        for face, contact in analysis.contacts()
        if contact.seating
    ]


def assess(analysis: Analysis) -> Finding | None:
    if not (cases := criteria(analysis)):
        return None
    met = _("The load acts {value} from the middle{where}, within the {limit} to the end.")
    return judge(cases, met, _why(analysis, worst(cases)))


def _why(analysis: Analysis, governing: Criterion) -> Text:
    load = next(load for load in analysis.design.loads if load.label == governing.case)
    if analysis.design.guide.type == "cylindrical":
        return _(
            "The bush cocks onto its edges{where}, which this model cannot rate: the load's "
            "offset is {value}, and must be under {limit}. Use two bushes to a rod: "
            "give guide.spacing."
        )
    force = known(load.force)
    if force.value < 0:
        return _("The force of {force} is upward{where}, and lifts the slider off.", force=force)
    if force.value == 0:
        return _("The slider tips{where}: it has a moment, and no force to hold it down.")
    return _(
        "The slider tips{where}: the load acts {value} from the middle, and must be under "
        "{limit}, which it passes by {margin}."
    )


CHECK = Check("overturning", _("Overturning"), assess, criteria)
