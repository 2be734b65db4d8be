"""Whether a repair's inspections have met or broken the conditions of its design."""

from collections.abc import Collection, Iterator

import numpy as np

from verify.analysis.wear import HOLD_POINT, Wear, wear_of
from verify.base import _, joined
from verify.checks import CHECKS
from verify.checks.check import ConditionKey
from verify.engine import Calculation
from verify.formula.units import KM, UM
from verify.language import Amount
from verify.repairs.readings import Measured
from verify.repairs.review import RepairFinding

OPEN, MET, BROKEN = "condition-open", "condition-met", "condition-broken"
# With one of these findings, readings within the condition do not yet show that it is met.
DOUBTS = ("estimated-distance", "distance-falls", "short-of-target", "other-material")


def condition_findings(
    calculation: Calculation, measured: Measured, codes: Collection[str]
) -> Iterator[RepairFinding]:
    """Yield the findings on a design's conditions, given the `codes` of the repair's others."""
    analysis, keys = calculation.analysis, list(calculation.conditions)
    if (own := ConditionKey(analysis.life_check, "rate")) in keys and analysis.at_required_rate:
        keys.remove(own)
        yield _on_wear(analysis.at_required_rate, measured, any(x in codes for x in DOUBTS))
    if checks := dict.fromkeys(key.check for key in keys):
        text = _(
            "The design has conditions that these inspections do not settle: {checks}. Once they "
            "are confirmed, correct the design's entry with a spec that states those facts.",
            checks=[CHECKS[id].title for id in checks],
        )
        yield RepairFinding("warn", OPEN, text)


def _on_wear(allowed: Wear, measured: Measured, is_doubtful: bool) -> RepairFinding:
    """Judge the readings by the wear that just meets the target, from the hold point on."""
    hold_point = HOLD_POINT * allowed.target.value
    by = max(measured.distance, hold_point)  # a new surface may bed in before the hold point
    limit = wear_of(allowed.curve.wear(np.float64(by)))
    gaps = {"limit": Amount(limit.value, UM), "by": Amount(by, KM)}
    still_open = _("The condition on wear is open: at {by} it must be at most {limit}.", **gaps)
    if not measured.readings:
        return RepairFinding("warn", OPEN, still_open)
    deepest = max(measured.readings, key=lambda each: each.wear)
    gaps["wear"] = Amount(deepest.wear, UM, apart_from=limit.value)
    if (wear_of(np.float64(deepest.wear)) > limit).holds and not measured.lacks_distances:
        text = _("The condition on wear is broken: {wear} against {limit} allowed at {by}.", **gaps)
        return RepairFinding("fail", BROKEN, text, deepest.entry)
    if measured.distance * (1 + 1e-9) < hold_point:
        return RepairFinding("warn", OPEN, still_open)
    if is_doubtful or measured.lacks_distances:
        why = _("The readings do not settle it, because of the other findings on this repair.")
        return RepairFinding("warn", OPEN, joined(still_open, why))
    text = _("The condition on wear is met: {wear} against {limit} allowed at {by}.", **gaps)
    return RepairFinding("pass", MET, text, measured.readings[-1].entry)
