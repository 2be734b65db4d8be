"""The `factors` section: the author's margins on the loads and on the life."""

from verify.base import _
from verify.formula.units import ONE
from verify.reading.fields import optional
from verify.reading.inputs import InputDefinition, Role
from verify.reading.sections import Section

LOAD_FACTOR = InputDefinition("k_F", _("Factor on every load"), ONE, 1, 100, Role.LIMIT)


class Factors(Section):
    load = optional(LOAD_FACTOR)
    life = optional(InputDefinition("k_S", _("Factor on the target"), ONE, 1, 1000, Role.LIMIT))
