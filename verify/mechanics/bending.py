"""A slider that bends, as a beam on an elastic foundation."""

from typing import NamedTuple

from verify.base import _
from verify.formula import Citation, Method, Step, Symbol, Term, constant
from verify.formula.functions import greatest
from verify.formula.units import MM, MM4, MPA, ONE, PER_MM

ON_A_FOUNDATION = Method(
    assumes=(_("For its rigidity, the slider is taken as a beam with the load at its middle."),)
)
IRON = constant("E", _("Young's modulus of grey iron {source}", source=Citation("C")), 110e3, MPA)


class Beam(NamedTuple):
    """A slider of length l, on supporting faces of the whole width b and the compliance C."""

    l: Term
    b: Term
    C: Term
    I: Symbol | None  # its second moment of area, if that is known

    def peak_factor(self, E: Term, I: Term) -> Step:
        """Return how many times bending raises the peak, at the modulus E and second moment I."""
        wave = (self.b / (4 * self.C * E * I)) ** 0.25
        lam = Step("λ", _("Characteristic of the beam"), wave, PER_MM, ON_A_FOUNDATION)
        title = _("Factor on the peak, from bending")
        return Step("k_b", title, greatest(1, lam * self.l / 2), ONE, ON_A_FOUNDATION)

    def least_second_moment(self, E: Term, factor: Term) -> Step:
        """Return the I at which bending raises the peak by that `factor`, at the modulus E."""
        I = self.b * self.l**4 / (64 * self.C * E * factor**4)
        return Step("I_min", _("Least second moment"), I, MM4, ON_A_FOUNDATION)

    def solid_depth(self, I: Term) -> Step:
        """Return the depth of a solid bar as wide as the faces, with the second moment I."""
        return Step("h", _("Depth of a solid bar"), (12 * I / self.b) ** (1 / 3), MM)
