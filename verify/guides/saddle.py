"""A saddle or a table, described by its drawing: a vee in front, and a flat behind."""

from functools import partial

from verify.base import _, known
from verify.formula import Step, Term
from verify.formula.functions import PI, cos, sin
from verify.formula.units import DEGREE, MM
from verify.guides.gibs import PRELOAD, GibSetting, clearance_field
from verify.guides.outline import Outline, Span, Spot
from verify.guides.ways import WayCarriage
from verify.mechanics.axes import DOWN, NONE, UP
from verify.mechanics.carriage import FROM_DRAWING
from verify.mechanics.faces import CarriageFace
from verify.reading.fields import ChoiceField, kind, optional
from verify.reading.inputs import InputDefinition, Role, size
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import SectionField


class Keepers(GibSetting):
    width = size("b_k", _("Width of a keeper"), high=1000)
    depth = size("h_k", _("Depth of the keepers, below the flat"), high=2000, role=Role.PROPERTY)
    clearance = clearance_field("c_k", _("Clearance of the keepers"))
    preload = PRELOAD


class Saddle(WayCarriage):
    type = kind("saddle", _("Saddle on a vee and a flat"))
    span = size("B", _("Span, from the vee's ridge to the flat's middle"), high=10_000)
    vee = ChoiceField(
        {"raised": _("raised"), "sunk": _("sunk")},
        default="raised",
        title=_("The base's vee"),
        help="A lathe's is raised. Under a grinder's table it is a groove in the base.",
    )
    vee_width = size("b_v", _("Width of a face of the vee"), high=1000)
    vee_angle = InputDefinition(
        "γ", _("Included angle of the vee"), DEGREE, 30, 170, Role.GEOMETRY
    ).defaulting_to("90 deg")
    flat_width = size("b", _("Width of the flat"), high=3000)
    keepers = optional(
        SectionField(Keepers, help="The strips under the ways that hold the saddle down.")
    )

    @rule
    def ways_lie_apart(self) -> Faults:
        text = _(
            "At this `span` the vee and the flat overlap. Measure it from the ridge of the vee to "
            "the middle of the flat."
        )
        reach = self.vee_width * sin(self.vee_angle / 2) + self.flat_width / 2
        yield Constraint((reach < self.span).holds, self.place("span"), text)

    def geometry(self) -> list[CarriageFace]:
        b, half = self.vee_width, self.vee_angle / 2
        way = Step("y_1", _("Middle of a way, across"), self.span / 2, MM, FROM_DRAWING)
        aside = Step(
            "y_2",
            _("Middle of a face of the vee, from its ridge"),
            b / 2 * sin(half),
            MM,
            FROM_DRAWING,
        )
        rise, slope = b / 2 * cos(half), PI / 2 - half
        if self.vee == "sunk":
            rise, slope = -rise, half - PI / 2
        z = Step("z_2", _("Its height above the flat"), rise, MM, FROM_DRAWING)
        psi = Step("ψ_2", _("Direction in which it pushes"), slope, DEGREE, FROM_DRAWING)
        face = partial(CarriageFace, length=self.length)
        faces = [
            face(name="vee-front", y=-way - aside, z=z, width=b, normal=-psi),
            face(name="vee-back", y=-way + aside, z=z, width=b, normal=psi),
            face(name="flat", y=way, z=NONE, width=self.flat_width, normal=UP),
        ]
        if x := self.keepers:
            keeper = partial(face, z=-x.depth, width=x.width, normal=DOWN, clearance=x.play or NONE)
            faces += [keeper(name="keeper-front", y=-way), keeper(name="keeper-back", y=way)]
        return faces

    @property
    def radial_axis(self) -> str:
        return "y"

    def ways(self) -> dict[str, dict[str, Term]]:
        """Add the way `vee`. A block on it drops by more than either face has worn."""
        lost = sin(self.vee_angle / 2)
        return {"vee": {"vee-front": lost, "vee-back": lost}} | super().ways()

    def outline(self) -> Outline:
        y, flat, half = self.span.value / 2, self.flat_width.value / 2, self.vee_angle / 2
        vee, ridge = (self.vee_width.value * each(half).value for each in (sin, cos))
        ridge = -ridge if self.vee == "sunk" else ridge
        wall, gap = 0.13 * y, 0.02 * y
        keeper, depth = (
            (self.keepers.width.value / 2, self.keepers.depth.value) if self.keepers else (0, wall)
        )
        depth = depth if self.keepers else depth - min(ridge, 0)
        front, back, floor = max(vee, keeper), max(flat, keeper), -depth - wall
        web = y - keeper - gap
        bed = [
            *[(-y - front, -depth), (-y - front, 0), (-y - vee, 0), (-y, ridge), (-y + vee, 0)],
            *[(-y + front + wall, 0), (-y + front + wall, floor), (y - back - wall, floor)],
            *[(y - back - wall, 0), (y + back, 0), (y + back, -depth), (web, -depth)],
            *[(web, floor - wall), (-web, floor - wall), (-web, -depth)],
        ]
        left, right, top = -y - front - gap - wall, y + back + gap + wall, max(ridge, 0) + wall
        saddle = [
            *[
                (left, gap),
                (-y - vee, gap),
                (-y - vee, 0),
                (-y, ridge),
                (-y + vee, 0),
                (-y + vee, gap),
            ],
            *[(y - flat, gap), (y - flat, 0), (y + flat, 0), (y + flat, gap), (right, gap)],
            *[(right, top), (left, top)],
        ]

        def strip(outer: float, middle: float, inward: int) -> list[Spot]:
            inner, tip, under = outer + inward * wall, middle + inward * keeper, -depth - wall / 2
            return [
                (outer, gap),
                (inner, gap),
                (inner, -depth),
                (tip, -depth),
                (tip, under),
                (outer, under),
            ]

        spans = [
            Span((-y, ridge), (y, 0), self.span),
            Span((y - flat, 0), (y + flat, 0), self.flat_width),
        ]
        parts, notes = [saddle], [self.vee_width, self.vee_angle]
        if self.keepers:
            parts += [strip(left, -y, 1), strip(right, y, -1)]
            spans.append(Span((left, -depth), (left, 0), self.keepers.depth))
            notes += [self.keepers.width, known(self.keepers.setting)]
        return Outline([bed], parts, spans, notes)
