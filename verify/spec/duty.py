"""The `loads`, `life` and `limits` sections: what the guide must bear, and for how long."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Annotated, ClassVar, Self

from verify.formula import units
from verify.messages import Message, error
from verify.spec import kinds
from verify.spec.declared import Field
from verify.spec.fields import Line, ReadBy, Switch, listed
from verify.spec.model import UNREADABLE, Context, Model
from verify.spec.numbers import Refusal
from verify.spec.quantities import AnyOf, Input, Measure, coordinate, size, stress
from verify.spec.tree import Items, Node
from verify.text import _

MOST_FORCES = 50
FORCE = Measure("F", _("Force, downward"), kinds.FORCE, units.NEWTON, -1e9, 1e9)
MOMENT = Measure("M", _("Pitching moment"), kinds.MOMENT, units.N_M, -1e9, 1e9)
SPEED = Measure("V", _("Sliding speed"), kinds.SPEED, units.MM_PER_S, 0, 50_000)
TIME_SHARE = Measure("t", _("Share of the time"), kinds.SHARE, units.PERCENT, 0, 100)
TARGET = AnyOf(
    _("Life required"),
    "Give a distance (km), hours (h), or years together with `usage`.",
    Measure("[S]", _("Target distance"), kinds.DISTANCE, units.KM, 0.001, 1e9),
    Measure("[T]", _("Target time"), kinds.TIME, units.HOUR, 0.01, 1e9),
    Measure("N_y", _("Target in years"), kinds.YEARS, units.YEAR, 0.01, 200),
)
USAGE = Measure("T_y", _("Use in a year"), kinds.USAGE, units.HOUR_PER_YEAR, 1, 366 * 24)


def _vector(*parts: Measure) -> ReadBy:
    def read(node: Node, context: Context) -> tuple[Input, ...]:
        if not (isinstance(node, Items) and len(node.items) == len(parts)):
            raise Refusal("wrong-shape", "takes three values, each with its unit: [x, y, z].")
        return tuple(
            context.attempt(item, partial(part.validate, context=context))
            for part, item in zip(parts, node, strict=True)
        )

    return ReadBy(read)


POINT = _vector(*(coordinate(axis, _("Point of a force")) for axis in "xyz"))
PARTS = _vector(*(replace(FORCE, symbol=f"F_{axis}", title=_("Part of a force")) for axis in "xyz"))


class Named(Model):
    name: Line = Field(None, description="How results and reports name it.")

    @property
    def label(self) -> str:
        """Its name, or else its number from 1."""
        return self.name or f"#{int(self.node.key.rpartition('.')[2]) + 1}"


class Force(Named):
    at: Annotated[tuple[Input, ...], POINT] = Field(description="[x, y, z] from the origin.")
    force: Annotated[tuple[Input, ...], PARTS] = Field(description="[x, y, z]. A weight is −z.")


class Load(Named):
    mistaken_keys: ClassVar[dict[str, str]] = {
        "load": "Did you mean `force`?",
        "velocity": "Did you mean `speed`?",
    }

    forces: Annotated[tuple[Force, ...] | None, listed(Force, MOST_FORCES)] = Field(
        None, description="On a carriage, in place of `force` and `moment`. Include its weight."
    )
    force: Annotated[Input | None, FORCE] = None
    moment: Annotated[Input, MOMENT] = MOMENT.default("", "0")
    speed: Annotated[Input, SPEED]
    time_share: Annotated[Input | None, TIME_SHARE] = None

    def completed(self, context: Context) -> Self:
        if self.states("moment") or self.moment is UNREADABLE:
            return self
        return self.changed({"moment": self.moment.but(key=f"{self.node.key}.moment")})


class Life(Model):
    allowable_wear: Annotated[Input, size("[u]", _("Allowable wear of the slider"), 1e-4, 20)]
    allowable_base_wear: Annotated[
        Input | None, size("[u]_b", _("Allowable wear of the base"), 1e-4, 20)
    ] = None
    target: Annotated[Input, TARGET]
    usage: Annotated[Input | None, USAGE] = None
    wear_in: Switch = Field(False, description="Let a bush's contact widen as it wears.")

    def rules(self) -> Iterator[Message]:
        if self.target.unit is units.YEAR and self.usage is None:
            text = "A `target` in years needs `usage` beside it, such as `usage: 4000 h/year`."
            yield error("missing-key", self.place("target"), text)


class Limits(Model):
    pressure: Annotated[Input | None, stress("[p]_a", _("Pressure limit set by the author"))] = None
    contact_stress: Annotated[
        Input | None,
        stress("[σ]_a", _("Contact stress limit set by the author"), high=6000),
    ] = None
