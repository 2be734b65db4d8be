"""The verdicts of many variants of a design at once, by the criteria that `check` uses."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.variants import varied
from verify.checks import Check
from verify.checks.check import ConditionKey, checks_for
from verify.checks.criteria import Criterion
from verify.checks.judgement import Judgement
from verify.formula import Numbers
from verify.loads import Focus
from verify.reading.traversal import is_valid
from verify.spec.design import Design

Progress = Callable[[int], None]  # is told how many more variants have been simulated


class Subject(NamedTuple):
    """What a search varies, with the shortcuts that it takes."""

    design: Design
    sole_check: str | None = None  # the one check that is judged
    focus: Focus | None = None  # the only load sets that are solved
    progress: Progress | None = None


@dataclass(frozen=True)
class VariantResults:
    """Every array has the variants' shape, and the mappings go by the ids of checks that can fail.

    Where `check` would refuse the variant or skip the check, it neither holds nor fails, and its
    utilisation is NaN.
    """

    subject: Subject
    analysis: Analysis
    valid: Numbers
    judgements: dict[str, Judgement]
    holds: dict[str, Numbers]  # if only on a condition
    fails: dict[str, Numbers]

    @cached_property
    def passes(self) -> Numbers:
        """Whether no check fails. It may still be conditional."""
        return reduce(np.logical_and, self.holds.values(), self.valid)

    @cached_property
    def utilisation(self) -> dict[str, Numbers]:
        """Each check's utilisation at the cautious end. It is NaN too where that is not known."""
        return self._worst(lambda each: each.comparison.utilisation)

    @cached_property
    def strain(self) -> dict[str, Numbers]:
        return self._worst(lambda each: each.strain)

    @cached_property
    def at_best(self) -> dict[str, Numbers]:
        return self._worst(lambda each: each.at_best)

    @np.errstate(all="ignore")
    def _worst(self, measure: Callable[[Criterion], Numbers]) -> dict[str, Numbers]:
        return {
            id: np.where(
                self.holds[id] | self.fails[id],
                reduce(np.maximum, map(measure, each.check.required)),
                np.nan,
            )
            for id, each in self.judgements.items()
        }

    @cached_property
    @np.errstate(all="ignore")
    def conditions(self) -> dict[ConditionKey, Numbers]:
        """Where each condition arises, among the variants that pass."""
        masks: dict[ConditionKey, Numbers] = {}
        for id, kind in checks_for(self.subject.sole_check).items() if self.passes.any() else ():
            judgement = self.judgements.get(id)
            if not judgement and kind.can_be_conditional:
                check = kind.of(self.analysis)
                judgement = Judgement(check) if isinstance(check, Check) else None
            for each in judgement.conditions if judgement else ():
                masks[ConditionKey(id, each.code)] = self.passes & each.arises
        return masks

    @cached_property
    def is_conditional(self) -> Numbers:
        return reduce(np.logical_or, self.conditions.values(), np.zeros_like(self.passes))


@np.errstate(all="ignore")
def judge_variants(subject: Subject, values: Mapping[str, Numbers]) -> VariantResults:
    """Judge the variants with `values`, by `Input.key` and in N, mm and s. Arrays broadcast."""
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    analysis = Analysis(varied(subject.design, values), subject.focus)
    valid = np.broadcast_to(is_valid(analysis.design), shape)
    results = VariantResults(subject, analysis, valid, {}, {}, {})
    holds = results.holds
    for id, kind in checks_for(subject.sole_check).items():
        check = kind.of(analysis) if kind.can_fail else None
        if isinstance(check, Check) and check.required:
            judgement = results.judgements[id] = Judgement(check)
            is_made = reduce(np.logical_and, (holds[x] for x in kind.rests_on if x in holds), valid)
            holds[id], results.fails[id] = is_made & ~judgement.fails, is_made & judgement.fails
    if subject.progress and analysis.runs:
        subject.progress(len(analysis.runs.each))
    return results
