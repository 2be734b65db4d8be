"""A dovetail, by the sizes on its drawing."""

from verify.base import Text, _
from verify.formula.functions import tan
from verify.formula.units import DEGREE
from verify.guides.driven import DrivenGuide
from verify.mechanics.carriage import NONE, DovetailSection, FaceGeometry
from verify.reading.fields import ChoiceField, kind, optional
from verify.reading.inputs import InputDefinition, Role, size
from verify.reading.rules import Condition, Faults, rule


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
        text = "At this `height` and `angle` the flanks meet. `width` is across the wide end."
        yield Condition(2 * self.height / tan(self.angle) < self.width, self.place("width"), text)
        if self.bears_on == "tip":
            text = "Two flats of this `flat_width` do not fit on the dovetail's `width`."
            yield Condition(2 * self.flat_width <= self.width, self.place("flat_width"), text)

    def geometry(self) -> list[FaceGeometry]:
        sizes = (self.width, self.height, self.angle, self.flat_width)
        section = DovetailSection(*sizes, self.slider == "male", self.bears_on == "tip")
        return section.faces(self.length, self.clearance or NONE)

    @property
    def remarks(self) -> list[Text | str]:
        names = ", ".join(face.name for face in self.geometry())
        return [
            Dovetail.slider.shown(self.slider),
            Dovetail.bears_on.shown(self.bears_on),
            _("Faces 1 to 4 are {names}; the gib is at the last.", names=names),
        ]
