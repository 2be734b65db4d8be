"""The smallest changes, each to one input, that would make a design pass, or pass plainly."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby, islice
from math import inf, log
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks import Evaluation
from verify.checks.check import ALWAYS, ConditionKey
from verify.checks.criteria import worst
from verify.checks.drivers import is_a_choice
from verify.formula import Numbers
from verify.reading.inputs import Input
from verify.sizing.keys import leading_inputs
from verify.sizing.limits import PassLimit, confirmed_limit
from verify.sizing.scales import as_typed
from verify.sizing.search import (
    QUICK,
    Boundary,
    FeasibleInterval,
    effort_for,
    feasible_intervals,
    tried,
)
from verify.sizing.variants import Subject
from verify.spec.design import Design
from verify.spec.naming import names_of

MOST_REMEDIES, MOST_SEARCHED, MOST_SIMULATED = 4, 10, 2
MOST_CONTACTS, FEW_SEARCHED = 3000, 3  # past which a design is heavy, and its inputs searched
MOST_CHANGE = 2  # times, either way: more would be a different machine
MOST_RELIEF = 4  # times, for a load, a speed, an offset or a stroke, which are only ever reduced
MOST_SHIFT = 0.25  # of the slider's length, for a point


class Remedy(NamedTuple):
    key: str
    name: Text
    end: PassLimit
    far_end: PassLimit | None  # where going too far fails again
    is_conditional: bool  # whether some condition would remain

    @property
    def text(self) -> Text:
        if self.far_end:
            low, high = sorted((self.end.amount, self.far_end.amount), key=lambda x: x.value)
            return _("{input} from {low} to {high}", input=self.name, low=low, high=high)
        if self.end.bound == "min":
            return _("{input} at least {value}", input=self.name, value=self.end.amount)
        return _("{input} at most {value}", input=self.name, value=self.end.amount)


class _Move(NamedTuple):
    given: Input
    near: Boundary
    far: Boundary | None

    @property
    def size(self) -> float:
        """The size of the change, in which doubling counts as much as halving."""
        ratio = self.near.inside / self.given.value if self.given.value else 0
        return round(abs(log(ratio)), 3) if ratio > 0 else inf


def remedies(evaluation: Evaluation) -> list[Remedy]:
    """Return the remedies that leave fewest conditions, the smallest first."""
    if not evaluation.can_be_bettered:
        return []
    if is_heavy(evaluation.analysis):
        return _from_the_worst_case(evaluation)
    moves = [x for x in _moves(evaluation) if _lasting(evaluation) <= x.near.conditions]
    moves.sort(key=lambda move: (len(move.near.conditions), move.size))
    for _count, alike in groupby(moves, lambda move: len(move.near.conditions)):
        confirmed = (_confirmed(evaluation, move) for move in alike)
        if found := list(islice(filter(None, confirmed), MOST_REMEDIES)):
            return found
    return []


def _lasting(evaluation: Evaluation) -> set[ConditionKey]:
    """Return the conditions that a remedy must keep, or it would only hide a lack of data."""
    return {key for key, each in evaluation.conditions.items() if each.arises is ALWAYS}


def is_heavy(analysis: Analysis) -> bool:
    """Return whether a design has so many load sets that advice may check it only once more."""
    cases, sets = analysis.loads.cases, analysis.loads.sets
    return len(cases) > 1 and len(sets) * len(analysis.solved.faces) > MOST_CONTACTS


def _from_the_worst_case(evaluation: Evaluation) -> list[Remedy]:
    """Return one remedy for the load case that fails most, if it mends the whole design."""
    failed = (evaluation.findings[id].criteria for id in evaluation.failed)
    missed = [each for criteria in failed for each in criteria if each.case and not each.holds]
    if not missed:
        return []
    design, name = evaluation.design, worst(missed).case
    load = next(each for each in design.loads if each.label == name).changed({"time_share": None})
    alone = Evaluation(design.changed({"loads": (load,), "life": None}))
    is_the_only = all(each.case == name for each in missed)
    moves = list(_moves(alone, FEW_SEARCHED, is_the_only)) if alone.failed else []
    confirmed = (_confirmed(alone, move) for move in sorted(moves, key=lambda x: x.size))
    if not (remedy := next(filter(None, confirmed), None)):
        return []
    given = next(move.given for move in moves if move.given.key == remedy.key)
    value = np.array([as_typed(given).value(remedy.end.number)])
    (trial,) = tried(Subject(design), {given: value})[given.key]
    mends = trial.is_sound and _lasting(evaluation) <= trial.conditions
    return [remedy._replace(far_end=None, is_conditional=bool(trial.conditions))] * mends


def _within_reason(design: Design, given: Input, count: int) -> Numbers:
    """Return the values that a designer would consider for an input."""
    definition, present = given.definition, given.value
    if definition.whole:
        values = np.arange(np.ceil(present / MOST_CHANGE), present * MOST_CHANGE + 1)
    elif not definition.may_be_raised:
        values = present * np.geomspace(1 / MOST_RELIEF, 1, max(count // 2, 2))
    elif definition.low < 0:
        values = present + MOST_SHIFT * design.guide.length.value * np.linspace(-1, 1, count + 1)
    else:
        values = present * np.geomspace(1 / MOST_CHANGE, MOST_CHANGE, count + 1)
    return np.unique(values)


def _most_promising(analysis: Analysis, inputs: list[Input], most: int) -> list[Input]:
    """Return the inputs that do most at an end of their range. A carriage has too many."""
    design, most = analysis.design, MOST_SIMULATED if analysis.is_stepwise else most
    if len(inputs) <= most:
        return inputs
    if design.life and analysis.is_stepwise:  # the peak method ranks them, all at once
        design = design.changed(
            {"life": design.life.changed({"method": "peak", "allowable_play": None})}
        )
    ends = {given: _within_reason(analysis.design, given, 4)[[0, -1]] for given in inputs}
    trials = tried(Subject(design, focus=analysis.focus), ends)
    best = {key: min(each.utilisation for each in own) for key, own in trials.items()}
    chosen = sorted(inputs, key=lambda given: best[given.key])[:most]
    return [given for given in inputs if given in chosen]


def _moves(
    evaluation: Evaluation, most: int = MOST_SEARCHED, with_loads: bool = True
) -> Iterator[_Move]:
    design = evaluation.design
    inputs = [
        given
        for given in leading_inputs(evaluation)
        if is_a_choice(given, design) and (given.origin == "spec" or given.definition.whole)
        if with_loads or not given.key.startswith("loads.")
    ]
    inputs = _most_promising(evaluation.analysis.focused, inputs, most)
    effort = effort_for(evaluation, QUICK)
    intervals = feasible_intervals(evaluation, inputs, effort, partial(_within_reason, design))
    for given in inputs:
        moves = []
        for low, high, _conditions in intervals[given.key]:
            if high and high.inside < given.value:
                moves.append(_Move(given, high, low))
            elif low and low.inside > given.value:
                moves.append(_Move(given, low, high))
        if moves and not _is_at_its_best(given, intervals[given.key]):
            yield min(moves, key=lambda move: abs(move.near.inside - given.value))


def _is_at_its_best(given: Input, intervals: Sequence[FeasibleInterval]) -> bool:
    return any(interval.distance(given.value) == 0 for interval in intervals)


def _confirmed(evaluation: Evaluation, move: _Move) -> Remedy | None:
    given, near, far = move
    # The far end is not worth stating where it takes a change of sign to get there.
    boundaries = [near, far] if far and far.governing and far.inside * near.inside > 0 else [near]
    scale, digits = as_typed(given), effort_for(evaluation, QUICK).digits
    end, *far_end = (confirmed_limit(evaluation, given, x, scale, digits) for x in boundaries)
    if not (end and all(far_end)):
        return None
    name = names_of(evaluation.design)[given.key]
    return Remedy(given.key, name, end, next(iter(far_end), None), bool(near.conditions))
