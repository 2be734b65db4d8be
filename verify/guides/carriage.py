"""A carriage on any set of faces, typed one by one."""

from verify.base import _
from verify.formula.units import DEGREE
from verify.guides.driven import DrivenGuide
from verify.guides.guide import WIDTH
from verify.mechanics.carriage import NONE, FaceGeometry
from verify.reading.fields import TextField, kind, optional
from verify.reading.inputs import InputDefinition, coordinate, size
from verify.reading.messages import error
from verify.reading.rules import Condition, Faults, rule
from verify.reading.sections import Section, list_of

MOST_FACES = 24


class TypedFace(Section):
    name = TextField(help="How results and reports name this face.", descriptive=True)
    x = optional(coordinate("x_f", _("Middle of the face, along")))
    y = coordinate("y_f", _("Middle of the face, across"))
    z = coordinate("z_f", _("Middle of the face, up"))
    length = optional(size("l_f", _("Length of the face"), low=1))
    width = WIDTH
    normal = InputDefinition(
        "ψ", _("Direction in which it pushes"), DEGREE, -360, 360, scalable=False
    )
    clearance = optional(size("c_f", _("Clearance of the face"), 0, 5))


class GeneralCarriage(DrivenGuide):
    type = kind("carriage", _("Carriage"))
    faces = list_of(TypedFace, MOST_FACES, help="Flat faces that push on the carriage.")

    @rule
    def faces_are_complete(self) -> Faults:
        names = set()
        for face in self.faces:
            if face.name.casefold() in names:
                text = f"Two faces have the name `{face.name}`. Results go by name: change one."
                yield error("conflict", face.place("name"), text)
            names.add(face.name.casefold())
            yield from self.needs_compliance(face.clearance, face)

    @rule
    def faces_lie_within_its_length(self) -> Faults:
        for face in self.faces:
            if face.length or face.x:
                span = (face.length or self.length) + (2 * abs(face.x) if face.x else 0)
                text = "This face reaches past the guide's `length`. Check its `length` and `x`."
                yield Condition(span <= self.length, face.place(), text)

    def geometry(self) -> list[FaceGeometry]:
        return [
            FaceGeometry(
                *(face.name, face.y, face.z, face.length or self.length, face.width, face.normal),
                x=face.x or NONE,
                clearance=face.clearance or NONE,
            )
            for face in self.faces
        ]
