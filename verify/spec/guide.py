"""The `guide` section: the keys that every kind has, and what each kind must say of itself.

The further keys and rules of a kind are in its own module of `verify.guides`.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

import numpy as np

from verify.base import Key, Text, _, phrased
from verify.formula import Constant, Numbers, Term
from verify.formula.units import MM4, ONE
from verify.mechanics.faces import Face
from verify.reading.fields import Field, optional
from verify.reading.inputs import InputDefinition, Role, coordinate, size
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import Section
from verify.reading.tree import plain_key

WIDTH = size("b", _("Width of a face"), high=3000)
SECOND_MOMENT = optional(
    InputDefinition(
        "I",
        _("Second moment of the slider's section"),
        MM4,
        1,
        1e13,
        help="About the axis across the travel. It shows whether the slider is rigid enough.",
    )
)
COUNT = InputDefinition(
    "n", _("Number of guides"), ONE, 1, 100, Role.GEOMETRY, whole=True, likely=(1, 12)
).defaulting_to("1")
# The keys of other sections that only some kinds of guide take.
LOAD_KEYS = ("force", "moment", "thrust", "forces", "cut", "acceleration")
SPECIAL_KEYS = (
    *LOAD_KEYS,
    *("masses", "accuracy", "grooves", "wear_in", "contact_stress", "static_friction", "sag"),
    *("method", "allowable_play"),
)


class GuideSection(Section, ABC):
    takes: ClassVar[frozenset[str]]  # those of `SPECIAL_KEYS` that suit it
    material_keys: ClassVar[tuple[str, ...]] = ()  # that both materials need for its contact

    type: Field[str]
    length = size("l", _("Length of the slider"), low=1, likely=(0, 15_000))
    base_length = optional(size("l_b", _("Length of the base"), 1, 200_000))
    stroke = optional(
        size("l_t", _("Stroke"), 0.01, 200_000, may_be_raised=False, help="The whole travel.")
    )
    stroke_centre = optional(
        replace(
            coordinate("s_c", _("Middle of the stroke")),
            may_be_raised=False,
            help="From the middle of the base, toward +x. Default: 0.",
        )
    )
    overall_width = optional(size("B_o", _("Overall width of the guides"), role=Role.PROPERTY))

    @abstractmethod
    def geometry(self) -> Sequence[Face]:
        """Return the slider's faces."""

    @property
    def title(self) -> Text | str:
        return self.fields["type"].worded(self.type)

    def ways(self) -> dict[str, dict[str, Term]]:
        """Return each way that a survey may name, with its faces and their shares of its wear."""
        return {face.name: {face.name: Constant(1)} for face in self.geometry() if face.name}

    def way_named(self, name: str) -> dict[str, Term]:
        """Return the faces of the named way, or an empty dict if the guide has no such way."""
        return next((x for way, x in self.ways().items() if plain_key(way) == plain_key(name)), {})

    @property
    def in_a_message(self) -> Text:
        return phrased(_("a {kind} guide", kind=self.type), _("this type of guide"))

    @property
    def friction_user(self) -> Text | Key | None:
        """The name of what requires `friction`, for an error message, or None if nothing does."""
        return None

    @property
    def radial_axis(self) -> str | None:
        """The axis along a turned part's radius, if the kind of guide itself implies one."""
        return None

    def along_gravity(self, weight: Term) -> Sequence[Term]:
        """Return a weight's parts along x, y and z. A kind that takes `masses` provides this."""
        raise NotImplementedError

    @property
    def overall_length(self) -> Term:
        return self.length

    @property
    def travel(self) -> tuple[Term, Term]:
        """The two ends of the stroke, from the base's middle. Without a stroke both are zero."""
        if not self.stroke:
            return Constant(0), Constant(0)
        half, centre = self.stroke / 2, self.stroke_centre
        return (centre - half, centre + half) if centre else (-self.stroke / 2, half)

    @property
    def furthest(self) -> Term:
        """How far the slider's middle goes from the base's."""
        if self.stroke and self.stroke_centre:
            return abs(self.stroke_centre) + self.stroke / 2
        return self.travel[1]

    @property
    def overhangs(self) -> Numbers:
        """Whether some of the slider leaves the base, for each variant."""
        reach = self.overall_length + 2 * self.furthest if self.stroke else self.overall_length
        return (reach > self.base_length).holds if self.base_length else np.False_

    @property
    def may_overhang(self) -> bool:
        return bool(self.overhangs.any())

    @rule
    def stays_on_its_base(self) -> Faults:
        if self.base_length and self.stroke:
            keys = list(map(Key, self.given("stroke_centre", "stroke")))
            text = _(
                "The slider would run completely off its base. Check {keys} and `base_length`.",
                keys=keys,
            )
            within = (2 * self.furthest < self.base_length + self.overall_length).holds
            yield Constraint(within, self.place(keys[0].path), text)
        elif self.stroke_centre:
            text = _(
                "`stroke_centre` is measured on the base, so it needs `stroke` and `base_length`."
            )
            key = "base_length" if self.stroke else "stroke"
            yield self.lacks(key, text, self.place("stroke_centre"))


GUIDE_KINDS: list[type[GuideSection]] = []  # each kind adds itself as it is declared
