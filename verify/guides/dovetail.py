"""A dovetail, described by the sizes on its drawing."""

from functools import partial

from verify.base import Text, _
from verify.formula import Constant, Method, Step
from verify.formula.functions import PI, sin, tan
from verify.formula.units import DEGREE, MM
from verify.guides.gibs import PRELOAD, GibSetting, clearance_field
from verify.guides.outline import Outline, Span, mirrored
from verify.guides.ways import WayCarriage
from verify.mechanics.axes import NONE, UP
from verify.mechanics.faces import CarriageFace
from verify.reading.fields import ChoiceField, kind
from verify.reading.inputs import InputDefinition, Role, size
from verify.reading.rules import Constraint, Faults, rule

NO_PLAY = Constant(0)  # a gib is still a gib without its clearance
AS_DRAWN = Method(assumes=(_("The dovetail's flanks bear over their whole height."),))


class Dovetail(WayCarriage, GibSetting):
    needs_a_setting = False

    type = kind("dovetail", _("Dovetail"))
    width = size("B", _("Width across the dovetail's wide end"), high=3000)
    height = size("H_d", _("Height of the flanks"), high=1000)
    angle = InputDefinition("α_d", _("Angle of the flanks"), DEGREE, 20, 85, Role.GEOMETRY)
    flat_width = size("b", _("Width of each flat"), high=3000)
    clearance = clearance_field("c_g", _("Clearance at the gib"))
    preload = PRELOAD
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
        return self.setting is None

    @rule
    def can_be_made(self) -> Faults:
        text = _(
            "At this `height` and `angle` the flanks would meet. Measure `width` across the wide "
            "end."
        )
        yield Constraint(2 * self.height / tan(self.angle) < self.width, self.place("width"), text)
        if self.bears_on == "tip":
            text = _("Two flats of this `flat_width` do not fit on the dovetail's `width`.")
            yield Constraint(2 * self.flat_width <= self.width, self.place("flat_width"), text)

    def geometry(self) -> list[CarriageFace]:
        B, H, alpha, b = self.width, self.height, self.angle, self.flat_width
        is_male, on_tip = self.slider == "male", self.bears_on == "tip"
        across = B / 2 - b / 2 if on_tip else B / 2 - H / tan(alpha) + b / 2
        flat = Step("y_1", _("Middle of a flat, across"), across, MM, AS_DRAWN)
        y = Step("y_2", _("Middle of a flank, across"), B / 2 - H / (2 * tan(alpha)), MM, AS_DRAWN)
        rise = Step("z_2", _("Middle of a flank, from the flats"), H / 2, MM, AS_DRAWN)
        width = Step("b_2", _("Width of a flank"), H / sin(alpha), MM, AS_DRAWN)
        slope = Step("ψ_2", _("Direction in which a flank pushes"), PI - alpha, DEGREE, AS_DRAWN)
        right = -slope if is_male else slope  # a male slider is pushed inward
        face = partial(CarriageFace, length=self.length)
        flank = partial(face, z=rise if is_male == on_tip else -rise, width=width)
        return [
            face(name="flat-left", y=-flat, z=NONE, width=b, normal=UP),
            face(name="flat-right", y=flat, z=NONE, width=b, normal=UP),
            flank(name="flank-left", y=-y, normal=-right),
            flank(name="flank-right", y=y, normal=right, clearance=self.play or NO_PLAY),
        ]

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
        return [Dovetail.slider.worded(self.slider), Dovetail.bears_on.worded(self.bears_on)]
