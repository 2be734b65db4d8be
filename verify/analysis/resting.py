"""A carriage at rest: under its masses alone, with no friction and no factor."""

from collections.abc import Sequence

from verify.analysis import Analysis
from verify.carriage.balance import Balance, Body
from verify.formula import Symbol
from verify.loads import PointLoads, weights_of
from verify.mechanics.axes import NONE


def resting_sets(analysis: Analysis, positions: Sequence[Symbol | None]) -> list[PointLoads]:
    """Return the weights as a load set at each of the slider's positions."""
    case, weights = analysis.loads.cases[0], weights_of(analysis.design)
    return [PointLoads(case=case, position=s, forces=weights) for s in positions]


def at_rest(body: Body, sets: Sequence[PointLoads]) -> Balance:
    """Solve the resting sets. Each has one state, since nothing travels."""
    return Balance(*(each[::2] for each in body.with_friction(NONE).balance(sets)))
