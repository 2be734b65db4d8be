"""The equilibrium of a carriage as results, each with the working that confirms it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from verify.base import Text, _
from verify.formula import Evidence, Numbers, Procedure, Row, Symbol, Term
from verify.formula.units import MM, N_M, NEWTON, ONE, Unit
from verify.guides.balance import (
    BACKWARD,
    FORWARD,
    Balance,
    Carriage,
    applied,
    balance,
    stacked,
    worse_direction,
)
from verify.guides.contacts import Contact, Envelope, Face, LoadDistribution
from verify.guides.grooves import groove_pattern
from verify.loads import LoadSet
from verify.mechanics import flat
from verify.mechanics.carriage import RIGID_BODY, FaceGeometry
from verify.mechanics.equilibrium import Outcome
from verify.spec.grooves import AnyGrooves

TRAVEL = {FORWARD: _("forward (+x)"), BACKWARD: _("backward (−x)")}
COLUMNS = [(f"F_{axis}", NEWTON) for axis in "xyz"] + [(f"M_{axis}", N_M) for axis in "xyz"]
ROUNDING = 1e-6  # of a sum: what is less is the solver's noise, and differs between machines


@dataclass(frozen=True)
class Equilibrium:
    """The equilibrium of one load set, in both directions of travel."""

    body: Carriage
    load: LoadSet
    solved: Balance
    index: int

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
            causes: list[Term] = [self.body.length, *self.body.drive]
            if Outcome.JAMS in self.outcomes:
                causes.append(self.body.friction)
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
                case=self.load.case.name,
            )
            given = (*self.body.inputs, *self.load.terms)
            sizes = [
                size
                for face in self.body.faces
                for size in (face.y, face.z, face.width, face.normal)
            ]
            return Evidence("|ΣF_{x}|", how, (*given, *sizes), self._sums(direction))

        force = abs(self.solved.of_drive[direction, self.index, ..., 0])
        title = _("Drive force, travelling {way}", way=TRAVEL[direction])
        return Procedure(name, title, force, NEWTON, RIGID_BODY, evidence)

    def _sums(self, direction: int) -> list[Row]:
        solved, at = self.solved, (direction, self.index)
        lines: list[tuple[Text | str, float, float, Numbers]] = [
            (force.name, np.nan, force.at[0].value, applied(force)) for force in self.load.forces
        ]
        of_faces = (solved.force[at], solved.place[at], solved.of_faces[at])
        for face, force, x, wrench in zip(self.body.faces, *of_faces, strict=True):
            lines.append((face.name, force, x if force else np.nan, wrench))
        lines.append((_("drive"), np.nan, np.nan, solved.of_drive[at]))
        wrenches = np.array([line[-1] for line in lines])
        lines.append((_("sum"), np.nan, np.nan, wrenches.sum(axis=0)))
        reach = np.repeat([1, self.body.length.value], 3)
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

    def on_face(self, number: int, direction: Numbers) -> flat.EccentricContact:
        """Of one face, in the direction given for each variant."""

        def found(name: str, title: Text, equation: str, both: Numbers, unit: Unit) -> Procedure:
            def evidence() -> Evidence:
                how = _(
                    "On face “{face}” in load case “{case}”, travelling {way}, which is the worse.",
                    face=self.body.faces[number].name,
                    case=self.load.case.name,
                    way=TRAVEL[int(direction)],
                )
                return Evidence(equation, how, (self.drives[int(direction)],), ())

            value = np.choose(direction, both[:, self.index, ..., number])
            return Procedure(name, title, value, unit, RIGID_BODY, evidence)

        N = found("N", _("Force on the face"), "b·∫p dx", self.solved.force, NEWTON)
        M = found(
            "M_N", _("Its moment about the face's middle"), "b·∫p·x dx", self.solved.moment, N_M
        )
        return flat.eccentric_contact(N, M, self.body.faces[number].length)

    def greatest(self, name: str, title: Text, equation: str, both: Numbers) -> Procedure:
        """A force that the equilibrium gives, in the direction in which it is greater."""

        def evidence() -> Evidence:
            direction = int(worse_direction(both))
            how = _(
                "In load case “{case}”, travelling {way}.",
                case=self.load.case.name,
                way=TRAVEL[direction],
            )
            return Evidence(equation, how, (), ())

        return Procedure(name, title, both.max(axis=0), NEWTON, RIGID_BODY, evidence)


@dataclass(frozen=True)
class CarriageDistribution(LoadDistribution):
    equilibria: Sequence[Equilibrium] = ()
    # By face and load set. They are not the contacts', since a face that lifts is no finding.
    eccentric: dict[tuple[str, LoadSet], flat.EccentricContact] = field(default_factory=dict)


def carriage_distribution(
    body: Carriage, sets: Sequence[LoadSet], typed_grooves: AnyGrooves | None
) -> CarriageDistribution:
    solved = balance(body, sets)
    equilibria = [Equilibrium(body, load, solved, index) for index, load in enumerate(sets)]
    worse = worse_direction(_peaks(body.faces, solved))
    faces, values, eccentric = [], _forces_along(equilibria), {}
    for number, face in enumerate(body.faces):
        grooves = groove_pattern(typed_grooves, face.width) if typed_grooves else None
        contacts, forces = [], []
        for each in equilibria:
            contact = each.on_face(number, worse[each.index, ..., number])
            eccentric[face.name, each.load] = contact
            peak = flat.peak_pressure(contact, face.width)
            contacts.append(Contact(each.load, grooves.pressure(peak) if grooves else peak, peak))
            both = solved.force[:, each.index, ..., number]
            forces.append(each.greatest("N", _("Force on the face"), "b·∫p dx", both))
        faces.append(Face(face.name, face.width, face.length, contacts, grooves))
        values[f"face.{face.name}.force"] = Envelope(forces)
        values[f"face.{face.name}.peak"] = Envelope([contact.pressure for contact in contacts])
    return CarriageDistribution(faces, values, None, equilibria, eccentric)


def _peaks(faces: Sequence[FaceGeometry], solved: Balance) -> Numbers:
    """Line loads, as [direction, load case, …, face]."""
    lengths = stacked((face.length for face in faces), solved.outcome.shape)
    values = ((solved.force, NEWTON), (solved.moment, N_M), (lengths, MM))
    return flat.eccentric_contact(*(Symbol("", _("Force"), *each) for each in values)).peak().value


def _forces_along(equilibria: Sequence[Equilibrium]) -> dict[str, Envelope]:
    drives, frictions = [], []
    for each in equilibria:
        both = abs(each.solved.of_drive[:, each.index, ..., 0])
        drives.append(each.greatest("F_d", _("Greatest drive force"), "|ΣF_{x}|", both))
        both = abs(each.solved.of_faces[:, each.index, ..., 0].sum(axis=-1))
        frictions.append(each.greatest("F_f", _("Friction force"), "f·ΣN", both))
    return {"drive.force": Envelope(drives), "friction.force": Envelope(frictions)}
