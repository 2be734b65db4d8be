"""Transverse oil grooves, and the bearing area that they leave as they wear."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from verify.base import _
from verify.formula import Citation, Method, Step, Symbol, Term
from verify.formula.functions import PI, floor, greatest, sqrt, tan
from verify.formula.units import MM, MM2, MM3, MPA, ONE, PERCENT

BEARS_NOTHING = _("Grooves carry no load, and lie evenly along the whole face.")


class Profile(ABC):
    """The shape of one groove, at depth d."""

    method: ClassVar[Method]
    equations: ClassVar[dict[str, int]]  # equation numbers in the source

    @abstractmethod
    def width(self, d: Term) -> Term:
        """Return the width 2a of a groove of depth d."""

    @abstractmethod
    def area(self, d: Term, b: Term) -> Term:
        """Return the plan area of a groove of depth d, on a face of width b."""

    @abstractmethod
    def volume(self, d: Term, b: Term) -> Term:
        """Return the oil that a groove of depth d holds, on a face of width b."""

    @abstractmethod
    def depth(self, a: Term) -> Term:
        """Return the depth at which the groove's half-width is a."""


@dataclass(frozen=True)
class Triangular(Profile):
    """A groove of half-angle alpha, cut across the whole face."""

    alpha: Term

    equations: ClassVar = {"pressure": 2}
    method = Method(
        "A",
        assumes=(BEARS_NOTHING,),
        errata=(
            _(
                "{source} linearises the wear of a grooved face. Here it is integrated.",
                source=Citation("A"),
            ),
        ),
    )

    def width(self, d: Term) -> Term:
        return 2 * d * tan(self.alpha)

    def area(self, d: Term, b: Term) -> Term:
        return self.width(d) * b

    def volume(self, d: Term, b: Term) -> Term:
        return d**2 * tan(self.alpha) * b

    def depth(self, a: Term) -> Term:
        return a / tan(self.alpha)


@dataclass(frozen=True)
class Ball(Profile):
    """The groove that a ball of radius r leaves, swung on a path of radius R."""

    r: Term
    R: Term

    equations: ClassVar = {"width": 1, "area": 7, "pressure": 4}
    method = Method(
        "B",
        assumes=(
            BEARS_NOTHING,
            _(
                "The ball's circle is taken as a parabola. That overstates the groove's area "
                "(by 7 % at a depth of r/3), which is on the safe side."
            ),
        ),
        errata=(
            _(
                "The worn areas in Table 1 of {source} do not follow from its eq. 7, which is used "
                "here. The wear in its example is 281.1 µm, not the 272 µm printed.",
                source=Citation("B"),
            ),
        ),
    )

    def width(self, d: Term) -> Term:
        return 2 * sqrt(2 * self.r * d)

    def area(self, d: Term, b: Term) -> Term:
        return 2 * PI * d * sqrt(self.R * self.r)

    def volume(self, d: Term, b: Term) -> Term:
        return PI * d**2 * sqrt(self.R * self.r)

    def depth(self, a: Term) -> Term:
        # The true circle is used, since the parabola would show wear in a new groove.
        return self.r - sqrt(self.r**2 - a**2)


@dataclass(frozen=True)
class Cone(Profile):
    """The groove that a cone of half-angle alpha leaves, swung on a path of radius R."""

    alpha: Term
    R: Term

    equations: ClassVar = {"width": 15, "area": 17, "pressure": 4}
    method = Method(
        "B",
        assumes=(BEARS_NOTHING,),
        errata=(
            _(
                "The areas in Table 3 of {source} do not follow from its eq. 17, which is used "
                "here. An extra factor of tan α makes its wear figure for a cone-grooved face "
                "42 % too optimistic.",
                source=Citation("B"),
            ),
        ),
    )

    def width(self, d: Term) -> Term:
        return 2 * d * tan(self.alpha)

    def area(self, d: Term, b: Term) -> Term:
        return 8 * sqrt(2) / 3 * tan(self.alpha) * d * sqrt(self.R * d)

    def volume(self, d: Term, b: Term) -> Term:
        return 16 * sqrt(2) / 15 * tan(self.alpha) * d**2 * sqrt(self.R * d)

    def depth(self, a: Term) -> Term:
        return a / tan(self.alpha)


def path_radius(l_g: Term, h: Term) -> Step:
    """Return the radius of the tool's path that leaves a groove of length l_g and depth h."""
    return Step("R", _("Radius of the tool's path"), l_g**2 / (8 * h), MM, Method("B"))


def groove_length(R: Term, h: Term) -> Step:
    """Return the length of a groove of depth h, cut on a path of radius R."""
    return Step("l_g", _("Length of a groove"), 2 * sqrt(2 * R * h), MM, Method("B").at(1))


@dataclass(frozen=True)
class GroovePattern:
    """Grooves of depth h at pitch k, on a face of width b."""

    profile: Profile
    h: Term
    k: Term
    b: Term

    @cached_property
    def width(self) -> Step:
        width = self.profile.width(self.h)
        return Step("2a", _("Width of a groove"), width, MM, self._method("width"))

    @cached_property
    def land(self) -> Step:
        return Step("c", _("Land between grooves"), self.k - self.width, MM, Method("B"))

    @cached_property
    def area(self) -> Step:
        area = self.profile.area(self.h, self.b)
        return Step("A_k", _("Plan area of a groove"), area, MM2, self._method("area"))

    @cached_property
    def volume(self) -> Step:
        volume = self.profile.volume(self.h, self.b)
        return Step("V_k", _("Oil held by a groove"), volume, MM3, self.profile.method)

    @cached_property
    def fraction(self) -> Step:
        theta = self._share(self.area)
        return Step("θ", _("Grooved share of the face"), theta, PERCENT, self.profile.method)

    def count(self, l: Term) -> Step:
        """Return the number of grooves on a face of length l."""
        return Step("n_k", _("Number of grooves"), floor(l / self.k), ONE, Method("B"))

    def values(self, l: Term) -> dict[str, Symbol]:
        """Return the results for a face of length l, by their names in the output."""
        return {
            "grooves.width": self.width,
            "grooves.area": self.area,
            "grooves.volume": self.volume,
            "grooves.fraction": self.fraction,
            "grooves.count": self.count(l),
        }

    def worn_fraction(self, u: Term) -> Step:
        """Return the grooved share of the face after the wear u."""
        method = self.profile.method
        d = Step("d", _("Depth left after wear"), greatest(self.h - u, 0), MM, method)
        area = Step("A_k(u)", _("Plan area, worn"), self.profile.area(d, self.b), MM2, method)
        return Step("θ(u)", _("Grooved share, worn"), self._share(area), PERCENT, method)

    def gauged_wear(self, width: Term) -> Step:
        """Return the wear that a groove shows by its measured `width`."""
        return Step(
            "u", _("Wear, from the width of a groove"), self.h - self.profile.depth(width / 2), MM
        )

    def _method(self, quantity: str) -> Method:
        return self.profile.method.at(self.profile.equations.get(quantity))

    def _share(self, area: Term) -> Term:
        return area / (self.b * self.k)

    def pressure(self, p_0: Term) -> Step:
        """Return the pressure between new grooves, where a plain face would have p_0."""
        p = _on_lands(p_0, self.fraction)
        return Step("p", _("Peak pressure between the grooves"), p, MPA, self._method("pressure"))

    def worn_pressure(self, p_0: Term, theta: Symbol) -> Step:
        """Return the pressure between grooves of the share theta, where a plain face has p_0."""
        p = _on_lands(p_0, theta)
        return Step("p(u)", _("Peak pressure, worn"), p, MPA, self._method("pressure"))


def _on_lands(p_0: Term, theta: Term) -> Term:
    return p_0 / (1 - theta)
