"""The `repair` section: what a composite's data sheet asks, and the other candidates."""

from collections.abc import Iterator
from typing import Annotated

from verify.formula.units import CELSIUS, HOUR
from verify.messages import Message
from verify.spec import kinds
from verify.spec.declared import Field
from verify.spec.fields import Line, listed
from verify.spec.materials import FRICTION, Material
from verify.spec.model import Bound, Model, broken
from verify.spec.quantities import Input, Measure, size
from verify.text import Text, _

MOST_CANDIDATES = 4  # more would not read in one chart


def thickness(symbol: str, title: Text) -> Measure:
    return size(symbol, title, 0.01, 100)


def temperature(symbol: str, title: Text) -> Measure:
    return Measure(symbol, title, kinds.TEMPERATURE, CELSIUS, -40, 300)


def duration(symbol: str, title: Text) -> Measure:
    return Measure(symbol, title, kinds.TIME, HOUR, 0.01, 10_000)


class Candidate(Material):
    """A material that might face the slider instead."""

    friction: Annotated[Input | None, FRICTION] = None


class Repair(Model):
    product: Line = Field(None, description="The exact product, if no other grade will do.")
    source: Line = Field(None, description="The data sheet that these limits come from.")
    min_thickness: Annotated[Input | None, thickness("t_min", _("Thinnest layer"))] = None
    max_thickness: Annotated[Input | None, thickness("t_max", _("Thickest layer"))] = None
    min_cure_temperature: Annotated[Input | None, temperature("T_min", _("Coolest cure"))] = None
    max_cure_temperature: Annotated[Input | None, temperature("T_max", _("Warmest cure"))] = None
    min_cure_time: Annotated[Input | None, duration("t_c", _("Shortest cure"))] = None
    candidates: Annotated[tuple[Candidate, ...], listed(Candidate, MOST_CANDIDATES)] = Field(
        (), description="Other slider materials, which the report sets beside the design's own."
    )

    def rules(self) -> Iterator[Message]:
        return broken(self.bounds())

    def bounds(self) -> Iterator[Bound]:
        for name in ("thickness", "cure_temperature"):
            low, high = getattr(self, f"min_{name}"), getattr(self, f"max_{name}")
            if low and high:
                text = f"`min_{name}` is more than `max_{name}`. Swap them."
                yield Bound(low <= high, self.place(f"min_{name}"), text)
