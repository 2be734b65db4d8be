"""What a dossier shows of a survey: its ways, and what a bed's wear does at the tool."""

from typing import NamedTuple

from verify.analysis.survey import BedSurvey
from verify.analysis.tool_error import ToolError
from verify.base import Text
from verify.checks.survey import findings_of, gaps_in
from verify.checks.tool_remarks import remarks_on
from verify.engine import Calculation
from verify.formula import Evidence, Procedure
from verify.language import Style
from verify.pdf.plot import Chart
from verify.repairs.history import ValidEvent
from verify.repairs.surveyed_bed import doubts_about, error_on, verdict_on
from verify.repairs.surveys import ways_in
from verify.report.bed import bed_chart, surveyed_shapes


class ShownSurvey(NamedTuple):
    event: ValidEvent
    ways: BedSurvey
    chart: Chart
    sentences: list[Text]
    extremes: list[tuple[Procedure, Evidence]]


def shown_survey(
    event: ValidEvent, calculation: Calculation | None, style: Style
) -> ShownSurvey | None:
    analysis = calculation.analysis if calculation and event.facts.of == "bed" else None
    if not (ways := ways_in(event.facts, analysis.guide if analysis else None)).ways:
        return None
    outcome = error_on(ways, analysis) if event.facts.of == "bed" else None
    error = outcome if isinstance(outcome, ToolError) else None
    sentences = [*findings_of(ways), *([outcome] if isinstance(outcome, Text) else [])]
    if analysis and error:
        sentences += [verdict_on(error), *remarks_on(error), *gaps_in(ways, analysis)]
        sentences += doubts_about(error)
    chart = bed_chart(surveyed_shapes(ways), error, style)
    extremes = [(each, each.evidence()) for each in error.extremes] if error else []
    return ShownSurvey(event, ways, chart, sentences, extremes)
