"""Inspections as wear against distance, by the gauge and the duty of the repair's design."""

import datetime
from itertools import pairwise
from typing import NamedTuple

from verify.analysis.wear import Wear
from verify.base import _
from verify.engine import Calculation
from verify.mechanics.grooves import GroovePattern
from verify.repairs.distances import Mark, Unplaced, dated_distance, stated_distance
from verify.repairs.history import Repair, ValidEvent
from verify.repairs.record.entries import Facts
from verify.repairs.review import RepairFinding
from verify.repairs.surveys import deepest_wear

# A groove may read this much deeper than when new, as a share of its depth, and count as unworn.
GAUGE_SLACK = 0.05
BY_DATE = _("Its distance is estimated from its date and the design's usage.")
AS_BEFORE = _("Its distance is not known, and is taken as that of the reading before.")


class WearReading(NamedTuple):
    entry: int
    date: datetime.date
    distance: float  # mm; NaN where it has none that can be used
    wear: float  # mm


class Measured(NamedTuple):
    readings: list[WearReading]  # as they were taken; within a day, by distance and then wear
    unplaced: list[WearReading]  # which can still show that it is worn out
    findings: list[RepairFinding]
    has_datum: bool  # whether a groove was measured when new


def governing_wear(calculation: Calculation | None) -> Wear | None:
    """Of the face with the shortest life, which is the one to inspect."""
    faces = calculation.analysis.wear if calculation else []
    return min(faces, key=lambda wear: wear.distance.value, default=None)


def readings_of(repair: Repair) -> Measured:
    findings: list[RepairFinding] = []
    distances = _distances(repair, findings)
    calculation = repair.calculation
    grooves = calculation.analysis.distribution.faces[0].grooves if calculation else None
    new = (x.facts for x in repair.measurements if distances.get(x.number) == 0)
    datum = next((x for x in (_gauged(each, grooves) for each in new) if x is not None), None)
    readings, unplaced = list[WearReading](), list[WearReading]()
    for event in repair.measurements:
        if (wear := _wear(event, grooves, datum or 0, findings)) is None:
            continue
        distance = distances.get(event.number, float("nan"))
        reading = WearReading(event.number, event.facts.date, distance, wear)
        (readings if event.number in distances else unplaced).append(reading)
    readings.sort(key=lambda each: (each.date, each.distance, each.wear))
    text = _("Its distance is less than at the inspection before. Is a repair unrecorded?")
    for before, reading in pairwise(readings):
        if reading.distance < before.distance * (1 - 1e-9):
            findings.append(RepairFinding("warn", "distance-falls", text, reading.entry))
    return Measured(readings, unplaced, findings, datum is not None)


def _distances(repair: Repair, findings: list[RepairFinding]) -> dict[int, float]:
    """By entry, for those that have one."""
    coat, wear = repair.application, governing_wear(repair.calculation)
    last, distances = Mark(coat.date, 0) if coat else None, dict[int, float]()
    for number, facts, *_recorded in sorted(repair.measurements, key=lambda x: x.facts.date):
        try:
            if (distance := stated_distance(facts, coat, wear)) is not None:
                last = Mark(facts.date, distance)
                distances[number] = distance
                continue
            distances[number] = dated_distance(facts.date, last, wear)
            if last and facts.date > last.date:
                findings.append(RepairFinding("warn", "estimated-distance", BY_DATE, number))
        except Unplaced as fault:
            if last and last.distance and not (facts.distance or facts.hours or facts.meter):
                distances[number] = last.distance  # the least that it can be, and so cautious
                findings.append(RepairFinding("warn", "estimated-distance", AS_BEFORE, number))
            else:
                findings.append(fault.finding._replace(entry=number))
    return distances


def _gauged(facts: Facts, grooves: GroovePattern | None) -> float | None:
    """Against the drawing's groove. None where no groove could be that wide."""
    if not (grooves and facts.groove_width):
        return None
    wear = float(grooves.gauged_wear(facts.groove_width.named("2a")).value)
    return wear if wear == wear else None


def _wear(
    event: ValidEvent, grooves: GroovePattern | None, datum: float, findings: list[RepairFinding]
) -> float | None:
    facts = event.facts
    if not facts.groove_width:
        return float(facts.wear.named().value) if facts.wear else deepest_wear(facts)
    width, gauged = facts.groove_width.named("2a"), _gauged(facts, grooves)
    if not grooves:
        text = _(
            "A groove's width gives no wear without a design that has grooves, so it is not used."
        )
    elif gauged is None or gauged - datum < -GAUGE_SLACK * grooves.h.value:
        text = _("A groove of {width} is wider than a new one, so it is not used.", width=width)
    else:
        if width.value == 0:
            text = _("The groove is gone, so the wear is at least its depth, and may be more.")
            findings.append(RepairFinding("fail", "gauge-gone", text, event.number))
        return max(gauged - datum, 0)
    findings.append(RepairFinding("warn", "unusable-reading", text, event.number))
    return None
