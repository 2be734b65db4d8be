"""Carriages and dovetails."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from verify.analysis.balance import (
    BACKWARD,
    FORWARD,
    Balance,
    applied,
    balance,
    stacked,
    worse_direction,
)
from verify.analysis.faces import Bearing, Contact, Face, Figure, known
from verify.analysis.relief import relief_of
from verify.formula import Evidence, Numbers, Procedure, Row, Symbol, Term
from verify.formula.units import MM, N_M, NEWTON, ONE, Unit
from verify.mechanics import carriage, flat
from verify.mechanics.carriage import NONE, RIGID_BODY, Placed
from verify.mechanics.equilibrium import Outcome
from verify.spec.carriages import Carriage, Dovetail
from verify.spec.design import Design
from verify.spec.duty import Load
from verify.spec.inputs import inputs_of
from verify.text import Text, _

TRAVEL = {FORWARD: _("forward (+x)"), BACKWARD: _("backward (−x)")}
COLUMNS = [(f"F_{axis}", NEWTON) for axis in "xyz"] + [(f"M_{axis}", N_M) for axis in "xyz"]
ROUNDING = 1e-6  # of a sum: what is less is the solver's noise, and differs between machines


def placed_faces(guide: Carriage | Dovetail) -> list[Placed]:
    if isinstance(guide, Dovetail):
        sizes = (guide.width, guide.height, guide.angle, guide.flat_width)
        drawn = carriage.Dovetail(*sizes, guide.slider == "male", guide.bears_on == "tip")
        return drawn.faces(guide.length, guide.clearance or NONE)
    return [
        Placed(
            f.name,
            f.y,
            f.z,
            f.length or guide.length,
            f.width,
            f.normal,
            f.x or NONE,
            f.clearance or NONE,
        )
        for f in guide.faces
    ]


@dataclass(frozen=True)
class Case:
    """The equilibrium of one load case, in both directions of travel."""

    design: Design
    guide: Carriage | Dovetail
    faces: Sequence[Placed]
    solved: Balance
    index: int

    @property
    def load(self) -> Load:
        return self.design.loads[self.index]

    @property
    def outcomes(self) -> Numbers:
        return self.solved.outcome[:, self.index]

    @cached_property
    def imbalance(self) -> Procedure:
        worst = self.solved.imbalance[:, self.index].max(axis=0)
        value = np.where(np.isnan(worst), np.inf, np.where(worst < ROUNDING, 0, worst))

        def evidence() -> Evidence:
            equation = "|Σ|_{max}/Σ|F|"
            if not self.outcomes.any():
                how = _("The greatest of the sums above, as a share of all the forces.")
                return Evidence(equation, how, self.drives, ())
            causes: list[Term] = [self.guide.length, *inputs_of(self.guide.drive)]
            if Outcome.JAMS in self.outcomes:
                causes.append(known(self.design.friction))
            return Evidence(equation, _("No forces on the faces balance this load."), causes, ())

        return Procedure("r", _("Imbalance that remains"), value, ONE, RIGID_BODY, evidence)

    @cached_property
    def drives(self) -> list[Procedure]:
        return [self._drive(FORWARD, "F_d+"), self._drive(BACKWARD, "F_d−")]

    def _drive(self, direction: int, name: str) -> Procedure:
        def evidence() -> Evidence:
            how = _(
                "Load case “{case}”, solved numerically. Each face pushes with N at x, the "
                "moments are about the origin, and each of the six columns sums to 0.",
                case=self.load.label,
            )
            given = inputs_of((self.guide, self.design.friction, self.load.forces))
            sizes = [
                size for face in self.faces for size in (face.y, face.z, face.width, face.normal)
            ]
            return Evidence("|ΣF_{x}|", how, (*given, *sizes), self._sums(direction))

        force = abs(self.solved.of_drive[direction, self.index, ..., 0])
        title = _("Drive force, travelling {way}", way=TRAVEL[direction])
        return Procedure(name, title, force, NEWTON, RIGID_BODY, evidence)

    def _sums(self, direction: int) -> list[Row]:
        solved, at = self.solved, (direction, self.index)
        lines: list[tuple[Text | str, float, float, Numbers]] = [
            (force.label, np.nan, force.at[0].value, applied(force))
            for force in known(self.load.forces)
        ]
        of_faces = (solved.force[at], solved.place[at], solved.of_faces[at])
        for face, force, x, wrench in zip(self.faces, *of_faces, strict=True):
            lines.append((face.name, force, x if force else np.nan, wrench))
        lines.append((_("drive"), np.nan, np.nan, solved.of_drive[at]))
        wrenches = np.array([line[-1] for line in lines])
        lines.append((_("sum"), np.nan, np.nan, wrenches.sum(axis=0)))
        reach = np.repeat([1, self.guide.length.value], 3)
        noise = ROUNDING * abs(wrenches / reach).max() * reach

        def row(label: Text | str, force: float, x: float, wrench: Numbers) -> Row:
            parts = zip(COLUMNS, np.where(abs(wrench) < noise, 0, wrench), strict=True)
            cells = [Symbol(name, _("Force or moment"), part, unit) for (name, unit), part in parts]
            return Row(
                label,
                [
                    Symbol("N", _("Force"), force, NEWTON),
                    Symbol("x", _("Place"), round(x, 3), MM),
                    *cells,
                ],
            )

        return [row(*line) for line in lines]

    def seating(self, number: int, direction: Numbers) -> flat.Seating:
        """Of one face, in the direction given for each variant."""

        def found(name: str, title: Text, equation: str, both: Numbers, unit: Unit) -> Procedure:
            def evidence() -> Evidence:
                how = _(
                    "On face “{face}” in load case “{case}”, travelling {way}, which is the worse.",
                    face=self.faces[number].name,
                    case=self.load.label,
                    way=TRAVEL[int(direction)],
                )
                return Evidence(equation, how, (self.drives[int(direction)],), ())

            value = np.choose(direction, both[:, self.index, ..., number])
            return Procedure(name, title, value, unit, RIGID_BODY, evidence)

        N = found("N", _("Force on the face"), "b·∫p dx", self.solved.force, NEWTON)
        M = found(
            "M_N", _("Its moment about the face's middle"), "b·∫p·x dx", self.solved.moment, N_M
        )
        return flat.seat(N, M, self.faces[number].length)

    def greatest(self, name: str, title: Text, equation: str, both: Numbers) -> Procedure:
        """A force that the equilibrium gives, in the direction in which it is greater."""

        def evidence() -> Evidence:
            direction = int(worse_direction(both))
            how = _(
                "In load case “{case}”, travelling {way}.",
                case=self.load.label,
                way=TRAVEL[direction],
            )
            return Evidence(equation, how, (), ())

        return Procedure(name, title, both.max(axis=0), NEWTON, RIGID_BODY, evidence)


@dataclass(frozen=True)
class CarriageBearing(Bearing):
    cases: Sequence[Case] = ()
    # By face and load case. They are not the contacts', since a face that lifts is no finding.
    seatings: dict[tuple[str, str], flat.Seating] = field(default_factory=dict)


def carriage_bearing(design: Design, guide: Carriage | Dovetail) -> CarriageBearing:
    placed = placed_faces(guide)
    solved = balance(design, guide, placed)
    cases = [Case(design, guide, placed, solved, index) for index in range(len(design.loads))]
    worse = worse_direction(_peaks(placed, solved))
    faces, figures, seatings = [], _whole_figures(cases), {}
    for number, face in enumerate(placed):
        relief = relief_of(design.grooves, face.width) if design.grooves else None
        contacts, forces = [], []
        for case in cases:
            seating = case.seating(number, worse[case.index, ..., number])
            seatings[face.name, case.load.label] = seating
            peak = flat.peak_pressure(seating, face.width)
            contacts.append(Contact(case.load, relief.pressure(peak) if relief else peak, peak))
            both = solved.force[:, case.index, ..., number]
            forces.append(
                (case.load.label, case.greatest("N", _("Force on the face"), "b·∫p dx", both))
            )
        faces.append(Face(face.name, face.width, face.length, contacts, relief))
        figures[f"face.{face.name}.force"] = Figure(forces)
        figures[f"face.{face.name}.peak"] = Figure([(c.load.label, c.pressure) for c in contacts])
    return CarriageBearing(faces, figures, cases, seatings)


def _peaks(faces: Sequence[Placed], solved: Balance) -> Numbers:
    """Line loads, as [direction, load case, …, face]."""
    lengths = stacked((face.length for face in faces), solved.outcome.shape)
    values = ((solved.force, NEWTON), (solved.moment, N_M), (lengths, MM))
    return flat.seat(*(Symbol("", _("Force"), *each) for each in values)).peak().value


def _whole_figures(cases: Sequence[Case]) -> dict[str, Figure]:
    drives, frictions = [], []
    for case in cases:
        label, solved = case.load.label, case.solved
        both = abs(solved.of_drive[:, case.index, ..., 0])
        drives.append((label, case.greatest("F_d", _("Greatest drive force"), "|ΣF_{x}|", both)))
        both = abs(solved.of_faces[:, case.index, ..., 0].sum(axis=-1))
        frictions.append((label, case.greatest("F_f", _("Friction force"), "f·ΣN", both)))
    return {"drive.force": Figure(drives), "friction.force": Figure(frictions)}
