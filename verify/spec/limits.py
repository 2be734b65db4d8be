"""The `limits` section: limits that the author sets."""

from verify.base import _
from verify.reading.fields import optional
from verify.reading.inputs import Role, size, stress
from verify.reading.sections import Section


class Limits(Section):
    pressure = optional(
        stress("[p]_a", _("Pressure limit set by the author"), role=Role.LIMIT, likely=(0, 150))
    )
    contact_stress = optional(
        stress("[σ]_a", _("Contact stress limit set by the author"), 0.001, 6000, Role.LIMIT)
    )
    sag = optional(size("[w]", _("Allowable sag of a rod"), 1e-4, 100, Role.LIMIT, likely=(0, 5)))
