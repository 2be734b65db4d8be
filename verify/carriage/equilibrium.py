"""The equilibrium of a carriage as results, each with the working that confirms it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

import numpy as np

from verify.base import Text, _, known
from verify.carriage.balance import Balance, Body, applied, stacked, worst_state
from verify.carriage.friction import Outcome
from verify.formula import Envelope, Evidence, Numbers, Procedure, Row, Symbol, Term
from verify.formula.units import MM, N_M, NEWTON, ONE
from verify.loads import LoadCase, PointLoads

TRAVEL = {1: _("forward (+x)"), -1: _("backward (−x)")}
COLUMNS = [("N", NEWTON)] + [
    (name + axis, unit) for name, unit in (("", MM), ("F_", NEWTON), ("M_", N_M)) for axis in "xyz"
]
ROUNDING = 1e-6  # relative to a sum; anything less is solver noise, which varies between machines


@dataclass(frozen=True)
class Equilibrium:
    """The equilibrium of one load case, in each of its states."""

    body: Body
    sets: Sequence[PointLoads]
    solved: Balance
    _drives: dict[int, Procedure] = field(default_factory=dict)

    @property
    def case(self) -> LoadCase:
        return self.sets[0].case

    def load(self, state: Numbers) -> PointLoads:
        """Return the load set of a state. With an array of variants, that of the first variant."""
        return self.sets[int(np.ravel(state)[0]) // 2]

    def words(self, state: Numbers) -> dict[str, object]:
        """Return the values of `{case}`, `{detail}` and `{way}` for a sentence about that state."""
        way = TRAVEL[self.case.senses[state % 2]]
        return {"case": self.case.name, "detail": self.load(state).detail, "way": way}

    def unbalanced_sets(self) -> set[object]:
        """Return the keys of a few load sets that have no equilibrium in some variant."""
        outcome = self.solved.outcome
        failing = np.flatnonzero(outcome.reshape(len(outcome), -1).any(axis=1))
        return {self.load(state).key for state in failing[:: max(len(failing) // 2, 1)]}

    def greatest_force_sets(self) -> set[object]:
        """Return the keys of the load sets that give a face its greatest force in some variant."""
        return {self.load(state).key for state in set(worst_state(self.solved.force).flat)}

    @cached_property
    def imbalance(self) -> Procedure:
        worst = self.solved.imbalance.max(axis=0)
        value = np.where(np.isnan(worst), np.inf, np.where(worst < ROUNDING, 0, worst))

        def evidence() -> Evidence:
            causes: list[Term] = [self.body.length, *self.body.drive]
            if Outcome.JAMS in self.solved.outcome:
                causes.append(self.body.friction)
            how = _("No forces on the faces balance this load.")
            return Evidence("|Σ|_{max}/Σ|F|", how, causes, ())

        return Procedure("r", _("Residual imbalance"), value, ONE, self.body.method, evidence)

    def drive(self, state: int) -> Procedure:
        """Return the drive force in a state, with a table of all the forces as its evidence."""

        def evidence() -> Evidence:
            how = _(
                "Load case “{case}”{detail}, solved numerically. {key} The moments are about the "
                "origin, and each of the six columns sums to 0.",
                key=self.body.table_key,
                **self.words(state),
            )
            sizes = [term for x in self.body.faces for term in x.sizes]
            given = (*self.body.inputs, *self.load(state).terms, *sizes)
            return Evidence("|ΣF_{x}|", how, given, self._sums(state))

        force = abs(self.solved.of_drive[state, ..., 0])
        sense = self.case.senses[state % 2]
        title = _("Drive force, travelling {way}", way=TRAVEL[sense])
        drive = Procedure(
            "F_d+" if sense > 0 else "F_d−", title, force, NEWTON, self.body.method, evidence
        )
        return self._drives.setdefault(state, drive)

    def _sums(self, state: int) -> list[Row]:
        solved, nowhere = self.solved, np.full(3, np.nan)
        lines: list[tuple[Text | str, float, Numbers, Numbers]] = [
            (x.name, np.nan, stacked(x.at), applied(x)) for x in self.load(state).forces
        ]
        of_faces = (solved.force[state], solved.place[state], solved.of_faces[state])
        for face, force, place, wrench in zip(self.body.faces, *of_faces, strict=True):
            lines.append((known(face.name), force, place if wrench.any() else nowhere, wrench))
        lines.append(
            (_("drive"), np.nan, [np.nan, *stacked(self.body.drive)], solved.of_drive[state])
        )
        wrenches = np.array([line[-1] for line in lines])
        lines.append((_("sum"), np.nan, nowhere, wrenches.sum(axis=0)))
        reach = np.repeat([1, self.body.length.value], 3)
        noise = ROUNDING * abs(wrenches / reach).max() * reach

        def row(label: Text | str, force: float, place: Numbers, wrench: Numbers) -> Row:
            parts = np.r_[force, np.round(place, 3), np.where(abs(wrench) < noise, 0, wrench)]
            cells = zip(COLUMNS, parts, strict=True)
            return Row(label, [Symbol(name, _("Force"), x, unit) for (name, unit), x in cells])

        return [row(*line) for line in lines]

    def greatest(
        self, name: str, title: Text, equation: str, forces: Numbers, tabled: bool = False
    ) -> Procedure:
        """Return a force that the equilibrium gives, in the state in which it is greatest.

        If `tabled`, its working has all the forces of that state.
        """

        def evidence() -> Evidence:
            words = self.words(worst_state(forces))
            how = _("In load case “{case}”{detail}, travelling {way}.", **words)
            return Evidence(equation, how, [self.drive(int(worst_state(forces)))] * tabled, ())

        return Procedure(name, title, forces.max(axis=0), NEWTON, self.body.method, evidence)

    def greatest_drive(self, name: str, title: Text) -> Procedure:
        return self.greatest(name, title, "|ΣF_{x}|", abs(self.solved.of_drive[..., 0]), True)

    @cached_property
    def drive_force(self) -> Procedure:
        return self.greatest_drive("F_d", _("Greatest drive force"))

    @cached_property
    def bearing_force(self) -> Procedure:
        """The greatest sum of the faces' forces, which is what causes friction."""
        forces = self.solved.rubbing.sum(axis=-1)
        return self.greatest("ΣN", _("Sum of the forces on the faces"), "", forces)


def equilibria_of(body: Body, sets: Sequence[PointLoads]) -> list[Equilibrium]:
    """Solve all the load sets at once, and return the equilibrium of each load case."""
    solved, equilibria, end = body.balance(sets), [], 0
    for _case, own in groupby(sets, lambda each: each.case):
        of_case = list(own)
        start, end = end, end + 2 * len(of_case)
        equilibria.append(Equilibrium(body, of_case, Balance(*(x[start:end] for x in solved))))
    return equilibria


def jams_at(equilibria: Sequence[Equilibrium], friction: Term) -> Numbers:
    """Return whether the body would jam in any load case at that friction, for each variant."""
    body = equilibria[0].body.with_friction(friction)
    outcome = body.balance([x for each in equilibria for x in each.sets]).outcome
    return (outcome == Outcome.JAMS).any(axis=0)


def forces_along(equilibria: Sequence[Equilibrium]) -> dict[str, Envelope]:
    """Return the forces of the drive and of friction, by their names in the results."""
    frictions = []
    for each in equilibria:
        forces = abs(each.solved.of_faces[..., 0].sum(axis=-1))
        frictions.append(each.greatest("F_f", _("Friction force"), "f·ΣN", forces))
    drives = [each.drive_force for each in equilibria]
    return {"drive.force": Envelope(drives), "friction.force": Envelope(frictions)}
