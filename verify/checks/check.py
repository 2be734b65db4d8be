"""The base class of checks. A check gives criteria, and its status is derived from them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from inspect import get_annotations
from typing import ClassVar, NamedTuple, dataclass_transform

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.criteria import Criterion, any_missed
from verify.formula import Envelope, Numbers, Symbol
from verify.guides.solved import SolvedGuide
from verify.spec.design import Design
from verify.spec.labels import key_name

CHECKS: dict[str, type["Check"]] = {}  # by id, each after those that it rests on
STABILITY_CHECKS = ("overturning", "equilibrium")
CONTACT_CHECKS = (*STABILITY_CHECKS, "hertz_validity")


def no_life(design: Design) -> Text:
    life = key_name("life", quoted=True)
    if design.stack:
        return _("Neither the axis nor the machine has a {life} section.", life=life)
    return _("The spec has no {life} section.", life=life)


def not_given(key: str) -> Text:
    return _("The spec has no {key}.", key=key_name(key))


class NotRun(NamedTuple):
    """Why a check is not run. With a `reason`, it fails if the user requires it."""

    reason: Text | None
    is_listed: bool = False  # in the results, as skipped
    figure: Symbol | None = None  # what it would have judged


OUT_OF_PLACE = NotRun(None)  # it means nothing for this design


def skipped(reason: Text, figure: Symbol | None = None) -> NotRun:
    """Say that the check applies but lacks an input, which the signer should know."""
    return NotRun(reason, True, figure)


def not_asked(reason: Text) -> NotRun:
    """Say that the check is optional, and that the spec does not ask for it."""
    return NotRun(reason)


ALWAYS = True


class Condition(NamedTuple):
    """A fact that a pass depends on, and that the spec does not establish.

    Its sentence gives the fact as a number, and says how to confirm it.
    """

    code: str  # tells it from the check's other conditions
    sentence: Text | Callable[[], Text]  # a function, if it can be worded for one design only
    arises: Numbers = ALWAYS  # for each variant, unless no size or load could change that
    key: str | None = None  # whose line it is about, if not the check's own

    @property
    def text(self) -> Text:
        return self.sentence if isinstance(self.sentence, Text) else self.sentence()


class ConditionKey(NamedTuple):
    """Tells a condition from every other of a design."""

    check: str
    code: str


class Caution(NamedTuple):
    """A warning that comes from no comparison."""

    text: Text
    key: str | None = None  # whose line it is about, if not the check's own


class Remark(NamedTuple):
    """A further sentence, which does not change the status."""

    text: Text


class Basis(NamedTuple):
    """An assumption behind the outcome, which a signer should know."""

    text: Text


class Figure(NamedTuple):
    """A value that is given and not judged."""

    symbol: Symbol


class Blind(NamedTuple):
    """For want of data, no input matters to the check but those whose keys start as `but_for`."""

    reason: Text
    but_for: tuple[str, ...]


Note = Remark | Basis | Figure | Blind


class NothingJudged(RuntimeError):
    """A check applies, but gave nothing to judge. That is a slip in its code, and no pass."""


@dataclass_transform(eq_default=False)
class _WithFields:
    """Gives a subclass an `__init__` of its annotated fields, and no method that slows start-up."""

    def __init_subclass__(cls) -> None:
        if get_annotations(cls):
            dataclass(repr=False, eq=False)(cls)


class Check(_WithFields, ABC):
    """A subclass with an `id` is a check, and its own subclasses are forms that `of` may choose.

    It fails where one of its `criteria` is missed even at its hopeful end. Otherwise it warns: as
    conditional where one of its `conditions` arises, or else where its `advice` is not followed.
    Otherwise it passes, or with only a `Figure` it informs.
    """

    id: ClassVar[str]
    title: ClassVar[Text]
    # Its sentences on the governing criterion, with the placeholders of `Criterion.words`.
    met: ClassVar[Text] = _("The peak of {value}{where} is within the {limit} allowed.")
    missed: ClassVar[Text] = _("The peak of {value}{where} is {margin} over the {limit} allowed.")
    rests_on: ClassVar[tuple[str, ...]] = ()  # it is skipped if one of these fails
    key: ClassVar[str | None] = None  # whose line it points at, if not that of its load case
    has_utilisation: ClassVar[bool] = True  # whether that means anything to a reader
    depends_on_poisson: ClassVar[bool] = False  # then an unknown ratio may make it conditional
    is_costly: ClassVar[bool] = False  # then it is not varied to find what drives a failure
    can_fail: ClassVar[bool]  # whether any of its forms has criteria
    can_be_conditional: ClassVar[bool]  # whether any has conditions
    can_warn: ClassVar[bool]  # whether any has conditions or advice

    analysis: Analysis

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "id" in vars(cls):
            if cls.id in CHECKS or not cls.title or not CHECKS.keys() >= set(cls.rests_on):
                raise TypeError(f"{cls.id} is declared twice, or before a check that it rests on")
            cls.can_fail = cls.can_be_conditional = cls.can_warn = False
        if getattr(cls.of, "__isabstractmethod__", False):
            raise TypeError(f"{cls.__name__} lacks `of`, which says whether it applies")
        head = CHECKS.setdefault(cls.id, cls)
        head.can_fail |= cls.criteria is not Check.criteria
        head.can_be_conditional |= cls.conditions is not Check.conditions or cls.depends_on_poisson
        head.can_warn |= head.can_be_conditional or cls.advice is not Check.advice

    @property
    def design(self) -> Design:
        return self.analysis.design

    @property
    def solved(self) -> SolvedGuide:
        return self.analysis.solved

    @cached_property
    def required(self) -> list[Criterion]:
        """The check's criteria. One that has that method must yield some."""
        criteria = list(self.criteria())
        if not criteria and type(self).criteria is not Check.criteria:
            raise NothingJudged(f"the check `{self.id}` applies, but gave no criterion")
        return criteria

    @cached_property
    def is_missed(self) -> Numbers:
        """Whether some criterion is missed at its cautious end, for each variant."""
        return any_missed(self.required)

    @classmethod
    @abstractmethod
    def of(cls, analysis: Analysis) -> "Check | NotRun":
        """Return the check with the inputs that it needs, or else say why it is not run."""

    def criteria(self) -> Iterable[Criterion]:
        """Yield what the design must meet. Values may be arrays, so never branch on one."""
        return ()

    def conditions(self) -> Iterable[Condition]:
        """Yield what a pass may depend on. Values may be arrays here too."""
        return ()

    def advice(self) -> Iterable[Criterion | Caution]:
        """Yield what the design should meet, and any warning that comes from no comparison."""
        return ()

    def notes(self) -> Iterable[Note]:
        """Yield what else a reader should know."""
        return ()

    def values(self) -> dict[str, Envelope]:
        """Return the check's own results, by their names."""
        return {}

    def sentence(self, governing: Criterion) -> Text | None:
        """Return what is said of the criterion that decides the status."""
        return self.met if governing.holds else self.missed


def is_needed_for(sole: str | None, name: str) -> bool:
    """Return whether a check is the `sole` one, or one that it rests on. With none, all are."""
    if not sole or name == sole:
        return True
    (axis, id), (own_axis, own_id) = axis_and_id(sole), axis_and_id(name)
    return own_id in CHECKS[id].rests_on and axis in (None, own_axis)


def of_axis(axis: str | None, id: str) -> str:
    """Return the name of a check within a machine, such as X.pressure."""
    return f"{axis}.{id}" if axis else id


def axis_and_id(name: str) -> tuple[str | None, str]:
    axis, _dot, id = name.rpartition(".")
    return axis or None, id


def title_of(name: str) -> Text:
    axis, id = axis_and_id(name)
    return (
        _("Axis {axis}: {check}", axis=axis, check=CHECKS[id].title) if axis else CHECKS[id].title
    )


def value_of_axis(axis: str, name: str) -> str:
    """Return the name of a result within a machine, such as axis.X.pressure.peak."""
    return f"axis.{axis}.{name}" if axis else name


def in_order(names: Iterable[str]) -> list[str]:
    """Return the checks' names, each once: axis by axis, and then those of the whole."""
    split = {name: axis_and_id(name) for name in names}
    axes, ids = [*dict.fromkeys(x for x, _id in split.values() if x), None], list(CHECKS)
    return sorted(split, key=lambda x: (axes.index(split[x][0]), ids.index(split[x][1])))
