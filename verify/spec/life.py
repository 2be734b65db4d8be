"""The `life` section: how long the guide must last."""

from verify.base import _
from verify.formula.units import HOUR, HOUR_PER_YEAR, KM, STROKES, YEAR
from verify.reading.fields import ChoiceField, SwitchField, optional
from verify.reading.inputs import AnyOf, InputDefinition, Role, size
from verify.reading.messages import error
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section

TARGETS = (
    InputDefinition("[S]", _("Target distance"), KM, 0.001, 1e9, Role.LIMIT, likely=(0.5, 1e9)),
    InputDefinition(
        "[T]", _("Target time"), HOUR, 0.01, 1e9, Role.LIMIT, likely=(50, 1e9), thousands_below=500
    ),
    InputDefinition("N_y", _("Target in years"), YEAR, 0.01, 200, Role.LIMIT),
    InputDefinition(
        "N_s", _("Target in strokes"), STROKES, 1, 1e13, Role.LIMIT, thousands_below=1000
    ),
)


class Life(Section):
    allowable_wear = size(
        "[u]", _("Allowable wear of the slider"), 1e-4, 20, Role.LIMIT, likely=(0, 1)
    )
    allowable_base_wear = optional(
        size("[u]_b", _("Allowable wear of the base"), 1e-4, 20, Role.LIMIT, likely=(0, 1))
    )
    target = AnyOf(
        _("Life required"),
        TARGETS,
        help="Give a distance (km), hours (h), strokes, or years with the yearly usage.",
    )
    usage = optional(
        InputDefinition(
            "T_y",
            _("Use in a year"),
            HOUR_PER_YEAR,
            1,
            366 * 24,
            Role.LIMIT,
            likely=(50, 1e4),
            thousands_below=9,
        )
    )
    method = ChoiceField(
        {"peak": _("at the peak pressure, as in the papers"), "stepwise": _("step by step")},
        default="peak",
        title=_("Wear is worked out"),
        help="Step by step wears a carriage and its bed together. It needs a stroke and a base.",
    )
    allowable_play = optional(
        size(
            "[c]",
            _("Play at which a gib is adjusted"),
            0,
            20,
            Role.LIMIT,
            help="For the stepwise method. Default: its clearance plus the allowable wear.",
        )
    )
    wear_in = SwitchField(
        title=_("The bush wears in"), help="Let a bush's contact widen as it wears."
    )
    extrapolate = SwitchField(
        title=_("The wear law is used below its tested range"),
        help="Use the tribokinetic law below its tested range. This may be optimistic.",
    )

    @rule
    def years_need_usage(self) -> Faults:
        if self.target.unit is YEAR and self.usage is None:
            text = _("A `target` in years also needs `usage`, such as `usage: 4000 h/year`.")
            yield self.lacks("usage", text, self.place("target"))

    @rule
    def play_is_followed(self) -> Faults:
        if self.allowable_play and not self.is_stepwise:
            text = _("`allowable_play` needs `method: stepwise`, which follows the play over time.")
            yield error("conflict", self.place("allowable_play"), text)

    @property
    def is_stepwise(self) -> bool:
        return self.method == "stepwise"
