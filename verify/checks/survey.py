"""What a survey found, and whether it covers the travel."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from verify.analysis import Analysis
from verify.analysis.survey import BedSurvey, SurveyedWay
from verify.base import Text, _
from verify.checks.check import Caution, Check, Figure, Note, NotRun, Remark, not_asked, not_given
from verify.formula import Numbers, worst_of
from verify.formula.units import MM
from verify.language import Amount

END_TOLERANCE = 1  # mm


def findings_of(survey: BedSurvey) -> Iterator[Text]:
    way = max(survey.ways, key=lambda each: round(each.figures()["minimum_zone"].value, 9))
    yield _(
        "The least straight way is “{way}”, by {zone} (minimum zone).",
        way=way.name,
        zone=way.figures()["minimum_zone"],
    )
    if twist := survey.worst_twist():
        yield _("“{first}” and “{second}” twist by {size} against each other.", **twist._asdict())
    yield from unknown_twist(survey)


def unknown_twist(survey: BedSurvey) -> Iterator[Text]:
    if len(survey.ways) > 1 and survey.with_own_lines:
        yield _(
            "No twist is known for {ways}, whose readings share no datum with another way.",
            ways=survey.with_own_lines,
        )


def _travel(analysis: Analysis) -> tuple[Numbers, Numbers]:
    """Return the ends of the part of the base that the slider runs on."""
    guide = analysis.guide
    base = guide.base_length.value if guide.base_length else 0
    start, end = (base / 2 + each.value for each in guide.travel)
    half = guide.overall_length.value / 2
    return np.maximum(start - half, 0), np.minimum(end + half, base)


def _falls_short(way: SurveyedWay, start: Numbers, end: Numbers) -> Numbers:
    return (way.profile.x[0] > start + END_TOLERANCE) | (way.profile.x[-1] < end - END_TOLERANCE)


def has_gaps(survey: BedSurvey, analysis: Analysis) -> Numbers:
    """Return whether any way's readings stop short of where the slider runs, for each variant."""
    masks = (_falls_short(way, *_travel(analysis)) for way in survey.ways)
    return reduce(np.logical_or, masks, np.False_)


def gaps_in(survey: BedSurvey, analysis: Analysis) -> Iterator[Text]:
    """Yield a sentence on each way whose readings stop short of where the slider runs."""
    start, end = _travel(analysis)
    for way in survey.ways:
        if _falls_short(way, start, end):
            first, last = way.profile.x[[0, -1]]
            ends = {"first": first, "last": last, "start": start, "end": end}
            yield _(
                "“{way}” was measured from {first} to {last}, and the slider runs from {start} to "
                "{end}. Beyond the readings, the nearest one is assumed. Measure the rest.",
                way=way.name,
                **{name: Amount(x, MM) for name, x in ends.items()},
            )


class SurveyedWays(Check):
    id, title, key = "survey", _("Straightness of the ways"), "survey"

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis) if analysis.design.survey else not_asked(not_given(cls.key))

    def advice(self) -> Iterator[Caution]:
        return map(Caution, gaps_in(self.analysis.survey, self.analysis))

    def notes(self) -> Iterator[Note]:
        yield Figure(worst_of([way.figures()["minimum_zone"] for way in self.analysis.survey.ways]))
        yield from map(Remark, findings_of(self.analysis.survey))
