"""Symmetric vee guides."""

from verify.base import _
from verify.formula import Step, Term
from verify.formula.units import DEGREE
from verify.guides.flat import Flat
from verify.loads import PlaneLoads
from verify.mechanics import flat
from verify.mechanics.faces import FlatFace
from verify.reading.fields import kind
from verify.reading.inputs import InputDefinition, Role


class Vee(Flat):
    sketch = "vee.svg"

    type = kind("vee", _("Vee"))
    angle = InputDefinition("γ", _("Included angle"), DEGREE, 10, 179, Role.GEOMETRY)

    def geometry(self) -> list[FlatFace]:
        return [FlatFace(count=2 * self.count, length=self.length, width=self.width)]

    def on_one_face(self, load: PlaneLoads) -> tuple[Step, Step]:
        return flat.vee_share(load.force, load.moment, self.count, self.angle)

    def friction_force(self, f: Term, load: PlaneLoads) -> Step:
        return flat.friction_force(f, load.force, self.angle)
