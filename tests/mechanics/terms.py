"""Bare values as terms, in N, mm and s."""

from functools import partial

from verify.base import _
from verify.formula import Symbol, units


def term(value, unit):
    return Symbol("x", _("A quantity"), value, unit)


number = partial(term, unit=units.ONE)
mm = partial(term, unit=units.MM)
newtons = partial(term, unit=units.NEWTON)
newton_mm = partial(term, unit=units.N_MM)
mpa = partial(term, unit=units.MPA)
mm_per_s = partial(term, unit=units.MM_PER_S)
mm2_per_s = partial(term, unit=units.MM2_PER_S)
