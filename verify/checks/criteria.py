"""A criterion: one value against its limit."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import groupby
from math import inf
from typing import Any, cast

import numpy as np

from verify.base import Text, _
from verify.formula import Comparison, Numbers, Symbol
from verify.formula.units import PERCENT
from verify.guides.contacts import Contact
from verify.language import Amount


@dataclass(frozen=True)
class Criterion:
    """A named value against a named limit, in one load case and on one face."""

    comparison: Comparison
    case: str | None = None
    face: str | None = None
    contact: Contact | None = None
    own_limit: Symbol | None = None  # the limit as it was typed, where that is another quantity
    leading_case: Callable[[], str | None] | None = None  # of a value that all cases add to
    is_quiet: bool = False  # then the results leave it out while it holds
    # The same test at the hopeful end of what is known, or True if nothing known could fail it.
    # Where only this is met, the check is conditional. It is worked out only if need be.
    hopeful: Callable[[], Comparison] | bool = False

    @classmethod
    def on(cls, contact: Contact, comparison: Comparison, **more: Any) -> "Criterion":
        return cls(comparison, contact.load.case.name, contact.face.name, contact, **more)

    @property
    def value(self) -> Symbol:
        return cast(Symbol, self.comparison.left)

    @property
    def limit(self) -> Symbol:
        return cast(Symbol, self.comparison.right)

    @property
    def holds(self) -> bool:
        return bool(self.comparison.holds)

    @cached_property
    def fails(self) -> Numbers:
        """Whether it is missed even at the hopeful end, for each variant."""
        missed = ~self.comparison.holds
        if isinstance(self.hopeful, bool) or not missed.any():
            return missed & (not self.hopeful)
        return missed & ~self.hopeful().holds

    @property
    def at_best(self) -> Numbers:
        """The utilisation at the hopeful end."""
        if not self.hopeful:
            return self.comparison.utilisation
        return np.float64(0) if self.hopeful is True else self.hopeful().utilisation

    @property
    def strain(self) -> Numbers:
        """The utilisation, or where the value is not known, that at the hopeful end."""
        if not (is_unknown := np.isnan(self.value.value)).any():
            return self.comparison.utilisation
        return np.where(is_unknown, self.at_best, self.comparison.utilisation)

    def sides(self, as_worked: bool = False) -> dict[str, object]:
        """Return the value and the limit, with enough figures to tell them apart."""
        unit, value, limit = self.value.unit, self.value.value, self.limit.value
        if self.own_limit and not as_worked:
            unit, value, limit = (
                self.own_limit.unit,
                value / limit * self.own_limit.value,
                self.own_limit.value,
            )
        return {
            "value": Amount(value, unit, apart_from=limit),
            "limit": Amount(limit, unit, apart_from=value),
        }

    def words(self) -> dict[str, object]:
        """Return what fills `{value}`, `{limit}`, `{margin}` and `{where}` in a sentence."""
        margin = _margin(float(self.value.value), float(self.limit.value))
        return self.sides() | {"margin": Amount(margin, PERCENT, 3), "where": self.where}

    @property
    def where(self) -> Text | str:
        detail = self.contact.load.detail if self.contact else ""
        case = _(" in load case “{case}”{detail}", case=self.case, detail=detail)
        if self.case and self.face:
            return _("{case}, on face “{face}”", case=case, face=self.face)
        if self.face:
            return _(" on face “{face}”", face=self.face)
        return case if self.case else ""


def _margin(value: float, limit: float) -> float:
    margin = abs(value / limit - 1) if limit else inf
    return 0 if margin < 1e-9 else margin


def worst(criteria: Sequence[Criterion]) -> Criterion:
    """Return the most utilised of the criteria that fail, or else are missed, or else of all."""
    if len(criteria) == 1:
        return criteria[0]
    return max(criteria, key=lambda x: (bool(x.fails), not x.holds, x.comparison.utilisation))


def worst_of_each_case(criteria: Iterable[Criterion]) -> list[Criterion]:
    """Return the worst criterion of each load case on each face."""
    groups = groupby(criteria, lambda each: (each.case, each.face))
    return [worst(list(group)) for _key, group in groups]


def any_missed(criteria: Iterable[Criterion]) -> Numbers:
    """Return whether any of the criteria is missed, for each variant."""
    return reduce(np.logical_or, (~each.comparison.holds for each in criteria), np.False_)
