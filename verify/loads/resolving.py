"""Typed load cases to load sets: with their factor, at each position that could govern."""

from collections.abc import Iterator, Sequence

from verify.base import _
from verify.formula import Method, Numbers, Step, Symbol
from verify.formula.terms import Constant
from verify.formula.units import MM
from verify.loads.sets import LoadCase, Loads, LoadSet, PointForce
from verify.mechanics.stroke import ALONG_STROKE
from verify.reading.traversal import inputs_of
from verify.spec.design import Design
from verify.spec.factors import LOAD_FACTOR, Factors
from verify.spec.loads import TypedForce, TypedLoad

FACTORED = Method()


def resolve_loads(design: Design) -> Loads:
    cases = [
        LoadCase(x.label, x.speed, x.time_share, x.between, x.place(), [*inputs_of(x)])
        for x in design.loads
    ]
    pairs = zip(design.loads, cases, strict=True)
    return Loads(cases, [each for load, case in pairs for each in _load_sets(design, load, case)])


def _load_sets(design: Design, load: TypedLoad, case: LoadCase) -> Iterator[LoadSet]:
    factor = design.factors.load if design.factors else None

    def factored(given: Symbol) -> Symbol:
        if not (factor and given.value.any()):
            return given
        title = _("{quantity}, with its factor", quantity=given.title)
        return Step(f"{given.name}*", title, factor * given, given.unit, FACTORED)

    force, thrust = (given and factored(given) for given in (load.force, load.thrust))
    moment, typed = factored(load.moment), load.forces or ()
    parts = [[*map(factored, each.force)] for each in typed]
    for s in _positions(design, load):
        forces = [PointForce(x.label, _point(x, s), F) for x, F in zip(typed, parts, strict=True)]
        yield LoadSet(case, s, force, moment, thrust, forces)


def _positions(design: Design, load: TypedLoad) -> Sequence[Symbol | None]:
    """Both ends of the case's travel and its middle, where they could differ."""
    stroke = design.guide.stroke
    shifts = any(force.fixed_to == "base" for force in load.forces or ())
    if not (stroke and (shifts or design.guide.may_overhang)):
        return [None]
    start, end = load.between or (-stroke / 2, stroke / 2)
    middle = (start + end) / 2 if load.between else Constant(0)
    title = _("Position of the slider, from the base's middle")
    return [Step("s", title, s, MM, ALONG_STROKE) for s in (middle, end, start)]


def _point(force: TypedForce, s: Symbol | None) -> Sequence[Symbol]:
    x, y, z = force.at
    if force.fixed_to == "base" and s:
        return Step("x′", _("Its place from the slider's middle"), x - s, MM, ALONG_STROKE), y, z
    return x, y, z


def with_loads_scaled(design: Design, scales: Numbers) -> Design:
    """With every force and moment multiplied. An array of scales gives that many variants."""
    factors = design.factors or Factors({})
    factor = factors.load or LOAD_FACTOR.assumed("1")
    scaled = factors.changed({"load": factor.but(value=factor.value * scales)})
    return design.changed({"factors": scaled})
