"""The `guide` section of a rod in a bush."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from verify.messages import Message
from verify.spec.fields import Word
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

    def rules(self) -> Iterator[Message]:
        return self.exactly_one("radial_clearance", "diametral_clearance")

    def bounds(self) -> Iterator[Bound]:
        yield from super().bounds()
        # A slip of the unit would make any contact look like Hertz's.
        for key, share in (("radial_clearance", 0.1), ("diametral_clearance", 0.2)):
            if self.given(key):
                text = f"`{key}` is over {share:.0%} of the diameter. Check its unit."
                within = getattr(self, key) <= share * self.diameter
                yield Bound(within, self.place(key), text, "out-of-range")
