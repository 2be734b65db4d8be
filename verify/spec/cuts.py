"""A load case's `cut`: the cutting data from which its forces follow."""

from dataclasses import replace
from itertools import combinations
from typing import ClassVar, Self

from verify.base import Key, Text, _
from verify.formula.units import DEGREE, FEED, ONE, STROKE_FEED, TOOTH_FEED
from verify.language import LibraryText
from verify.reading.context import Context
from verify.reading.fields import (
    NAMES,
    AxisField,
    ChoiceField,
    Field,
    TextField,
    free_text,
    kind,
    optional,
)
from verify.reading.inputs import (
    Input,
    InputDefinition,
    Role,
    VectorField,
    coordinate,
    size,
    stress,
)
from verify.reading.messages import error
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import Section, SectionField
from verify.spec.materials import LibraryEntry
from verify.spec.wear_laws import cited

FIXED_TO = ChoiceField(
    {"slider": _("moves with the slider"), "base": _("stays with the base")},
    default="slider",
    title=_("Its point"),
    help="A spindle over a table stays with the base. Its x is from the base's middle.",
)


def point(name: Text, role: Role = Role.GEOMETRY) -> VectorField:
    return VectorField(
        tuple(coordinate(axis, name, role) for axis in "xyz"),
        help="x is along the travel from the slider's middle, y across it, and z up. In a whole "
        "machine, use the machine's coordinates instead.",
    )


def _constant(symbol: str, name: Text) -> Field[Input | None]:
    return optional(stress(symbol, name, 1, 20_000))


def _exponent(symbol: str, name: Text) -> Field[Input | None]:
    return optional(InputDefinition(symbol, name, ONE, 0, 1.5))


class KienzleConstants(Section):
    """The forces on a 1 × 1 mm chip, and the exponents by which a thinner chip raises them."""

    source = free_text("Where these values come from.")
    k_c = _constant("k_c", _("Specific cutting force"))
    m_c = _exponent("m_c", _("Exponent of the cutting force"))
    k_f = _constant("k_f", _("Specific feed force"))
    m_f = _exponent("m_f", _("Exponent of the feed force"))
    k_p = _constant("k_p", _("Specific passive force"))
    m_p = _exponent("m_p", _("Exponent of the passive force"))

    @rule
    def is_complete(self) -> Faults:
        if lacking := [
            key for key in ("k_c", "m_c", "k_f", "m_f", "k_p", "m_p") if not self.given(key)
        ]:
            text = _(
                "{owner} needs {key}, or `from` with the name of a library material.",
                owner=Key(self.node.key),
                key=Key(lacking[0]),
            )
            is_unnamed = self.shorthand and not self.given("k_c", "k_f", "k_p")
            yield self.lacks("from" if is_unnamed else lacking[0], text)


class WorkEntry(LibraryEntry, KienzleConstants):  # type: ignore[misc]
    name = TextField()
    title = free_text("How a report names it.")
    aliases = NAMES
    caveat = free_text("What a signer should know of its constants.")


class WorkMaterial(KienzleConstants):
    shorthand, draws_on = "from", "work_materials"

    start = optional(TextField(alias="from", help="One of the library's."))
    name = free_text("How the report names it.")

    entry: WorkEntry | None = None

    @property
    def label(self) -> Text | str:
        if self.name or not self.entry:
            return self.name or _("the work")
        return LibraryText(self.entry.title or self.entry.name)

    def completed(self, context: Context) -> Self:
        own = cited(self, self.source)
        if self.start is None:
            return own
        entry: WorkEntry = context.library.work_material(self.start, self.typed("from"), context)
        return entry.passed_on(own)


def _entering_angle(default: str) -> InputDefinition:
    return InputDefinition("κ", _("Entering angle"), DEGREE, 5, 120).defaulting_to(default)


DEPTH = size("a_p", _("Depth of cut"), 0.001, 200, Role.LOAD, may_be_raised=False)
PER_TURN = InputDefinition(
    "f_n", _("Feed per turn"), FEED, 0.001, 20, Role.LOAD, may_be_raised=False, likely=(0, 4)
)


class Cut(Section):
    operation: Field[str]
    material = SectionField(WorkMaterial, help="The material that is cut.")
    entering_angle = _entering_angle("90 deg")
    factor = InputDefinition(
        "k_w", _("Factor for a worn tool"), ONE, 1, 5, Role.LIMIT
    ).defaulting_to("1.3")
    at = point(_("Point of the cut"))
    fixed_to = FIXED_TO


def _direction(title: Text) -> Field[str | None]:
    return optional(AxisField(title=title, help="The direction in which it pushes the carriage."))


class Directions(Section):
    cutting = _direction(_("Direction of the cutting force"))
    passive = _direction(_("Direction of the passive force"))
    feed = _direction(_("Direction of the feed force"))

    @rule
    def has_one(self) -> Faults:
        if not (self.cutting or self.passive or self.feed):
            text = _("`directions` needs `cutting`, `passive` or `feed`, such as `cutting: -z`.")
            yield self.lacks("cutting", text)


class SinglePointCut(Cut):
    """A cut by one edge, whose three forces lie along the axes."""

    usual_cutting: ClassVar[str]  # the direction of the cutting force, unless it is given

    depth = DEPTH
    feed: Field[Input]
    directions: Field[Directions | None]

    @rule
    def directions_are_square(self) -> Faults:
        if not (given := self.directions):
            return
        cutting = given.cutting or self.usual_cutting
        ways = {"cutting": cutting, "passive": given.passive, "feed": given.feed}
        for (first, one), (second, other) in combinations(ways.items(), 2):
            if one and other and one[1] == other[1]:
                text = _(
                    "The {first} and {second} forces are perpendicular, so they need different "
                    "axes.",
                    first=Key(first),
                    second=Key(second),
                )
                yield error("conflict", given.place(second), text)


class Turning(SinglePointCut):
    usual_cutting = "-z"

    operation = kind("turning", _("turning"), _("Operation"))
    feed = PER_TURN
    directions = optional(
        SectionField(
            Directions,
            help="Default: cutting -z. The passive force is -y on a saddle, and else any way.",
        )
    )


class Shaping(SinglePointCut):
    usual_cutting = "-x"

    operation = kind("shaping", _("shaping"), _("Operation"))
    feed = replace(PER_TURN, symbol="f_t", name=_("Feed per stroke"), unit=STROKE_FEED)
    directions = optional(
        SectionField(Directions, help="Default: cutting against the travel, and passive +z.")
    )


class Milling(Cut):
    operation = kind("milling", _("milling"), _("Operation"))
    depth = DEPTH
    feed = InputDefinition(
        "f_z",
        _("Feed per tooth"),
        TOOTH_FEED,
        0.001,
        10,
        Role.LOAD,
        may_be_raised=False,
        likely=(0, 3),
    )
    width = size("a_e", _("Width of cut"), 0.01, 2000, Role.LOAD, may_be_raised=False)
    diameter = size("D_c", _("Diameter of the cutter"), 0.1, 2000, Role.PROPERTY, is_diameter=True)
    teeth = InputDefinition("z_c", _("Teeth of the cutter"), ONE, 1, 200, whole=True)
    axis = AxisField(title=_("Axis of the spindle"), help="The sign does not matter.")

    @rule
    def cutter_spans_the_cut(self) -> Faults:
        text = _(
            "A cut of `width` {left} is wider than a cutter of `diameter` {right}. Check both."
        )
        yield Constraint(self.width <= self.diameter, self.place("width"), text)


class Drilling(Cut):
    operation = kind("drilling", _("drilling"), _("Operation"))
    entering_angle = _entering_angle("59 deg")
    feed = PER_TURN
    diameter = size(
        "D_c",
        _("Diameter of the drill"),
        0.1,
        500,
        Role.LOAD,
        may_be_raised=False,
        is_diameter=True,
    )
    axis = AxisField(
        title=_("Direction of the thrust"), help="The direction in which it pushes the carriage."
    )


AnyCut = Turning | Milling | Drilling | Shaping
