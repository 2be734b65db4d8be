"""Judges a recorded survey of the bed against the accuracy that a design allows."""

from collections.abc import Iterator
from itertools import takewhile

from verify.analysis import Analysis
from verify.analysis.survey import BedSurvey
from verify.analysis.tool_error import ToolError, worst_error
from verify.base import Text, _, joined, known
from verify.checks.accuracy import UNGUIDED, AccuracyOfTheBed
from verify.checks.criteria import Criterion
from verify.checks.survey import gaps_in
from verify.checks.tool_remarks import doubts_on
from verify.repairs.history import Repair, ValidEvent
from verify.repairs.review import RepairFinding
from verify.repairs.surveys import ways_in
from verify.spec.labels import key_name

NO_DESIGN = _(
    "The error at the tool needs a design with {limit} and {base}.",
    limit=key_name("accuracy.allowable_error"),
    base=key_name("guide.base_length"),
)


def error_on(survey: BedSurvey, analysis: Analysis | None) -> ToolError | Text:
    """Return the error at the tool on the surveyed bed, or else why it cannot be worked out."""
    if not (
        analysis and analysis.tools and _limits_the_error(analysis) and analysis.guide.base_length
    ):
        return NO_DESIGN
    if strange := [way.name for way in survey.ways if not analysis.guide.way_named(way.name)]:
        return _(
            "The error at the tool is not calculated, because the design has no face named "
            "{names}. Its ways are {ways}.",
            names=strange,
            ways=list(analysis.guide.ways()),
        )
    return worst_error(analysis, (), survey) or UNGUIDED


def verdict_on(movement: ToolError) -> Text:
    criterion = _criterion(movement)
    sentence = AccuracyOfTheBed.met if criterion.holds else AccuracyOfTheBed.missed
    return Text(sentence.template, criterion.words())


def doubts_about(movement: ToolError) -> list[Text]:
    return [each.text for each in doubts_on(movement) if each.arises]


def bed_findings(repair: Repair) -> Iterator[RepairFinding]:
    """Yield findings on bed surveys since the repair, judged by its design or else the next one."""
    if not (events := _surveys_in_service(repair)):
        if reground := [x for x in repair.since_application if x.facts.kind == "regrind"]:
            text = _("The bed has not been surveyed since it was reground.")
            yield RepairFinding("warn", "bed-not-judged", text, reground[-1].number)
        return
    designs = (each.calculation for each in (repair, repair.following) if each)
    analysis = next((x.analysis for x in designs if x and _limits_the_error(x.analysis)), None)
    if not analysis:
        return
    resurveyed = set[str]()  # a later survey, as after regrinding, replaces one of the same faces
    for event in reversed(events):
        survey = ways_in(event.facts, analysis.guide)
        if isinstance(movement := error_on(survey, analysis), Text):
            yield RepairFinding("warn", "bed-not-judged", movement, event.number)
            continue
        if (faces := _faces_in(survey, analysis)) <= resurveyed:
            continue
        if not _criterion(movement).holds:
            yield RepairFinding("fail", "bed-inaccurate", verdict_on(movement), event.number)
        elif doubts := doubts_about(movement):
            text = joined(verdict_on(movement), *doubts)
            yield RepairFinding("warn", "bed-in-doubt", text, event.number)
        if not any(gaps_in(survey, analysis)):
            resurveyed |= faces


def _limits_the_error(analysis: Analysis) -> bool:
    return bool(analysis.design.accuracy and analysis.design.accuracy.allowable_error)


def _criterion(movement: ToolError) -> Criterion:
    return Criterion(movement.error <= known(movement.accuracy.allowable_error))


def _faces_in(survey: BedSurvey, analysis: Analysis) -> set[str]:
    return {face for way in survey.ways for face in analysis.guide.way_named(way.name)}


def _surveys_in_service(repair: Repair) -> list[ValidEvent]:
    """Return the bed surveys since the application and any regrind. Others show an earlier bed."""
    events = repair.since_application
    since = list(takewhile(lambda each: each.facts.kind != "regrind", reversed(events)))
    return [x for x in reversed(since) if (x.facts.kind, x.facts.of) == ("survey", "bed")]
