"""The `loads` section, as typed. `verify.loads` turns it into the loads to solve."""

from dataclasses import replace
from typing import ClassVar

from verify.base import Text, _
from verify.formula.units import MM_PER_S, N_M, NEWTON, PERCENT
from verify.reading.fields import ChoiceField, free_text, optional
from verify.reading.inputs import InputDefinition, Role, VectorField, coordinate
from verify.reading.sections import Section, list_of

MOST_FORCES = 50
FORCE_KEYS = ("force", "moment", "thrust", "forces")  # each kind of guide takes some of these
TIME_SHARE = InputDefinition(
    "t", _("Share of the time"), PERCENT, 0, 100, Role.LIMIT, scalable=False
)
FIXED_TO = ChoiceField(
    {"slider": _("moves with the slider"), "base": _("stays with the base")},
    default="slider",
    help="With `base` it stays put, as a spindle over a table does: x is from the base's middle.",
)


def _force(symbol: str, name: Text) -> InputDefinition:
    return InputDefinition(symbol, name, NEWTON, -1e9, 1e9, Role.LOAD, may_be_raised=False)


class Named(Section):
    name = free_text("How results and reports name it.")

    @property
    def label(self) -> str:
        """Its name, or else its number from 1."""
        return self.name or f"#{int(self.node.key.rpartition('.')[2]) + 1}"


class TypedForce(Named):
    at = VectorField(
        tuple(coordinate(axis, _("Point of action")) for axis in "xyz"),
        help="[x, y, z] from the origin.",
    )
    force = VectorField(
        tuple(_force(f"F_{axis}", _("Force")) for axis in "xyz"), help="[x, y, z]. A weight is −z."
    )
    fixed_to = FIXED_TO


class TypedLoad(Named):
    mistaken_keys: ClassVar = {"load": "Did you mean `force`?", "velocity": "Did you mean `speed`?"}

    forces = optional(
        list_of(
            TypedForce,
            MOST_FORCES,
            help="On a carriage, in place of `force` and `moment`. Include its weight.",
        )
    )
    force = optional(
        replace(_force("F", _("Force")), help="Downward, at the middle of the slider.")
    )
    moment = InputDefinition(
        "M", _("Pitching moment"), N_M, -1e9, 1e9, Role.LOAD, may_be_raised=False
    ).defaulting_to("0")
    thrust = optional(_force("T", _("Thrust along the rods")))
    # Running faster only earns a laxer limit, and a contested one.
    speed = InputDefinition(
        "V",
        _("Sliding speed"),
        MM_PER_S,
        0,
        50_000,
        Role.LOAD,
        may_be_raised=False,
        likely=(0, 5000),
    )
    time_share = optional(TIME_SHARE)
    between = optional(
        VectorField(
            tuple(coordinate(f"s_{n}", _("End of the travel"), Role.LIMIT) for n in "01"),
            ("from", "to"),
            help="The part of the stroke that it keeps to, from the base's middle.",
        )
    )
