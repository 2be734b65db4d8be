"""A comparison as the rows of a report's revision sheet. A template is given data, not code."""

from verify.comparison.changes import Change
from verify.comparison.effects import CAUTION
from verify.comparison.shifts import Shift, cells_of
from verify.comparison.whole import Comparison, spec_hash
from verify.comparison.wording import as_typed, extent


def sheet(comparison: Comparison) -> dict[str, object]:
    return {
        "previous": comparison.old,
        "previous_hash": spec_hash(comparison.old),
        "inputs": [
            _change(change) | {"shifts": shifts or [], "remark": remark}
            for change, shifts, remark in comparison.inputs
        ],
        "caution": CAUTION,
        "descriptions": [_change(change) for change in comparison.descriptions],
        "checks": [_check(shift) for shift in comparison.checks],
    }


def _change(change: Change) -> dict[str, object]:
    sides = {"old": as_typed(change.old), "new": as_typed(change.new)}
    return {"key": change.key, **sides, "extent": extent(change)}


def _check(shift: Shift) -> dict[str, object]:
    cells = list(zip(cells_of(shift.old), cells_of(shift.new), strict=True))
    return {"title": shift.title, "turned": shift.turned, "cells": cells}
