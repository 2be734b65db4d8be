"""Gathers what the dossier's template shows."""

import base64
from typing import NamedTuple

from verify.calculation import Calculation
from verify.checks import CHECKS
from verify.dossier import charts
from verify.dossier.assessment import Assessment, Life
from verify.dossier.extract import Extract
from verify.dossier.facts import against_limits, stated
from verify.dossier.projection import points, projection
from verify.language import Style
from verify.report.content import Outcome
from verify.trail.entries import Entry, File


class Photograph(NamedTuple):
    entry: int
    file: File
    url: str


def content(extract: Extract, assessment: Assessment, style: Style) -> dict[str, object]:
    history = extract.history
    return {
        "asset": history.asset,
        "head": extract.head,
        "hashes": extract.hashes,
        "entries": {entry.number: entry for entry in history.entries},
        "stated": {e.number: stated(e.event.replacement or e.event) for e in history.entries},
        "corrections": history.corrections,
        "state": assessment.state,
        "current": assessment.current,
        "lives": assessment.lives,
        "chapters": [
            _chapter(life, assessment.entries_of(life), extract, style) for life in assessment.lives
        ],
    }


def _chapter(life: Life, entries: list[Entry], extract: Extract, style: Style) -> dict[str, object]:
    repair = life.outlook.repair
    files = [(entry.number, file) for entry in entries for file in entry.event.files]
    return {
        "life": life,
        "timeline": sorted(entries, key=lambda entry: entry.event.date),
        "surveys": [
            (event, chart)
            for event in repair.of_kind("survey")
            if (chart := charts.surveyed_profile(event.facts, style))
        ],
        "outcomes": _outcomes(repair.calculation) if repair.calculation else [],
        "applications": [
            (event, against_limits(event.facts, repair.calculation))
            for event in repair.of_kind("application")
        ],
        "wear_chart": charts.measured_wear(life.outlook, style),
        "points": points(life.outlook),
        "projection": projection(life.outlook),
        "photographs": [
            Photograph(number, file, _url(extract.pictures[file.sha256]))
            for number, file in files
            if file.sha256 in extract.pictures
        ],
        "files": [(number, file) for number, file in files if file.sha256 not in extract.pictures],
        "corrections": [entry for entry in entries if entry.event.supersedes],
    }


def _outcomes(calculation: Calculation) -> list[Outcome]:
    findings = calculation.findings.items()
    return [Outcome(id, CHECKS[id].title, finding, None) for id, finding in findings]


def _url(picture: bytes) -> str:
    return f"data:image/jpeg;base64,{base64.b64encode(picture).decode()}"
