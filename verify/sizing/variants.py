"""The verdicts of many variants of a design at once, by the criteria that `check` uses."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np

from verify.analysis import Analysis
from verify.analysis.variants import varied
from verify.checks import Check
from verify.checks.check import checks_for
from verify.formula import Numbers
from verify.reading.traversal import is_valid
from verify.spec.design import Design


@dataclass(frozen=True)
class VariantResults:
    """Every array has the variants' shape, and the mappings go by the ids of checks that can fail.

    Where `check` would refuse the variant or skip the check, the utilisation is NaN and it does
    not hold.
    """

    valid: Numbers
    utilisation: dict[str, Numbers]
    holds: dict[str, Numbers]
    passes: Numbers
    analysis: Analysis
    checks: list[Check]  # those that were judged


@np.errstate(all="ignore")
def judge_variants(design: Design, values: Mapping[str, Numbers]) -> VariantResults:
    """`values` go by `Input.key`, in N, mm and s, and must broadcast to one shape."""
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    analysis = Analysis(varied(design, values))
    valid = np.broadcast_to(is_valid(analysis.design), shape)
    utilisation: dict[str, Numbers] = {}
    holds: dict[str, Numbers] = {}
    checks = []
    kinds = checks_for(design).items()
    for id, check in ((id, kind.of(analysis)) for id, kind in kinds if kind.can_fail()):
        if not check.missing() and (comparisons := [x.comparison for x in check.criteria()]):
            judged = reduce(np.logical_and, (holds[x] for x in check.rests_on if x in holds), valid)
            worst = reduce(np.maximum, (each.utilisation for each in comparisons))
            utilisation[id] = np.where(judged, worst, np.nan)
            holds[id] = reduce(np.logical_and, (each.holds for each in comparisons), judged)
            checks.append(check)
    passes = reduce(np.logical_and, holds.values(), valid)
    return VariantResults(valid, utilisation, holds, passes, analysis, checks)
