"""The `loads`, `life` and `limits` sections: what the guide must bear, and for how long."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Self

from pydantic import Field

from verify.formula import units
from verify.messages import Message, error
from verify.spec import kinds
from verify.spec.fields import Line
from verify.spec.model import Context, Model
from verify.spec.quantities import AnyOf, Input, Measure, size, stress
from verify.text import _

FORCE = Measure("F", _("Force, downward"), kinds.FORCE, units.NEWTON, -1e9, 1e9)
MOMENT = Measure("M", _("Pitching moment"), kinds.MOMENT, units.N_M, -1e9, 1e9)
SPEED = Measure("V", _("Sliding speed"), kinds.SPEED, units.MM_PER_S, 0, 50_000)
TIME_SHARE = Measure("t", _("Share of the time"), kinds.SHARE, units.PERCENT, 0, 100)
TARGET = AnyOf(
    _("Life required"),
    "Give a distance (km), hours (h), or years together with `usage`.",
    Measure("[S]", _("Target distance"), kinds.DISTANCE, units.KM, 0.001, 1e9),
    Measure("[T]", _("Target time"), kinds.TIME, units.HOUR, 0.01, 1e9),
    Measure("N_y", _("Target in years"), kinds.YEARS, units.YEAR, 0.01, 200),
)
USAGE = Measure("T_y", _("Use in a year"), kinds.USAGE, units.HOUR_PER_YEAR, 1, 366 * 24)


class Load(Model):
    mistaken_keys: ClassVar[dict[str, str]] = {
        "load": "Did you mean `force`?",
        "velocity": "Did you mean `speed`?",
    }

    name: Line = Field(None, description="How results and reports name this load case.")
    force: Annotated[Input, FORCE]
    moment: Annotated[Input, MOMENT] = MOMENT.default("", "0")
    speed: Annotated[Input, SPEED]
    time_share: Annotated[Input | None, TIME_SHARE] = None

    @property
    def label(self) -> str:
        """Its name, or else its number from 1."""
        return self.name or f"#{int(self.node.key.rpartition('.')[2]) + 1}"

    def completed(self, context: Context) -> Self:
        if "moment" in self.model_fields_set:
            return self
        return self.model_copy(update={"moment": self.moment.but(key=f"{self.node.key}.moment")})


class Life(Model):
    allowable_wear: Annotated[Input, size("[u]", _("Allowable wear of the slider"), 1e-4, 20)]
    allowable_base_wear: Annotated[
        Input | None, size("[u]_b", _("Allowable wear of the base"), 1e-4, 20)
    ] = None
    target: Annotated[Input, TARGET]
    usage: Annotated[Input | None, USAGE] = None

    def rules(self) -> Iterator[Message]:
        if self.target.unit is units.YEAR and self.usage is None:
            text = "A `target` in years needs `usage` beside it, such as `usage: 4000 h/year`."
            yield error("missing-key", self.place("target"), text)


class Limits(Model):
    pressure: Annotated[Input | None, stress("[p]_a", _("Pressure limit set by the author"))] = None
    contact_stress: Annotated[
        Input | None,
        stress("[σ]_a", _("Contact stress limit set by the author"), high=6000),
    ] = None
