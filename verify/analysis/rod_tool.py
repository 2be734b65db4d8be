"""How a tool moves on a carriage on rods: as its bushes yield and shift, and as the rods bend."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, reduce
from operator import add
from typing import Self

import numpy as np

from verify.analysis import Analysis
from verify.analysis.base_wear import Track
from verify.analysis.deflection import Deflection
from verify.analysis.opening import wear_to_come
from verify.analysis.resting import at_rest, resting_sets
from verify.analysis.rod_bending import PLACES, forces_of
from verify.analysis.tool import CarriedTool, tool_point
from verify.analysis.tool_error import NOISE
from verify.base import _, known
from verify.carriage.balance import Balance
from verify.carriage.bushes import ENDS, SLACK, RodBody
from verify.carriage.play import looseness
from verify.formula import Evidence, Method, Numbers, Procedure, Row, Step, Symbol, Term, worst_of
from verify.formula.terms import ZERO
from verify.formula.units import MM, ONE, UM
from verify.loads import PointLoads
from verify.mechanics.axes import FREEDOMS

ON_BUSHES = Method(
    assumes=(
        _(
            "The carriage follows the ends of its bushes as closely as a rigid body can. Each "
            "end takes up its clearance along its load, or may lie anywhere if it has little."
        ),
    )
)


def _following(body: RodBody, shape: tuple[int, ...]) -> Numbers:
    """Return the displacements per unit movement of a bush: […, bush, end, (y, z), freedom]."""
    moves = body.movements(shape)
    matrix = np.einsum("...beci,...becj->...ij", moves, moves) + SLACK * np.eye(FREEDOMS)
    return moves @ np.linalg.inv(matrix)[..., None, None, :, :]


def _sag(analysis: Analysis, solved: Balance, s: Numbers) -> Numbers:
    """Return how far the rods have bent at each end of each bush."""
    if not analysis.bending:
        return ZERO
    sag, slope = (each[..., None, :] for each in analysis.bending.at(s, forces_of(solved)))
    return sag + slope * (solved.length[..., None] * ENDS)[..., None]


def _inputs(analysis: Analysis) -> list[Term]:
    return [*analysis.bending.terms] if analysis.bending else []


class RodDeflection(Deflection):
    varies_along_the_stroke = True

    def __init__(self, analysis: Analysis, tool: CarriedTool, wear: Term | None = None) -> None:
        guide = known(analysis.on_rods)
        self.body, self.clearance = guide.body(analysis.design), guide.clearances()[1].delta
        if wear:
            self.clearance = Step("Δ(u)", _("Radial clearance"), self.clearance + wear, MM)
        super().__init__(analysis, tool, self.body)
        self.inputs += [self.clearance, *_inputs(analysis)]

    def _play(self, sets: Sequence[PointLoads], has_friction: bool) -> tuple[Numbers, Numbers]:
        body = replace(self.body, friction=self.body.friction * has_friction, inputs=self._terms)
        solved = body.balance(sets)
        s, lever = self._lever(sets, solved.outcome.shape)
        following = _following(body, solved.outcome.shape)
        q, effect = solved.plane, (following * lever[..., None, None, None, :]).sum(axis=-1)
        bearing = np.linalg.norm(q, axis=-1) * solved.length.sum(axis=-1)[..., None, None]
        loose = looseness(bearing, np.asarray(self._grip)[..., None, None])[..., None]
        delta = np.asarray(self.clearance.value)[..., None, None, None]
        seated = _sag(self.analysis, solved, s) - (1 - loose) * delta * _unit(q)
        shifts = np.stack([seated + end * loose * delta * _unit(effect) for end in (1, -1)])
        moved = (following * shifts[..., None]).sum(axis=(-2, -3, -4))
        moved += solved.displacement * np.expand_dims(self.compliance.value, -1)
        return moved, (moved * lever).sum(axis=-1)

    def opened(self) -> Self | None:
        lost = (wear_to_come(self.analysis, n) for n in range(len(self.body.faces)))
        u = Symbol("u", _("Wear"), np.nan_to_num(reduce(np.maximum, lost)), UM)
        return type(self)(self.analysis, self.tool, u) if u.value.any() else None


def _unit(vectors: Numbers) -> Numbers:
    return np.nan_to_num(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


class RodError:
    """The range of the tool's place at rest along the stroke, and a bound on what wear adds."""

    def __init__(self, analysis: Analysis, tool: CarriedTool) -> None:
        self.analysis, self.tool, self.guide = analysis, tool, known(analysis.on_rods)
        body = self.guide.body(analysis.design)
        self.terms = [*body.inputs, *tool.accuracy.at, *_inputs(analysis)]
        self.body = replace(body, inputs=self.terms)
        self.resting = at_rest(self.body, resting_sets(analysis, [None]))
        shape = self.resting.outcome.shape[1:]
        start, end = (each.value for each in self.guide.travel)
        self.s = start + np.multiply.outer(PLACES, np.broadcast_to(end - start, shape))
        self.lever = tool_point(tool, shape).lever(self.s)
        self.effect = (_following(body, shape) * self.lever[..., None, None, None, :]).sum(axis=-1)

    @cached_property
    @np.errstate(all="ignore")
    def from_sag(self) -> Procedure:
        path = (self.effect * _sag(self.analysis, self.resting, self.s)).sum(axis=(-1, -2, -3))
        tilt = self.resting.displacement * np.expand_dims(self.guide.contact_compliance.value, -1)
        path = np.nan_to_num(path + (tilt * self.lever).sum(axis=-1))
        path *= abs(path) > NOISE

        def evidence() -> Evidence:
            how = _("The tool's place e along {axis}, at rest.", axis=self.tool.direction)
            rows = [
                Row(
                    None,
                    [Symbol("s", _("Position"), self.s[n], MM), Symbol("e", title, path[n], UM)],
                )
                for n in sorted({0, path.round(9).argmin(), path.round(9).argmax(), len(path) - 1})
            ]
            return Evidence("max e − min e", how, self.terms, rows)

        title = _("Error from the rods' sag")
        return Procedure("Δ_s", title, np.ptp(path, axis=0), UM, ON_BUSHES, evidence)

    @cached_property
    def per_wear(self) -> Symbol:
        """The most that the tool moves for a unit of wear, on any side of any rod."""
        most = np.linalg.norm(self.effect.sum(axis=-2), axis=-1).sum(axis=-1)
        if not self.guide.spacing:  # then a slope along one bush turns the carriage
            most = np.linalg.norm(self.effect, axis=-1).sum(axis=(-1, -2))
        title = _("Most that the tool moves for a unit of the rods' wear")
        return Symbol("k_U", title, most.max(axis=0), ONE)

    def error(self, tracks: Sequence[Track]) -> Symbol:
        """Return the error on rods with the surveyed wear, and that of the `tracks`."""
        surveyed = [np.ptp(way.profile.wear) for way in self.analysis.survey.ways]
        depths = [Symbol("U_c", _("Deepest wear"), max(surveyed), UM)] if surveyed else []
        depths += [worst_of([each.at_target for each in tracks])] if tracks else []
        error = self.from_sag + self.per_wear * reduce(add, depths) if depths else self.from_sag
        return Step("Δ", _("Error at the tool"), error, UM, ON_BUSHES)
