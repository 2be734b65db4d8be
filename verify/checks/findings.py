"""What a check is, and what it can find."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, cast

from verify.analysis import Analysis
from verify.analysis.faces import Contact, Face
from verify.formula import Comparison, Symbol
from verify.formula.units import PERCENT
from verify.language import Amount
from verify.text import Text, _

Status = Literal["pass", "fail", "warn", "info", "skipped"]


@dataclass(frozen=True)
class Criterion:
    """A named value against a named limit, in one load case and on one face."""

    comparison: Comparison
    case: str | None = None
    face: str | None = None

    @classmethod
    def on(cls, face: Face, contact: Contact, comparison: Comparison) -> "Criterion":
        return cls(comparison, contact.load.label, face.name)

    @property
    def value(self) -> Symbol:
        return cast(Symbol, self.comparison.left)

    @property
    def limit(self) -> Symbol:
        return cast(Symbol, self.comparison.right)

    @property
    def holds(self) -> bool:
        return bool(self.comparison.holds)

    def sides(self) -> dict[str, object]:
        """With enough figures to tell them apart."""
        unit, value, limit = self.value.unit, self.value.value, self.limit.value
        return {
            "value": Amount(value, unit, apart_from=limit),
            "limit": Amount(limit, unit, apart_from=value),
        }

    def words(self) -> dict[str, object]:
        """The gaps `{value}`, `{limit}`, `{margin}` and `{where}` of a sentence about it."""
        margin = _margin(float(self.value.value), float(self.limit.value))
        return self.sides() | {"margin": Amount(margin, PERCENT, 3), "where": self.where}

    @property
    def where(self) -> Text | str:
        if self.case and self.face:
            return _(" in load case “{case}”, on face “{face}”", case=self.case, face=self.face)
        if self.face:
            return _(" on face “{face}”", face=self.face)
        return _(" in load case “{case}”", case=self.case) if self.case else ""


def _margin(value: float, limit: float) -> float:
    margin = abs(value / limit - 1)
    return 0 if margin < 1e-9 else margin


@dataclass(frozen=True)
class Finding:
    status: Status
    text: Text
    criteria: Sequence[Criterion] = ()
    figure: Symbol | None = None  # a value that is given and not judged
    waiver: str | None = None  # the author's reason for accepting this warning

    @cached_property
    def governing(self) -> Criterion | None:
        return worst(self.criteria) if self.criteria else None


@dataclass(frozen=True)
class Check:
    id: str
    title: Text
    assess: Callable[[Analysis], Finding | None]  # None where it does not apply
    # A check that can fail has these, and they serve arrays of variants too.
    criteria: Callable[[Analysis], Sequence[Criterion]] = field(default=lambda _analysis: ())
    rests_on: tuple[str, ...] = ()
    warns: bool = False  # whether it can, and so whether a spec may waive it
    about: str | None = None  # the key that it points at, if not its load case


def worst(criteria: Sequence[Criterion]) -> Criterion:
    if len(criteria) == 1:
        return criteria[0]
    return max(criteria, key=lambda each: (not each.holds, each.comparison.utilisation))


def judge(
    criteria: Sequence[Criterion], met: Text, missed: Text, otherwise: Status = "fail"
) -> Finding:
    """The finding of the worst criterion. Both sentences may use the gaps of its `words`."""
    governing = worst(criteria)
    text = met if governing.holds else missed
    text = Text(text.template, {**governing.words(), **text.arguments})
    return Finding("pass" if governing.holds else otherwise, text, criteria)


def skipped(reason: Text) -> Finding:
    return Finding("skipped", reason)


def joined(first: Text, second: Text) -> Text:
    return Text("{first} {second}", {"first": first, "second": second})


NO_LIFE = skipped(_("The spec has no “life” section."))
STANDING = ("overturning", "equilibrium")
IN_CONTACT = (*STANDING, "hertz_validity")
