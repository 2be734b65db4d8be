"""The base class of checks. A check gives criteria, and its status is derived from them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import inf
from typing import ClassVar, cast

from verify.analysis import Analysis
from verify.base import Text, _
from verify.formula import Comparison, Symbol
from verify.formula.units import PERCENT
from verify.guides.contacts import Contact, Envelope, Face
from verify.language import Amount
from verify.spec.design import Design

CHECKS: dict[str, type["Check"]] = {}  # by id, each after those that it rests on
STABILITY_CHECKS = ("overturning", "equilibrium")
CONTACT_CHECKS = (*STABILITY_CHECKS, "hertz_validity")
NO_LIFE = _("The spec has no “life” section.")


def not_given(key: str) -> Text:
    return _("The spec has no {key}.", key=key)


@dataclass(frozen=True)
class Criterion:
    """A named value against a named limit, in one load case and on one face."""

    comparison: Comparison
    case: str | None = None
    face: str | None = None
    contact: Contact | None = None
    own_limit: Symbol | None = None  # the limit as it was typed, where that is another quantity

    @classmethod
    def on(cls, face: Face, contact: Contact, comparison: Comparison) -> "Criterion":
        return cls(comparison, contact.load.case.name, face.name, contact)

    @property
    def value(self) -> Symbol:
        return cast(Symbol, self.comparison.left)

    @property
    def limit(self) -> Symbol:
        return cast(Symbol, self.comparison.right)

    @property
    def holds(self) -> bool:
        return bool(self.comparison.holds)

    def sides(self, as_worked: bool = False) -> dict[str, object]:
        """With enough figures to tell them apart."""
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
        """The values of `{value}`, `{limit}`, `{margin}` and `{where}` in a sentence about it."""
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
    """One that is not met, if there is one; and of those, the most utilised."""
    if len(criteria) == 1:
        return criteria[0]
    return max(criteria, key=lambda each: (not each.holds, each.comparison.utilisation))


def worst_of_each_case(criteria: Iterable[Criterion]) -> list[Criterion]:
    """The worst criterion of each load case on each face."""
    groups = groupby(criteria, lambda each: (each.case, each.face) if each.contact else id(each))
    return [worst(list(group)) for _key, group in groups]


def checks_for(design: Design) -> dict[str, type["Check"]]:
    """Every check, or the design's sole one with those that it rests on."""
    if not (sole := design.sole_check):
        return CHECKS
    return {id: each for id, each in CHECKS.items() if id in (sole, *CHECKS[sole].rests_on)}


class Check:
    """A subclass is a check. One that has nothing to say of a design is absent from its results.

    It fails where one of its `criteria` is not met. Otherwise it warns where some of its `advice`
    is not met, or it has `cautions`. Otherwise it passes, or with only a `figure` it informs.
    """

    id: ClassVar[str]
    title: ClassVar[Text]
    # Its sentences on the governing criterion, with the placeholders of `Criterion.words`.
    met: ClassVar[Text] = _("The peak of {value}{where} is within the {limit} allowed.")
    missed: ClassVar[Text] = _("The peak of {value}{where} is {margin} over the {limit} allowed.")
    rests_on: ClassVar[tuple[str, ...]] = ()  # it is skipped if one of these fails
    key: str | None = None  # whose line it points at, if not that of its load case
    has_utilisation: ClassVar[bool] = True  # whether that means anything to a reader

    def __init_subclass__(cls, stands_in: bool = False) -> None:
        """One that `stands_in` has another's id, and comes from that one's `of`."""
        if stands_in:
            return
        if not any(map(cls._defines, ("criteria", "advice", "cautions", "figure"))):
            raise TypeError(f"{cls.__name__} has no criteria, advice, cautions or figure")
        if cls.id in CHECKS or not cls.title or not CHECKS.keys() >= set(cls.rests_on):
            raise TypeError(f"{cls.id} is declared twice, or before a check that it rests on")
        CHECKS[cls.id] = cls

    @classmethod
    def _defines(cls, method: str) -> bool:
        return getattr(cls, method) is not getattr(Check, method)

    @classmethod
    def can_fail(cls) -> bool:
        return cls._defines("criteria")

    @classmethod
    def can_warn(cls) -> bool:
        return cls._defines("advice") or cls._defines("cautions")

    @classmethod
    def of(cls, analysis: Analysis) -> "Check":
        return cls(analysis)

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.design = analysis, analysis.design

    def missing(self) -> Text | None:
        """Why it is skipped, where it applies but the spec lacks an input."""
        return None

    def why_absent(self) -> Text | None:
        """The input that would add it to the results, where it suits the design but is optional.

        It is asked only of a check that is absent, and that the user requires.
        """
        return None

    def criteria(self) -> Iterable[Criterion]:
        """What the design must meet. Values may be arrays, so never branch on one."""
        return ()

    def advice(self) -> Iterable[Criterion]:
        """What the design should meet."""
        return ()

    def cautions(self) -> Iterable[Text]:
        """Warnings that do not come from a comparison."""
        return ()

    def figure(self) -> Symbol | None:
        """A value that is given and not judged."""
        return None

    def remarks(self) -> Iterable[Text]:
        """Further sentences, which do not change the status."""
        return ()

    def is_unproven(self) -> bool:
        """Whether it fails only for lack of data, so that the real machine might be sound."""
        return False

    def why_unaffected_by(self, key: str) -> Text | None:
        """Where it ignores that input for want of data, so that no value of it could fail."""
        return None

    def basis(self) -> Iterable[Text]:
        """The assumptions behind its outcome, which a signer should know."""
        return ()

    def values(self) -> dict[str, Envelope]:
        """Results of its own, by their names."""
        return {}

    def sentence(self, governing: Criterion) -> Text | None:
        return self.met if governing.holds else self.missed

    def shown(self, criteria: list[Criterion]) -> list[Criterion]:
        """The criteria as the results give them. The status is already decided."""
        return criteria
