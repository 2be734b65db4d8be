"""Defines the interface and the warnings that all fits share."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from verify.base import Error
from verify.reading.messages import shortened
from verify.repairs.fitting.regression import Interval
from verify.repairs.fitting.table import Tests

MOST_TESTS = 2000
UNEVEN_FRICTION = 1.2  # the ratio of the highest friction to the lowest


class CannotFit(Error):
    """The tests do not determine the law's constants."""


class FitWarning(NamedTuple):
    code: str
    text: str
    advice: str


class LawFit(Protocol):
    """Describes a fitted law. Its constants are keyed as in a spec, and are in N, mm and s."""

    @property
    def law(self) -> str: ...
    @property
    def tests(self) -> Tests: ...
    @property
    def constants(self) -> dict[str, float]: ...
    @property
    def intervals(self) -> dict[str, Interval]: ...
    @property
    def scatter(self) -> float | None: ...
    @property
    def correlations(self) -> dict[str, float]: ...
    @property
    def doubts(self) -> Sequence[FitWarning]: ...


def refuse_too_many(tests: Tests) -> None:
    if len(tests.lines) > MOST_TESTS:
        raise CannotFit(
            f"The table has over {MOST_TESTS} rows. Give one row per test, not per reading."
        )


def table_warnings(tests: Tests) -> Iterator[FitWarning]:
    if np.max(tests.friction) > UNEVEN_FRICTION * np.min(tests.friction):
        text = "Friction varied between the tests, and the greatest is taken."
        advice = "In a spec, give the `friction` measured at the design's pressure."
        yield FitWarning("uneven-friction", text, advice)
    if tests.variables:
        text = f"The tests also differ in {shortened(', '.join(tests.variables), 100)}."
        advice = "If that marks a different material or condition, rename its column `material`."
        yield FitWarning("other-variables", text, advice)
