"""The `loads` section, as typed. `verify.loads` turns it into the loads to solve."""

from typing import ClassVar

from verify.base import Text, _
from verify.formula.units import MM_PER_S, N_M, NEWTON, PERCENT
from verify.reading.fields import free_text, optional
from verify.reading.inputs import InputDefinition, Role, VectorField, coordinate
from verify.reading.sections import Section, list_of

MOST_FORCES = 50
FORCE_KEYS = ("force", "moment", "forces")  # each kind of guide takes some of these
TIME_SHARE = InputDefinition(
    "t", _("Share of the time"), PERCENT, 0, 100, Role.LIMIT, scalable=False
)


def _force(symbol: str, name: Text) -> InputDefinition:
    return InputDefinition(symbol, name, NEWTON, -1e9, 1e9, Role.LOAD)


class Named(Section):
    name = free_text("How results and reports name it.")

    @property
    def label(self) -> str:
        """Its name, or else its number from 1."""
        return self.name or f"#{int(self.node.key.rpartition('.')[2]) + 1}"


class TypedForce(Named):
    at = VectorField(
        tuple(coordinate(axis, _("Point of a force")) for axis in "xyz"),
        help="[x, y, z] from the origin.",
    )
    force = VectorField(
        tuple(_force(f"F_{axis}", _("Part of a force")) for axis in "xyz"),
        help="[x, y, z]. A weight is −z.",
    )


class TypedLoad(Named):
    mistaken_keys: ClassVar = {"load": "Did you mean `force`?", "velocity": "Did you mean `speed`?"}

    forces = optional(
        list_of(
            TypedForce,
            MOST_FORCES,
            help="On a carriage, in place of `force` and `moment`. Include its weight.",
        )
    )
    force = optional(_force("F", _("Force, downward")))
    moment = InputDefinition("M", _("Pitching moment"), N_M, -1e9, 1e9, Role.LOAD).defaulting_to(
        "0"
    )
    # Running faster only earns a laxer limit, and a contested one.
    speed = InputDefinition(
        "V", _("Sliding speed"), MM_PER_S, 0, 50_000, Role.LOAD, may_be_raised=False
    )
    time_share = optional(TIME_SHARE)
