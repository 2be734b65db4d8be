"""Inspections as wear against distance, by the gauge and the duty of the repair's design."""

import datetime
from itertools import pairwise
from typing import NamedTuple

from verify.analysis.wear import Wear
from verify.base import _
from verify.engine import Calculation
from verify.formula import Symbol
from verify.repairs.history import Repair
from verify.repairs.record.entries import Facts
from verify.repairs.review import RepairFinding

# A groove may read this much deeper than it was drawn, as a share of its depth, and count as new.
GAUGE_SLACK = 0.05


class WearReading(NamedTuple):
    entry: int
    date: datetime.date
    distance: float  # mm
    wear: float  # mm


def governing_wear(calculation: Calculation | None) -> Wear | None:
    """Of the face with the shortest life, which is the one to inspect."""
    faces = calculation.analysis.wear if calculation else []
    return min(faces, key=lambda wear: wear.distance.value, default=None)


def readings_of(repair: Repair) -> tuple[list[WearReading], list[RepairFinding]]:
    """As they were taken (within a day, by distance and then wear), and what was amiss."""
    readings: list[WearReading] = []
    findings: list[RepairFinding] = []
    for number, facts, *_recorded in repair.of_kind("inspection"):
        doubts: list[RepairFinding] = []
        distance = _distance(facts, repair.calculation, doubts)
        wear = _wear(facts, repair.calculation, doubts)
        if distance is not None and wear is not None:
            readings.append(WearReading(number, facts.date, distance, wear))
        findings += [doubt._replace(entry=number) for doubt in doubts]
    readings.sort(key=lambda each: (each.date, each.distance, each.wear))
    text = _("Its distance is less than at the inspection before. Is a repair unrecorded?")
    for before, reading in pairwise(readings):
        if reading.distance < before.distance * (1 - 1e-9):
            findings.append(RepairFinding("warn", "distance-falls", text, reading.entry))
    return readings, findings


def _distance(
    facts: Facts, calculation: Calculation | None, doubts: list[RepairFinding]
) -> float | None:
    if facts.distance:
        return float(facts.distance.named().value)
    if facts.hours and (wear := governing_wear(calculation)):
        return float((facts.hours.named() * wear.duty.speed).value)
    text = _("Hours give no distance without a design that has a life, so it is not used.")
    doubts.append(RepairFinding("warn", "unusable-reading", text))
    return None


def _wear(
    facts: Facts, calculation: Calculation | None, doubts: list[RepairFinding]
) -> float | None:
    if facts.wear:
        return float(facts.wear.named().value)
    grooves = calculation.analysis.distribution.faces[0].grooves if calculation else None
    if not (grooves and facts.groove_width):
        text = _(
            "A groove's width gives no wear without a design that has grooves, so it is not used."
        )
        doubts.append(RepairFinding("warn", "unusable-reading", text))
        return None
    width: Symbol = facts.groove_width.named("2a")
    wear = float(grooves.gauged_wear(width).value)
    if not wear >= -GAUGE_SLACK * grooves.h.value:
        text = _("A groove of {width} is wider than a new one, so it is not used.", width=width)
        doubts.append(RepairFinding("warn", "unusable-reading", text))
        return None
    if width.value == 0:
        text = _("The groove is gone, so the wear is at least its depth, and may be more.")
        doubts.append(RepairFinding("fail", "gauge-gone", text))
    return max(wear, 0)
