"""The `lubricant` section."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Self

from verify.formula.terms import TOLERANCE
from verify.formula.units import CELSIUS, MM2_PER_S
from verify.messages import Message, error
from verify.spec import kinds
from verify.spec.declared import Derived, Field
from verify.spec.fields import Name, Names, Reference, Switch
from verify.spec.materials import Entry
from verify.spec.model import AlreadyReported, Context, Model
from verify.spec.quantities import Input, Measure
from verify.text import Text, _

GRADE_TEMPERATURE = 40


def kinematic(symbol: str, title: Text) -> Measure:
    return Measure(symbol, title, kinds.VISCOSITY, MM2_PER_S, 1, 20_000)


class Oil(Model):
    viscosity_40: Annotated[Input | None, kinematic("ν_40", _("Viscosity at 40 °C"))] = None
    viscosity_100: Annotated[Input | None, kinematic("ν_100", _("Viscosity at 100 °C"))] = None
    viscosity: Annotated[Input | None, kinematic("ν", _("Working viscosity of the oil"))] = None
    anti_stick_slip: Switch = Field(
        False, description="Whether it is a way oil against stick-slip."
    )


class OilEntry(Entry, Oil):
    name: Name
    aliases: Names = ()

    def rules(self) -> Iterator[Message]:
        yield from self.exactly_one("viscosity", "viscosity_40")
        thick, thin = self.viscosity_40, self.viscosity_100
        if thin and not (thick and (thin < thick).holds):
            text = "`viscosity_100` needs a greater `viscosity_40` beside it."
            yield error("conflict", self.place("viscosity_100"), text)


class Lubricant(Oil):
    shorthand: ClassVar[str] = "grade"

    grade: Reference = Field(None, description="An ISO grade such as ISO VG 68, or a library oil.")
    temperature: Annotated[
        Input | None,
        Measure("T_o", _("Temperature of the oil"), kinds.TEMPERATURE, CELSIUS, -40, 200),
    ] = None
    entry: Derived[Any] = None

    def completed(self, context: Context) -> Self:
        if self.grade is None:
            return self
        if both := self.given("viscosity", "viscosity_40"):
            text = f"`grade` sets the viscosity. Give it or `{both[0]}`, not both."
            context.refuse("conflict", self.place(both[0]), text)
            raise AlreadyReported
        entry = context.library.oil(self.grade, self.typed("grade"), context)
        inherited: dict[str, object] = {
            key: value.but(key=f"lubricant.{key}")
            for key in ("viscosity", "viscosity_40", "viscosity_100")
            if getattr(self, key) is None and (value := getattr(entry, key))
        }
        if not self.states("anti_stick_slip"):
            inherited["anti_stick_slip"] = entry.anti_stick_slip
        return self.changed(inherited | {"entry": entry})

    def rules(self) -> Iterator[Message]:
        thick, thin, temperature = self.viscosity_40, self.viscosity_100, self.temperature
        if self.viscosity and (
            others := self.given("viscosity_40", "viscosity_100", "temperature")
        ):
            text = f"The viscosity is given as the working one, so `{others[0]}` cannot act on it."
            yield error("conflict", self.place(others[0]), f"{text} Keep one of the two.")
        elif thin and not (thick and temperature):
            if thin.origin == "spec":
                text = "`viscosity_100` needs `temperature`, and `viscosity_40` or `grade`."
                yield error("missing-key", self.place("viscosity_100"), text)
        elif thick and thin and (thin >= thick).holds:
            text = "An oil thins as it warms: `viscosity_100` must be less than at 40 °C."
            yield error("conflict", self.place("viscosity_100"), text)
        elif (
            temperature and not thin and abs(temperature.value / GRADE_TEMPERATURE - 1) > TOLERANCE
        ):
            text = "The viscosity at this `temperature` needs those at 40 °C and 100 °C: "
            text += "give `viscosity_100`, with `viscosity_40` or `grade`."
            yield error("missing-key", self.place("temperature"), text)
