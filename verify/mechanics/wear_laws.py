"""Wear per unit of sliding distance, at pressure p and speed V."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from verify.base import _
from verify.formula import Method, Symbol, Term
from verify.formula.functions import where
from verify.formula.units import MPA

BRINELL = Symbol("HB", _("Hardness"), 9.80665, MPA)


class WearLaw(ABC):
    method: ClassVar[Method]

    @abstractmethod
    def intensity(self, p: Term, V: Term) -> Term: ...


@dataclass(frozen=True)
class DimensionlessLaw(WearLaw):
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
    B: Term
    m: Term
    tau_0: Term
    f: Term

    method = Method(
        "D",
        equation=2,
        errata=(
            _(
                "The forces and the area in the example of [D] disagree with its pressures by a "
                "factor of two, and its ratios of life do not quite follow from its constants. "
                "Its law is used here as printed."
            ),
        ),
    )

    def intensity(self, p: Term, V: Term) -> Term:
        tau = self.f * p
        return where(tau > self.tau_0, ((tau - self.tau_0) / self.tau_0) ** self.m / self.B, 0)


@dataclass(frozen=True)
class ArchardLaw(WearLaw):
    K: Term

    method = Method(assumes=(_("Wear is proportional to pressure and distance (Archard's law)."),))

    def intensity(self, p: Term, V: Term) -> Term:
        return self.K * p
