"""Gathers what the report's template shows."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from verify.base import Text, _
from verify.checks import CHECKS, Finding
from verify.comparison.revisions import compare
from verify.engine import Calculation, StoredDesign, advice
from verify.formula import Term, symbols_under
from verify.formula.references import REFERENCES, cited_in
from verify.formula.units import MM, MPA, NEWTON, SECOND
from verify.language import PLAIN, Style
from verify.pdf.plot import Chart
from verify.reading.traversal import inputs_of
from verify.report.candidates import SideBySide, side_by_side
from verify.report.chart_rows import chart_rows
from verify.report.charts import LIFE_AGAINST_LOAD, charts_by_check
from verify.report.inputs import InputGroup, input_groups
from verify.report.views import views_of
from verify.report.working import Working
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
    sections = {section.id: number for number, section in enumerate(working.sections, 1)}
    outcomes = check_rows(calculation, sections)
    groups = input_groups(calculation.design, working.inputs | _inputs_of_candidates(calculation))
    candidates = side_by_side(calculation, style)
    charts = _charts_by_section(charts_by_check(calculation, style), sections, candidates)
    captions = [chart.caption for drawn in charts.values() for chart in drawn]
    warned = _with_status(outcomes, "warn")
    offers = [(x.text, x.is_conditional) for x in calculation.remedies]
    offers += ((x.text, x.is_conditional) for x in calculation.substitutes)
    return {
        "id": calculation.id,
        "design": calculation.design,
        "conclusion": calculation.conclusion,
        "outcomes": [
            outcome
            for outcome in outcomes
            if outcome.finding.status != "skipped" or outcome.finding.figure
        ],
        "basis": calculation.basis,
        "failures": _with_status(outcomes, "fail"),
        "conditions": [each for each in warned if each.finding.conditions],
        "warnings": [each for each in warned if not each.finding.conditions],
        "advice": advice(offers, calculation.passes),
        "omissions": _omissions(_with_status(outcomes, "skipped")),
        "case_labels": _case_labels(calculation),
        "views": views_of(calculation, style),
        "survey": calculation.analysis.survey,
        "input_groups": groups,
        "coherent_units": [style.unit(unit).label for unit in (NEWTON, MM, MPA, SECOND)],
        "sections": working.sections,
        "chart_rows": chart_rows(charts),
        "candidates": candidates,
        "effects": calculation.sensitivity,
        "names": names_of(calculation.design),
        "most_effects": MOST_EFFECTS,
        "margins": [margin.text for margin in calculation.wear_margins],
        "assumptions": _distinct(text for method in working.methods for text in method.assumes),
        "errata": _distinct(text for method in working.methods for text in method.errata),
        "references": _references(working, groups, [*calculation.basis, *captions]),
        "spec_hash": calculation.spec_hash,
        "revision": previous and compare(previous, StoredDesign.of(calculation)),
    }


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


def _omissions(skipped: list[CheckRow]) -> list[Omission]:
    by_reason = groupby(skipped, key=lambda outcome: outcome.finding.text)
    return [Omission([outcome.title for outcome in group], reason) for reason, group in by_reason]


def _distinct(texts: Iterable[Text]) -> list[Text]:
    return list({PLAIN.say(text): text for text in texts}.values())


def _references(working: Working, groups: list[InputGroup], basis: list[Text]) -> dict[str, str]:
    """Return the references that a formula, a library value or a sentence cites."""
    cited = {method.source for method in working.methods}
    cited |= {given.source for group in groups for given in group.inputs}
    sentences = [line.named.title for line in working.lines.values()]
    sentences += [text for method in working.methods for text in (*method.assumes, *method.errata)]
    cited |= {*cited_in([sentences, basis])}
    return {key: reference for key, reference in REFERENCES.items() if key in cited}
