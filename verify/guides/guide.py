"""The base class of guides. An incomplete subclass raises an error at import."""

from collections.abc import Sequence
from typing import ClassVar, cast

from verify.base import Text, _, bundled, known
from verify.formula import Constant, Term
from verify.formula.units import MM, ONE
from verify.guides.contacts import LoadDistribution
from verify.language import Amount
from verify.loads import Loads, LoadSet
from verify.mechanics.stroke import BearingPart, bearing_part
from verify.reading.inputs import Input, InputDefinition, Role, size
from verify.reading.tree import plain_key
from verify.spec.design import Design
from verify.spec.guide import GUIDE_KINDS, GuideSection

WIDTH = size("b", _("Width of a face"), high=3000)
COUNT = InputDefinition(
    "n", _("Number of guides"), ONE, 1, 100, Role.GEOMETRY, whole=True, likely=(1, 12)
).defaulting_to("1")
MOST_SLENDER = 100  # a face's length over its width


class Guide(GuideSection):
    """A subclass that declares its own `type` is a kind of guide."""

    sketch: ClassVar[str]  # its drawing, in `templates/sketches`

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "type" in vars(cls):
            lacking = [name for name in ("curved", "load_keys", "sketch") if not hasattr(cls, name)]
            lacking += [x for x in ("distribute", "areas") if getattr(cls, x) is getattr(Guide, x)]
            if lacking or not (bundled("templates") / "sketches" / cls.sketch).is_file():
                raise TypeError(f"{cls.__name__} lacks {', '.join(lacking) or cls.sketch}")
            GUIDE_KINDS.append(cls)

    def distribute(self, design: Design, loads: Loads) -> LoadDistribution:
        """Distribute the loads over the faces, giving their pressures under each load set."""
        raise NotImplementedError

    def flat_faces(self) -> list[tuple[Term, Term]]:
        """The width and the length of each face that may have grooves."""
        raise NotImplementedError

    def areas(self) -> dict[str | None, Term]:
        """The areas of the slider's faces, by name. Identical faces are summed under None."""
        raise NotImplementedError

    def ways(self) -> dict[str, dict[str, Term]]:
        """For each way that a survey may name, its faces and each one's share of its wear."""
        return {name: {name: Constant(1)} for name in self.areas() if name}

    def way_named(self, name: str) -> dict[str, Term]:
        """The faces of the named way, or an empty dict if the guide has no such way."""
        return next((x for own, x in self.ways().items() if plain_key(own) == plain_key(name)), {})

    def are_parallel(self, first: str, second: str) -> bool:
        """Whether the named ways face the same direction, so that a twist between them exists."""
        return True

    @property
    def title(self) -> Text | str:
        return self.fields["type"].shown(self.type)

    def part_on_base(self, load: LoadSet) -> BearingPart | None:
        """The part of the slider that lies on the base, or None if it never overhangs."""
        if not self.may_overhang:
            return None
        return bearing_part(self.length, known(self.base_length), load.position or Constant(0))

    def worn_open(self, design: Design, loads: Loads, wear: Term) -> LoadDistribution | None:
        """The distribution with the clearances widened by `wear`, or None if none matters."""
        return None

    @property
    def lacks_clearance(self) -> bool:
        """Whether opposing faces are assumed to fit without play, as no clearance was given."""
        return False

    def queries(self) -> list[Text]:
        """Warnings about combinations of sizes that are possible, but unlikely."""
        for width, length in self.flat_faces():
            if length.value > MOST_SLENDER * width.value:
                sizes = {"length": Amount(length.value, MM), "width": Amount(width.value, MM)}
                return [
                    _(
                        "A face {length} long and {width} wide is unlikely to carry its load "
                        "evenly.",
                        **sizes,
                    )
                ]
        return []

    def tabulated_inputs(self) -> Sequence[Input]:
        """Inputs that select a row of a table, so that a small change can make a result jump."""
        return ()


def guide_of(design: Design) -> Guide:
    return cast(Guide, design.guide)
