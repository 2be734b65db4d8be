"""What each change does by itself, when it alone is made to the old design."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import yaml

from verify.analysis.variants import varied
from verify.base import Text, _
from verify.comparison.changes import Change
from verify.comparison.matching import typed_in
from verify.comparison.shifts import CheckChange, check_changes
from verify.engine import AnyCalculation, MachineCalculation, calculate
from verify.reading.messages import BadFile
from verify.reading.traversal import is_valid
from verify.spec.library import Library

MOST_CONTACTS = 2000  # over all the trials, each of which is a whole calculation
MOST_MACHINES = 6
MATERIALS = {"materials.slider.from", "materials.base.from"}

NOT_ALONE = _("Cannot be applied alone to the old design.")
NO_EFFECT = _("On its own, it affects no check.")
FOLLOWS = _("Comes with the new material or oil.")
TOO_MANY = _("Not tried alone: there are too many changes.")
CAUTION = _("Each effect is that of one change alone on the old design. Effects do not add up.")


class Effect(NamedTuple):
    change: Change
    shifts: list[CheckChange] | None  # the checks that the change moves; None if not applied
    remark: Text | None = None  # shown in place of any shifts


def effects_of(changes: Sequence[Change], old: AnyCalculation, library: Library) -> list[Effect]:
    """Return each change's effect on the old design. `library` has both revisions' entries."""
    trials, effects = _trials_for(old), []
    for change in changes:
        axis, key = _axis_and_key(change)
        keys = {own for x, own in map(_axis_and_key, changes) if x == axis}
        if _follows(change, key, keys):
            effects.append(Effect(change, None, FOLLOWS))
        elif key in MATERIALS and keys >= MATERIALS:
            # Neither revision carries the constants of the pair that lies between them.
            effects.append(Effect(change, None, NOT_ALONE))
        elif trials == 0:
            effects.append(Effect(change, None, TOO_MANY))
        else:
            trials -= 1
            effects.append(_tried(change, old, library))
    return effects


def _trials_for(old: AnyCalculation) -> int:
    if isinstance(old, MachineCalculation):
        return MOST_MACHINES
    return MOST_CONTACTS // max(len(old.analysis.loads.sets) * len(old.analysis.solved.faces), 10)


def _axis_and_key(change: Change) -> tuple[str, str]:
    """Return the axis of a machine that a change is in, if any, and its key within that."""
    if not change.key.startswith("axes."):
        return "", change.key
    axis, _dot, key = change.key.removeprefix("axes.").partition(".")
    return axis, key


def _follows(change: Change, key: str, keys: set[str]) -> bool:
    if any(side and side.origin == "spec" for side in (change.old, change.new)):
        return False
    if key.startswith("lubricant."):
        return "lubricant.grade" in keys
    return key.startswith(("materials.", "friction")) and bool(keys & MATERIALS)


def _tried(change: Change, old: AnyCalculation, library: Library) -> Effect:
    if (trial := _applied(change, old, library)) is None:
        return Effect(change, None, NOT_ALONE)
    moved = [shift for shift in check_changes(old, trial) if shift.moved]
    return Effect(change, moved, None if moved else NO_EFFECT)


def _applied(change: Change, old: AnyCalculation, library: Library) -> AnyCalculation | None:
    if change.numbers:
        was, now = change.numbers
        design: Any = varied(old.design, {was.key: now.value})
        return replace(old, design=design) if is_valid(design) else None
    edited = typed_in(old.design, change.edit())
    if edited == typed_in(old.design):  # the change lies in the library
        return None
    spec = yaml.safe_dump(edited, default_style='"', allow_unicode=True, width=10**6)
    try:
        return calculate(spec.encode(), library, old.id, is_stored=True)
    except BadFile:
        return None
