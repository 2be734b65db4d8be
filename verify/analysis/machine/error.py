"""How far wear, and the axes' rocking under each other, move the tool against the work."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.machine.budget import DIGITS, Budget, lever_of, lever_of_the_drive, seen_by
from verify.analysis.resting import at_rest
from verify.analysis.rod_tool import RodError
from verify.analysis.stepwise.simulation import Simulation
from verify.analysis.tool_error import ToolError
from verify.base import _, known
from verify.formula import Evidence, Method, Numbers, Procedure, Symbol
from verify.formula.units import MM, UM
from verify.loads import PointForce, PointLoads
from verify.loads.stacked import Pose, StackResolver
from verify.mechanics.axes import FREEDOMS
from verify.reading.traversal import is_valid
from verify.spec.machine import Machine, shape_of, variant_of

MOST_POSES, MOST_PLACES = 200_000, 41  # of the whole machine, and along one axis
ROCKING_PLACES, CARRIED_PLACES = 11, 3  # where an axis is solved at rest: its own, the others'
SUMMED = Method(
    assumes=(
        _(
            "The axes' errors are added at the same positions, over all of their strokes. Wear "
            "whose rate is not known is left out, and is a condition of its axis."
        ),
    )
)


class AxisError(NamedTuple):
    moved: Numbers  # along x, y and z, and then by the position of each axis
    play: Numbers  # along x, y and z: how much further apart the extremes may lie


def _places(machine: Machine, number: int, count: int) -> Numbers:
    start, end = machine.axes[number].guide.travel
    return np.linspace(start.value, end.value, count)


def _position(s: Numbers) -> Symbol:
    return Symbol("s", _("Position"), s, MM)


def _displacements(analysis: Analysis, weights: Sequence[list[PointForce]], s: Numbers) -> Numbers:
    """Return how an axis lies at rest, by each of the `weights` and its position s."""
    if runs := analysis.runs:

        def on_worn_faces(each: Simulation) -> Numbers:
            worn = each.cautious.at(each.target)
            return np.array([each.seating.displacements(worn, forces, s) for forces in weights])

        return runs.gather(on_worn_faces, len(weights), len(s), FREEDOMS)
    guide, case = known(analysis.carriage), analysis.loads.cases[0]
    own = np.linspace(s[0], s[-1], ROCKING_PLACES if guide.may_overhang else 1)
    sets = [
        PointLoads(case=case, position=_position(x), forces=f) for f, x in product(weights, own)
    ]
    body, compliance = guide.body(analysis.design), guide.contact_compliance
    moved = np.nan_to_num(at_rest(body, sets).displacement) * compliance.value
    rocking = _spread(moved.reshape(len(weights), len(own), FREEDOMS), 1, len(s))
    return rocking + (_by_peak(analysis, 0).displacements(s) if analysis.on_ways else 0)


def _by_peak(analysis: Analysis, tool: int) -> ToolError:
    is_known = analysis.bed and analysis.bed.is_bounded
    return ToolError(
        analysis, analysis.tools[tool], known(analysis.bed).reported if is_known else ()
    )


def _spread(values: Numbers, axis: int, count: int) -> Numbers:
    """Return values at even places along an axis of the array, interpolated to `count` places."""
    given = np.linspace(0, 1, values.shape[axis])
    weights = np.array([np.interp(np.linspace(0, 1, count), given, x) for x in np.eye(len(given))])
    return np.moveaxis(np.tensordot(values, weights, ([axis], [0])), -1, axis)


def _play(analysis: Analysis) -> list[float]:
    """Return what the axis may add along its own y and z, wherever the others stand."""
    if analysis.on_rods:
        tracks = analysis.base.reported if analysis.base and analysis.base.is_bounded else ()
        return [float(RodError(analysis, tool).error(tracks).value) for tool in analysis.tools]
    return [0.0 if analysis.runs else float(_by_peak(analysis, n).play.value) for n in range(2)]


def _of_axis(machine: Machine, analysis: Analysis, count: int) -> AxisError:
    resolver, numbers = StackResolver(analysis.design), range(len(machine.axes))
    own, riders = resolver.number, [n for n in resolver.carried if n != resolver.number]
    coarse = [
        list(map(_position, _places(machine, n, CARRIED_PLACES)))
        if n in riders
        else [resolver.centred[n]]
        for n in numbers
    ]
    weights = [resolver.weights_at(pose, False) for pose in product(*coarse)]
    lying = _displacements(analysis, weights, _places(machine, own, count))
    lying = np.moveaxis(lying.reshape(*map(len, coarse), count, FREEDOMS).squeeze(own), -2, own)
    for n in riders:
        lying = _spread(lying, n, count)
    pose: Pose = tuple(map(_position, np.ix_(*(_places(machine, n, count) for n in numbers))))
    point = np.stack(np.broadcast_arrays(*(x.value for x in resolver.tool_point(pose))), axis=-1)
    levers = (lever_of(analysis, x, point) + lever_of_the_drive(analysis, x) for x in "xyz")
    moved = [(lying * lever).sum(axis=-1) for lever in levers]
    play = _play(analysis)
    whole = np.array([np.broadcast_to(each, [count] * len(numbers)) for each in moved])
    return AxisError(whole, np.array([abs(seen_by(analysis, way)[1:]) @ play for way in "xyz"]))


def _shares(machine: Machine, axes: Mapping[str, Analysis]) -> Numbers:
    """Return each axis's part of the range along x, y and z, in a single machine."""
    count = min(int(MOST_POSES ** (1 / len(machine.axes))), MOST_PLACES) | 1
    errors = [_of_axis(machine, each, count) for each in axes.values()]
    parts = np.array([each.moved.reshape(3, -1) for each in errors])
    total, ways = parts.sum(axis=0).round(DIGITS + 1), range(3)
    ranges = parts[:, ways, total.argmax(axis=1)] - parts[:, ways, total.argmin(axis=1)]
    return (ranges + [each.play for each in errors]).round(DIGITS)


@np.errstate(all="ignore")
def errors_of(machine: Machine, axes: Mapping[str, Analysis]) -> list[Budget]:
    shares: Numbers = np.full((*(shape := shape_of(machine)), len(axes), 3), np.nan)
    for at in np.ndindex(shape):
        own = variant_of(machine, at)
        if is_valid(own):
            each = {x: Analysis(own.designs[known(own.number_of(x))]) for x in axes} if at else axes
            shares[at] = _shares(own, each)

    def budget(number: int, direction: str) -> Budget:
        def evidence() -> Evidence:
            how = _(
                "The range of the tool's place against the work, at rest, over all the strokes. "
                "Between the two poses that give it, each axis moves the tool by e."
            )
            return Evidence("Σ e", how, (), made.rows())

        title = _("Error along {axis}", axis=direction)
        total = Procedure(
            f"Δ_{direction}", title, shares[..., number].sum(axis=-1), UM, SUMMED, evidence
        )
        made = Budget(direction, total, lambda: dict(zip(axes, shares[:, number], strict=True)))
        return made

    return [budget(number, direction) for number, direction in enumerate("xyz")]
