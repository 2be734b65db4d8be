"""The `accuracy` section: limits on the tool's movement at one point, in one direction."""

from verify.base import _
from verify.reading.fields import ChoiceField, optional
from verify.reading.inputs import Role, size
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section
from verify.spec.cuts import FIXED_TO, point


class AccuracyLimits(Section):
    allowable_error = optional(
        size("[Δ]", _("Allowable error at the tool"), 1e-5, 20, Role.LIMIT, likely=(0, 0.5))
    )
    allowable_deflection = optional(
        size("[δ]", _("Allowable deflection at the tool"), 1e-5, 20, Role.LIMIT, likely=(0, 0.5))
    )

    @rule
    def has_a_limit(self) -> Faults:
        if not self.given("allowable_error", "allowable_deflection"):
            text = _("`accuracy` needs `allowable_error`, `allowable_deflection`, or both.")
            yield self.lacks("allowable_error", text)


class Accuracy(AccuracyLimits):
    at = point(_("Tool point"), Role.PROPERTY)
    fixed_to = FIXED_TO
    direction = optional(
        ChoiceField(
            {axis: axis for axis in "xyz"},
            title=_("Direction that matters"),
            help="Such as y for a lathe's radius. Default: both y and z.",
        )
    )
