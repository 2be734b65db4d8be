"""The loads that a machine hands down to one of its axes, in that guide's own coordinates."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, reduce
from itertools import product
from operator import add
from typing import NamedTuple, cast

from verify.base import Text, _, known
from verify.formula import Constant, Numbers, Step, Symbol, Term
from verify.formula.units import MM
from verify.loads.cuts import MACHINE_DIRECTIONS, CutForce
from verify.loads.resolver import Resolver, ways_of
from verify.loads.sets import Focus, LoadCase, PointForce, PointLoads, RunningWay
from verify.mechanics import weights
from verify.mechanics.axes import NONE
from verify.mechanics.stroke import ALONG_STROKE
from verify.spec.design import Design
from verify.spec.loads import TypedLoad
from verify.spec.machine import Machine
from verify.spec.machine_loads import MachineLoad

Pose = tuple[Term, ...]  # the position of each axis
SIGNS = (1, -1)


def combined(factors: Numbers, terms: Sequence[Term]) -> Term:
    """Return the sum of the terms, each times its factor, without any that is nothing."""
    parts = [
        term if k == 1 else -term if k == -1 else Constant(float(k)) * term
        for k, term in zip(factors, terms, strict=True)
        if abs(k) > 1e-12 and not (isinstance(term, Constant) and not term.value)
    ]
    return reduce(add, parts) if parts else NONE


class Choices(NamedTuple):
    """What may vary in one load case. An entry that does not bear on an axis has one value."""

    positions: Sequence[Sequence[Term]]  # by axis
    ways: Sequence[CutForce]
    signs: Sequence[Sequence[int]]  # of each axis's acceleration
    weighings: Sequence[bool]  # whether the weights take the load factor

    @property
    def shape(self) -> tuple[int, ...]:
        """The sets of a load case run through these, the last fastest."""
        return tuple(map(len, (*self.positions, self.ways, *self.signs, self.weighings)))


class StackResolver(Resolver):
    def __init__(self, design: Design, focus: Focus | None = None) -> None:
        super().__init__(design, focus)
        self.machine: Machine = known(design.stack).machine
        self.number, self.radial_axis = known(design.stack).number, MACHINE_DIRECTIONS.radial_axis
        self.axis, self.side = self.machine.axes[self.number], self.machine.side_of(self.number)
        self.chains = [self.machine.chain(axis.name) for axis in self.machine.axes]
        self.carried = self.machine.carried_by(self.number)
        self.masses = [(n, x) for n in self.carried for x in self.machine.axes[n].masses]
        # Many sets share each of these, and so share their arithmetic and their lines in a report.
        self._point, self._weight = cache(self._find_point), cache(self._find_weight)
        self._turned, self._inertia_of = cache(self._turn), cache(self._find_inertia)

    @cached_property
    def centred(self) -> Pose:
        return tuple(axis.guide.stroke_centre or NONE for axis in self.machine.axes)

    def _find_point(
        self, at: tuple[Term, ...], moves: tuple[tuple[int, int, Term], ...]
    ) -> list[Term]:
        """Return a point in the guide's axes, after each move: an axis, a sign and a position."""
        offsets = [x - origin for x, origin in zip(at, self.axis.origin, strict=True)]
        terms = [*offsets, *(s for _axis, _sign, s in moves)]
        ways = [sign * self.machine.axes[n].rotation[0] for n, sign, _s in moves]
        return [combined([*row, *(row @ way for way in ways)], terms) for row in self.axis.rotation]

    def point(self, at: tuple[Term, ...], chain: Sequence[int], pose: Pose) -> list[Term]:
        """Return a point that rides on a `chain` of axes, as seen from this one's slider."""
        own = self.chains[self.number]
        moves = tuple((n, (n in chain) - (n in own), pose[n]) for n in sorted({*chain} ^ {*own}))
        return self._point(at, moves)

    def tool_point(self, pose: Pose) -> list[Term]:
        tool = known(self.machine.tool)
        return self.point(tool.at, self.machine.chain_of(tool), pose)

    def _turn(self, vector: tuple[Term, ...], sign: int) -> list[Term]:
        return [combined(sign * row, vector) for row in self.axis.rotation]

    def _find_weight(self, number: int, factored: bool) -> list[Term]:
        mass = self.masses[number][1]
        W = weights.weight(mass.mass, mass.label)
        return self._turn((NONE, NONE, self.factored(W) if factored else W), -1)

    def weights_at(self, pose: Pose, factored: bool) -> list[PointForce]:
        return [
            PointForce(
                x.label, self.point(x.at, self.chains[n], pose), self._weight(k, factored), True
            )
            for k, (n, x) in enumerate(self.masses)
        ]

    def weights(self, factored: bool) -> list[PointForce]:
        return self.weights_at(self.centred, factored)

    def _find_inertia(
        self, number: int, load: MachineLoad, signs: tuple[tuple[int, int], ...]
    ) -> list[Term]:
        mass, axes = self.masses[number][1], self.machine.axes
        sizes = [
            self.factored(
                weights.inertia(mass.mass, load.of_axis("accelerations", axes[n].name), mass.label)
            )
            for n, _sign in signs
        ]
        ways = [-sign * axes[n].rotation[0] for n, sign in signs]
        return [combined([row @ way for way in ways], sizes) for row in self.axis.rotation]

    def _inertias(
        self, load: MachineLoad, pose: Pose, signs: Sequence[int]
    ) -> Iterator[PointForce]:
        for k, (n, mass) in enumerate(self.masses):
            if own := tuple((j, signs[j]) for j in self.chains[n] if signs[j]):
                at, name = (
                    self.point(mass.at, self.chains[n], pose),
                    _("{mass}, inertia", mass=mass.label),
                )
                yield PointForce(name, at, self._inertia_of(k, load, own))

    def _on_the_tool(self, load: MachineLoad, pose: Pose, way: CutForce) -> Iterator[PointForce]:
        if self.side and load.cut:
            yield PointForce(
                _("cut"), self.tool_point(pose), self._turned(tuple(way.parts), self.side)
            )
        if self.side and load.force:
            parts = self._turned(self._typed_force(load), self.side)
            yield PointForce(_("force on the tool"), self.tool_point(pose), parts)

    @cached_property
    def _typed_force(self) -> Callable[[MachineLoad], tuple[Term, ...]]:
        return cache(lambda load: tuple(map(self.factored, load.force)))

    def _of_machine(self, load: TypedLoad) -> MachineLoad:
        return next(each for each in self.machine.loads if each.node is load.node)

    def choices(self, load: TypedLoad, case: LoadCase) -> Choices:
        whole, machine, own = self._of_machine(load), self.machine, self.chains[self.number]
        moving = set(self.carried)
        if self.side and (whole.cut or whole.force or machine.accuracy):
            moving |= {*machine.chain_of(machine.tool)} ^ {*own}
        positions = [
            self._places(whole, n) if n in moving else [self.centred[n]]
            for n in range(len(machine.axes))
        ]
        signs = [
            SIGNS
            if n in (*own, *self.carried) and whole.of_axis("accelerations", axis.name)
            else (0,)
            for n, axis in enumerate(machine.axes)
        ]
        is_factored = self.factor and (self.factor.value != 1).any()
        return Choices(positions, ways_of(case), signs, (True, False) if is_factored else (True,))

    def _places(self, load: MachineLoad, number: int) -> list[Term]:
        axis = self.machine.axes[number]
        between = load.of_axis("between", axis.name)
        start, end = between or axis.guide.travel
        middle = (start + end) / 2 if between else self.centred[number]
        title = _("Position of axis {axis}", axis=axis.name)
        return [Step(f"s_{number + 1}", title, s, MM, ALONG_STROKE) for s in (middle, end, start)]

    def _said(self, choices: Choices, pose: Pose) -> list[Text]:
        return [
            _("{axis} at {position}", axis=axis.name, position=s)
            for axis, s, places in zip(self.machine.axes, pose, choices.positions, strict=True)
            if len(places) > 1
        ]

    def point_loads(self, load: TypedLoad, case: LoadCase) -> list[PointLoads]:
        whole, choices, count = self._of_machine(load), self.choices(load, case), len(self.chains)
        keys = [(case.name, key) for key in product(*map(range, choices.shape))]
        if self.focus:
            keys = [key for key in keys if key in self.focus] or keys[:1]
        sets = []
        for key in keys:
            picks = key[1]
            pose = tuple(places[n] for places, n in zip(choices.positions, picks, strict=False))
            signs = [each[n] for each, n in zip(choices.signs, picks[count + 1 :], strict=False)]
            way, factored = choices.ways[picks[count]], choices.weighings[picks[-1]]
            forces = [*self.weights_at(pose, factored), *self._inertias(whole, pose, signs)]
            forces += self._on_the_tool(whole, pose, way)
            details = [
                *self._said(choices, pose),
                *filter(None, [way.detail]),
                *self._accelerating(signs),
            ]
            details += [_("no factor on the weights")] * (not factored)
            position = cast(Symbol, pose[self.number])
            sets.append(
                PointLoads(
                    case=case, position=position, key=key, details=details, forces=forces, pose=pose
                )
            )
        return sets

    def _accelerating(self, signs: Sequence[int]) -> Iterator[Text]:
        for axis, sign in zip(self.machine.axes, signs, strict=True):
            if sign > 0:
                yield _("{axis} accelerating forward", axis=axis.name)
            elif sign:
                yield _("{axis} accelerating backward", axis=axis.name)

    def running(self, load: TypedLoad, case: LoadCase, s: Symbol) -> list[RunningWay]:
        """Only the axis's own acceleration counts, as the others' ramps are brief."""
        whole, choices = self._of_machine(load), self.choices(load, case)
        places = [[s] if n == self.number else each for n, each in enumerate(choices.positions)]
        choices, ways = choices._replace(positions=places), []
        for (number, pose), way in product(enumerate(product(*places)), choices.ways):
            details = [*self._said(choices, pose), *filter(None, [way.detail])]
            forces = [*self.weights_at(pose, True), *self._on_the_tool(whole, pose, way)]
            signs = [int(n == self.number and bool(load.acceleration)) for n in range(len(pose))]
            inertia = [*self._inertias(whole, pose, signs)]
            ways.append(RunningWay(details, forces, inertia, number))
        return ways
