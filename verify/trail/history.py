"""An asset's entries as repairs, each with its own life, after corrections."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from verify.calculation import Calculation
from verify.errors import Error
from verify.spec.model import shortened, suggestion
from verify.stored import Stored
from verify.trail.entries import Entry, Facts, Fetch
from verify.trail.store import Record


class Standing(NamedTuple):
    """An event that no correction has superseded."""

    number: int  # of its entry, or of the correction that gives it
    facts: Facts


@dataclass
class Repair:
    """One repair, and the life that it began."""

    fetch: Fetch
    events: list[Standing] = field(default_factory=list)
    inherited: Standing | None = None  # the design of the repair before

    def of_kind(self, kind: str) -> list[Standing]:
        return [event for event in self.events if event.facts.kind == kind]

    @property
    def design(self) -> Standing | None:
        """Its latest."""
        return [self.inherited, *self.of_kind("design")][-1]

    @cached_property
    def calculation(self) -> Calculation | None:
        return calculation_of(self.design.facts, self.fetch) if self.design else None

    @property
    def in_service(self) -> bool:
        return bool(self.of_kind("application") or self.of_kind("inspection"))


def calculation_of(design: Facts, fetch: Fetch) -> Calculation:
    assert design.id and design.spec and design.library
    return Stored(design.id, fetch(design.spec.sha256), fetch(design.library.sha256)).recalculated()


@dataclass(frozen=True)
class History:
    entries: Sequence[Entry]  # of one asset, as they were recorded
    fetch: Fetch

    @property
    def asset(self) -> str:
        return self.entries[0].event.asset

    @cached_property
    def corrections(self) -> dict[int, Entry]:
        """By the number of the entry that each supersedes."""
        return {e.event.supersedes: e for e in self.entries if e.event.supersedes is not None}

    @cached_property
    def standing(self) -> list[Standing]:
        """As they happened. Within a day, a replacement keeps the place of what it replaces."""
        first: dict[int, int] = {}
        events = []
        for entry in self.entries:
            first[entry.number] = first.get(entry.event.supersedes or 0, entry.number)
            facts = entry.event.replacement if entry.event.kind == "correction" else entry.event
            if facts and entry.number not in self.corrections:
                events.append(Standing(entry.number, facts))
        return sorted(events, key=lambda event: (event.facts.date, first[event.number]))

    @cached_property
    def repairs(self) -> list[Repair]:
        """The last may be only planned."""
        repairs = [Repair(self.fetch)]
        for event in self.standing:
            kind, last = event.facts.kind, repairs[-1]
            if _starts_another(kind, last):
                repairs.append(last := Repair(self.fetch, inherited=last.design))
            if kind == "inspection" and len(repairs) > 1 and not _has_begun(last, repairs[-2]):
                last = repairs[-2]
            last.events.append(event)
        return repairs

    @property
    def current(self) -> Repair:
        """The repair that the asset now runs on."""
        return next((each for each in reversed(self.repairs) if each.in_service), self.repairs[-1])


def _starts_another(kind: str, last: Repair) -> bool:
    if kind == "application":  # a further coat, until the repair has been inspected
        return bool(last.of_kind("inspection"))
    if kind == "design":  # it may be written up after the work
        designed = last.design if last.of_kind("inspection") else last.of_kind("design")
        return last.in_service and bool(designed)
    return kind == "survey" and last.in_service


def _has_begun(repair: Repair, before: Repair) -> bool:
    """At its application or, for an asset whose applications go unrecorded, at its design."""
    return repair.in_service or bool(repair.of_kind("design") and not before.of_kind("application"))


def history_of(record: Record, asset: str) -> History:
    if not (entries := [row.entry() for row in record.rows_of(asset)]):
        advice = suggestion(asset, record.assets())
        raise Error(f"The record has no asset `{shortened(asset)}`. {advice}")
    return History(entries, record.attachment)
