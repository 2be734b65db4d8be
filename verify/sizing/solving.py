"""The values of one input at which the whole design passes."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from verify.base import Error, Text
from verify.checks.check import axis_and_id
from verify.checks.evaluation import Conclusion
from verify.checks.machine_evaluation import AnyEvaluation, evaluation_of
from verify.formula.units import MM_PER_S, Unit
from verify.language import PLAIN
from verify.reading.messages import shortened, suggestion
from verify.sizing.keys import find_input
from verify.sizing.limits import PassLimit, confirmed_limit
from verify.sizing.scales import as_typed, in_units
from verify.sizing.search import THOROUGH, effort_for, feasible_intervals
from verify.sizing.variants import Progress
from verify.spec.machine import is_costly
from verify.spec.naming import names_of


class PassingRange(NamedTuple):
    """A range of values that pass. It has no end where it runs as far as is plausible."""

    min: PassLimit | None
    max: PassLimit | None


@dataclass(frozen=True)
class Solution:
    key: str
    name: Text
    present: float  # in `unit`
    unit: Unit
    conclusion: Conclusion  # at present
    ranges: list[PassingRange]  # in rising order
    conditional: list[str]  # the checks whose conditions no value removes
    check: str | None  # where only that one was judged
    could_run_faster: bool  # which is not offered
    is_local: bool  # whether only values near the present one were tried

    @property
    def nearest(self) -> PassLimit | None:
        """The limit nearest the present value. If the design passes, only checks' limits count."""
        ends = [end for each in self.ranges for end in each if end]
        ends = [end for end in ends if end.governing or self.conclusion == "fail"]
        return min(ends, key=lambda end: abs(end.number - self.present), default=None)

    @property
    def outcome(self) -> Literal["limit", "window", "every", "none"]:
        if not (nearest := self.nearest):
            return "every" if self.ranges else "none"
        return "window" if any(nearest in each and all(each) for each in self.ranges) else "limit"


def solve(
    evaluation: AnyEvaluation,
    key: str,
    units: str | None = None,
    check: str | None = None,
    progress: Progress | None = None,
) -> Solution:
    """Solve for an input, as typed or in those `units`. Raise `Error` if the key names none."""
    if check:
        evaluation = _with_sole_check(evaluation, check)
    given = find_input(evaluation.design, key)
    scale, ranges = in_units(given, units) if units else as_typed(given), []
    effort = effort_for(evaluation, THOROUGH)
    intervals = feasible_intervals(evaluation, [given], effort, progress=progress)[given.key]
    # Only a higher speed could then pass, and every reversal passes through zero speed.
    failed = (axis_and_id(name)[1] for name in evaluation.failed)
    is_too_slow = given.unit is MM_PER_S and "pressure" in failed
    for interval in () if is_too_slow else intervals:
        low, high = (
            confirmed_limit(evaluation, given, boundary, scale, effort.digits) if boundary else None
            for boundary in (interval.low, interval.high)
        )
        if (bool(low), bool(high)) == (bool(interval.low), bool(interval.high)):
            ranges.append(PassingRange(low, high))
    present = scale.number(float(given.value))
    solution = Solution(
        given.key,
        names_of(evaluation.design)[given.key],
        present,
        scale.unit,
        evaluation.conclusion,
        ranges,
        sorted({x.check for interval in intervals for x in interval.conditions} if ranges else ()),
        check,
        is_too_slow and bool(intervals),
        is_costly(evaluation.design),
    )
    is_unsettled = solution.outcome == "every" or check in solution.conditional
    blind = evaluation.findings[check].blind if check and is_unsettled else None
    if blind and not given.key.startswith(blind.but_for):
        raise Error(PLAIN.say(blind.reason))
    return solution


def _with_sole_check(evaluation: AnyEvaluation, check: str) -> AnyEvaluation:
    if (own := evaluation.findings.get(check)) and own.status == "skipped":
        raise Error(f"`{check}` cannot be judged. {PLAIN.say(own.text)}")
    findings = evaluation.findings.items()
    if check not in (judged := [id for id, finding in findings if finding.binding]):
        raise Error(
            f"`{shortened(check)}` is not a check that can fail for this design. "
            f"{PLAIN.say(suggestion(check, judged))}"
        )
    return evaluation_of(evaluation.design, check)
