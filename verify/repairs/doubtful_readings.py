"""Readings that may understate the wear, and so must not lengthen a forecast."""

from collections.abc import Iterator

from verify.base import _
from verify.formula.units import UM
from verify.language import Amount
from verify.repairs.history import Repair
from verify.repairs.readings import Measured
from verify.repairs.review import RepairFinding
from verify.repairs.surveys import is_by_level

FALL, LEAST_FALL = 0.25, 0.1  # shares of the greatest wear, and of the allowance


def level_surveys(repair: Repair, measured: Measured) -> Iterator[RepairFinding]:
    counted = {each.entry for each in measured.by_date}
    text = _(
        "This survey shows less wear than was expected by then. A level cannot detect uniform "
        "wear, so the forecast does not use it."
    )
    for event in repair.measurements:
        if event.number in counted and is_by_level(event.facts):
            yield RepairFinding("warn", "survey-shows-less", text, event.number)


def falls(measured: Measured, allowed: float) -> Iterator[RepairFinding]:
    """Yield warnings on the latest readings, if they fall further than scatter would explain."""
    if not (readings := measured.by_date):
        return
    most = max(readings, key=lambda each: each.wear)
    lowest_likely = most.wear - max(FALL * most.wear, LEAST_FALL * allowed)
    text = _(
        "This reading is far below the {wear} of entry {entry}, so it is not allowed to "
        "lengthen the life. Correct whichever is wrong.",
        wear=Amount(most.wear, UM),
        entry=most.entry,
    )
    for reading in reversed(readings):
        if reading.date <= most.date or reading.wear >= lowest_likely:
            break
        yield RepairFinding("warn", "wear-falls", text, reading.entry)
