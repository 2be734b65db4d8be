"""A design's loads, whether they were typed or are handed down in a machine."""

from verify.formula import Symbol
from verify.loads.resolver import Resolver
from verify.loads.sets import Focus, LoadCase, Loads, PlaneLoads, PointForce, PointLoads, RunningWay
from verify.loads.stacked import StackResolver
from verify.spec.design import Design


def _resolver(design: Design, focus: Focus | None = None) -> Resolver:
    return StackResolver(design, focus) if design.stack else Resolver(design, focus)


def resolve_loads(design: Design, focus: Focus | None = None) -> Loads:
    """Return the design's load sets: all of them, or those in `focus` and one of each case."""
    resolver = _resolver(design, focus)
    cases = list(map(resolver.case, design.loads))
    in_plane: list[PlaneLoads] = []
    at_points: list[PointLoads] = []
    for load, case in zip(design.loads, cases, strict=True):
        if load.force:
            in_plane += resolver.plane_loads(load, load.force, case)
        else:
            at_points += resolver.point_loads(load, case)
    return Loads(cases, in_plane, at_points)


def weights_of(design: Design) -> list[PointForce]:
    """Return the weights of the design's masses, without the load factor."""
    return _resolver(design).weights(factored=False)


def running_loads(design: Design, number: int, case: LoadCase, s: Symbol) -> list[RunningWay]:
    """Return the forces of the load case with that number, at an array of positions s."""
    return _resolver(design).running(design.loads[number], case, s)
