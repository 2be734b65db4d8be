"""How far the loads move the tool against the work: a sum over the axes, in the same load set."""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property, reduce

import numpy as np

from verify.analysis import Analysis
from verify.analysis.deflection import OF_THE_FACES, Deflection
from verify.analysis.machine.budget import Budget, lever_of, lever_of_the_drive, seen_by
from verify.analysis.rod_tool import RodDeflection
from verify.analysis.tool import CarriedTool
from verify.analysis.way_deflection import WayDeflection
from verify.base import Text, _, known
from verify.carriage.balance import applied, stacked
from verify.formula import Evidence, Numbers, Procedure
from verify.formula.units import UM
from verify.language import PLAIN
from verify.loads import PointLoads
from verify.loads.stacked import StackResolver
from verify.reading.traversal import inputs_of
from verify.spec.accuracy import Accuracy
from verify.spec.machine import Machine, shape_of


class AxisDeflection(Deflection):
    """One axis's part. The direction of its `tool` is the machine's."""

    @cached_property
    def _resolver(self) -> StackResolver:
        return StackResolver(self.design)

    def _lever(self, sets: Sequence[PointLoads], shape: tuple[int, ...]) -> tuple[Numbers, Numbers]:
        point = cache(lambda pose: stacked(self._resolver.tool_point(pose), shape[1:]))
        places = [np.broadcast_to(known(load.position).value, shape[1:]) for load in sets]
        points = np.repeat([point(load.pose) for load in sets], 2, axis=0)
        return np.repeat(places, 2, axis=0), lever_of(self.analysis, self.tool.direction, points)

    def _at_rest(self) -> tuple[list[PointLoads], list[int]]:
        first = {load.pose: load for load in reversed(self.sets)}
        sets = [
            PointLoads(
                case=x.case,
                position=x.position,
                pose=pose,
                forces=self._resolver.weights_at(pose, False),
            )
            for pose, x in first.items()
        ]
        numbers = {pose: number for number, pose in enumerate(first)}
        return sets, [numbers[load.pose] for load in self.sets]

    def _of_the_drive(self) -> Numbers:
        """Return the tool's movement as the carriage turns about the drive, and as that yields."""
        rest, _at_rest, moved, loaded, _sizes = self._states
        lever = lever_of_the_drive(self.analysis, self.tool.direction)
        turned: Numbers = ((moved - rest) * lever).sum(axis=-1)
        if not (stiffness := self.guide.drive.stiffness):
            return turned
        shape, equilibria = loaded.shape[2:], self.analysis.solved.equilibria
        forces = np.concatenate([_widened(x.solved.of_drive[..., 0], shape) for x in equilibria])
        weight = sum(applied(x, shape)[..., 0] for x in self._resolver.weights(factored=False))
        along = seen_by(self.analysis, self.tool.direction)[0]
        return turned - along * (forces + weight) / stiffness.value

    @np.errstate(all="ignore")
    def reach(self, with_any_drive: bool) -> list[Numbers]:
        """Return, for each load case, the most that the tool moves each way, by its choices.

        The first axis is the way, in which the second is taken as positive too. A drive of unknown
        stiffness is left out, unless `with_any_drive`, when it is rigid.
        """
        _rest, at_rest, _moved, loaded, _sizes = self._states
        has_drive = with_any_drive or self.guide.drive.stiffness
        moved = loaded - at_rest + (self._of_the_drive() if has_drive else 0)
        both = np.nan_to_num([moved, -moved], nan=np.inf, posinf=np.inf)
        by_set = both.reshape(2, 2, len(self.sets), 2, *moved.shape[2:]).max(axis=(1, 3))
        cases = zip(self.design.loads, self.analysis.loads.cases, strict=True)
        shapes = [self._resolver.choices(load, case).shape for load, case in cases]
        parts = np.split(by_set, np.cumsum([np.prod(each) for each in shapes])[:-1], axis=1)
        return [x.reshape(2, *shape, *x.shape[2:]) for x, shape in zip(parts, shapes, strict=True)]


def _widened(values: Numbers, shape: tuple[int, ...]) -> Numbers:
    """Return values by state, with the axes of those variants."""
    padded = values.reshape(len(values), *[1] * (len(shape) + 1 - values.ndim), *values.shape[1:])
    return np.broadcast_to(padded, (len(values), *shape))


class WayAxisDeflection(AxisDeflection, WayDeflection):
    pass


class RodAxisDeflection(AxisDeflection, RodDeflection):
    pass


def _of_axis(machine: Machine, analysis: Analysis, direction: str) -> AxisDeflection:
    # Every input is named, so that all axes have the same variants.
    inputs = tuple(x for x in inputs_of(machine) if np.ndim(x.value))
    place = Accuracy({"at": (*known(machine.tool).at, *inputs), "fixed_to": "slider"})
    tool = CarriedTool(place, known(analysis.carriage), direction)
    return (RodAxisDeflection if analysis.on_rods else WayAxisDeflection)(analysis, tool)


class MachineDeflection:
    def __init__(self, machine: Machine, axes: Mapping[str, Analysis]) -> None:
        self.machine, self.axes = machine, axes
        self._parts = {
            way: {name: _of_axis(machine, each, way) for name, each in axes.items()}
            for way in "xyz"
        }

    @cached_property
    def budgets(self) -> list[Budget]:
        return [self._budget(way, parts) for way, parts in self._parts.items()]

    @cached_property
    def with_rigid_drives(self) -> list[Budget]:
        """The same with each drive of unknown stiffness holding its own point, but not yielding."""
        return [self._budget(way, parts, True) for way, parts in self._parts.items()]

    @cached_property
    def worn(self) -> list[Budget]:
        """The same once wear has opened the clearances, or none if no such wear is known."""
        budgets = []
        for way, parts in self._parts.items():
            opened = {name: each.opened() for name, each in parts.items()}
            if any(opened.values()):
                budgets.append(self._budget(way, {x: opened[x] or parts[x] for x in parts}, True))
        return budgets

    def _budget(
        self, direction: str, parts: Mapping[str, AxisDeflection], with_any_drive: bool = False
    ) -> Budget:
        shape, cases = shape_of(self.machine), range(len(self.machine.loads))
        reach = {name: each.reach(with_any_drive) for name, each in parts.items()}
        sums = [sum(each[n] for each in reach.values()) for n in cases]
        greatest = reduce(np.maximum, (np.reshape(x, (-1, *shape)).max(axis=0) for x in sums))

        @cache
        def worst() -> tuple[int, tuple[int, ...]]:
            case = next(n for n in cases if np.max(sums[n]) >= greatest * (1 - 1e-7))
            at = np.unravel_index(
                np.argmax(sums[case] >= greatest * (1 - 1e-7)), np.shape(sums[case])
            )
            return case, tuple(map(int, at))

        def shares() -> dict[str, float]:
            case, at = worst()
            return {name: float(x[case][_within(at, x[case])]) for name, x in reach.items()}

        def details() -> list[Text]:
            (case, at), said = worst(), dict[str, Text]()
            for name, each in parts.items():
                key = (each.analysis.loads.cases[case].name, _within(at, reach[name][case])[1:])
                own = next(load.details for load in each.sets if load.key == key)
                said |= {PLAIN.say(text): text for text in own}
            return list(said.values())

        def evidence() -> Evidence:
            how = _(
                "In load case “{case}” (with {details}). Each axis travels in its worse direction, "
                "with its play at the worse end, and moves the tool against the work by e.",
                case=self.machine.loads[worst()[0]].label,
                details=details(),
            )
            rests_on = [
                x
                for each in parts.values()
                for x in (each.compliance, each.guide.drive.stiffness)
                if x
            ]
            return Evidence("Σ e", how, rests_on, budget.rows())

        title = _("Deflection along {axis}", axis=direction)
        if with_any_drive:
            title = _("Deflection along {axis}, with each drive at its place", axis=direction)
        total = Procedure(f"δ_{direction}", title, greatest, UM, OF_THE_FACES, evidence)
        budget = Budget(direction, total, shares)
        return budget


def _within(at: tuple[int, ...], values: Numbers) -> tuple[int, ...]:
    """Return an index of the whole machine's choices as one of an axis's, which has fewer."""
    return tuple(min(n, size - 1) for n, size in zip(at, values.shape, strict=True))
