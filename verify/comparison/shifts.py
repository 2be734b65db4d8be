"""Each check, before and after."""

from math import inf
from typing import NamedTuple

import numpy as np

from verify.base import Text, _
from verify.checks import Finding
from verify.checks.check import in_order, title_of
from verify.engine import AnyCalculation
from verify.formula import Symbol
from verify.formula.units import PERCENT
from verify.language import Amount, digits_apart

NOISE = 1e-7  # a solver's relative noise, when the same forces come in another order
STATUSES = {
    "pass": _("pass"),
    "fail": _("FAIL"),
    "conditional": _("conditional"),
    "warn": _("warning"),
    "waived": _("waived"),
    "info": _("for information"),
    "skipped": _("not checked"),
}
NOTHING = "—"


class CheckChange(NamedTuple):
    """One check before and after. A side is None where the check does not apply."""

    id: str
    old: Finding | None
    new: Finding | None

    @property
    def title(self) -> Text:
        return title_of(self.id)

    @property
    def cells(self) -> list[tuple[object, object]]:
        """The old and the new value, limit, utilisation and status, for `Style.word`."""
        return list(zip(_cells(self.old), _cells(self.new), strict=True))

    @property
    def turned(self) -> bool:
        return status_of(self.old) != status_of(self.new)

    @property
    def moved(self) -> bool:
        old, new = _figures(self.old), _figures(self.new)
        if self.turned or len(old) != len(new):
            return True
        before, after = ([each.value for each in side] for side in (old, new))
        return not np.allclose(before, after, rtol=NOISE, atol=1e-12, equal_nan=True)

    @property
    def text(self) -> Text:
        """The change in brief: the utilisation or else the value, and any change of status."""
        old, new = (
            [word for word in (_measure(side), self.turned and status_of(side)) if word]
            for side in (self.old, self.new)
        )
        return Text("{old} → {new}", {"old": old or NOTHING, "new": new or NOTHING})


def check_changes(old: AnyCalculation, new: AnyCalculation) -> list[CheckChange]:
    names = in_order([*new.findings, *old.findings])
    return [CheckChange(x, old.findings.get(x), new.findings.get(x)) for x in names]


def status_of(finding: Finding | None) -> Text | str:
    return STATUSES[finding.mark] if finding else NOTHING


def _cells(finding: Finding | None) -> list[object]:
    if finding and finding.governing:
        words = finding.governing.words()
        used = _measure(finding) if finding.shows_utilisation else NOTHING
        return [words["value"], words["limit"], used, status_of(finding)]
    return [_measure(finding) or NOTHING, NOTHING, NOTHING, status_of(finding)]


def _measure(finding: Finding | None) -> Amount | None:
    if finding and finding.governing and finding.shows_utilisation:
        utilisation = float(finding.governing.comparison.utilisation)
        return Amount(
            utilisation, PERCENT, digits_apart(utilisation, 1) if utilisation < inf else 4
        )
    figures = (each for each in _figures(finding) if not np.isnan(each.value))
    return next((Amount(each.value, each.unit) for each in figures), None)


def _figures(finding: Finding | None) -> list[Symbol]:
    if finding and finding.governing:
        return [finding.governing.value, finding.governing.limit]
    return [finding.figure] if finding and finding.figure else []
