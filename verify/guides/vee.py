"""Symmetric vee guides."""

from verify.base import _, known
from verify.formula import Step, Term
from verify.formula.units import DEGREE
from verify.guides.flat import Flat
from verify.loads import LoadSet
from verify.mechanics import flat
from verify.reading.fields import kind
from verify.reading.inputs import InputDefinition, Role


class Vee(Flat):
    sketch = "vee.svg"

    type = kind("vee", _("Vee"))
    angle = InputDefinition("γ", _("Included angle"), DEGREE, 10, 179, Role.GEOMETRY)

    def on_one_face(self, load: LoadSet) -> tuple[Step, Step]:
        return flat.vee_share(known(load.force), load.moment, self.count, self.angle)

    def friction_force(self, f: Term, load: LoadSet) -> Step:
        return flat.friction_force(f, known(load.force), self.angle)

    def areas(self) -> dict[str | None, Term]:
        return {None: 2 * self.count * self.width * self.length}
