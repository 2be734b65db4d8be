"""A dovetail, described by the sizes on its drawing."""

from verify.base import Text, _
from verify.formula.functions import tan
from verify.formula.units import DEGREE
from verify.guides.driven import DrivenGuide
from verify.guides.outline import Outline, Span, mirrored
from verify.mechanics.carriage import NONE, DovetailSection, FaceGeometry
from verify.reading.fields import ChoiceField, kind, optional
from verify.reading.inputs import InputDefinition, Role, size
from verify.reading.rules import Constraint, Faults, rule


class Dovetail(DrivenGuide):
    type = kind("dovetail", _("Dovetail"))
    width = size("B", _("Width across the dovetail's wide end"), high=3000)
    height = size("H_d", _("Height of the flanks"), high=1000)
    angle = InputDefinition("α_d", _("Angle of the flanks"), DEGREE, 20, 85, Role.GEOMETRY)
    flat_width = size("b", _("Width of each flat"), high=3000)
    clearance = optional(size("c_g", _("Clearance at the gib"), 0, 5, may_be_raised=False))
    slider = ChoiceField(
        {"female": _("The slider is the female half."), "male": _("The slider is the male half.")},
        default="female",
        help="The half that moves.",
    )
    bears_on = ChoiceField(
        {
            "shoulders": _("The flats lie beside the neck."),
            "tip": _("The flats lie on the wide end."),
        },
        default="shoulders",
        help="Whether the flats lie beside the neck, or on the wide end.",
    )

    @property
    def lacks_clearance(self) -> bool:
        return self.clearance is None

    @rule
    def can_be_made(self) -> Faults:
        text = (
            "At this `height` and `angle` the flanks would meet. Measure `width` across the wide "
            "end."
        )
        yield Constraint(2 * self.height / tan(self.angle) < self.width, self.place("width"), text)
        if self.bears_on == "tip":
            text = "Two flats of this `flat_width` do not fit on the dovetail's `width`."
            yield Constraint(2 * self.flat_width <= self.width, self.place("flat_width"), text)

    def geometry(self) -> list[FaceGeometry]:
        sizes = (self.width, self.height, self.angle, self.flat_width)
        section = DovetailSection(*sizes, self.slider == "male", self.bears_on == "tip")
        return section.faces(self.length, self.clearance or NONE)

    def outline(self) -> Outline:
        wide, H, b = self.width.value / 2, self.height.value, self.flat_width.value
        neck, on_tip = wide - H / tan(self.angle).value, self.bears_on == "tip"
        out = -1 if self.slider == "male" else 1  # the z direction from the male's neck to its tip
        root, tip = (-out * H, 0) if on_tip else (0, out * H)
        edge, wall, gap = max(wide + H / 2, neck + b * (not on_tip)), 0.8 * H, 0.06 * H
        male = [(wide, tip), (neck, root), (edge, root), (edge, root - out * wall)]
        rim, floor = root + out * gap * on_tip, tip + out * gap * (not on_tip)
        female = [
            (wide, floor),
            (wide, tip),
            (neck, root),
            (neck, rim),
            (edge, rim),
            (edge, tip + out * wall),
        ]
        bed, slider = ([[*half, *mirrored(half)]] for half in (male, female)[::out])
        flat = wide - b if on_tip else neck
        spans = [
            Span((-wide, tip), (wide, tip), self.width),
            Span((flat, 0), (flat + b, 0), self.flat_width),
            Span((-edge, root), (-edge, tip), self.height),
        ]
        return Outline(bed, slider, spans, [self.angle])

    @property
    def remarks(self) -> list[Text | str]:
        return [Dovetail.slider.shown(self.slider), Dovetail.bears_on.shown(self.bears_on)]
