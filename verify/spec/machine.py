"""A spec of a whole machine. Each of its axes becomes an ordinary design."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, Self, TypeVar, cast

import numpy as np

from verify.base import _
from verify.mechanics.weights import MOUNTINGS
from verify.reading.context import AlreadyReported, Context
from verify.reading.fields import TextField, optional
from verify.reading.inputs import Input, Role
from verify.reading.sections import Section, SectionField, list_of
from verify.reading.traversal import inputs_of, with_inputs
from verify.reading.tree import dotted, plain_key
from verify.spec.accuracy import Accuracy, AccuracyLimits
from verify.spec.axes import MachineAxis, place_in_the_machine
from verify.spec.design import MOST_LOADS, Design, Stack, TitleBlock
from verify.spec.loads import SPEED, TIME_SHARE, TypedLoad
from verify.spec.machine_loads import MOST_AXES, MachineLoad

# These serve each axis that has none of its own.
SHARED = ("lubricant", "grooves", "life", "survey", "repair", "limits")
CARRIED_BY = optional(TextField(help="The axis that carries it. Default: the frame."))


class HeldWork(Section):
    carried_by = CARRIED_BY


class HeldTool(HeldWork):
    at = place_in_the_machine(_("Tool point"), Role.PROPERTY)


class Machine(TitleBlock):
    axes = list_of(MachineAxis, MOST_AXES, help="The slides, each of which may ride on another.")
    tool = optional(SectionField(HeldTool, help="Where the cut acts, and what carries the tool."))
    work = optional(SectionField(HeldWork, help="What carries the work."))
    loads = list_of(MachineLoad, MOST_LOADS, help="Load cases of the whole machine.")
    accuracy = optional(
        SectionField(AccuracyLimits, help="How far the tool may move against the work, each way.")
    )
    lubricant = Design.lubricant
    grooves = Design.grooves
    life = Design.life
    factors = Design.factors
    limits = Design.limits
    survey = Design.survey
    repair = Design.repair
    waivers = Design.waivers

    def changed(self, values: Mapping[str, object]) -> Self:
        own = {key: value for key, value in vars(self).items() if key != "designs"}
        return type(self)({**own, **values})

    def number_of(self, name: str | None) -> int | None:
        """Return the number of the named axis, or None for the frame or an unknown name."""
        names = [plain_key(axis.name) for axis in self.axes]
        return names.index(plain_key(name)) if name and plain_key(name) in names else None

    def chain(self, name: str | None) -> list[int]:
        """Return the numbers of the named axis and of all that it rides on, down to the frame."""
        numbers: list[int] = []
        while (number := self.number_of(name)) is not None and number not in numbers:
            numbers.append(number)
            name = self.axes[number].rides_on
        return numbers

    def carried_by(self, number: int) -> list[int]:
        """Return the numbers of an axis and of all that ride on it."""
        return [n for n, axis in enumerate(self.axes) if number in self.chain(axis.name)]

    def chain_of(self, part: HeldWork | None) -> list[int]:
        return self.chain(part.carried_by if part else None)

    def side_of(self, number: int) -> int:
        """Return 1 if an axis carries the tool alone, −1 if the work alone, and otherwise 0."""
        return (number in self.chain_of(self.tool)) - (number in self.chain_of(self.work))

    @property
    def uses_of_the_tool(self) -> list[tuple[Section, str]]:
        """Each key that needs the tool, with the section that has it."""
        forces = [(load, key) for load in self.loads for key in load.given("cut", "force")]
        return [*forces, *((self, key) for key in self.given("accuracy"))]

    def completed(self, context: Context) -> Self:
        machine = self
        with suppress(AlreadyReported):
            if len(self.loads) == 1 and self.loads[0].time_share is None:
                share = TIME_SHARE.assumed("100 %", "loads.0.time_share")
                machine = machine.changed(
                    {"loads": (self.loads[0].changed({"time_share": share}),)}
                )
        with suppress(AlreadyReported):
            paired = (design.with_pair_constants(context) for design in machine.designs)
            axes = (
                axis.changed(
                    {key: getattr(design, key) for key in ("materials", "friction", "pairs")}
                )
                for axis, design in zip(machine.axes, paired, strict=True)
            )
            machine = machine.changed({"axes": tuple(axes)})
        return machine

    @cached_property
    def designs(self) -> list[Design]:
        return [self._design_of(number, axis) for number, axis in enumerate(self.axes)]

    def _design_of(self, number: int, axis: MachineAxis) -> Design:
        values: dict[str, Any] = {name: field.default for name, field in Design.fields.items()}
        values |= {
            name: getattr(axis, name)
            for name in (*MachineAxis.fields, "pairs")
            if hasattr(Design, name)
        }
        values |= {name: values[name] or getattr(self, name) for name in SHARED}
        gravity = tuple(axis.rotation @ (0, 0, -1))
        mounting = next((word for word, (way, _name) in MOUNTINGS.items() if way == gravity), None)
        own, shared = axis.node, self.node
        return Design(
            values
            | {
                "node": replace(
                    own, values=shared.values | own.values, labels=shared.labels | own.labels
                ),
                "stack": Stack(self, number),
                "guide": axis.guide.changed({"mounting": mounting}),
                "masses": tuple(x for n in self.carried_by(number) for x in self.axes[n].masses),
                "loads": tuple(self._load_on(number, load) for load in self.loads),
                "accuracy": self._accuracy_of(number),
                "factors": self.factors,
                "waivers": self.waivers | axis.waivers,
            }
        )

    def _load_on(self, number: int, load: MachineLoad) -> TypedLoad:
        """Return a load case as one axis moves in it. Its forces follow from the `stack`."""
        axis = self.axes[number].name
        at_rest = SPEED.assumed("0", dotted(load.node.key, f"speeds.{plain_key(axis)}"))
        values = {name: field.default for name, field in TypedLoad.fields.items()}
        return TypedLoad(
            values
            | {"node": load.node, "name": load.name, "time_share": load.time_share}
            | {"speed": load.of_axis("speeds", axis) or at_rest}
            | {"acceleration": load.of_axis("accelerations", axis)}
            | {"between": load.of_axis("between", axis)}
            | {"cut": load.cut if self.side_of(number) else None}
        )

    def _accuracy_of(self, number: int) -> Accuracy | None:
        """Return the limit on one axis's own error, which can be no more than the machine's."""
        if not (
            self.tool and self.accuracy and self.accuracy.allowable_error and self.side_of(number)
        ):
            return None
        axis = self.axes[number]
        offsets = np.broadcast_arrays(
            *(x.value - o.value for x, o in zip(self.tool.at, axis.origin, strict=True))
        )
        own = np.tensordot(axis.rotation, offsets, 1)
        at = (
            given.but(
                value=x[()], origin="default", typed="", key=dotted(axis.node.key, f"tool.{n}")
            )
            for n, (given, x) in enumerate(zip(self.tool.at, own, strict=True))
        )
        fixed_to = "slider" if self.side_of(number) > 0 else "base"
        limits = {"allowable_error": self.accuracy.allowable_error, "allowable_deflection": None}
        place = {
            "node": self.accuracy.node,
            "at": tuple(at),
            "fixed_to": fixed_to,
            "direction": None,
        }
        return Accuracy(place | limits)


Spec = Design | Machine
S = TypeVar("S", bound=Spec)


def whole_of(spec: Spec) -> Spec:
    """Return the machine that a design is an axis of, or else the spec itself."""
    return spec.stack.machine if isinstance(spec, Design) and spec.stack else spec


def designs_of(spec: Spec) -> list[Design]:
    return spec.designs if isinstance(spec, Machine) else [spec]


def with_all_inputs(spec: S, change: Callable[[Input], Input]) -> S:
    """Return a copy in which every input has gone through `change`, those of its machine too."""
    changed = with_inputs(spec, change)
    if not (isinstance(spec, Design) and spec.stack):
        return changed
    machine = with_inputs(spec.stack.machine, change)
    accuracy = spec.accuracy and machine.designs[spec.stack.number].accuracy
    stack = spec.stack._replace(machine=machine)
    return cast(S, changed.changed({"stack": stack, "accuracy": accuracy}))


def shape_of(spec: Spec) -> tuple[int, ...]:
    """Return the shape of a spec's variants, which is empty for a single one."""
    return np.broadcast_shapes(*{np.shape(x.value) for x in inputs_of((spec, whole_of(spec)))})


def variant_of(spec: S, at: tuple[int, ...]) -> S:
    shape = shape_of(spec)
    return (
        with_all_inputs(spec, lambda x: x.but(value=np.broadcast_to(x.value, shape)[at]))
        if at
        else spec
    )


def is_costly(spec: Spec) -> bool:
    """Return whether each variant takes so long that a search can afford only a few."""
    return isinstance(spec, Machine) or bool(spec.life and spec.life.is_stepwise)
