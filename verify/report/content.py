"""Gathers what the report's template shows."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from verify.calculation import Calculation
from verify.checks import CHECKS
from verify.checks.findings import Finding
from verify.comparison.as_report import sheet
from verify.comparison.whole import compare, spec_hash
from verify.formula.units import MM, MPA, NEWTON, SECOND
from verify.language import PLAIN
from verify.references import REFERENCES
from verify.report.candidates import candidate_inputs, side_by_side
from verify.report.charts import charts_by_check
from verify.report.edition import Edition
from verify.report.inputs import Group, input_groups, section_of
from verify.report.margins import margin_sentences
from verify.report.working import Working
from verify.sizing.remedies import advice, remedies
from verify.sizing.sensitivity import effects
from verify.stored import Stored
from verify.text import Text, _

LONGEST_LABEL = 24
MOST_EFFECTS = 6


class Outcome(NamedTuple):
    id: str
    title: Text
    finding: Finding
    section: int | None  # of its working


class Omission(NamedTuple):
    titles: list[Text]
    reason: Text


def content(calculation: Calculation, edition: Edition) -> dict[str, object]:
    style = edition.style
    working = Working(calculation, style)
    sections = {section.id: number for number, section in enumerate(working.sections, 1)}
    outcomes = [
        Outcome(id, CHECKS[id].title, finding, sections.get(id))
        for id, finding in calculation.findings.items()
    ]
    groups = input_groups(calculation.design, working.inputs) + candidate_inputs(calculation.design)
    return {
        "id": calculation.id,
        "design": calculation.design,
        "passes": calculation.passes,
        "outcomes": [outcome for outcome in outcomes if outcome.finding.status != "skipped"],
        "failures": _with_status(outcomes, "fail"),
        "advice": advice([remedy.text for remedy in remedies(calculation)]),
        "warnings": _with_status(outcomes, "warn"),
        "omissions": _omissions(_with_status(outcomes, "skipped")),
        "case_labels": _case_labels(calculation),
        "section": section_of(calculation, style),
        "input_groups": groups,
        "coherent_units": [style.unit(unit).label for unit in (NEWTON, MM, MPA, SECOND)],
        "sections": working.sections,
        "charts": charts_by_check(calculation, style),
        "candidates": side_by_side(calculation, style),
        "effects": effects(calculation),
        "most_effects": MOST_EFFECTS,
        "margins": margin_sentences(calculation),
        "assumptions": _distinct(text for method in working.methods for text in method.assumes),
        "errata": _distinct(text for method in working.methods for text in method.errata),
        "references": _references(working, groups),
        "spec_hash": spec_hash(calculation),
        "revision": _revision(calculation, edition.previous),
    }


def _revision(calculation: Calculation, previous: Stored | None) -> dict[str, object] | None:
    return sheet(compare(previous, Stored.of(calculation))) if previous else None


def _case_labels(calculation: Calculation) -> dict[str, Text | str]:
    """In tables, a long name gives way to its number in the list of load cases."""
    return {
        load.label: load.label if len(load.label) <= LONGEST_LABEL else _("No. {n}", n=number)
        for number, load in enumerate(calculation.design.loads, 1)
    }


def _with_status(outcomes: list[Outcome], status: str) -> list[Outcome]:
    return [outcome for outcome in outcomes if outcome.finding.status == status]


def _omissions(skipped: list[Outcome]) -> list[Omission]:
    by_reason = groupby(skipped, key=lambda outcome: outcome.finding.text)
    return [Omission([outcome.title for outcome in group], reason) for reason, group in by_reason]


def _distinct(texts: Iterable[Text]) -> list[Text]:
    return list({PLAIN.say(text): text for text in texts}.values())


def _references(working: Working, groups: list[Group]) -> dict[str, str]:
    """Those that a formula, a library value or a sentence cites."""
    cited = {method.source for method in working.methods}
    cited |= {given.source for group in groups for given in group.inputs}
    sentences = [line.named.title for line in working.lines.values()]
    sentences += [text for method in working.methods for text in (*method.assumes, *method.errata)]
    cited |= {key for text in sentences for key in re.findall(r"\[([A-Z])\]", text.template)}
    return {key: reference for key, reference in REFERENCES.items() if key in cited}
