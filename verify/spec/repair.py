"""The `repair` section: the layer, its data sheet's limits, and alternative materials."""

from verify.base import Key, Text, _
from verify.formula.units import CELSIUS, CURE_TIME, PERCENT
from verify.reading.fields import ChoiceField, Field, ListField, TextField, free_text, optional
from verify.reading.inputs import Input, InputDefinition, Role, size
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import Section, list_of
from verify.spec.materials import FRICTION, Material

MOST_CANDIDATES = 4  # more would make their chart unreadable
DATA_SHEET = (
    *("min_thickness", "max_thickness"),
    *("min_cure_temperature", "max_cure_temperature", "min_cure_time"),
)


def layer(symbol: str, name: Text) -> Field[Input | None]:
    return optional(size(symbol, name, 0.01, 100, Role.LIMIT))


def temperature(symbol: str, name: Text) -> Field[Input | None]:
    return optional(InputDefinition(symbol, name, CELSIUS, -40, 300, Role.LIMIT))


def duration(symbol: str, name: Text) -> Field[Input | None]:
    return optional(InputDefinition(symbol, name, CURE_TIME, 0.01, 10_000, Role.LIMIT))


class Candidate(Material):
    """An alternative material for the coated member."""

    friction = FRICTION


class RepairDesign(Section):
    product = free_text("The exact product, if no other grade will do.", descriptive=False)
    source = free_text("The data sheet that these limits come from.")
    member = ChoiceField(
        {"slider": _("the slider"), "base": _("the base")},
        default="slider",
        title=_("The layer is on"),
        help="The member that is coated.",
    )
    thickness = layer("t_l", _("Thickness of the layer"))
    clean_up = optional(
        size(
            "t_c,g",
            _("Ground off beyond the deepest wear"),
            0,
            10,
            Role.LIMIT,
            help="For the rebuild plan of a surveyed bed.",
        )
    )
    machined_back = optional(
        size(
            "t_m",
            _("Machined off the slider"),
            0,
            50,
            Role.LIMIT,
            help="Square to each face. The layer that restores the height follows from it.",
        )
    )
    faces = ListField(TextField(), 24, default=(), help="The faces that are coated. Default: all.")
    waste = InputDefinition(
        "k_r", _("Resin allowed for waste"), PERCENT, 0, 1000, Role.LIMIT
    ).defaulting_to("100 %")
    min_thickness = layer("t_min", _("Thinnest layer"))
    max_thickness = layer("t_max", _("Thickest layer"))
    min_cure_temperature = temperature("T_min", _("Coolest cure"))
    max_cure_temperature = temperature("T_max", _("Warmest cure"))
    min_cure_time = duration("t_c", _("Shortest cure"))
    candidates = list_of(
        Candidate,
        MOST_CANDIDATES,
        default=(),
        help="Other materials for that member, which the report sets beside the design's own.",
    )

    @rule
    def ranges_rise(self) -> Faults:
        for name in ("thickness", "cure_temperature"):
            low, high = getattr(self, f"min_{name}"), getattr(self, f"max_{name}")
            if low and high:
                text = _(
                    "{low} is more than {high}. Swap them.",
                    low=Key(f"min_{name}"),
                    high=Key(f"max_{name}"),
                )
                yield Constraint(low <= high, self.place(f"min_{name}"), text)
