"""Turns typed load cases into load sets: every position and direction that could govern."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product

from verify.base import Text, _, known
from verify.formula import Method, Step, Symbol, Term
from verify.formula.terms import Constant
from verify.formula.units import MM
from verify.loads.cuts import CutForce, UsualDirections, resolve_cut
from verify.loads.sets import Focus, LoadCase, PlaneLoads, PointForce, PointLoads, RunningWay
from verify.mechanics import weights
from verify.mechanics.motion import Motion, of_crank, with_ramps
from verify.mechanics.stroke import ALONG_STROKE, speed_of_strokes
from verify.reading.traversal import inputs_of
from verify.spec.cuts import Cut
from verify.spec.design import Design
from verify.spec.loads import TypedForce, TypedLoad

FACTORED = Method()
SENSES = {None: (1, -1), "+x": (1, 1), "-x": (-1, -1)}


class Resolver:
    def __init__(self, design: Design, focus: Focus | None = None) -> None:
        self.design, self.guide, self.focus = design, design.guide, focus
        self.factor = design.factors.load if design.factors else None
        self.radial_axis = design.guide.radial_axis

    def weights(self, factored: bool) -> list[PointForce]:
        forces = []
        for mass in self.design.masses:
            W = weights.weight(mass.mass, mass.label)
            parts = self.guide.along_gravity(self.factored(W) if factored else W)
            forces.append(PointForce(mass.label, mass.at, parts, is_weight=True))
        return forces

    @cached_property
    def _weighings(self) -> list[tuple[list[PointForce], Text | None]]:
        """The weights with the load factor, and also without, since they may hold it down."""
        weighings = [(self.weights(factored=True), None)]
        if not (self.design.masses and self.factor and (self.factor.value != 1).any()):
            return [*weighings]
        return [*weighings, (self.weights(factored=False), _("no factor on the weights"))]

    def factored(self, given: Symbol) -> Symbol:
        if not (self.factor and given.value.any()):
            return given
        title = _("{quantity}, with its factor", quantity=given.title)
        return Step(f"{given.name}*", title, self.factor * given, given.unit, FACTORED)

    def case(self, load: TypedLoad) -> LoadCase:
        if load.speed:
            speed: Symbol = load.speed
            motion = Motion(speed, load.acceleration)
        else:
            stroke, rate, a = known(self.guide.stroke), known(load.rate), load.acceleration
            speed = speed_of_strokes(stroke, rate)
            motion = with_ramps(stroke, rate, a) if a else of_crank(stroke, rate)
        usual = UsualDirections(self.radial_axis, load.direction)
        cut = resolve_cut(load.cut, self.factored, usual) if load.cut else None
        return LoadCase(
            name=load.label,
            speed=speed,
            motion=motion,
            senses=SENSES[load.direction],
            reverses=load.rate is not None,
            time_share=load.time_share,
            travel=load.between,
            cut=cut,
            place=load.place(),
            inputs=[*inputs_of(load)],
        )

    def plane_loads(self, load: TypedLoad, force: Symbol, case: LoadCase) -> list[PlaneLoads]:
        """Return the case's force and moment at each position."""
        force, moment = self.factored(force), self.factored(load.moment)
        thrust = load.thrust and self.factored(load.thrust)
        return [
            PlaneLoads(
                case=case, position=s, details=_at(s), force=force, moment=moment, thrust=thrust
            )
            for s in self._positions(load)
        ]

    def point_loads(self, load: TypedLoad, case: LoadCase) -> list[PointLoads]:
        """Return the case's forces at each position, with each direction of cut and inertia."""
        typed, ways = self._typed(load), ways_of(case)
        choices = (self._positions(load), ways, self._inertia(case), self._weighings)
        keys = [(case.name, key) for key in product(*(range(len(each)) for each in choices))]
        if self.focus:
            keys = [key for key in keys if key in self.focus] or keys[:1]
        sets = []
        for key in keys:
            place, turn, sign, weighing = key[1]
            s, way, (inertia, sense) = choices[0][place], ways[turn], choices[2][sign]
            weights, unfactored = self._weighings[weighing]
            forces = [*weights, *inertia, *_applied(load, typed, way, s)]
            details = [*_at(s), *filter(None, (way.detail, sense, unfactored))]
            sets.append(PointLoads(case=case, position=s, key=key, details=details, forces=forces))
        return sets

    def running(self, load: TypedLoad, case: LoadCase, s: Symbol) -> list[RunningWay]:
        weights, typed, inertia = (
            self._weighings[0][0],
            self._typed(load),
            self._inertia(case)[0][0],
        )
        return [
            RunningWay(
                [*filter(None, [x.detail])], [*weights, *_applied(load, typed, x, s)], inertia
            )
            for x in ways_of(case)
        ]

    def _typed(self, load: TypedLoad) -> list[Sequence[Term]]:
        return [[*map(self.factored, each.force)] for each in load.forces or ()]

    def _inertia(self, case: LoadCase) -> list[tuple[list[PointForce], Text | None]]:
        masses, zero, a = self.design.masses, Constant(0), case.motion.acceleration
        if not (a and masses):
            return [([], None)]
        sizes = [self.factored(weights.inertia(x.mass, a, x.label)) for x in masses]

        def acting(forces: Sequence[Term]) -> list[PointForce]:
            pairs = zip(masses, forces, strict=True)
            return [
                PointForce(_("{mass}, inertia", mass=x.label), x.at, (F, zero, zero))
                for x, F in pairs
            ]

        return [
            (acting([-each for each in sizes]), _("acceleration toward {way}", way="+x")),
            (acting(sizes), _("acceleration toward {way}", way="−x")),
        ]

    def _positions(self, load: TypedLoad) -> Sequence[Symbol | None]:
        """Return the middle of the case's travel and both its ends, where they could differ."""
        stroke = self.guide.stroke
        shifts = any(each and each.fixed_to == "base" for each in (load.cut, *(load.forces or ())))
        if not (stroke and (shifts or self.guide.may_overhang)):
            return [None]
        start, end = load.between or self.guide.travel
        middle = (start + end) / 2 if load.between else self.guide.stroke_centre or Constant(0)
        title = _("Position of the slider, from the base's middle")
        return [Step("s", title, s, MM, ALONG_STROKE) for s in (middle, end, start)]


def ways_of(case: LoadCase) -> Sequence[CutForce]:
    return case.cut.directions if case.cut else [CutForce(())]


def _applied(
    load: TypedLoad, typed: Sequence[Sequence[Term]], way: CutForce, s: Symbol | None
) -> Iterator[PointForce]:
    """Yield a load case's `typed` forces, and its cut in one of its directions."""
    for each, parts in zip(load.forces or (), typed, strict=True):
        yield PointForce(each.label, _point(each, s), parts)
    if load.cut:
        yield PointForce(_("cut"), _point(load.cut, s), way.parts)


def _at(s: Symbol | None) -> list[Text]:
    return [_("the slider at {position}", position=s)] if s else []


def _point(load: TypedForce | Cut, s: Symbol | None) -> Sequence[Symbol]:
    x, y, z = load.at
    if load.fixed_to == "base" and s:
        return Step("x′", _("Its position from the slider's middle"), x - s, MM, ALONG_STROKE), y, z
    return x, y, z
