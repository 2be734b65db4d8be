"""Rules on how a machine's axes, tool, work and load cases refer to each other."""

from collections.abc import Iterator

from verify.base import Key, _, known, phrased
from verify.formula.units import KM, STROKES
from verify.reading.messages import Message, Place, error, shortened
from verify.reading.rules import Faults
from verify.spec.cuts import Drilling, Milling
from verify.spec.design import Design
from verify.spec.machine import Machine
from verify.spec.machine_loads import MachineLoad

MOST_COMBINATIONS = 20_000


def _names_used(machine: Machine) -> Iterator[tuple[str | None, Place]]:
    yield from ((axis.rides_on, axis.place("rides_on")) for axis in machine.axes)
    yield from ((x.carried_by, x.place("carried_by")) for x in (machine.tool, machine.work) if x)
    for load in machine.loads:
        for values in filter(None, (load.speeds, load.accelerations, load.between)):
            yield from ((label.text, label.place) for label in values.node.labels.values())


def _faults_of_names(machine: Machine) -> Iterator[Message]:
    names = [axis.name for axis in machine.axes]
    for number, axis in enumerate(machine.axes):
        if machine.number_of(axis.name) != number:
            text = _("Two axes have the name `{name}`. Rename one of them.", name=axis.name)
            yield error("conflict", axis.place("name"), text)
    for name, place in _names_used(machine):
        if name and machine.number_of(name) is None:
            text = _(
                "No axis has the name `{name}`. The axes are: {names}.",
                name=shortened(name),
                names=", ".join(names),
            )
            yield error("unknown-choice", place, text)
    for number, axis in enumerate(machine.axes):
        if number in (circle := machine.chain(axis.rides_on)) and number == min(circle):
            riders = [names[n] for n in (number, *circle)]
            way = phrased(" on ".join(riders), " → ".join(riders))
            text = _(
                "These axes ride on each other in a circle: {way}. One must ride on the frame.",
                way=way,
            )
            yield error("conflict", axis.place("rides_on"), text)


def _faults_of_the_tool(machine: Machine) -> Iterator[Message]:
    for number, axis in enumerate(machine.axes):
        if axis.auxiliary and machine.side_of(number):
            text = _("This axis lies between the tool and the work, so it cannot be `auxiliary`.")
            yield error("conflict", axis.place("auxiliary"), text)
    for owner, key in machine.uses_of_the_tool[:1]:
        if not machine.tool:
            text = _(
                "{key} needs the machine's `tool`: its point, and what carries it.", key=Key(key)
            )
            yield machine.lacks("tool", text, owner.place(key))
        elif machine.chain_of(machine.tool) == machine.chain_of(machine.work):
            text = _(
                "The tool and the work are on the same part, so no axis lies between them. Give "
                "one of them the axis that it is `carried_by`."
            )
            yield error("conflict", machine.tool.place(), text)


def combinations_in(machine: Machine, load: MachineLoad) -> int:
    """Return a bound on a load case's combinations of positions, directions and signs."""
    ways = {Milling: 16, Drilling: 1}
    directions = next((n for kind, n in ways.items() if isinstance(load.cut, kind)), 2)
    signs = sum(bool(load.of_axis("accelerations", axis.name)) for axis in machine.axes)
    weighings = 2 if machine.factors and machine.factors.load else 1
    return int(3 ** len(machine.axes) * (directions if load.cut else 1) * 2**signs * weighings)


def _faults_of_size(machine: Machine) -> Iterator[Message]:
    if (count := sum(combinations_in(machine, x) for x in machine.loads)) > MOST_COMBINATIONS:
        text = _(
            "The load cases have {count} combinations of positions and directions, but the limit "
            "is {most_combinations}. Each axis triples them. Use fewer axes or load cases.",
            count=count,
            most_combinations=MOST_COMBINATIONS,
        )
        yield error("too-large", machine.place("loads"), text)


def _of_an_axis(design: Design, name: str) -> Faults:
    if design.life and design.life.target.unit in (KM, STROKES):
        text = _("A machine's `target` is a time, since each axis runs a distance of its own.")
        yield error("conflict", design.life.place("target"), text)
    elif design.repair and design.repair.candidates:
        text = _(
            "A machine's report does not compare `candidates`. Try each as the axis's material."
        )
        yield error("conflict", design.repair.place("candidates"), text)
    elif design.life and all(
        load.speed and load.speed.origin == "default" for load in design.loads
    ):
        text = _(
            "No load case moves axis `{name}`, so its `life` cannot be judged. Give it a speed, "
            "or give `life` to the other axes only.",
            name=name,
        )
        speed = known(design.loads[0].speed).key
        yield error("missing-key", design.place("life")._replace(key=speed), text)
    else:
        yield from (fault for each in Design.rules for fault in each(design))


@Machine.add_rule
def is_whole(machine: Machine) -> Faults:
    """Each axis is judged as a design only once the machine holds together."""
    faults = list(_faults_of_names(machine))
    yield from (faults := faults or [*_faults_of_the_tool(machine), *_faults_of_size(machine)])
    for axis, design in () if faults else zip(machine.axes, machine.designs, strict=True):
        if "masses" in axis.guide.takes:
            yield from _of_an_axis(design, axis.name)
