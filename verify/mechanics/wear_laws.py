"""Wear per unit of sliding distance, at pressure p and speed V."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from verify.base import _
from verify.formula import Citation, Method, Step, Term, constant
from verify.formula.functions import greatest, where
from verify.formula.spellings import GRAVITY
from verify.formula.units import MM3_PER_N_M, MPA, ONE, UM_PER_KM

BRINELL = constant("HB", _("Hardness"), GRAVITY, MPA)


class WearLaw(ABC):
    method: ClassVar[Method]

    @abstractmethod
    def intensity(self, p: Term, V: Term) -> Term:
        """Return the wear per distance at the pressure p and the speed V."""

    @property
    def bends(self) -> Sequence[Term]:
        """The pressures at which its curve bends."""
        return ()

    @property
    def has_threshold(self) -> bool:
        """Whether it may predict no wear under load."""
        return bool(self.bends)


@dataclass(frozen=True)
class DimensionlessLaw(WearLaw):
    """The law of papers A and B.

    c_w is its coefficient, f the friction, H the hardness as a stress, b the face's width or the
    rod's diameter, and nu the oil's kinematic viscosity.
    """

    c_w: Term
    f: Term
    H: Term
    b: Term
    nu: Term

    method = Method(
        "A",
        equation=1,
        assumes=(
            _("Hardness enters as a stress: 1 HB is 1 kgf/mm², or {stress}.", stress=BRINELL),
        ),
    )

    def intensity(self, p: Term, V: Term) -> Term:
        return self.c_w * (self.f * p / self.H) * (V * self.b / self.nu)


@dataclass(frozen=True)
class TribokineticLaw(WearLaw):
    """The law of paper D, with the resistance B, the exponent m and the friction f.

    It gives no wear at a friction stress under tau_0.
    """

    B: Term
    m: Term
    tau_0: Term
    f: Term

    method = Method(
        "D",
        equation=2,
        errata=(
            _(
                "The forces and the area in the example of {source} disagree with its pressures by "
                "a factor of two, and its ratios of life do not quite follow from its constants. "
                "Its law is used here as printed.",
                source=Citation("D"),
            ),
        ),
    )

    def intensity(self, p: Term, V: Term) -> Term:
        return self.at_stress(self.f * p)

    def at_stress(self, tau: Term) -> Term:
        """Return the wear per distance at the friction stress tau."""
        return where(tau > self.tau_0, ((tau - self.tau_0) / self.tau_0) ** self.m / self.B, 0)

    @property
    def bends(self) -> Sequence[Term]:
        return (self.tau_0 / self.f,)


@dataclass(frozen=True)
class CautiousLaw(WearLaw):
    """The tribokinetic law, without its fall to zero below the least pressure tested."""

    law: TribokineticLaw
    tested_friction: Term
    min_pressure: Term

    method = Method(
        assumes=(
            _(
                "Below the tested range, wear is taken to fall no faster than the friction stress. "
                "The law predicts a fall to zero wear, which has not been measured."
            ),
        )
    )

    @cached_property
    def tau_1(self) -> Step:
        title = _("Least friction stress tested")
        return Step("τ_1", title, self.tested_friction * self.min_pressure, MPA)

    @cached_property
    def I_1(self) -> Step:
        title, law = _("Wear intensity at that stress"), self.law
        return Step("I_1", title, law.at_stress(self.tau_1), UM_PER_KM, law.method)

    def intensity(self, p: Term, V: Term) -> Term:
        title, law = _("Wear intensity by the law as printed"), self.law
        tau = Step("τ", _("Friction stress"), law.f * p, MPA)
        printed = Step("I_D", title, law.at_stress(tau), UM_PER_KM, law.method)
        return where(tau < self.tau_1, greatest(printed, self.I_1 * tau / self.tau_1), printed)

    @property
    def bends(self) -> Sequence[Term]:
        return (self.tau_1 / self.law.f,)

    @property
    def has_threshold(self) -> bool:
        return not np.all(self.I_1.value > 0)


@dataclass(frozen=True)
class ArchardLaw(WearLaw):
    """Wear in proportion to the pressure, at the specific rate K."""

    K: Term

    method = Method(assumes=(_("Wear is proportional to pressure and distance (Archard's law)."),))

    def intensity(self, p: Term, V: Term) -> Term:
        return self.K * p


LEAST_RATE = constant("K_0", _("Wear rate under every published one"), 1e-9, MM3_PER_N_M)
LEAST_WEAR = ArchardLaw(LEAST_RATE)


class WearRange(NamedTuple):
    """What is known of a pair's wear, from a hopeful law to a cautious one."""

    law: WearLaw | None  # the one whose results are reported, if there is any
    hopeful: WearLaw
    is_bounded: bool = True  # whether `law` is a cautious end, wherever it gives some wear

    @property
    def is_one_law(self) -> bool:
        return self.law is self.hopeful and not self.hopeful.has_threshold

    @property
    def has_a_floor(self) -> bool:
        """Whether its hopeful end could undercut `LEAST_RATE`, which only a stated rate may."""
        return not (self.is_one_law or isinstance(self.hopeful, ArchardLaw))


def wear_friction(f: Term, tested: Term) -> Step:
    """Return the friction for wear: f, but never less than that at which the law was `tested`."""
    return Step("f_w", _("Friction coefficient used for wear"), greatest(f, tested), ONE, Method())
