"""The `guide` section of a carriage: any set of faces, or a dovetail as it is drawn.

x runs along the travel from the slider's middle, y across it, and z up.
"""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from verify.formula import tan
from verify.formula.units import DEGREE, UM_PER_MPA
from verify.messages import Message, error
from verify.spec import kinds
from verify.spec.declared import Field
from verify.spec.fields import Name, Word, listed
from verify.spec.guides import WIDTH, Guide
from verify.spec.model import Bound, Model
from verify.spec.quantities import Input, Measure, coordinate, size
from verify.text import _

MOST_FACES = 24
NORMAL = Measure("ψ", _("Direction in which it pushes"), kinds.ANGLE, DEGREE, -360, 360)
COMPLIANCE = Measure("C", _("Contact compliance"), kinds.COMPLIANCE, UM_PER_MPA, 0.05, 500)


class Face(Model):
    name: Name = Field(description="How results and reports name this face.")
    x: Annotated[Input | None, coordinate("x_f", _("Middle of the face, along"))] = None
    y: Annotated[Input, coordinate("y_f", _("Middle of the face, across"))]
    z: Annotated[Input, coordinate("z_f", _("Middle of the face, up"))]
    length: Annotated[Input | None, size("l_f", _("Length of the face"), low=1)] = None
    width: Annotated[Input, WIDTH]
    normal: Annotated[Input, NORMAL]
    clearance: Annotated[Input | None, size("c_f", _("Clearance of the face"), 0, 5)] = None


class Drive(Model):
    y: Annotated[Input, coordinate("y_d", _("Line of the drive, across"))]
    z: Annotated[Input, coordinate("z_d", _("Line of the drive, up"))]


class Driven(Guide):
    mistaken_keys: ClassVar[dict[str, str]] = {"count": "A carriage has every face of its own."}

    drive: Drive = Field(description="Where the screw, rack or ram pushes the carriage along.")
    compliance: Annotated[Input | None, COMPLIANCE] = None

    def needs_compliance(self, part: "Face | Dovetail") -> Iterator[Message]:
        if part.clearance and part.clearance.value > 0 and self.compliance is None:
            text = "With a `clearance`, the guide needs its `compliance`, such as 10 um/MPa."
            yield error("missing-key", part.place("clearance"), text)


class Carriage(Driven):
    type: Word[Literal["carriage"]]
    faces: Annotated[tuple[Face, ...], listed(Face, MOST_FACES)] = Field(
        description="Flat faces that push on the carriage."
    )

    def rules(self) -> Iterator[Message]:
        names = set()
        for face in self.faces:
            if face.name.casefold() in names:
                text = f"Two faces have the name `{face.name}`. Results go by name: change one."
                yield error("conflict", face.place("name"), text)
            names.add(face.name.casefold())
            yield from self.needs_compliance(face)

    def bounds(self) -> Iterator[Bound]:
        yield from super().bounds()
        for face in self.faces:
            if face.length or face.x:
                span = (face.length or self.length) + (2 * abs(face.x) if face.x else 0)
                text = "This face reaches past the guide's `length`. Check its `length` and `x`."
                yield Bound(span <= self.length, face.place(), text)


class Dovetail(Driven):
    type: Word[Literal["dovetail"]]
    width: Annotated[Input, size("B", _("Width across the dovetail's wide end"), high=3000)]
    height: Annotated[Input, size("H_d", _("Height of the flanks"), high=1000)]
    angle: Annotated[Input, Measure("α_d", _("Angle of the flanks"), kinds.ANGLE, DEGREE, 20, 85)]
    flat_width: Annotated[Input, size("b", _("Width of each flat"), high=3000)]
    clearance: Annotated[Input | None, size("c_g", _("Clearance at the gib"), 0, 5)] = None
    slider: Word[Literal["female", "male"]] = Field("female", description="The half that moves.")
    bears_on: Word[Literal["shoulders", "tip"]] = Field(
        "shoulders", description="Whether the flats lie beside the neck, or on the wide end."
    )

    def rules(self) -> Iterator[Message]:
        return self.needs_compliance(self)

    def bounds(self) -> Iterator[Bound]:
        yield from super().bounds()
        text = "At this `height` and `angle` the flanks meet. `width` is across the wide end."
        yield Bound(2 * self.height / tan(self.angle) < self.width, self.place("width"), text)
        if self.bears_on == "tip":
            text = "Two flats of this `flat_width` do not fit on the dovetail's `width`."
            yield Bound(2 * self.flat_width <= self.width, self.place("flat_width"), text)
