"""The `guide` section's common keys. Each kind of guide is a module of `verify.guides`."""

from collections.abc import Sequence
from typing import ClassVar

from verify.base import _
from verify.formula import Term
from verify.reading.fields import Field, optional
from verify.reading.inputs import Role, size
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import Section


class GuideSection(Section):
    curved: ClassVar[bool]  # whether it bears on arcs, as a bush does, or else on flat faces
    load_keys: ClassVar[tuple[str, ...]]  # keys of its load cases; the first is required

    type: Field[str]
    length = size("l", _("Length of the slider"), low=1, likely=(0, 15_000))
    base_length = optional(size("l_b", _("Length of the base"), 1, 200_000))
    stroke = optional(
        size(
            "l_t",
            _("Stroke"),
            0.01,
            200_000,
            may_be_raised=False,
            help="The whole travel, centred on the base.",
        )
    )
    overall_width = optional(size("B_o", _("Overall width of the guides"), role=Role.PROPERTY))

    @property
    def friction_user(self) -> str | None:
        """The name of what requires `friction`, for an error message, or None if nothing does."""
        return None

    def along_gravity(self, weight: Term) -> Sequence[Term]:
        """A weight's components along x, y and z. Only kinds with a `mounting` provide this."""
        raise NotImplementedError

    @property
    def overall_length(self) -> Term:
        return self.length

    @property
    def may_overhang(self) -> bool:
        """Whether some of the slider leaves the base, in any variant."""
        reach = self.overall_length + self.stroke if self.stroke else self.overall_length
        return bool(self.base_length and (reach > self.base_length).holds.any())

    @rule
    def stays_on_its_base(self) -> Faults:
        if self.base_length and self.stroke:
            text = "The slider would run completely off its base. Check `stroke` and `base_length`."
            within = (self.stroke < self.base_length + self.overall_length).holds
            yield Constraint(within, self.place("stroke"), text)


GUIDE_KINDS: list[type[GuideSection]] = []  # each kind adds itself as it is declared
