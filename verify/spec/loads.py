"""The `loads` section, as typed. `verify.loads` turns it into the loads to solve."""

from dataclasses import replace
from typing import ClassVar, get_args

from verify.base import Key, Text, _
from verify.formula import Numbers
from verify.formula.units import KG, M_PER_S2, MM_PER_S, N_M, NEWTON, PER_MINUTE, PERCENT
from verify.reading.context import AlreadyReported
from verify.reading.fields import AxisField, free_text, optional
from verify.reading.inputs import InputDefinition, Role, VectorField, coordinate
from verify.reading.messages import error
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, TaggedField, list_of
from verify.spec.cuts import FIXED_TO, AnyCut, point

MOST_FORCES = 50
TIME_SHARE = InputDefinition(
    "t",
    _("Share of the time"),
    PERCENT,
    0,
    100,
    Role.LIMIT,
    scalable=False,
    help="Needed for the life. The shares sum to 100 %.",
)

ACCELERATION = InputDefinition(
    "a", _("Acceleration"), M_PER_S2, 0, 500, Role.LOAD, may_be_raised=False, likely=(0, 30)
)
SPEED = InputDefinition(
    "V", _("Sliding speed"), MM_PER_S, 0, 50_000, Role.LOAD, may_be_raised=False, likely=(0, 5000)
)
BETWEEN = VectorField(
    tuple(coordinate(f"s_{n}", _("End of the travel"), Role.LIMIT) for n in "01"),
    ("from", "to"),
    help="The part of the stroke used, from the base's middle. Default: all of it.",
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
    at = point(_("Point of action"))
    force = VectorField(
        tuple(_force(f"F_{axis}", _("Force")) for axis in "xyz"),
        help="The force's parts along x, y and z. Give a weight as a mass.",
    )
    fixed_to = FIXED_TO


class Mass(Named):
    mass = InputDefinition("m", _("Mass"), KG, 0.001, 1e6, Role.LOAD, may_be_raised=False)
    at = point(_("Centre of mass"))


class TypedLoad(Named):
    mistaken_keys: ClassVar = {
        "load": _("Did you mean `force`?"),
        "velocity": _("Did you mean `speed`?"),
    }

    forces = optional(
        list_of(
            TypedForce, MOST_FORCES, help="Forces on a carriage other than its weights and its cut."
        )
    )
    cut = optional(
        TaggedField[AnyCut](
            "operation", get_args(AnyCut), help="The forces are worked out from the cutting data."
        )
    )
    acceleration = optional(ACCELERATION)
    force = optional(
        replace(_force("F", _("Force")), help="Downward, at the middle of the slider.")
    )
    moment = InputDefinition(
        "M", _("Pitching moment"), N_M, -1e9, 1e9, Role.LOAD, may_be_raised=False
    ).defaulting_to("0")
    thrust = optional(_force("T", _("Thrust along the rods")))
    # A higher speed is never suggested: it would pass only through a higher, disputed limit.
    speed = optional(SPEED)
    rate = optional(
        InputDefinition(
            "n_s",
            _("Rate of strokes"),
            PER_MINUTE,
            0,
            10_000,
            Role.LOAD,
            may_be_raised=False,
            help="In place of the speed. One stroke is out and back.",
        )
    )
    direction = optional(
        AxisField(
            {"+x": "+x", "-x": "−x"},
            title=_("Direction of travel"),
            help="For loads that act one way only, as a shaper's cut does. Default: both ways.",
        )
    )
    time_share = optional(TIME_SHARE)
    between = optional(BETWEEN)

    @rule
    def has_a_pace(self) -> Faults:
        if not self.given("speed", "rate"):
            yield self.lacks(
                "speed", _("{owner} needs `speed`, or a `rate`.", owner=Key(self.node.key))
            )
        elif self.speed and self.rate:
            yield error("conflict", self.place("rate"), _("Give only one of `speed` and `rate`."))

    @property
    def moves(self) -> Numbers:
        if not (pace := self.speed or self.rate):
            raise AlreadyReported
        return pace.value > 0
