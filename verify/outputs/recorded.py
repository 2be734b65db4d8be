"""Results that a release stored, read back."""

import json
from collections.abc import Iterator
from math import isclose
from typing import NamedTuple

from pydantic import BaseModel, Field, ValidationError

from verify.checks.check import of_axis
from verify.language import PLAIN, digits_apart

AGREEMENT = 1e-6  # machines differ in their last digits, and solvers in a few more
ABSENT = "absent"


class RecordedValue(BaseModel):
    value: float | None
    unit: str | None


class RecordedCheck(RecordedValue):
    id: str
    status: str
    limit: float | None
    utilisation: float | None
    waiver: str | None
    text: str
    axis: str | None = None

    @property
    def name(self) -> str:
        return of_axis(self.axis, self.id)


class RecordedRemedy(BaseModel):
    text: str


class RecordedCondition(BaseModel):
    check: str
    text: str
    axis: str | None = None


class Recorded(BaseModel):
    """One spec's results, in format 1."""

    id: str
    verdict: str
    checks: list[RecordedCheck]
    values: dict[str, RecordedValue]
    basis: list[str] = []
    remedies: list[RecordedRemedy] | None = None
    conditions: list[RecordedCondition] = []

    @property
    def conclusion(self) -> str:
        return "conditional" if self.verdict == "pass" and self.conditions else self.verdict

    @property
    def failed(self) -> list[str]:
        return [check.name for check in self.checks if check.status == "fail"]

    def figures(self) -> dict[str, object]:
        """Return all the results but their sentences, which may change by release.

        A check's figures have names such as `pressure:limit`.
        """
        figures: dict[str, object] = {"id": self.id, "verdict": self.conclusion}
        for check in self.checks:
            figures |= {
                f"{check.name}:{part}": value
                for part, value in check
                if part not in ("id", "text", "axis")
            }
        return figures | figures_of(self.values)


def figures_of(values: dict[str, RecordedValue]) -> dict[str, object]:
    units: dict[str, object] = {f"{name}:unit": value.unit for name, value in values.items()}
    return {name: value.value for name, value in values.items()} | units


class _ResultsFile(BaseModel):
    verdict: str
    specs: list[Recorded] = Field(min_length=1, max_length=1)


def read_results(data: bytes) -> Recorded | None:
    """Return the stored results, or None if they are not as a release writes them."""
    try:
        file = _ResultsFile.model_validate(json.loads(data))
    except (ValueError, ValidationError, RecursionError):
        return None
    (spec,) = file.specs
    return spec if file.verdict == spec.verdict == ("fail" if spec.failed else "pass") else None


class Difference(NamedTuple):
    name: str
    old: object
    new: object
    units: tuple[object, object] = (None, None)

    @property
    def subject(self) -> str:
        owner, _, part = self.name.rpartition(":")
        return f"the {part} of {owner}" if owner else part if "." in part else f"the {part}"

    @property
    def sides(self) -> tuple[str, str]:
        """The old and the new value as text, with enough figures to tell them apart."""
        old, new = self.old, self.new
        digits = digits_apart(old, new) if isinstance(old, float) and isinstance(new, float) else 4

        def formatted(side: object, unit: object) -> str:
            if isinstance(side, float):
                return PLAIN.number(side, digits) + ("" if unit in (None, "1") else f" {unit}")
            return "none" if side is None else str(side)

        return formatted(old, self.units[0]), formatted(new, self.units[1])


def differences(then: dict[str, object], now: dict[str, object]) -> Iterator[Difference]:
    for name in then | now:
        old, new = then.get(name, ABSENT), now.get(name, ABSENT)
        if isinstance(old, float) and isinstance(new, float):
            is_same = isclose(old, new, rel_tol=AGREEMENT, abs_tol=1e-9)
        else:
            is_same = old == new
        if not is_same:
            key = f"{name.removesuffix(':value').removesuffix(':limit')}:unit"
            yield Difference(name, old, new, (then.get(key), now.get(key)))
