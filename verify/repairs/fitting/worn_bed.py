"""A worn machine as its own wear test: the rate of its bed, from its survey and its work."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.stepwise.simulation import SLIDER, Simulation, archard
from verify.analysis.survey import BedSurvey, SurveyedWay
from verify.analysis.surveyed_faces import surveyed_faces
from verify.base import known
from verify.checks import STABILITY_CHECKS, Evaluation
from verify.formula import Curve, Numbers
from verify.mechanics.profiles import WayProfile
from verify.repairs.fitting.fits import CannotFit, FitWarning
from verify.spec.design import Design
from verify.stepwise.contact import NoEquilibrium
from verify.stepwise.mesh import SIMPSON, to_the_ends
from verify.stepwise.run import Unfinished, Worn

GUESSED_DUTY = 2  # times, either way
LEAST_WORK = 0.02  # of the whole: a way that bears less says nothing of the rate
POOR_SHAPE, UNEVEN = 0.5, 4  # the misfit, over the deepest wear; and the ratio of two ways' rates
ROUNDS = 2  # the forces hardly depend on the rate


class WayRate(NamedTuple):
    name: str
    volume: float
    work: float  # its mean force times the distance, on the part that was surveyed
    measured: Curve  # from the base's −x end, as the way was read
    predicted: Curve  # at the whole bed's rate
    unseen: float  # the share of the predicted volume that lies above the survey's highest point

    @property
    def rate(self) -> float:
        return self.volume / self.work


class BedRate(NamedTuple):
    design: Design
    distance: float
    ways: Sequence[WayRate]
    idle: Sequence[str]  # the surveyed ways that bear too little

    @property
    def rate(self) -> float:
        return sum(x.volume for x in self.ways) / sum(x.work for x in self.ways)

    @property
    def range(self) -> tuple[float, float]:
        low = min(each.rate for each in self.ways if each.rate)
        high = max(each.rate / (1 - min(each.unseen, 0.9)) for each in self.ways)
        return low / GUESSED_DUTY, high * GUESSED_DUTY

    @property
    def doubts(self) -> list[FitWarning]:
        return list(_doubts(self))


def bed_rate(design: Design) -> BedRate:
    """Return the rate that wore a straight bed to its survey by the design's target."""
    if set(Evaluation(design.changed({"life": None})).failed) & set(STABILITY_CHECKS):
        raise CannotFit("the carriage has no equilibrium under its loads. Run `slideway check`.")
    analysis = Analysis(design)
    simulation = Simulation(design, known(analysis.on_ways), BedSurvey([], None))
    rate = simulation.trial_rate
    for _round in range(ROUNDS):
        ways, idle = _ways(simulation, analysis.survey, _worn_at(simulation, rate), rate)
        if not any(each.volume for each in ways):
            raise CannotFit("the survey shows no wear on any way that bears the load.")
        fitted = BedRate(design, simulation.target, ways, idle)
        scale, rate = fitted.rate / rate, fitted.rate
    scaled = [x._replace(predicted=Curve(x.predicted.x, scale * x.predicted.y)) for x in ways]
    return fitted._replace(ways=scaled)


def _worn_at(simulation: Simulation, rate: float) -> Worn:
    """Return the hopeful run's wear. A slider with no law of its own wears as the bed does."""
    slider = simulation.hopeful_laws[SLIDER] if simulation.laws[SLIDER] else archard(rate)
    try:
        return simulation.history((slider, archard(rate)), simulation.spread_cycle).at(
            simulation.target
        )
    except (Unfinished, NoEquilibrium):
        raise CannotFit(
            "its wear could not be simulated. Give fewer, and simpler, load cases."
        ) from None


def _ways(
    simulation: Simulation, survey: BedSurvey, worn: Worn, rate: float
) -> tuple[list[WayRate], list[str]]:
    ways = [_way(simulation, survey, way, worn, rate) for way in survey.ways]
    least = LEAST_WORK * float(worn.work.sum())
    return [x for x in ways if x.work > least], [x.name for x in ways if x.work <= least]


def _way(
    simulation: Simulation, survey: BedSurvey, way: SurveyedWay, worn: Worn, rate: float
) -> WayRate:
    mesh, (x, wear) = simulation.mesh, way.profile
    faces = {n: f for n, f in surveyed_faces(simulation.guide, survey).items() if f.way == way.name}
    tracks = list({mesh.track[n]: n for n in faces}.values())
    places = to_the_ends(mesh.base_x) + mesh.base_length / 2
    measured = WayProfile(x, wear - min(wear.min(), 0))
    volume = work = unseen = 0.0
    shapes = []
    for n in tracks:
        width, share = mesh.faces[n].width.value, faces[n].share.value
        depths = WayProfile(places, np.maximum(to_the_ends(worn.base[mesh.track[n]] @ SIMPSON), 0))
        volume += width * share * _area(measured, x)
        work += width * _area(depths, x) / rate
        # Readings that start from zero cannot see the wear that the least worn point has too.
        unseen += (
            width * max(depths.at(x).min() - share * measured.wear.min(), 0) * np.ptp(x) / rate
        )
        shapes.append(depths.wear / share)
    predicted = Curve(places, np.mean(shapes, axis=0))
    return WayRate(
        way.name, volume, work, Curve(*measured), predicted, unseen / work if work else 0
    )


def _area(profile: WayProfile, over: Numbers) -> float:
    return float(np.diff(profile.integrals(over[[0, -1]])[0])[0])


def _doubts(fit: BedRate) -> Iterator[FitWarning]:
    for way in fit.ways:
        misfit = way.measured.y - np.interp(way.measured.x, *way.predicted) * way.rate / fit.rate
        if abs(misfit).max() > POOR_SHAPE * way.measured.y.max():
            text = f"The loads do not explain where “{way.name}” is worn."
            yield FitWarning("other-shape", text, "Say where the work was done, with `between`.")
        if way.unseen > 0.1:
            text = f"No surveyed point of “{way.name}” escaped wear, so its rate may be higher."
            advice = "The range allows for that. Measure from an unworn surface if there is one."
            yield FitWarning("no-datum", text, advice)
    rates = [each.rate for each in fit.ways]
    if max(rates) > UNEVEN * min(rates):
        text = "The ways' rates differ by more than four times."
        yield FitWarning("uneven-ways", text, "Check the loads, or look for dirt or a lack of oil.")
