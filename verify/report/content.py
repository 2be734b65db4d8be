"""Gathers what the report's template shows."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from verify.analysis.survey import BedSurvey
from verify.base import Text, _
from verify.checks import CHECKS, Finding
from verify.comparison.revisions import compare
from verify.engine import AnyCalculation, Calculation, StoredDesign, advice
from verify.formula import Method, Term, symbols_under
from verify.formula.references import REFERENCES, cited_in
from verify.formula.units import IN_POUNDS, MM, MPA, NEWTON, SECOND
from verify.language import PLAIN, Style
from verify.pdf.plot import Chart
from verify.reading.traversal import inputs_of
from verify.report.candidates import SideBySide, side_by_side
from verify.report.chart_rows import NumberedChart, chart_rows
from verify.report.charts import LIFE_AGAINST_LOAD, charts_by_check
from verify.report.inputs import InputGroup, input_groups
from verify.report.views import Views, views_of
from verify.report.working import Working, WorkingSection
from verify.spec.design import Design
from verify.spec.naming import names_of

LONGEST_LABEL = 24
MOST_EFFECTS = 6


class CheckRow(NamedTuple):
    id: str
    title: Text
    finding: Finding
    section: int | None  # of its working


class Omission(NamedTuple):
    titles: list[Text]
    reason: Text


def content(
    calculation: Calculation, style: Style, previous: StoredDesign | None
) -> dict[str, object]:
    working = Working(calculation, style)
    candidates = side_by_side(calculation, style)
    groups = input_groups(calculation.design, working.inputs | _inputs_of_candidates(calculation))
    guide = guide_content(calculation, working, candidates)
    offers = [(x.text, x.is_conditional) for x in calculation.remedies]
    offers += ((x.text, x.is_conditional) for x in calculation.substitutes)
    return {
        **guide._asdict(),
        **common_content(calculation, [working], groups, guide.captions, previous),
        **by_outcome(check_rows(calculation, {})),
        "advice": advice(offers, calculation.passes),
        "input_groups": groups,
        "candidates": candidates,
        "effects": calculation.sensitivity,
        "names": names_of(calculation.design),
        "most_effects": MOST_EFFECTS,
        "margins": [margin.text for margin in calculation.wear_margins],
    }


class GuideContent(NamedTuple):
    """What is shown of one guide, alone or as an axis."""

    chapter: int  # of its working
    design: Design
    conclusion: str
    outcomes: list[CheckRow]
    omissions: list[Omission]
    case_labels: dict[str, Text | str]
    views: Views | None
    survey: BedSurvey
    sections: list[WorkingSection]
    chart_rows: dict[int, list[list[NumberedChart]]]

    @property
    def captions(self) -> list[Text]:
        return [x.chart.caption for rows in self.chart_rows.values() for row in rows for x in row]


def guide_content(
    calculation: Calculation, working: Working, candidates: SideBySide | None = None
) -> GuideContent:
    style, sections = working.style, numbers_of(working)
    outcomes = check_rows(calculation, sections)
    return GuideContent(
        working.chapter,
        calculation.design,
        calculation.conclusion,
        [x for x in outcomes if x.finding.status != "skipped" or x.finding.figure],
        omissions_in(outcomes),
        _case_labels(calculation),
        views_of(calculation, style),
        calculation.analysis.survey,
        working.sections,
        chart_rows(_charts_by_section(charts_by_check(calculation, style), sections, candidates)),
    )


def common_content(
    calculation: AnyCalculation,
    workings: Sequence[Working],
    groups: list[InputGroup],
    captions: list[Text],
    previous: StoredDesign | None,
) -> dict[str, object]:
    """Return what any report has once, whether it is of a guide or of a machine."""
    methods, style = [x for each in workings for x in each.methods], workings[0].style
    titles = [line.named.title for each in workings for line in each.lines.values()]
    return {
        "id": calculation.id,
        "design": calculation.design,
        "conclusion": calculation.conclusion,
        "basis": calculation.basis,
        "coherent_units": [style.unit(unit).label for unit in (NEWTON, MM, MPA, SECOND)],
        "has_pounds": style.units == "us"
        and any(x.unit.dimension in IN_POUNDS for each in groups for x in each.inputs),
        "assumptions": _distinct(text for method in methods for text in method.assumes),
        "errata": _distinct(text for method in methods for text in method.errata),
        "references": _references(methods, groups, [*titles, *calculation.basis, *captions]),
        "spec_hash": calculation.spec_hash,
        "revision": previous and compare(previous, StoredDesign.of(calculation)),
    }


def by_outcome(rows: list[CheckRow]) -> dict[str, list[CheckRow]]:
    warned = _with_status(rows, "warn")
    return {
        "failures": _with_status(rows, "fail"),
        "conditions": [each for each in warned if each.finding.conditions],
        "warnings": [each for each in warned if not each.finding.conditions],
    }


def numbers_of(working: Working) -> dict[str, int]:
    """Return the number of each check's section, by its id."""
    return {section.id: number for number, section in enumerate(working.sections, 1)}


def check_rows(calculation: Calculation, sections: dict[str, int]) -> list[CheckRow]:
    findings = calculation.findings.items()
    return [CheckRow(id, CHECKS[id].title, each, sections.get(id)) for id, each in findings]


def _inputs_of_candidates(calculation: Calculation) -> set[Term]:
    """Return those of the candidates' own inputs that their results or criteria depend on."""
    used: set[Term] = set()
    for other in calculation.alternatives:
        criteria = [each for finding in other.findings.values() for each in finding.criteria]
        ends = [*other.values.values(), *(x for c in criteria for x in (c.value, c.limit))]
        own = inputs_of((other.design.friction, other.design.coating))
        used |= set(own) & set(symbols_under(ends))
    return used


def _charts_by_section(
    charts: dict[str, list[Chart]], sections: dict[str, int], candidates: SideBySide | None
) -> dict[int, list[Chart]]:
    by_section = {sections[id]: drawn for id, drawn in charts.items() if id in sections}
    if candidates and candidates.chart:
        by_section[len(sections) + 1] = [candidates.chart]
        if "wear_life" in sections:  # the candidates' chart has this design's life against load
            by_section[sections["wear_life"]] = [
                x for x in charts.get("wear_life", []) if x.caption is not LIFE_AGAINST_LOAD
            ]
    return by_section


def _case_labels(calculation: Calculation) -> dict[str, Text | str]:
    """Return how tables name each load case: by its number, if its name is long."""
    return {
        case.name: case.name if len(case.name) <= LONGEST_LABEL else _("No. {n}", n=number)
        for number, case in enumerate(calculation.analysis.loads.cases, 1)
    }


def _with_status(outcomes: list[CheckRow], status: str) -> list[CheckRow]:
    return [outcome for outcome in outcomes if outcome.finding.status == status]


def omissions_in(outcomes: list[CheckRow]) -> list[Omission]:
    """Return the checks that were skipped, together where they share a reason."""
    by_reason: dict[str, Omission] = {}
    for each in _with_status(outcomes, "skipped"):
        reason = each.finding.text
        by_reason.setdefault(PLAIN.say(reason), Omission([], reason)).titles.append(each.title)
    return list(by_reason.values())


def _distinct(texts: Iterable[Text]) -> list[Text]:
    return list({PLAIN.say(text): text for text in texts}.values())


def _references(
    methods: list[Method], groups: list[InputGroup], said: list[Text]
) -> dict[str, str]:
    """Return the references that a formula, a library value or a sentence cites."""
    cited = {method.source for method in methods}
    cited |= {given.source for group in groups for given in group.inputs}
    sentences = [text for method in methods for text in (*method.assumes, *method.errata)]
    cited |= {*cited_in([sentences, said])}
    return {key: reference for key, reference in REFERENCES.items() if key in cited}
