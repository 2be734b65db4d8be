"""How a change is put, alike in the terminal, in Markdown and in a report."""

from verify.comparison.changes import Change, Side
from verify.comparison.shifts import NOTHING
from verify.formula.units import PERCENT
from verify.language import Amount
from verify.text import Text, _


def as_typed(side: Side | None) -> Text | str:
    if side is None:
        return NOTHING
    if side.origin == "library":
        return _("{value} (library)", value=side.typed)
    return _("{value} (default)", value=side.typed) if side.origin == "default" else side.typed


def extent(change: Change) -> Text | str:
    if (fraction := change.fraction) is not None:
        amount = Amount(fraction, PERCENT, 3)
        return Text("{sign}{amount}", {"sign": "+" if fraction > 0 else "", "amount": amount})
    if change.kind == "changed":
        return ""
    return _("added") if change.kind == "added" else _("removed")
