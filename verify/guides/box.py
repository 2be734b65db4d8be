"""Two rectangular ways, described by the sizes on their drawing."""

from functools import partial

from verify.base import _, known
from verify.formula import Step
from verify.formula.units import MM
from verify.guides.gibs import PRELOAD, GibSetting, clearance_field
from verify.guides.outline import Outline, Polygon, Span, mirrored
from verify.guides.ways import WayCarriage
from verify.mechanics.axes import DOWN, NONE, SIDEWAYS, UP
from verify.mechanics.carriage import FROM_DRAWING
from verify.mechanics.faces import CarriageFace
from verify.reading.fields import ChoiceField, kind
from verify.reading.inputs import size
from verify.reading.rules import Constraint, Faults, rule


class BoxWays(WayCarriage, GibSetting):
    type = kind("box", _("Box ways"))
    span = size("B", _("Span, between the ways' middles"), high=10_000)
    width = size("b", _("Width of a way"), high=3000)
    height = size("h_w", _("Height of a way"), high=1000)
    keeper_width = size("b_k", _("Width of a keeper"), high=1000)
    clearance = clearance_field("c_g", _("Clearance of the gib and the keepers"))
    preload = PRELOAD
    guiding = ChoiceField(
        {
            "wide": _("wide, on the outer sides of both ways"),
            "narrow": _("narrow, on both sides of one way"),
        },
        default="wide",
        title=_("Guiding"),
        help="Whether the gib is outside the far way, or inside the near one.",
    )

    @rule
    def can_be_made(self) -> Faults:
        text = _(
            "Ways of `width` {left} overlap at a `span` of {right}, which is measured from centre "
            "to centre."
        )
        yield Constraint(self.width < self.span, self.place("span"), text)
        text = _("A `keeper_width` of {left} is more than the `width` of its way, {right}.")
        yield Constraint(self.keeper_width <= self.width, self.place("keeper_width"), text)

    def geometry(self) -> list[CarriageFace]:
        b, h, k, gap = self.width, self.height, self.keeper_width, self.play or NONE
        way = Step("y_1", _("Middle of a way, across"), self.span / 2, MM, FROM_DRAWING)
        edge = Step("y_2", _("Outer side of a way"), (self.span + b) / 2, MM, FROM_DRAWING)
        keeper = Step("y_3", _("Middle of a keeper, across"), edge - k / 2, MM, FROM_DRAWING)
        gib = edge if self.guiding == "wide" else b - edge
        face = partial(CarriageFace, length=self.length)
        return [
            face(name="top-left", y=-way, z=NONE, width=b, normal=UP),
            face(name="top-right", y=way, z=NONE, width=b, normal=UP),
            face(name="side", y=-edge, z=-h / 2, width=h, normal=-SIDEWAYS),
            face(name="gib", y=gib, z=-h / 2, width=h, normal=SIDEWAYS, clearance=gap),
            face(name="keeper-left", y=-keeper, z=-h, width=k, normal=DOWN, clearance=gap),
            face(name="keeper-right", y=keeper, z=-h, width=k, normal=DOWN, clearance=gap),
        ]

    def outline(self) -> Outline:
        y, b, h, k = (
            self.span.value / 2,
            self.width.value,
            self.height.value,
            self.keeper_width.value,
        )
        outer, inner, wall, gap = y + b / 2, y - b / 2, max(0.6 * h, 0.1 * y), 0.02 * y
        web = outer - k - gap
        half_bed = [
            (min(inner, web - wall), -h - gap),
            (inner, -h - gap),
            (inner, 0),
            (outer, 0),
            (outer, -h),
            (web, -h),
            (web, -h - 1.5 * wall),
        ]
        half_plate = [(inner, gap), (inner, 0), (outer + wall, 0), (outer + wall, wall)]

        def strip(play: float) -> Polygon:
            side, under = outer + play, -h - wall / 2
            return [
                (side, 0),
                (side, -h),
                (outer - k, -h),
                (outer - k, under),
                (outer + wall, under),
                (outer + wall, 0),
            ]

        is_narrow = self.guiding == "narrow"
        parts = [[*half_plate, *mirrored(half_plate)], mirrored(strip(0)), strip(gap * is_narrow)]
        if is_narrow:
            parts.append([(-inner, gap), (-inner, -h), (wall - inner, -h), (wall - inner, gap)])
        spans = [
            Span((-y, 0), (y, 0), self.span),
            Span((inner, 0), (outer, 0), self.width),
            Span((-outer - wall, -h), (-outer - wall, 0), self.height),
        ]
        notes = [self.keeper_width, known(self.setting)]
        return Outline([[*half_bed, *mirrored(half_bed)]], parts, spans, notes)
