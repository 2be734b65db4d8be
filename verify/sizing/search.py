"""Finds the intervals of an input's plausible range over which a design passes.

A coarse scan is cut finer wherever a verdict changes or a narrow window could hide. Each round is
one evaluation, however many inputs are searched. A value passes if no check fails there, and no
other value of that input has fewer conditions.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import chain, groupby
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.checks.check import ConditionKey, is_needed_for
from verify.checks.deflection import DeflectionUnderLoad
from verify.checks.machine_evaluation import AnyEvaluation
from verify.formula import TOLERANCE, Numbers
from verify.formula.units import MM
from verify.loads import Focus
from verify.reading.inputs import Input
from verify.sizing.variants import Progress, Subject, VariantResults, judge_variants
from verify.spec.machine import Machine, Spec, designs_of, is_costly

DECADES_TO_ZERO = 12  # scanned below the top of a range that reaches zero
FEW_CASES = 4
MOST_GAPS = 24  # cut in one round, so that no design can make the search run away
LEAST_FALL = 0.01  # of what is still to fall: any less, and the utilisation has levelled off

Scan = Callable[[Input, int], Numbers]
Conditions = frozenset[ConditionKey]


class Effort(NamedTuple):
    scan: int  # values of each sign at first
    pieces: int  # into which a round cuts a gap
    rounds: int
    digits: int  # of the answer


THOROUGH = Effort(scan=200, pieces=16, rounds=9, digits=6)
QUICK = Effort(scan=16, pieces=12, rounds=6, digits=3)
# Where each value takes a simulation or a whole machine, only bisection is affordable.
SIMULATED = {THOROUGH: Effort(8, 2, 11, digits=3), QUICK: Effort(2, 2, 5, digits=2)}
SIMULATED_REACH = 32  # times the present value, either way


def effort_for(evaluation: AnyEvaluation, usual: Effort) -> Effort:
    return SIMULATED[usual] if is_costly(evaluation.design) else usual


class Boundary(NamedTuple):
    """Two values close together, of which only the first passes."""

    inside: float
    outside: float
    governing: str | None  # None where the spec would be refused
    conditions: Conditions  # those that it passes on
    is_soft: bool  # whether outside it only gains a condition


class FeasibleInterval(NamedTuple):
    """A run of values that pass. It has no boundary where it runs as far as is plausible."""

    low: Boundary | None
    high: Boundary | None
    conditions: Conditions

    def distance(self, value: float) -> float:
        below = self.low.inside - value if self.low else 0
        return max(below, value - self.high.inside if self.high else 0, 0)


class Trial(NamedTuple):
    value: float
    valid: bool
    failed: tuple[str, ...]  # the most utilised first
    utilisation: float  # the greatest; unbounded where it is not valid
    conditions: Conditions
    avoidable: Conditions = frozenset()  # of its conditions, as far as other trials show

    @property
    def is_sound(self) -> bool:
        return self.valid and not self.failed

    @property
    def passes(self) -> bool:
        return self.is_sound and not self.avoidable


def feasible_intervals(
    evaluation: AnyEvaluation,
    inputs: Sequence[Input],
    effort: Effort,
    scan: Scan | None = None,
    progress: Progress | None = None,
) -> dict[str, list[FeasibleInterval]]:
    """Return each input's intervals, by its key and in rising order.

    `scan` gives the values to start from, and so their range. Of many load sets the search solves
    those that govern, and adds any that then fail what it has found.
    """
    design, analysis = evaluation.design, evaluation.analysis
    whole = Subject(design, evaluation.sole_check, progress=progress)
    scan = scan or (partial(_scan_nearby, design) if is_costly(design) else _scan)
    focus: Focus = frozenset()
    if isinstance(analysis, Analysis) and analysis.has_many_sets and not analysis.is_stepwise:
        focus = _governing_sets(analysis, whole.sole_check)
    while True:
        trials = _searched(whole._replace(focus=focus), inputs, effort, scan)
        overlooked = _overlooked(whole, inputs, trials) if focus else None
        if overlooked is None:
            return {key: _intervals(each) for key, each in trials.items()}
        focus = frozenset() if overlooked <= focus else focus | overlooked


def _overlooked(
    subject: Subject, inputs: Sequence[Input], trials: Mapping[str, list[Trial]]
) -> Focus | None:
    """Return the sets that govern at the ends and middle of each run, if any fares worse there."""
    samples = {}
    for given in inputs:
        runs = (list(run) for passes, run in groupby(trials[given.key], _passes) if passes)
        if chosen := sorted({run[n] for run in runs for n in (0, len(run) // 2, -1)}):
            samples[given] = chosen
    if not samples:
        return None
    values = {given: np.array([x.value for x in each]) for given, each in samples.items()}
    judged = _judged(subject, values)
    pairs = zip(chain(*samples.values()), chain(*_trials(judged, values).values()), strict=True)
    if all(whole.is_sound and whole.conditions <= part.conditions for part, whole in pairs):
        return None
    assert isinstance(judged.analysis, Analysis)  # a machine's search has no focus
    return _governing_sets(judged.analysis, subject.sole_check)


def _passes(trial: Trial) -> bool:
    return trial.passes


def _governing_sets(analysis: Analysis, sole_check: str | None) -> Focus:
    keys = analysis.governing_sets()
    if is_needed_for(sole_check, DeflectionUnderLoad.id):
        check = DeflectionUnderLoad.of(analysis)
        deflections = check.deflections if isinstance(check, DeflectionUnderLoad) else ()
        keys = keys.union(*(each.governing_sets() for each in deflections))
    return keys


def _searched(
    subject: Subject, inputs: Sequence[Input], effort: Effort, scan: Scan
) -> dict[str, list[Trial]]:
    trials: dict[str, list[Trial]] = {given.key: [] for given in inputs}
    untried = {given: scan(given, effort.scan) for given in inputs}
    for _round in range(1 + effort.rounds):
        if not untried:
            break
        new = _tried_cheaply_first(subject, untried)
        for given in untried:
            trials[given.key] = _compared(sorted(trials[given.key] + new[given.key]), given)
        untried = {
            given: values
            for given in untried
            if not given.definition.whole and len(values := _finer(trials[given.key], effort))
        }
    return trials


def _compared(trials: list[Trial], given: Input) -> list[Trial]:
    """Mark the conditions that the best trial does without: the nearest of those with fewest."""
    sound = (trial for trial in trials if trial.is_sound)
    best = min(sound, key=lambda x: (len(x.conditions), abs(x.value - given.value)), default=None)
    needed = best.conditions if best else frozenset()
    return [trial._replace(avoidable=trial.conditions - needed) for trial in trials]


def _scan(given: Input, count: int) -> Numbers:
    measure, present = given.definition, given.value
    low, high = measure.low * measure.unit.size, measure.high * measure.unit.size
    if measure.whole:
        return np.arange(low, high + 1, dtype=float)
    sizes = np.geomspace(low if low > 0 else high / 10**DECADES_TO_ZERO, high, count)
    nearby = present * np.geomspace(1 / 4, 4, count // 2)
    values = np.array([*sizes, *-sizes, *nearby, 0, low, present])
    return np.unique(values[(low <= values) & (values <= high)])


def _scan_nearby(design: Spec, given: Input, count: int) -> Numbers:
    measure, present = given.definition, given.value
    low, high = measure.low * measure.unit.size, measure.high * measure.unit.size
    spread = np.linspace(-1, 1, count + 1) * abs(np.linspace(-1, 1, count + 1))
    if measure.whole:
        values = np.arange(np.ceil(present / 2), 2 * present + 1)
    elif low < 0 and given.unit is MM:
        values = present + designs_of(design)[0].guide.length.value * spread
    else:
        values = (present or high / SIMULATED_REACH) * SIMULATED_REACH**spread
    return np.unique(np.clip([present, *values], low, high))


def _tried_cheaply_first(
    subject: Subject, values: Mapping[Input, Numbers]
) -> dict[str, list[Trial]]:
    """Try the values, skipping a slow calculation of wear for those that fail anyway."""
    design = subject.design
    if isinstance(design, Machine):
        return tried(subject, values)
    if design.life is None or (len(design.loads) <= FEW_CASES and not design.life.is_stepwise):
        return tried(subject, values)
    trials = tried(subject._replace(design=design.changed({"life": None})), values)
    candidates = {x: np.array([t.value for t in trials[x.key] if t.is_sound]) for x in values}
    if candidates := {given: each for given, each in candidates.items() if len(each)}:
        for key, worn in tried(subject, candidates).items():
            trials[key] = [trial for trial in trials[key] if not trial.is_sound] + worn
    return trials


def _judged(subject: Subject, values: Mapping[Input, Numbers]) -> VariantResults:
    """Judge each input at its values in turn, while the others keep their own."""
    owners = np.repeat([given.key for given in values], [len(each) for each in values.values()])
    every = np.concatenate(list(values.values()))
    return judge_variants(
        subject, {x.key: np.where(owners == x.key, every, x.value) for x in values}
    )


def tried(subject: Subject, values: Mapping[Input, Numbers]) -> dict[str, list[Trial]]:
    return _trials(_judged(subject, values), values)


def _trials(judged: VariantResults, values: Mapping[Input, Numbers]) -> dict[str, list[Trial]]:
    trials: dict[str, list[Trial]] = {given.key: [] for given in values}
    in_turn = ((given.key, value) for given, own in values.items() for value in own.tolist())
    for n, (key, value) in enumerate(in_turn):
        used = {id: float(each[n]) for id, each in judged.strain.items() if each[n] == each[n]}
        failed = [id for id, each in judged.fails.items() if each[n]]
        failed.sort(key=lambda id: -used.get(id, np.inf))
        conditions = frozenset(name for name, each in judged.conditions.items() if each[n])
        greatest = max(used.values(), default=np.inf)
        trials[key].append(Trial(value, bool(judged.valid[n]), tuple(failed), greatest, conditions))
    return trials


def _finer(trials: list[Trial], effort: Effort) -> Numbers:
    count = len(trials)
    gaps = {n for n in range(count - 1) if _may_change(trials[n], trials[n + 1], effort.digits)}
    for n in range(1, count - 1):
        if _may_dip(*trials[n - 1 : n + 2]):
            gaps |= {n - 1, n}
    edges_first = sorted(gaps, key=lambda n: (trials[n].passes == trials[n + 1].passes, n))
    values: list[float] = []
    for start, end in ((trials[n].value, trials[n + 1].value) for n in edges_first[:MOST_GAPS]):
        spaced = np.geomspace if start * end > 0 else np.linspace
        values += spaced(start, end, effort.pieces + 1)[1:-1].tolist()
    return np.array(sorted(set(values) - {trial.value for trial in trials}))


def _may_change(left: Trial, right: Trial, digits: int) -> bool:
    """Return whether an edge lies between two trials, or a window could, as they fail apart."""
    if left.passes != right.passes:
        return right.value - left.value > abs(left.value + right.value) * 0.05 * 0.1**digits
    if left.passes or np.isinf(left.utilisation + right.utilisation):  # see `_may_dip`
        return False
    return {*left.failed, *left.avoidable}.isdisjoint({*right.failed, *right.avoidable})


def _may_dip(left: Trial, middle: Trial, right: Trial) -> bool:
    """Return whether the utilisation, if convex here, could reach 1 beside a trial that fails."""
    rises = (left.utilisation - middle.utilisation, right.utilisation - middle.utilisation)
    if not (middle.failed and rises[0] >= 0 and rises[1] >= 0 and max(rises) > TOLERANCE):
        return False
    ratio = (right.value - middle.value) / (middle.value - left.value)
    if np.isinf(rises).any():  # it falls towards a value at which the guide tips or cannot exist
        return bool(min(rises) > LEAST_FALL * (middle.utilisation - 1))
    return bool(middle.utilisation - max(rises[0] * ratio, rises[1] / ratio) <= 1)


def _intervals(trials: list[Trial]) -> list[FeasibleInterval]:
    def boundary(inside: int, outside: int) -> Boundary | None:
        if not 0 <= outside < len(trials):
            return None
        beyond = trials[outside]
        if not beyond.valid and beyond.value == 0:  # any value above zero will do
            return None
        governing = next(chain(beyond.failed, (x.check for x in sorted(beyond.avoidable))), None)
        within = trials[inside]
        return Boundary(within.value, beyond.value, governing, within.conditions, beyond.is_sound)

    changes = np.flatnonzero(np.diff([False, *(trial.passes for trial in trials), False]))
    return [
        FeasibleInterval(
            boundary(first, first - 1), boundary(after - 1, after), trials[first].conditions
        )
        for first, after in changes.reshape(-1, 2).tolist()
    ]
