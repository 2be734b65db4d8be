"""The `guide` section: what every kind has, and flat and vee guides."""

from collections.abc import Iterator
from typing import Annotated, Literal

from verify.formula.units import DEGREE, ONE
from verify.spec import kinds
from verify.spec.fields import Word
from verify.spec.model import Bound, Model
from verify.spec.quantities import Input, Measure, size
from verify.text import _

COUNT = Measure("n", _("Guides that share the load"), kinds.NUMBER, ONE, 1, 100, whole=True)
WIDTH = size("b", _("Width of a face"), high=3000)


class Guide(Model):
    length: Annotated[Input, size("l", _("Length of the slider"), low=1)]
    base_length: Annotated[Input | None, size("l_b", _("Length of the base"), 1, 200_000)] = None
    stroke: Annotated[Input | None, size("l_t", _("Stroke"), 0.01, 200_000)] = None
    overall_width: Annotated[Input | None, size("B_o", _("Overall width of the guides"))] = None

    def bounds(self) -> Iterator[Bound]:
        if self.base_length:
            text = (
                "`base_length` is less than `length`, which is the length in contact. "
                "Call the shorter part the slider."
            )
            yield Bound(self.base_length >= self.length, self.place("base_length"), text)
        if self.base_length and self.stroke:
            text = "`stroke` is longer than `base_length`. Check both."
            yield Bound(self.stroke <= self.base_length, self.place("stroke"), text)


class AlikeGuides(Guide):
    count: Annotated[Input, COUNT] = COUNT.default("guide.count", "1")


class Flat(AlikeGuides):
    type: Word[Literal["flat"]]
    width: Annotated[Input, WIDTH]


class Vee(AlikeGuides):
    type: Word[Literal["vee"]]
    width: Annotated[Input, WIDTH]
    angle: Annotated[Input, Measure("γ", _("Included angle"), kinds.ANGLE, DEGREE, 10, 179)]
