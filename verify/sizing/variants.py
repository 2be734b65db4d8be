"""The verdicts of many variants of a design at once, by the criteria that `check` uses."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.variants import varied
from verify.checks import Check
from verify.checks.check import checks_for, criteria_of
from verify.formula import Numbers
from verify.loads import Focus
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


class Subject(NamedTuple):
    """What a search varies, with the shortcuts that it takes."""

    design: Design
    sole_check: str | None = None  # the one check that is judged
    focus: Focus | None = None  # the only load sets that are solved


@np.errstate(all="ignore")
def judge_variants(subject: Subject, values: Mapping[str, Numbers]) -> VariantResults:
    """Judge the variants with `values`, by `Input.key` and in N, mm and s. Arrays broadcast."""
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    analysis = Analysis(varied(subject.design, values), subject.focus)
    valid = np.broadcast_to(is_valid(analysis.design), shape)
    utilisation: dict[str, Numbers] = {}
    holds: dict[str, Numbers] = {}
    checks = []
    for id, kind in checks_for(subject.sole_check).items():
        check = kind.of(analysis) if kind.can_fail else None
        if isinstance(check, Check) and (comparisons := [x.comparison for x in criteria_of(check)]):
            judged = reduce(np.logical_and, (holds[x] for x in check.rests_on if x in holds), valid)
            worst = reduce(np.maximum, (each.utilisation for each in comparisons))
            utilisation[id] = np.where(judged, worst, np.nan)
            holds[id] = reduce(np.logical_and, (each.holds for each in comparisons), judged)
            checks.append(check)
    passes = reduce(np.logical_and, holds.values(), valid)
    return VariantResults(valid, utilisation, holds, passes, analysis, checks)
