"""The `guide` section of a rod in a bush."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from verify.messages import Message
from verify.spec.declared import Field
from verify.spec.fields import Word
from verify.spec.fits import LARGEST, ClearanceFit
from verify.spec.guides import AlikeGuides
from verify.spec.model import Bound
from verify.spec.quantities import Input, size
from verify.text import _


class Cylindrical(AlikeGuides):
    mistaken_keys: ClassVar[dict[str, str]] = {
        "clearance": "Say which it is: `radial_clearance` or `diametral_clearance`.",
        "radius": "Give the rod's `diameter`.",
    }

    type: Word[Literal["cylindrical"]]
    diameter: Annotated[Input, size("D", _("Diameter of the rod"), high=3000)]
    radial_clearance: Annotated[Input | None, size("Δ", _("Radial clearance"), 0, 50)] = None
    diametral_clearance: Annotated[Input | None, size("Z", _("Diametral clearance"), 0, 100)] = None
    fit: ClearanceFit = Field(None, description="An ISO 286 clearance fit, such as H7/f7.")
    spacing: Annotated[Input | None, size("L", _("Spacing of the two bushes on a rod"), 1)] = None
    contact_model: Word[Literal["hertz", "conforming"]] = Field(
        "hertz", description="`conforming` holds at any clearance, and `hertz` while χ < 0.092."
    )

    @property
    def conforms(self) -> bool:
        return self.contact_model == "conforming"

    def rules(self) -> Iterator[Message]:
        return self.exactly_one("radial_clearance", "diametral_clearance", "fit")

    def bounds(self) -> Iterator[Bound]:
        yield from super().bounds()
        # A slip of the unit would make any contact look like Hertz's.
        for key, share in (("radial_clearance", 0.1), ("diametral_clearance", 0.2)):
            if self.given(key):
                text = f"`{key}` is over {share:.0%} of the diameter. Check its unit."
                within = getattr(self, key) <= share * self.diameter
                yield Bound(within, self.place(key), text, "out-of-range")
        if self.fit:
            text = "The `diameter` is {}, and the table of fits ends at {}. Give the clearance."
            yield Bound(self.diameter <= LARGEST, self.place("fit"), text, "out-of-range")
        if self.spacing:
            text = "A `spacing` of {} overlaps bushes {} long. Measure it from centre to centre."
            yield Bound(self.spacing >= self.length, self.place("spacing"), text)
        if self.spacing and self.base_length:
            text = "`base_length` is less than `spacing` plus `length`: a bush is off the rod."
            span = self.spacing + self.length
            yield Bound(self.base_length >= span, self.place("base_length"), text)
