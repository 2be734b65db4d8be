"""The `guide` section."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from verify.formula.units import DEGREE, ONE
from verify.messages import Message, error
from verify.spec import kinds
from verify.spec.fields import Word
from verify.spec.model import Model
from verify.spec.quantities import Input, Measure, size
from verify.text import _

COUNT = Measure("n", _("Guides that share the load"), kinds.NUMBER, ONE, 1, 100, whole=True)
WIDTH = size("b", _("Width of a face"), high=3000)


class Guide(Model):
    length: Annotated[Input, size("l", _("Length of the slider"), low=1)]
    base_length: Annotated[Input | None, size("l_b", _("Length of the base"), 1, 200_000)] = None
    stroke: Annotated[Input | None, size("l_t", _("Stroke"), 0.01, 200_000)] = None
    overall_width: Annotated[Input | None, size("B_o", _("Overall width of the guides"))] = None

    def rules(self) -> Iterator[Message]:
        if self.base_length and (self.base_length < self.length).holds:
            text = (
                "`base_length` is less than `length`, which is the length in contact. "
                "Call the shorter part the slider."
            )
            yield error("conflict", self.place("base_length"), text)
        if self.base_length and self.stroke and (self.stroke > self.base_length).holds:
            text = "`stroke` is longer than `base_length`. Check both."
            yield error("conflict", self.place("stroke"), text)


class AlikeGuides(Guide):
    count: Annotated[Input, COUNT] = COUNT.default("guide.count", "1")


class Flat(AlikeGuides):
    type: Word[Literal["flat"]]
    width: Annotated[Input, WIDTH]


class Vee(AlikeGuides):
    type: Word[Literal["vee"]]
    width: Annotated[Input, WIDTH]
    angle: Annotated[Input, Measure("γ", _("Included angle"), kinds.ANGLE, DEGREE, 10, 179)]


class Cylindrical(AlikeGuides):
    mistaken_keys: ClassVar[dict[str, str]] = {
        "clearance": "Say which it is: `radial_clearance` or `diametral_clearance`.",
        "radius": "Give the rod's `diameter`.",
    }

    type: Word[Literal["cylindrical"]]
    diameter: Annotated[Input, size("D", _("Diameter of the rod"), high=3000)]
    radial_clearance: Annotated[Input | None, size("Δ", _("Radial clearance"), 0, 50)] = None
    diametral_clearance: Annotated[Input | None, size("Z", _("Diametral clearance"), 0, 100)] = None

    def rules(self) -> Iterator[Message]:
        yield from self.exactly_one("radial_clearance", "diametral_clearance")
        yield from super().rules()
        # A slip of the unit would make any contact look like Hertz's.
        for key, share in (("radial_clearance", 0.1), ("diametral_clearance", 0.2)):
            if self.given(key) and (getattr(self, key) > share * self.diameter).holds:
                text = f"`{key}` is over {share:.0%} of the diameter. Check its unit."
                yield error("out-of-range", self.place(key), text)


AnyGuide = Flat | Vee | Cylindrical
