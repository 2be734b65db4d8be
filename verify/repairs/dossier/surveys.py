"""What a dossier shows of a survey: its ways, and what a bed's wear does at the tool."""

from typing import NamedTuple

from verify.analysis import Analysis
from verify.analysis.survey import BedSurvey
from verify.analysis.tool_error import ToolError
from verify.base import Text, _
from verify.checks.accuracy import UNGUIDED, AccuracyOfTheBed, doubts_on, remarks_on
from verify.checks.check import Criterion
from verify.checks.survey import findings_of, gaps_in
from verify.engine import Calculation
from verify.formula import Evidence, Procedure
from verify.language import Style
from verify.pdf.plot import Chart
from verify.repairs.history import ValidEvent
from verify.repairs.surveys import ways_in
from verify.report.bed import bed_chart, surveyed_shapes

NO_DESIGN = _("The error at the tool needs a design with an accuracy section and a base_length.")


class ShownSurvey(NamedTuple):
    event: ValidEvent
    ways: BedSurvey
    chart: Chart
    sentences: list[Text]
    extremes: list[tuple[Procedure, Evidence]]


def shown_survey(
    event: ValidEvent, calculation: Calculation | None, style: Style
) -> ShownSurvey | None:
    if not (ways := ways_in(event.facts)).ways:
        return None
    analysis = calculation.analysis if calculation and event.facts.of == "bed" else None
    objection = _objection(ways, analysis) if event.facts.of == "bed" else None
    error = ToolError(analysis, ways) if analysis and not objection else None
    twist = ways.worst_twist(error.guide.are_parallel) if error else ways.worst_twist()
    sentences = [*findings_of(ways, twist), *filter(None, [objection])]
    if analysis and error:
        sentences += [_verdict(error), *remarks_on(error, analysis), *gaps_in(ways, analysis)]
        sentences += doubts_on(error, analysis)
    chart = bed_chart(surveyed_shapes(ways), error, style)
    extremes = [(each, each.evidence()) for each in error.extremes] if error else []
    return ShownSurvey(event, ways, chart, sentences, extremes)


def _objection(survey: BedSurvey, analysis: Analysis | None) -> Text | None:
    """Why the tool's path cannot be worked out from it."""
    accuracy = analysis.design.accuracy if analysis else None
    if not (analysis and accuracy and accuracy.allowable_error and analysis.guide.base_length):
        return NO_DESIGN
    if strange := [way.name for way in survey.ways if not analysis.guide.way_named(way.name)]:
        return _(
            "The error at the tool is not worked out, because the design has no face named "
            "{names}. Its ways are {ways}.",
            names=strange,
            ways=list(analysis.guide.ways()),
        )
    return None if ToolError(analysis, survey).guiding else UNGUIDED


def _verdict(found: ToolError) -> Text:
    assert found.accuracy.allowable_error
    criterion = Criterion(found.error <= found.accuracy.allowable_error)
    sentence = AccuracyOfTheBed.met if criterion.holds else AccuracyOfTheBed.missed
    return Text(sentence.template, criterion.words())
