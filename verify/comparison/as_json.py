"""A comparison for a script. Numbers are in the units of the results."""

from collections.abc import Sequence

from verify.checks.check import axis_and_id
from verify.comparison.changes import Change, Side
from verify.comparison.effects import Effect
from verify.comparison.revisions import RevisionDiff
from verify.comparison.shifts import CheckChange
from verify.engine import AnyCalculation, measured, value_of
from verify.language import PLAIN, Style
from verify.outputs.as_json import document
from verify.reading.inputs import Input

NOT_JUDGED = dict.fromkeys(("value", "limit", "unit", "utilisation", "case", "face"))


def render(comparison: RevisionDiff, notes: Sequence[str], _style: Style) -> str:
    return document(
        {
            "old": _revision(comparison.old),
            "new": _revision(comparison.new),
            "inputs": [_input(effect) for effect in comparison.inputs],
            "descriptions": [_change(change) for change in comparison.descriptions],
            "checks": [_check(shift) for shift in comparison.checks],
            "notes": list(notes),
        }
    )


def _revision(calculation: AnyCalculation) -> dict[str, object]:
    return {
        "id": calculation.id,
        "revision": calculation.design.revision,
        "sha256": calculation.spec_hash,
        "verdict": "pass" if calculation.passes else "fail",
        "conditions": [
            {"check": key.check, "text": PLAIN.say(each.text)}
            for key, each in calculation.conditions.items()
        ],
    }


def _change(change: Change) -> dict[str, object]:
    sides = {"old": _side(change.old), "new": _side(change.new)}
    return {"key": change.key, "change": change.kind, **sides}


def _side(side: Side | None) -> dict[str, object] | None:
    if side is None:
        return None
    number = vars(value_of(side.value)) if isinstance(side.value, Input) else {}
    return {"typed": side.typed, "origin": side.origin, **number}


def _input(effect: Effect) -> dict[str, object]:
    change, shifts, remark = effect
    return _change(change) | {
        "percent": None if change.fraction is None else 100 * change.fraction,
        "effects": None if shifts is None else [_check(shift) for shift in shifts],
        "remark": PLAIN.say(remark) if remark else None,
    }


def _check(shift: CheckChange) -> dict[str, object]:
    old, new = (
        side and {"status": side.status, **NOT_JUDGED, **measured(side), "waiver": side.waiver}
        for side in (shift.old, shift.new)
    )
    axis, id = axis_and_id(shift.id)
    return {
        "id": id,
        **({"axis": axis} if axis else {}),
        "changed": shift.moved,
        "old": old,
        "new": new,
    }
