"""Queries figures that are possible, but unlikely. The bounds are judgement, and from no source."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import OUT_OF_PLACE, Caution, Check, NotRun
from verify.formula import TOLERANCE
from verify.formula.units import MM, MPA
from verify.language import Amount
from verify.reading.inputs import Input, Role
from verify.reading.traversal import inputs_of
from verify.spec.design import Design
from verify.spec.machine import Machine
from verify.spec.materials import Material
from verify.spec.naming import names_of

MOST_QUERIES = 5
LEAST_PEAK = 0.002  # MPa: the weight of a steel slider 25 mm thick
FAR_FROM_LIBRARY = 2  # times
MOST_REACH = 2  # times an axis's length, from its origin to a point that it carries


class Plausibility(Check):
    id, title = "plausibility", _("Unlikely values")

    queries: Sequence[Caution]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        queries = list(islice(_queries(analysis), MOST_QUERIES))
        return cls(analysis, queries) if queries else OUT_OF_PLACE

    def advice(self) -> list[Caution]:
        return [*self.queries, Caution(_("Check these values and their units."))]


def _queries(analysis: Analysis) -> Iterator[Caution]:
    design = analysis.design
    for given in inputs_of(design):
        if given.origin == "spec" and not _is_likely(given):
            gaps = {"value": given.typed, "input": names_of(design)[given.key]}
            yield Caution(_("{value} is unlikely for the {input}.", **gaps), given.key)
    yield from (Caution(text, "guide") for text in analysis.guide.queries())
    for material in design.materials.both:
        yield from _beside_the_library(design, material)
    for pair in design.pairs[:1]:
        own, listed = design.friction, pair.friction
        if own and listed and FAR_FROM_LIBRARY * own.value < (pair.min_friction or listed).value:
            yield _unlike(design, own, listed)
    yield from _of_loads(analysis)
    yield from _of_an_axis(*design.stack) if design.stack else ()


def _unlike(design: Design, own: Input, listed: Input) -> Caution:
    gaps = {"value": own, "input": names_of(design)[own.key], "known": listed}
    return Caution(_("The {input} is {value}, but the library has {known}.", **gaps), own.key)


def _beside_the_library(design: Design, material: Material) -> Iterator[Caution]:
    if not (entry := material.entry):
        return
    for name, listed in entry.inputs.items():
        if (own := getattr(material, name)).origin != "spec":
            continue
        ratio = own.value / listed.value if listed.value else 1
        if own.definition.role is Role.LIMIT:
            is_far = ratio > 1 + TOLERANCE
        else:
            is_far = not 1 / FAR_FROM_LIBRARY <= ratio <= FAR_FROM_LIBRARY
        if is_far:
            yield _unlike(design, own, listed)
    if material.metal and entry.metal is False:
        text = _("“{material}” is marked as a metal, but is not one.", material=material.label)
        yield Caution(text, material.node.key)


def _of_loads(analysis: Analysis) -> Iterator[Caution]:
    design, peak = analysis.design, max(each.pressure.value for each in analysis.solved.contacts)
    if 0 < peak < LEAST_PEAK:
        text = _(
            "The loads give a peak pressure of only {peak}, less than a slider's own weight would.",
            peak=Amount(peak, MPA),
        )
        yield Caution(text, "loads")
    if not design.masses and (cuts := [x for x in design.loads if x.cut and not x.forces]):
        text = _("The carriage has cutting forces but no weight. Give its masses.")
        yield Caution(text, cuts[0].node.key)
    for number, case in enumerate(analysis.loads.cases if design.life else ()):
        if case.speed.value and case.time_share and not case.time_share.value:
            text = _(
                "Load case “{case}” has a time share of zero, so it adds no wear.", case=case.name
            )
            yield Caution(text, f"loads.{number}")


def _of_an_axis(machine: Machine, number: int) -> Iterator[Caution]:
    """Query the slips that a machine's coordinates invite."""
    axis = machine.axes[number]
    for below in (machine.axes[n] for n in machine.chain(axis.rides_on)):
        if np.isclose(abs(axis.rotation[0] @ below.rotation[0]), 1):
            text = _("It travels parallel to axis {axis}, which carries it.", axis=below.name)
            yield Caution(text, "along")
    points: list[tuple[Text | str, tuple[Input, ...]]] = [(x.label, x.at) for x in axis.masses]
    if machine.tool and [number] in (machine.chain_of(x)[:1] for x in (machine.tool, machine.work)):
        points.append((_("tool"), machine.tool.at))
    for name, at in points:
        distance = np.linalg.norm([x.value - o.value for x, o in zip(at, axis.origin, strict=True)])
        if distance > MOST_REACH * axis.guide.overall_length.value:
            text = _(
                "“{name}” is {distance} from this guide's origin. Points are in the machine's "
                "coordinates, and not the guide's.",
                name=name,
                distance=Amount(float(distance), MM),
            )
            yield Caution(text, "masses")


def _is_likely(given: Input) -> bool:
    if not (likely := given.definition.likely):
        return True
    low, high = (end * given.unit.size for end in likely)
    return bool(low * (1 - TOLERANCE) <= given.value <= high * (1 + TOLERANCE))
