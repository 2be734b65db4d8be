"""The `lubricant` section."""

from typing import Self

from verify.base import Key, Text, _
from verify.formula import TOLERANCE, Symbol, constant
from verify.formula.units import CELSIUS, CM3, MINUTE, MM2_PER_S, ONE
from verify.mechanics import oil
from verify.reading.context import AlreadyReported, Context
from verify.reading.fields import NAMES, Field, SwitchField, TextField, optional
from verify.reading.inputs import Input, InputDefinition, Role
from verify.reading.messages import error
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import Section
from verify.spec.materials import LibraryEntry

GRADE_TEMPERATURE = 40
THICKEST_OIL = constant("ν_max", _("Viscosity beyond which oil does not flow"), 1e6, MM2_PER_S)


def _viscosity(symbol: str, name: Text) -> Field[Input | None]:
    return optional(InputDefinition(symbol, name, MM2_PER_S, 1, 20_000, likely=(0, 2000)))


class Oil(Section):
    viscosity_40 = _viscosity("ν_40", _("Viscosity at 40 °C"))
    viscosity_100 = _viscosity("ν_100", _("Viscosity at 100 °C"))
    viscosity = _viscosity("ν", _("Working viscosity of the oil"))
    anti_stick_slip = SwitchField(
        title=_("Oil against stick-slip"), help="Whether it is a way oil against stick-slip."
    )


class OilEntry(LibraryEntry, Oil):
    name = TextField()
    aliases = NAMES

    @rule
    def has_one_viscosity(self) -> Faults:
        yield from self.exactly_one("viscosity", "viscosity_40")
        if thin := self.viscosity_100:
            text = _(
                "`viscosity_100` also needs `viscosity_40`, which must be the higher of the two."
            )
            thins = thin < self.viscosity_40 if self.viscosity_40 else False
            yield Constraint(thins, self.place("viscosity_100"), text)


class Lubricant(Oil):
    shorthand, draws_on = "grade", "oils"

    grade = optional(TextField(help="An ISO grade such as ISO VG 68, or a library oil."))
    temperature = optional(
        InputDefinition("T_o", _("Temperature of the oil"), CELSIUS, -40, 200, scalable=False)
    )

    dose = optional(
        InputDefinition(
            "V_o", _("Dose of oil"), CM3, 0.001, 1e5, help="For all the faces together."
        )
    )
    interval = optional(InputDefinition("t_o", _("Time between doses"), MINUTE, 0.01, 1e6))
    service_factor = InputDefinition(
        "k_o",
        _("Service factor for the oil"),
        ONE,
        1,
        20,
        Role.LIMIT,
        help="1.3 to 3 for shock or heat, and 1.3 to 8 for dirt or water.",
    ).defaulting_to("1")

    entry: OilEntry | None = None

    def completed(self, context: Context) -> Self:
        if self.grade is None:
            return self
        if both := self.given("viscosity", "viscosity_40"):
            text = _("`grade` sets the viscosity. Give it or {key}, not both.", key=Key(both[0]))
            context.refuse("conflict", self.place(both[0]), text)
            raise AlreadyReported
        entry: OilEntry = context.library.oil(self.grade, self.typed("grade"), context)
        return entry.passed_on(self)

    @rule
    def gives_one_working_viscosity(self) -> Faults:
        thick, thin, temperature = self.viscosity_40, self.viscosity_100, self.temperature
        if self.viscosity and (
            others := self.given("viscosity_40", "viscosity_100", "temperature")
        ):
            text = _(
                "`viscosity` is already the value at the working temperature, so {key} would have "
                "no effect. Keep one of the two.",
                key=Key(others[0]),
            )
            yield error("conflict", self.place(others[0]), text)
        elif thin and not (thick and temperature):
            if thin.origin == "spec":
                text = _("`viscosity_100` needs `temperature`, and `viscosity_40` or `grade`.")
                yield self.lacks(
                    "temperature" if thick else "grade", text, self.place("viscosity_100")
                )
        elif thick and thin:
            text = _("An oil thins as it warms: `viscosity_100` must be less than at 40 °C.")
            yield Constraint(thin < thick, self.place("viscosity_100"), text)
        elif temperature:
            text = _(
                "The viscosity at this `temperature` is calculated from the values at 40 °C and "
                "100 °C: give `viscosity_100`, with `viscosity_40` or `grade`."
            )
            as_graded = abs(temperature.value / GRADE_TEMPERATURE - 1) <= TOLERANCE
            yield Constraint(as_graded, self.place("temperature"), text, "missing-key")

    @rule
    def dose_has_its_interval(self) -> Faults:
        return self.together("dose", "interval")

    @rule
    def flows(self) -> Faults:
        if self.temperature and self.viscosity_100 and (nu := self.working_viscosity):
            text = _(
                "At this `temperature` the viscosity comes to {left}, over {right}. Check all "
                "three values."
            )
            yield Constraint(nu <= THICKEST_OIL, self.place("temperature"), text)

    @property
    def working_viscosity(self) -> Symbol | None:
        if self.viscosity or not self.viscosity_40:
            return self.viscosity
        if self.viscosity_100 and self.temperature:
            return oil.viscosity_at(self.temperature, self.viscosity_40, self.viscosity_100)
        return oil.viscosity_of_grade(self.viscosity_40)
