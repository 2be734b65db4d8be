"""Gathers what the dossier's template shows."""

import base64
from typing import NamedTuple

from verify.engine import Calculation
from verify.language import Style
from verify.pdf.plot import Chart
from verify.repairs.dossier import charts
from verify.repairs.dossier.assessment import Assessment, RepairAssessment
from verify.repairs.dossier.extract import Extract
from verify.repairs.dossier.facts import against_limits, stated
from verify.repairs.dossier.projection import points, projection
from verify.repairs.dossier.surveys import shown_survey
from verify.repairs.record.entries import Entry, File
from verify.report.charts import worn_bed
from verify.report.content import check_rows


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


def _chapter(
    life: RepairAssessment, entries: list[Entry], extract: Extract, style: Style
) -> dict[str, object]:
    repair = life.forecast.repair
    files = [(entry.number, file) for entry in entries for file in entry.event.files]
    return {
        "life": life,
        "timeline": sorted(entries, key=lambda entry: entry.event.date),
        "surveys": [
            survey
            for event in repair.of_kind("survey")
            if (survey := shown_survey(event, repair.calculation, style))
        ],
        "bed_charts": _bed_charts(repair.calculation, style),
        "outcomes": check_rows(repair.calculation, {}) if repair.calculation else [],
        "applications": [
            (event, against_limits(event.facts, repair.calculation))
            for event in repair.of_kind("application")
        ],
        "wear_chart": charts.measured_wear(life.forecast, style),
        "points": points(life.forecast),
        "projection": projection(life.forecast),
        "photographs": [
            Photograph(number, file, _url(extract.pictures[file.sha256]))
            for number, file in files
            if file.sha256 in extract.pictures
        ],
        "files": [(number, file) for number, file in files if file.sha256 not in extract.pictures],
        "corrections": [entry for entry in entries if entry.event.supersedes],
    }


def _bed_charts(calculation: Calculation | None, style: Style) -> list[Chart]:
    """Return the charts of the worn bed, if the design checks the error at the tool."""
    if not (calculation and "accuracy.error" in calculation.values):
        return []
    return list(worn_bed(calculation, style))


def _url(picture: bytes) -> str:
    return f"data:image/jpeg;base64,{base64.b64encode(picture).decode()}"
