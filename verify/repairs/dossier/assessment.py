"""What a dossier concludes: each repair's outlook and findings, and the asset's state."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from verify.base import Text, _
from verify.repairs.conditions import OPEN
from verify.repairs.forecast import Forecast, forecast
from verify.repairs.history import History, Repair
from verify.repairs.record.entries import Entry
from verify.repairs.review import ON_FILING, RepairFinding

DECISIVE = ("wear.measured", "wear.allowable", "life.remaining", "inspection.next")


class RepairAssessment(NamedTuple):
    """One repair's forecast and findings."""

    number: int
    forecast: Forecast
    findings: list[RepairFinding]  # failures first

    @property
    def fails(self) -> bool:
        return any(finding.status == "fail" for finding in self.findings)


class State(NamedTuple):
    status: str
    word: Text


def state_of(failed: Sequence[str], in_service: bool, has_forecast: bool = False) -> State:
    """Return the state to show for a repair, given the codes of its failed findings."""
    if failed:
        return State("fail", _("WORN OUT") if "worn-out" in failed else _("FAULT FOUND"))
    if not in_service:
        return State("open", _("NOT REPAIRED"))
    return State("pass" if has_forecast else "open", _("IN SERVICE"))


def state_of_repair(forecast: Forecast, findings: Sequence[RepairFinding]) -> State:
    failed = [each.code for each in findings if each.status == "fail"]
    state = state_of(failed, forecast.repair.in_service, forecast.gives_life)
    codes = {each.code for each in findings}
    if forecast.repair.in_service and not failed and OPEN in codes:
        return State("conditional", _("{state}, CONDITIONAL", state=state.word))
    return state._replace(status="open") if "nearly-worn-out" in codes and not failed else state


@dataclass(frozen=True)
class Assessment:
    history: History
    date: datetime.date

    @cached_property
    def lives(self) -> list[RepairAssessment]:
        return [self._assess(n, repair) for n, repair in enumerate(self.history.repairs, 1)]

    @property
    def current(self) -> RepairAssessment:
        return next(life for life in self.lives if life.forecast.repair is self.history.current)

    @property
    def verdict(self) -> str:
        """The verdict, which is "fail" if any repair fails, since a signature covers them all."""
        return "fail" if any(life.fails for life in self.lives) else "pass"

    @property
    def state(self) -> State:
        return state_of_repair(self.current.forecast, self.current.findings)

    def entries_of(self, life: RepairAssessment) -> list[Entry]:
        """Return a repair's entries in the order recorded, including the superseded ones."""
        return [
            entry for entry in self.history.entries if self._repair_number(entry) == life.number
        ]

    @cached_property
    def _repair_numbers(self) -> dict[int, int]:
        repairs = enumerate(self.history.repairs, 1)
        return {event.number: n for n, repair in repairs for event in repair.events}

    def _repair_number(self, entry: Entry) -> int:
        """Return the number of an entry's repair: its replacement's or, if withdrawn, by date."""
        while later := self.history.corrections.get(entry.number):
            entry = later
        if entry.number in self._repair_numbers:
            return self._repair_numbers[entry.number]
        by_number = {each.number: each for each in self.history.entries}
        while entry.event.supersedes in by_number:
            entry = by_number[entry.event.supersedes]
        before = [each for each in self.history.standing if each.facts.date <= entry.event.date]
        return self._repair_numbers[before[-1].number] if before else 1

    def _assess(self, number: int, repair: Repair) -> RepairAssessment:
        outlook = forecast(repair, self.date if repair is self.history.current else None)
        made = {finding.code for finding in outlook.findings}
        filed = [
            RepairFinding(
                "fail" if noted.status == "fail" else "warn", noted.code, text, entry.number
            )
            for entry in self.history.entries
            if repair.design and entry.number == repair.design.number
            for noted in entry.findings
            if (text := ON_FILING.get(noted.code)) and noted.code not in made
        ]
        findings = sorted([*outlook.findings, *filed], key=lambda each: each.status != "fail")
        return RepairAssessment(number, outlook, findings)
