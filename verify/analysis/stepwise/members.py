"""The slider's and the base's simulated wear, in the form that either method gives."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial

import numpy as np

from verify.analysis.base_wear import Track
from verify.analysis.ranges import BaseTracks, SliderLife, is_bounded
from verify.analysis.stepwise import tables
from verify.analysis.stepwise.history import WearHistory
from verify.analysis.stepwise.rates import Rates
from verify.analysis.stepwise.simulation import BASE, SLIDER, Simulation
from verify.analysis.stepwise.simulations import Simulations
from verify.analysis.wear import HOLD_POINT, Wear
from verify.base import _
from verify.formula import Curve, Numbers, Row, Symbol, Term
from verify.formula.units import KM, MM3_PER_N_M, UM
from verify.mechanics.wear_curve import WearCurve
from verify.mechanics.wear_laws import LEAST_WEAR
from verify.reading.traversal import inputs_of

BALANCE = _(
    "At the deepest place. Over its area A, each loses the mean depth ū under the mean force N̄. By "
    "Archard's law that volume must equal K·N̄·[S]."
)
AT_BEST = _("By the hopeful law, with each cut spread over the directions that are left open.")


@dataclass(frozen=True)
class TabulatedCurve(WearCurve):
    """Wear that is linear between the points of a run, and goes on at its last rate."""

    points: Curve = field(kw_only=True)  # the wear against the distance

    @classmethod
    def through(cls, points: Curve, shares: Numbers) -> "TabulatedCurve":
        """`shares` are the load cases' parts of the wear."""
        s, u = points.x, np.maximum.accumulate(points.y)
        far = 1e6 * s[-1]
        s, u = (
            np.append(s, s[-1] + far),
            np.append(u, u[-1] + far * (u[-1] - u[-2]) / (s[-1] - s[-2])),
        )

        def rates(worn: Numbers) -> Numbers:
            return np.multiply.outer(shares, np.interp(worn, u[:-1], np.diff(u) / np.diff(s)))

        return cls(rates, 0.0, points=Curve(s, u))

    def distance(self, u: Numbers) -> Numbers:
        return np.interp(u, self.points.y, self.points.x, right=np.inf)

    def wear(self, s: Numbers) -> Numbers:
        return np.interp(s, *self.points)


def _lives(simulation: Simulation) -> Numbers:
    """Return each face's life. Those that outlast the first go on in proportion."""
    life = simulation.life(history := simulation.expected)
    if np.isinf(life):
        return np.float64(life)
    depths = simulation.depths(SLIDER, history.at(life))
    return life * depths.max() / np.where(depths > 1e-6 * depths.max(), depths, 0)


def _depths_at(member: int, distance: float | None, simulation: Simulation) -> Numbers:
    return simulation.depths(member, simulation.expected.at(distance or simulation.target))


def _causes(slider: SliderLife, runs: Simulations) -> list[Term]:
    """Return what a run rests on, so that the report lists it."""
    service, body = slider.service, slider.solved.equilibria[0].body
    design = service.design
    laws = [x.constants for x in design.materials.both if x.constants and x.constants.is_measured]
    compliance = runs.guide.contact_compliance
    return [service.target, *service.duty.shares, *inputs_of(tuple(laws)), compliance, *body.inputs]


class SimulatedWear(Wear):
    """One face. Its pressures remain those of the peak method."""

    def __init__(
        self, slider: "SimulatedSlider", number: int, history: Callable[[], WearHistory]
    ) -> None:
        face = slider.solved.faces[number]
        super().__init__(
            slider.service, slider.solved, face, slider.ranges[number].law or LEAST_WEAR
        )
        self.slider, self.number, self.runs, self._history = slider, number, slider.runs, history

    @cached_property
    def distance(self) -> Symbol:
        life, runs = self.slider.lives[..., self.number], self.runs
        how = _("Where the slider's deepest place has worn by its allowance.")

        def table() -> list[Row]:
            return tables.progress(runs.only, runs.only.expected, float(life))

        return runs.result("S", _("Life in distance"), life, KM, how, self.slider.causes, table)

    @cached_property
    def at_target(self) -> Symbol:
        runs, title = self.runs, _("Wear of the slider at the target")
        depth, causes = self.slider.depths[..., self.number], self.slider.causes
        return runs.result(
            "u_t", title, depth, UM, BALANCE, causes, partial(_balance, runs, SLIDER)
        )

    @cached_property
    def curve(self) -> WearCurve:
        if np.isnan(self.slider.depths).any():
            return self.curve_of(self.law)
        simulation, history = self.runs.only, self._history()
        life = simulation.life(history)
        points = history.curve(
            simulation.deepest(SLIDER), life if np.isfinite(life) else simulation.target
        )
        return TabulatedCurve.through(points, _shares_by_case(simulation, history))


def _balance(runs: Simulations, member: int) -> list[Row]:
    return tables.balance(runs.only, runs.only.expected, member)


def _shares_by_case(simulation: Simulation, history: WearHistory) -> Numbers:
    """Return each load case's share of the rate at the slider's deepest point, at the target."""
    worn, cycle = history.at(simulation.target), simulation.worst_cycle
    rates = Rates(simulation.ways, cycle, simulation.speeds, history.laws)
    parts = rates.by_state(worn, history.laws[SLIDER] or LEAST_WEAR).reshape(len(cycle.case), -1)
    parts = np.bincount(cycle.case, parts[:, worn.slider.round(9).argmax()], len(simulation.speeds))
    return parts / parts.sum() if parts.any() else np.bincount(cycle.case, cycle.share, len(parts))


def _required_rate(runs: Simulations, member: int, causes: list[Term]) -> Symbol:
    rate = runs.gather(lambda each: np.float64(each.needed(member).rate))
    how = _(
        "The Archard rate at which the deepest place wears by its allowance at the target. Where "
        "neither member's rate is known, both wear at this one."
    )
    title = _("Greatest wear rate that meets the target")
    return runs.result("[K]", title, rate, MM3_PER_N_M, how, causes)


@dataclass(frozen=True)
class SimulatedSlider(SliderLife):
    runs: Simulations

    @cached_property
    def causes(self) -> list[Term]:
        return _causes(self, self.runs)

    @property
    def has_law(self) -> bool:
        return super().has_law and self.ranges[0].is_bounded

    @property
    def is_certain(self) -> bool:
        return False

    @cached_property
    def is_bounded(self) -> Numbers:
        return is_bounded(self.ranges[0], [x.unworn_share(x.law, mean=True) for x in self._by_law])

    @cached_property
    def faces(self) -> list[Wear]:
        numbers = range(len(self.solved.faces))
        return [SimulatedWear(self, n, lambda: self.runs.only.expected) for n in numbers]

    @cached_property
    def lives(self) -> Numbers:
        return self.runs.gather(_lives, len(self.solved.faces))

    @cached_property
    def depths(self) -> Numbers:
        return self.runs.gather(partial(_depths_at, SLIDER, None), len(self.solved.faces))

    @cached_property
    def hopeful(self) -> Symbol:
        """It is unbounded where a run was not finished, since that proves no failure."""
        lives = self.runs.gather(
            lambda x: np.float64(x.at_best(x.life, lambda life: life >= x.target))
        )
        lives = np.where(np.isnan(lives + self.lives.min(axis=-1)), np.inf, lives)
        return self.runs.result("S_h", _("Life at the hopeful end"), lives, KM, AT_BEST)

    @cached_property
    def required_rate(self) -> Symbol:
        return _required_rate(self.runs, SLIDER, self.causes)

    @cached_property
    def at_required_rate(self) -> Wear:
        if np.isnan(self.required_rate.value):
            return SliderLife(self.service, self.solved).at_required_rate
        return SimulatedWear(self, 0, lambda: self.runs.only.needed(SLIDER).history)

    @cached_property
    def hold_point(self) -> Symbol:
        return hold_point(self.runs, SLIDER)


def hold_point(runs: Simulations, member: int) -> Symbol:
    def depth(each: Simulation) -> Numbers:
        worn = each.needed(member).history.at(HOLD_POINT * each.target)
        return each.depths(member, worn).max()

    how = _("The deepest wear at that rate, after a tenth of the target.")
    return runs.result("u_h", _("Wear at the hold point"), runs.gather(depth), UM, how)


class SimulatedTrack(Track):
    def __init__(self, by_peak: Track, base: "SimulatedBase", number: int) -> None:
        super().__init__(by_peak.own, by_peak.sharing, by_peak.cases)
        self.base, self.runs, self.number = base, base.runs, number

    @cached_property
    def at_target(self) -> Symbol:
        depth, title = self.base.depths[..., self.number], _("Wear of the base at the target")
        table = partial(_balance, self.runs, BASE)
        return self.runs.result("u_b,t", title, depth, UM, BALANCE, self.base.causes, table)

    @cached_property
    def if_always_covered(self) -> Symbol:
        deepest = self.at_target
        return Symbol(deepest.name, deepest.title, deepest.value / self._overlap().value, UM)

    def at_life(self, life: Symbol) -> Symbol:
        title, how = (
            _("Wear of the base at the end of the slider's life"),
            _("At its deepest place."),
        )
        return self.runs.result("u_b", title, self.base.depths_at_life[..., self.number], UM, how)


@dataclass(frozen=True)
class SimulatedBase(BaseTracks):
    runs: Simulations

    @cached_property
    def causes(self) -> list[Term]:
        return _causes(self.slider, self.runs)

    @property
    def is_certain(self) -> bool:
        return False

    @cached_property
    def reported(self) -> list[Track]:
        laws = [each.law for each in self.ranges if each.law and each.is_bounded]
        tracks = self._under(laws) if laws else []
        return [SimulatedTrack(track, self, number) for number, track in enumerate(tracks)]

    @cached_property
    def depths(self) -> Numbers:
        return self.runs.gather(partial(_depths_at, BASE, None), len(self.ranges))

    @cached_property
    def depths_at_life(self) -> Numbers:
        def depths(each: Simulation) -> Numbers:
            life = each.life(each.expected)
            return _depths_at(BASE, life, each) if np.isfinite(life) else np.float64(np.nan)

        return self.runs.gather(depths, len(self.ranges))

    @cached_property
    def least_wear(self) -> Symbol:
        def least(each: Simulation) -> Numbers:
            deepest, allowed = each.deepest(BASE), each.allowed[BASE]
            return np.float64(
                each.at_best(lambda x: deepest(x.at(each.target)), lambda u: u <= allowed)
            )

        depth = np.nan_to_num(self.runs.gather(least) + 0 * self.depths.max(axis=-1))
        return self.runs.result(
            "u_b,h", _("Wear of the base at the hopeful end"), depth, UM, AT_BEST
        )

    def required_rate(self, allowed: Symbol) -> Symbol:
        return _required_rate(self.runs, BASE, self.causes)

    def hold_point(self, allowed: Symbol) -> Symbol:
        return hold_point(self.runs, BASE)
