"""A carriage on round rods or posts."""

from itertools import combinations, product
from typing import ClassVar, NamedTuple

import numpy as np

from verify.base import _, known
from verify.carriage.bushes import RodBody
from verify.carriage.equilibrium import equilibria_of, forces_along
from verify.carriage.face_state import BushState
from verify.formula import Constant, Envelope, Step, Symbol, Term
from verify.formula.units import MM
from verify.guides.bushed import Bushed, RodInBush, contact_model_field
from verify.guides.carriage import Carriage
from verify.guides.contacts import BushContact
from verify.guides.outline import Outline, Span
from verify.guides.solved import SolvedGuide
from verify.loads import Loads
from verify.mechanics.axes import NONE
from verify.mechanics.carriage import FROM_DRAWING
from verify.mechanics.faces import Bush
from verify.reading.fields import ChoiceField, SwitchField, free_text, kind, optional
from verify.reading.inputs import coordinate, size
from verify.reading.messages import Place, error
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import Section, list_of
from verify.spec.design import Design

MOST_RODS = 12


class TypedRod(Section):
    name = free_text("How results and reports name this rod.")
    y = coordinate("y_r", _("Axis of the rod (y)"))
    z = coordinate("z_r", _("Axis of the rod (z)"))
    floating = SwitchField(title=_("It floats"), help="Then its bushes take no force along y.")

    @property
    def label(self) -> str:
        return self.name or f"rod-{int(self.node.key.rpartition('.')[2]) + 1}"


class Rod(NamedTuple):
    name: str
    y: Term
    z: Term
    is_floating: bool


class Rods(Carriage, Bushed):
    takes = Carriage.takes | {"wear_in", "contact_stress", "sag"}
    mistaken_keys: ClassVar = Bushed.mistaken_keys | {
        "count": _("Give the `span` of two rods, or list them under `rods`.")
    }

    type = kind("rods", _("Carriage on round rods"))
    span = optional(size("B", _("Span, between the two rods"), high=10_000))
    rods = optional(list_of(TypedRod, MOST_RODS, help="In place of the span: where each rod lies."))
    guiding = ChoiceField(
        {"wide": _("wide, on both rods"), "narrow": _("narrow: the rod at +y floats")},
        default="wide",
        title=_("Guiding"),
        help="With a span: whether the far rod guides sideways too, or floats.",
    )
    supports = ChoiceField(
        {
            "pinned": _("pinned at both ends"),
            "clamped": _("clamped at both ends"),
            "continuous": _("supported along their length"),
        },
        default="pinned",
        title=_("The rods are"),
        help="How the rods are held, which decides how far they bend.",
    )
    contact_model = contact_model_field("conforming")

    @rule
    def rods_are_placed(self) -> Faults:
        yield from self.exactly_one("span", "rods")
        if self.rods and self.guiding == "narrow":
            text = _("`guiding` goes with `span`. Under `rods`, mark a rod with `floating: true`.")
            yield error("conflict", self.place("guiding"), text)

    @rule
    def rods_lie_apart(self) -> Faults:
        if self.span:
            text = _(
                "Rods of `diameter` {left} overlap at a `span` of {right}, from centre to centre."
            )
            yield Constraint(self.diameter < self.span, self.place("span"), text)
        for one, other in combinations(self.rods or (), 2):
            apart = np.hypot(one.y.value - other.y.value, one.z.value - other.z.value)
            text = _("This rod overlaps another. Check its `y` and `z`.")
            yield Constraint(apart > self.diameter.value, other.place(), text)

    def face_names(self) -> list[tuple[str, Place]]:
        return [(rod.label, rod.place("name")) for rod in self.rods or ()]

    def placed_rods(self) -> list[Rod]:
        if not self.span:
            return [Rod(x.label, x.y, x.z, x.floating) for x in self.rods or ()]
        y = Step("y_1", _("Axis of a rod, across"), self.span / 2, MM, FROM_DRAWING)
        return [Rod("left", -y, NONE, False), Rod("right", y, NONE, self.guiding == "narrow")]

    def geometry(self) -> list[Bush]:
        places: dict[str, Term] = {"": NONE}
        if self.spacing:
            x = Step("x_1", _("Middle of a bush, along"), self.spacing / 2, MM, FROM_DRAWING)
            places = {"-rear": -x, "-front": x}
        return [
            Bush(
                name=rod.name + end,
                rod=rod.name,
                x=places[end],
                y=rod.y,
                z=rod.z,
                length=self.length,
                width=self.diameter,
                is_floating=rod.is_floating,
            )
            for rod, end in product(self.placed_rods(), places)
        ]

    def ways(self) -> dict[str, dict[str, Term]]:
        bushes = self.geometry()
        return {x.rod: {b.name: Constant(1) for b in bushes if b.rod == x.rod} for x in bushes}

    def body(self, design: Design) -> RodBody:
        return RodBody(
            faces=self.geometry(),
            length=self.overall_length,
            drive=(self.drive.y, self.drive.z),
            friction=known(design.friction),
            inputs=self.body_inputs(design),
        )

    def solve(self, design: Design, loads: Loads) -> SolvedGuide:
        """Give each bush one contact for each load case, from its worst state."""
        body, pair, on_rod = self.body(design), RodInBush(design, self), self.stays_on_rod()
        equilibria = equilibria_of(body, loads.at_points)
        contacts, results = [], dict[str, list[Symbol]]()
        for (number, bush), case in product(enumerate(body.faces), equilibria):
            state = BushState(case, number)
            bearing, load = pair.under(state.line_load()), case.load(state.state)
            contacts.append(
                BushContact(face=bush, load=load, state=state, on_rod=on_rod, **bearing.fields())
            )
            title = _("Resultant on a bush")
            force = case.greatest("N", title, "|∫q dx|", case.solved.force[..., number])
            own = {f"face.{bush.name}.force": force, f"face.{bush.name}.peak": bearing.pressure}
            for name, value in (bearing.results() | own | {"bush.force": force}).items():
                results.setdefault(name, []).append(value)
        values = {name: Envelope(each) for name, each in results.items()}
        values |= pair.limits | forces_along(equilibria)
        return SolvedGuide(
            faces=body.faces, contacts=contacts, values=values, equilibria=equilibria
        )

    def outline(self) -> Outline:
        rods, r = self.placed_rods(), self.diameter.value / 2
        axes = np.array([(rod.y.value, rod.z.value) for rod in rods], dtype=float)
        turn = np.linspace(0, 2 * np.pi, 48, endpoint=False)
        ring = r * np.column_stack([np.cos(turn), np.sin(turn)])
        (left, low), (right, high) = axes.min(axis=0) - 2 * r, axes.max(axis=0) + 2 * r
        housing = [(left, low), (right, low), (right, high), (left, high)]
        spans = [Span((axes[0, 0], 0), (axes[1, 0], 0), self.span)] if self.span else []
        circles = [[(y, z) for y, z in axis + ring] for axis in axes]
        return Outline(circles, [housing], spans, [self.diameter])
