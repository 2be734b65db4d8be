"""The worst of several values of one result."""

from collections.abc import Sequence
from functools import reduce
from math import isnan
from typing import NamedTuple

import numpy as np

from verify.formula.steps import Symbol
from verify.formula.terms import Numbers


def worst_of(symbols: Sequence[Symbol], least: bool = False) -> Symbol:
    """Return the greatest or least symbol, or NaN if any is. Arrays go variant by variant."""
    first, *others = symbols
    if others and any(np.ndim(each.value) for each in symbols):
        worst = reduce(np.minimum if least else np.maximum, (each.value for each in symbols))
        return Symbol(first.name, first.title, worst, first.unit)
    sign = -1 if least else 1
    return max(symbols, key=lambda x: (isnan(x.value), sign * x.value)) if others else first


class _Partly(Symbol):
    """A class of its own, since Python turns `a <= b` round if b's class derives from a's."""

    __slots__ = ()


def only_where(is_known: Numbers, symbol: Symbol) -> Symbol:
    """Return the symbol, or a copy that is undefined in the variants where it is not known."""
    if np.all(is_known):
        return symbol
    return _Partly(symbol.name, symbol.title, np.where(is_known, symbol.value, np.nan), symbol.unit)


class Envelope(NamedTuple):
    """A result over the load sets or faces, of which the worst is reported."""

    candidates: Sequence[Symbol]
    least_is_worst: bool = False

    def worst(self) -> Symbol:
        return worst_of(self.candidates, self.least_is_worst)
