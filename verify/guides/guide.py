"""What a kind of guide must declare. One that lacks a part stops the program as it is imported."""

from collections.abc import Sequence
from typing import ClassVar, cast

from verify.base import Text, _, bundled
from verify.formula import Term
from verify.formula.units import ONE
from verify.guides.contacts import Face, LoadDistribution
from verify.loads import Loads
from verify.reading.inputs import Input, InputDefinition, Role, size
from verify.spec.design import Design
from verify.spec.guide import GUIDE_KINDS, GuideSection

WIDTH = size("b", _("Width of a face"), high=3000)
COUNT = InputDefinition(
    "n", _("Guides that share the load"), ONE, 1, 100, Role.GEOMETRY, whole=True
).defaulting_to("1")


class Guide(GuideSection):
    """A subclass that declares its own `type` is a kind of guide."""

    sketch: ClassVar[str]  # its drawing, in `templates/sketches`

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "type" in vars(cls):
            lacking = [name for name in ("curved", "load_keys", "sketch") if not hasattr(cls, name)]
            lacking += ["distribute"] * (cls.distribute is Guide.distribute)
            if lacking or not (bundled("templates") / "sketches" / cls.sketch).is_file():
                raise TypeError(f"{cls.__name__} lacks {', '.join(lacking) or cls.sketch}")
            GUIDE_KINDS.append(cls)

    def distribute(self, design: Design, loads: Loads) -> LoadDistribution:
        """Its faces, with their pressures under each load set."""
        raise NotImplementedError

    def flat_faces(self) -> list[tuple[Term, Term]]:
        """The width and the length of each face that may have grooves."""
        raise NotImplementedError

    @property
    def title(self) -> Text | str:
        return self.fields["type"].shown(self.type)

    @property
    def overall_length(self) -> Term:
        return self.length

    def rubbing_length(self, face: Face) -> Term:
        """How much of the slider passes over one point of the base."""
        return face.length

    def tabulated_inputs(self) -> Sequence[Input]:
        """Those that pick a row of a table, so that a little more of one may be a jump."""
        return ()


def guide_of(design: Design) -> Guide:
    return cast(Guide, design.guide)
