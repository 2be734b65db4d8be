"""A machine's load cases, which give speeds and travels by axis and a force on the tool."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, ClassVar, get_args

from verify.base import Key, Text, _
from verify.reading.context import Context
from verify.reading.fields import Field, optional
from verify.reading.numbers import Refusal
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, TaggedField
from verify.reading.tree import MappingNode, Node, plain_key
from verify.spec.cuts import AnyCut
from verify.spec.loads import ACCELERATION, BETWEEN, SPEED, Named, TypedForce, TypedLoad

MOST_AXES = 6


class ByAxis(Section):
    """Values under the names of axes. Each set of names has a subclass of its own."""

    def of(self, axis: str) -> Any:
        name = self.keys.get(plain_key(axis))
        return getattr(self, name) if name else None


@dataclass(frozen=True, eq=False)
class ByAxisField(Field[ByAxis]):
    of_axis: Callable[[str], Field[Any]]

    def section(self, names: tuple[str, ...]) -> type[ByAxis]:
        return _by_axis(self.of_axis, names)

    def read(self, node: Node, context: Context) -> ByAxis:
        if not isinstance(node, MappingNode) or len(node.labels) > MOST_AXES:
            raise Refusal("wrong-shape", _("takes a value under each axis's name, as in {{X: …}}."))
        return self.section(tuple(x.text for x in node.labels.values())).read(node, context)


@lru_cache(maxsize=256)
def _by_axis(of_axis: Callable[[str], Field[Any]], names: tuple[str, ...]) -> type[ByAxis]:
    fields = {
        f"axis_{n}": replace(of_axis(name), default=None, alias=plain_key(name))
        for n, name in enumerate(names)
    }
    return type("OfTheseAxes", (ByAxis,), fields)


def _of(quantity: Text, axis: str) -> Text:
    return _("{input} of {owner}", input=quantity, owner=axis)


def _speed(axis: str) -> Field[Any]:
    return replace(SPEED, name=_of(SPEED.name, axis))


def _acceleration(axis: str) -> Field[Any]:
    return replace(ACCELERATION, name=_of(ACCELERATION.name, axis))


def _between(axis: str) -> Field[Any]:
    return replace(BETWEEN, parts=tuple(replace(x, name=_of(x.name, axis)) for x in BETWEEN.parts))


AT_THE_TOOL = _("A machine's cut acts at the tool. Give that point as `tool: {{at: …}}`.")
# Each kind of cut, without a point of its own.
TOOL_CUTS = [
    type(
        kind.__name__,
        (kind,),
        {
            "at": None,
            "fixed_to": None,
            "mistaken_keys": dict.fromkeys(("at", "fixed_to"), AT_THE_TOOL),
        },
    )
    for kind in get_args(AnyCut)
]


class MachineLoad(Named):
    mistaken_keys: ClassVar = {
        "speed": _("Did you mean `speeds`, as in {{X: 0.4 m/min}}?"),
        "acceleration": _("Did you mean `accelerations`, as in {{X: 2 m/s2}}?"),
        "forces": _("Did you mean `force`, which acts on the tool?"),
    }

    speeds = optional(ByAxisField(_speed, help="Of each axis that moves."))
    accelerations = optional(ByAxisField(_acceleration, help="Each is taken with both signs."))
    between = optional(ByAxisField(_between, help="The part of each stroke used. Default: all."))
    time_share = TypedLoad.time_share
    cut = optional(
        TaggedField[AnyCut](
            "operation", TOOL_CUTS, help="It acts on the tool, in the machine's directions."
        )
    )
    force = optional(replace(TypedForce.force, help="On the tool. The work takes the opposite."))

    def of_axis(self, key: str, axis: str) -> Any:
        """Return an axis's value under `speeds`, `accelerations` or `between`, or else None."""
        values = getattr(self, key)
        return values.of(axis) if values else None

    @rule
    def does_something(self) -> Faults:
        if not self.given("speeds", "cut", "force"):
            yield self.lacks("speeds", _("{owner} needs `speeds`.", owner=Key(self.node.key)))
