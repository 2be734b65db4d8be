"""An axis of a machine: a carriage, with its place and its directions in the machine."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from verify.base import Key, Text, _
from verify.formula import Numbers
from verify.reading.context import Context
from verify.reading.fields import REQUIRED, AxisField, Field, SwitchField, TextField, optional
from verify.reading.inputs import Role, VectorField, coordinate
from verify.reading.messages import error
from verify.reading.numbers import Refusal, read_number, tidy
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section
from verify.reading.tree import ListNode, Node, scalar_of
from verify.spec.design import Design
from verify.spec.materials import PairEntry

SQUARE = 2e-3  # the cosine that is still taken as a right angle, as three figures give it
NAME = re.compile(r"\w[\w -]{0,19}")
WAYS = AxisField()


@dataclass(frozen=True, eq=False)
class DirectionField(Field[str]):
    """An axis with its sign, or three numbers. It is kept as text, which `vector_of` reads."""

    def read(self, node: Node, context: Context) -> str:
        parts = [scalar_of(x).text for x in node] if isinstance(node, ListNode) else None
        if parts is None and (typed := scalar_of(node).text.strip()).startswith("["):
            parts = typed.strip("[]").split(",")  # as a form gives it
        if parts is None:
            return WAYS.read(node, context)
        numbers = [read_number(tidy(each)) for each in parts]
        if len(numbers) != 3 or any(x.rest for x in numbers) or not any(x.value for x in numbers):
            text = _("takes an axis such as +y, or three plain numbers such as [0, 0.866, 0.5].")
            raise Refusal("wrong-shape", text)
        return f"[{', '.join(f'{each.value:.12g}' for each in numbers)}]"

    def worded(self, value: str) -> str:
        return value.replace("-", "−")


def vector_of(direction: str) -> Numbers:
    """Return the unit vector of a `DirectionField`."""
    if direction in WAYS.choices:
        return np.eye(3)["xyz".index(direction[1])] * (-1 if direction[0] == "-" else 1)
    vector = np.array([float(part) for part in direction[1:-1].split(",")])
    return vector / np.linalg.norm(vector)


def place_in_the_machine(name: Text, role: Role) -> VectorField:
    return VectorField(
        tuple(coordinate(axis, name, role) for axis in "xyz"),
        help="In the machine's coordinates, with z up and every axis at the middle of its base.",
    )


class MachineAxis(Section):
    mistaken_keys: ClassVar = {"loads": _("Give the load cases once, at the top of the machine.")}

    name = TextField(help="Such as X. Load cases and results go by it.")
    rides_on = optional(TextField(help="The axis that carries it. Default: the frame."))
    auxiliary = SwitchField(
        title=_("Auxiliary axis"),
        help="It does not lie between the tool and the work, as a tailstock or a loader does not.",
    )
    origin = place_in_the_machine(_("Origin of the guide"), Role.GEOMETRY)
    along = DirectionField(title=_("Direction of its x, along the travel"), help="Such as +y.")
    up = DirectionField(title=_("Direction of its z, away from the ways"), help="Such as +z.")
    guide = Design.guide
    materials = Design.materials
    friction = Design.friction
    static_friction = Design.static_friction
    masses = replace(
        Design.masses,
        default=REQUIRED,
        help="Its own, in the machine's coordinates. The axes that ride on it add theirs.",
    )
    lubricant = Design.lubricant
    grooves = Design.grooves
    life = Design.life
    survey = Design.survey
    repair = Design.repair
    limits = Design.limits
    waivers = Design.waivers

    pairs: tuple[PairEntry, ...] = ()

    @property
    def label(self) -> str:
        return self.name

    @cached_property
    def rotation(self) -> Numbers:
        """The guide's x, y and z as rows, in the machine's directions."""
        along, up = vector_of(self.along), vector_of(self.up)
        across = np.cross(up, along)
        across /= np.linalg.norm(across) or 1  # parallel directions are refused
        return np.array([along, across, np.cross(along, across)]).round(15) + 0.0

    @rule
    def has_a_plain_name(self) -> Faults:
        if not NAME.fullmatch(f"{self.name}"):
            text = _("An axis's `name` takes up to 20 letters, digits, spaces and hyphens.")
            yield error("bad-text", self.place("name"), text)

    @rule
    def directions_are_square(self) -> Faults:
        if abs(cosine := vector_of(self.along) @ vector_of(self.up)) > SQUARE:
            angle = np.degrees(np.arccos(np.clip(cosine, -1, 1)))
            text = _(
                "`along` and `up` must be square to each other, but are {angle}° apart.",
                angle=float(angle),
            )
            yield error("conflict", self.place("up"), text)

    @rule
    def is_a_carriage_that_travels(self) -> Faults:
        guide = self.guide
        if "masses" not in guide.takes:
            text = _(
                "An axis needs a carriage, and not {guide}. Describe it as a saddle, a box, a "
                "dovetail, rods or a carriage.",
                guide=guide.in_a_message,
            )
            yield error("conflict", guide.place("type"), text)
        elif not guide.stroke:
            yield guide.lacks("stroke", _("{owner} needs `stroke`.", owner=Key(guide.node.key)))
        for key in ("mounting", "slant"):
            if guide.states(key):
                text = _(
                    "In a machine, gravity follows from `along` and `up`. Remove {key}.",
                    key=Key(key),
                )
                yield error("conflict", guide.place(key), text)
