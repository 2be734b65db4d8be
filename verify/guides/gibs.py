"""How a gib or a keeper is set: with a clearance, or with a preload."""

from verify.base import Text, _
from verify.formula import Term
from verify.reading.fields import Field, optional
from verify.reading.inputs import Input, size
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section


def clearance_field(symbol: str, name: Text) -> Field[Input | None]:
    return optional(size(symbol, name, 0, 5, may_be_raised=False))


PRELOAD = optional(
    size(
        "δ_p",
        _("Preload"),
        0,
        0.5,
        may_be_raised=False,
        likely=(0, 0.03),
        help="In place of the clearance: the interference, as a length.",
    )
)


class GibSetting(Section):
    """A section that declares the fields `clearance` and `preload`."""

    clearance: Field[Input | None]
    preload: Field[Input | None]
    needs_a_setting = True

    @rule
    def has_one_setting(self) -> Faults:
        if self.needs_a_setting or self.clearance:
            yield from self.exactly_one("clearance", "preload")

    @property
    def setting(self) -> Input | None:
        return self.clearance or self.preload

    @property
    def play(self) -> Term | None:
        """The clearance, which a preload makes negative."""
        return -self.preload if self.preload else self.clearance
