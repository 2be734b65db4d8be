"""A carriage on any set of faces, which the spec lists one by one."""

from dataclasses import replace
from itertools import combinations

import numpy as np

from verify.base import Text, _
from verify.formula import TOLERANCE
from verify.formula.units import DEGREE
from verify.guides.castings import castings_around
from verify.guides.gibs import PRELOAD, GibSetting, clearance_field
from verify.guides.outline import Outline
from verify.guides.ways import WayCarriage
from verify.mechanics.axes import NONE
from verify.mechanics.faces import CarriageFace
from verify.reading.fields import TextField, kind, optional
from verify.reading.inputs import InputDefinition, Role, coordinate, size
from verify.reading.messages import Place
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import list_of
from verify.spec.guide import WIDTH

MOST_FACES = 24


class TypedFace(GibSetting):
    needs_a_setting = False

    name = TextField(help="How results and reports name this face.", descriptive=True)
    x = optional(coordinate("x_f", _("Middle (x)"), Role.PROPERTY))
    y = coordinate("y_f", _("Middle (y)"), Role.PROPERTY)
    z = coordinate("z_f", _("Middle (z)"), Role.PROPERTY)
    length = optional(size("l_f", _("Length"), low=1))
    width = replace(WIDTH, name=_("Width"))
    normal = InputDefinition(
        "ψ", _("Direction in which it pushes"), DEGREE, -360, 360, scalable=False
    )
    clearance = clearance_field("c_f", _("Clearance"))
    preload = PRELOAD

    @property
    def label(self) -> str:
        return self.name


class ListedCarriage(WayCarriage):
    type = kind("carriage", _("Carriage"))
    faces = list_of(TypedFace, MOST_FACES, help="Flat faces that push on the carriage.")

    @rule
    def faces_lie_within_its_length(self) -> Faults:
        for face in self.faces:
            if face.length or face.x:
                span = (face.length or self.length) + (2 * abs(face.x) if face.x else 0)
                text = _("This face reaches past `guide.length`. Check its `length` and `x`.")
                yield Constraint(span <= self.length, face.place(), text)

    def face_names(self) -> list[tuple[str, Place]]:
        return [(face.name, face.place("name")) for face in self.faces]

    @property
    def lacks_clearance(self) -> bool:
        pairs = combinations((face.normal.value for face in self.faces), 2)
        opposed = any(np.any(np.cos(first - second) < -TOLERANCE) for first, second in pairs)
        return opposed and not any(face.setting for face in self.faces)

    def queries(self) -> list[Text]:
        return (
            super().queries()
            + [
                _(
                    "Faces “{first}” and “{second}” overlap, so the shared area is counted twice.",
                    first=a.name,
                    second=b.name,
                )
                for a, b in combinations(self.geometry(), 2)
                if a.shares_track_with(b)
                and 2 * abs(a.x.value - b.x.value) < (a.length.value + b.length.value) * (1 - 1e-3)
            ][:1]
        )

    def outline(self) -> Outline:
        return castings_around(self.geometry())

    def geometry(self) -> list[CarriageFace]:
        return [
            CarriageFace(
                name=face.name,
                x=face.x or NONE,
                y=face.y,
                z=face.z,
                length=face.length or self.length,
                width=face.width,
                normal=face.normal,
                clearance=face.play or NONE,
            )
            for face in self.faces
        ]
