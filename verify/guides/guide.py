"""The base class of guides. A kind that lacks a part raises an error at import."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar, cast

from verify.base import Text, _, bundled
from verify.formula import Numbers, Term
from verify.formula.functions import least
from verify.formula.units import MM
from verify.guides.solved import SolvedGuide
from verify.language import Amount
from verify.loads import Loads, LoadSet
from verify.mechanics.axes import NONE
from verify.mechanics.bending import Beam
from verify.mechanics.faces import Face
from verify.mechanics.grooves import GroovePattern
from verify.mechanics.stroke import BearingPart, bearing_part
from verify.reading.inputs import Input
from verify.spec.design import Design
from verify.spec.guide import GUIDE_KINDS, SPECIAL_KEYS, GuideSection

MOST_SLENDER = 100  # a face's length over its width


class Guide(GuideSection):
    """A subclass that declares its own `type` is a kind of guide."""

    sketch: ClassVar[str]  # its drawing, in `templates/sketches`

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "type" not in vars(cls):
            return
        lacking = [name for name in ("takes", "sketch") if not hasattr(cls, name)]
        members = ((name, getattr(cls, name, None)) for name in dir(cls))
        lacking += [name for name, x in members if getattr(x, "__isabstractmethod__", False)]
        if lacking or not (bundled("templates") / "sketches" / cls.sketch).is_file():
            raise TypeError(f"{cls.__name__} lacks {', '.join(lacking) or cls.sketch}")
        if unknown := cls.takes.difference(SPECIAL_KEYS):
            raise TypeError(f"{cls.__name__} takes `{min(unknown)}`, which is no special key")
        GUIDE_KINDS.append(cls)

    @abstractmethod
    def solve(self, design: Design, loads: Loads) -> SolvedGuide:
        """Share the loads among the faces, and return their contacts under each load set."""

    def solve_worn(self, design: Design, loads: Loads, wear: Term) -> SolvedGuide | None:
        """Solve with each clearance widened by `wear`. Return None if the guide has no gib."""
        return None

    def normal_of(self, way: str) -> Numbers | None:
        """Return the angle from +z in which the named way pushes, or None if it has no face."""
        return None

    @property
    def has_only_top_faces(self) -> bool:
        return False

    def part_on_base(self, load: LoadSet) -> BearingPart | None:
        """Return the part of the slider that lies on the base, or None if it never overhangs."""
        if not (self.base_length and self.may_overhang):
            return None
        return bearing_part(self.length, self.base_length, load.position or NONE)

    @property
    def lacks_clearance(self) -> bool:
        """Whether opposing faces are assumed to fit without play, as no clearance was given."""
        return False

    @property
    def supported_length(self) -> Term:
        return least(self.length, self.base_length) if self.base_length else self.length

    def beam(self) -> Beam | None:
        """Return the slider as a beam on its supporting faces, or None if it is no such beam."""
        return None

    def basis(self) -> list[Text]:
        """Return the assumptions of this kind of guide that a signer should know."""
        return []

    def queries(self) -> list[Text]:
        """Return warnings about combinations of sizes that are possible, but unlikely."""
        return [
            _(
                "A face {length} long and {width} wide is unlikely to carry its load evenly.",
                length=Amount(face.length.value, MM),
                width=Amount(face.width.value, MM),
            )
            for face in self.geometry()
            if face.length.value > MOST_SLENDER * face.width.value
        ][:1]

    def tabulated_inputs(self) -> Sequence[Input]:
        """Return the inputs that select a row of a table, and so can make a result jump."""
        return ()


def guide_of(design: Design) -> Guide:
    return cast(Guide, design.guide)


def grooves_on(faces: Sequence[Face], design: Design) -> dict[Face, GroovePattern]:
    """Return the design's grooves as they lie on each face, or nothing if it has none."""
    return {face: design.grooves.pattern(face.width) for face in faces if design.grooves}
