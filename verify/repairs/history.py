"""Applies an asset's corrections, and groups its entries into repairs."""

import datetime
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import dropwhile, pairwise, takewhile
from math import inf
from typing import NamedTuple

from verify.base import Error
from verify.engine import Calculation, StoredDesign, one_guide
from verify.language import PLAIN
from verify.mechanics.grooves import GroovePattern
from verify.outputs.recorded import Recorded, read_results
from verify.reading.messages import shortened, suggestion
from verify.repairs.record.entries import Entry, Facts, Fetch, File, line_of
from verify.repairs.record.store import Record

WORK = ("design", "application", "inspection")  # the events that show a repair to be real
FURTHER_COAT = datetime.timedelta(days=30)  # unless an application says which it is


class ValidEvent(NamedTuple):
    """An event that no correction has superseded."""

    number: int  # the number of its entry, or of the correction that holds it as a replacement
    facts: Facts
    results: File | None = None  # a design's results, as they were recorded
    release: str = ""  # the release that recorded it


@dataclass
class Repair:
    """One repair, and the events of its service life."""

    fetch: Fetch
    events: list[ValidEvent] = field(default_factory=list)
    inherited: ValidEvent | None = None  # the design of the repair before
    following: "Repair | None" = field(default=None, repr=False, compare=False)
    # Inspections that were recorded after its application, but are dated before it.
    backdated: list[ValidEvent] = field(default_factory=list)
    # Those of its events that came in service, but that no work on the next repair followed.
    routine: list[ValidEvent] = field(default_factory=list)

    def of_kind(self, kind: str) -> list[ValidEvent]:
        return [event for event in self.events if event.facts.kind == kind]

    def latest(self, kind: str) -> Facts | None:
        return next((x.facts for x in reversed(self.events) if x.facts.kind == kind), None)

    @property
    def application(self) -> Facts | None:
        """The first application, from which the life counts."""
        return next((each.facts for each in self.of_kind("application")), None)

    @property
    def before_next_work(self) -> list[ValidEvent]:
        """The surveys and other events that came while the machine still ran on this repair."""
        later = [*self.routine, *(self.following.events if self.following else ())]
        return list(takewhile(lambda x: x.facts.kind not in ("application", "inspection"), later))

    @property
    def since_application(self) -> list[ValidEvent]:
        """The events from its first application until the next repair's, by date."""
        own = dropwhile(lambda each: each.facts.kind != "application", self.events)
        return list({x.number: x for x in (*own, *self.before_next_work)}.values())

    @property
    def measurements(self) -> list[ValidEvent]:
        """The repair's inspections, and the surveys of its slider that open the next repair."""
        later = self.before_next_work
        surveys = [x for x in later if (x.facts.kind, x.facts.of) == ("survey", "slider")]
        return [*self.of_kind("inspection"), *surveys]

    @property
    def design(self) -> ValidEvent | None:
        """The latest design, which may be inherited from the repair before."""
        return [self.inherited, *self.of_kind("design")][-1]

    @cached_property
    def calculation(self) -> Calculation | None:
        return _recalculated(self.design.facts, self.fetch) if self.design else None

    @property
    def grooves(self) -> GroovePattern | None:
        return _grooves_of(self.calculation)

    @cached_property
    def recorded(self) -> Recorded | None:
        """The design's results as recorded, or None in a dossier that does not attach them."""
        with suppress(KeyError):
            if self.design and self.design.results:
                return read_results(self.fetch(self.design.results.sha256))
        return None

    @property
    def failed_checks(self) -> list[str]:
        """The design's failed checks as recorded, since the repair was made on those results."""
        results = self.recorded or self.calculation
        return results.failed if results else []

    @property
    def conclusion(self) -> str:
        """The design's verdict as recorded, but never a plain pass if it is now conditional."""
        if self.failed_checks:
            return "fail"
        both = (self.recorded, self.calculation)
        return "conditional" if any(each and each.conditions for each in both) else "pass"

    @property
    def in_service(self) -> bool:
        return any(x.facts.kind in ("application", "inspection") for x in self.events)


def _recalculated(design: Facts, fetch: Fetch) -> Calculation:
    assert design.id and design.spec and design.library
    stored = StoredDesign(design.id, fetch(design.spec.sha256), fetch(design.library.sha256))
    return one_guide(stored.recalculated(), design.axis)


def _grooves_of(calculation: Calculation | None) -> GroovePattern | None:
    return next(iter(calculation.analysis.solved.grooves.values()), None) if calculation else None


@dataclass(frozen=True)
class History:
    entries: Sequence[Entry]  # one asset's entries, as they were recorded
    fetch: Fetch

    @property
    def asset(self) -> str:
        return self.entries[0].event.asset

    @property
    def is_withdrawn(self) -> bool:
        """Whether every entry has been withdrawn, as for a mistyped asset."""
        return not self.standing

    @cached_property
    def corrections(self) -> dict[int, Entry]:
        """The corrections, keyed by the number of the entry that each supersedes."""
        return {e.event.supersedes: e for e in self.entries if e.event.supersedes is not None}

    def facts_of(self, entry: Entry) -> Facts:
        """Return the event that an entry states or, for a withdrawal, the one that it withdrew."""
        by_number = {each.number: each for each in self.entries}
        while not entry.event.replacement and entry.event.supersedes in by_number:
            entry = by_number[entry.event.supersedes]
        return entry.event.replacement or entry.event

    @cached_property
    def standing(self) -> list[ValidEvent]:
        """The valid events by date. Within a day, a replacement takes the original's place."""
        first: dict[int, int] = {}
        events: dict[bytes, ValidEvent] = {}  # a replacement may have been added on its own too
        for entry in self.entries:
            first[entry.number] = first.get(entry.event.supersedes or 0, entry.number)
            facts = entry.event.replacement if entry.event.kind == "correction" else entry.event
            if facts and entry.number not in self.corrections:
                events.setdefault(
                    line_of(facts), ValidEvent(entry.number, facts, entry.results, entry.tool)
                )
        return sorted(events.values(), key=lambda event: (event.facts.date, first[event.number]))

    @cached_property
    def repairs(self) -> list[Repair]:
        """The repairs in order. The last may be only planned."""
        repairs = [Repair(self.fetch)]
        applied = any(event.facts.kind == "application" for event in self.standing)
        for place, event in enumerate(self.standing, 1):
            facts, last = event.facts, repairs[-1]
            later = (self.standing[n].facts for n in range(place, len(self.standing)))
            if _starts_another(facts, last, later):
                last.following = Repair(self.fetch, inherited=last.design)
                repairs.append(last := last.following)
            elif facts.coat == "further" and len(repairs) > 1 and not last.in_service:
                last = repairs[-2]
            elif facts.kind == "inspection" and len(repairs) > 1:
                last = last if _has_begun(last, repairs[-2], facts, applied) else repairs[-2]
            last.events.append(event)
        for before, repair in pairwise(repairs):
            _take_routine_events(before, repair)
            work = (*repair.of_kind("application"), *repair.of_kind("inspection"))
            latest = max((each.number for each in work), default=inf)
            repair.backdated = [x for x in before.of_kind("inspection") if x.number > latest]
        if len(repairs) > 1 and not repairs[-1].events:
            repairs[-2].following = None
            repairs.pop()
        return repairs

    @property
    def current(self) -> Repair:
        """The repair that the asset now runs on."""
        return next((each for each in reversed(self.repairs) if each.in_service), self.repairs[-1])

    @property
    def planned(self) -> Repair | None:
        """The repair that is planned to follow the current one, if any."""
        return None if self.repairs[-1] is self.current else self.repairs[-1]


def _take_routine_events(before: Repair, repair: Repair) -> None:
    """Give the earlier repair those surveys that turn out not to have led to the next."""
    opening = list(takewhile(lambda x: x.facts.kind not in WORK, repair.events))
    if work := repair.events[len(opening) :]:
        inspected = [x.facts.date for x in before.of_kind("inspection")]
        began = work[0].facts.date
        opening = [x for x in opening if any(x.facts.date < day < began for day in inspected)]
    before.routine, repair.events = opening, repair.events[len(opening) :]
    before.events = sorted([*before.events, *opening], key=lambda event: event.facts.date)


def _starts_another(event: Facts, last: Repair, later: Iterable[Facts] = ()) -> bool:
    if event.kind not in ("survey", "design", "application") or not last.in_service:
        return False
    coat, inspected = last.latest("application"), last.latest("inspection")
    if event.kind == "design":  # it may be written up after the work
        work = next((x for x in later if x.kind in ("design", "application")), None)
        is_for_next = work and work.kind == "application" and _starts_another(work, last)
        return bool(is_for_next or (last.design if inspected else last.latest("design")))
    if event.coat:
        return event.coat == "new"
    if inspected or not coat:
        return True
    return event.date - coat.date > (
        FURTHER_COAT if event.kind == "application" else datetime.timedelta()
    )


def _has_begun(repair: Repair, before: Repair, inspection: Facts, applied: bool) -> bool:
    """Return whether an inspection belongs to this repair, and not to the one before.

    `applied` says whether the asset has any application.
    """
    coat = repair.latest("application")
    that_day = bool(coat and before.events[0].facts.date < coat.date == inspection.date)
    if that_day and not (inspection.distance or inspection.hours):
        # The date and the meter are the same for both layers, so only the reading can tell.
        return _is_unworn(inspection, repair, before)
    if repair.latest("inspection"):
        return True
    old = before.latest("inspection")
    restarts = bool(old and _has_run_less(inspection, old))
    if coat:
        # On the day of the work the new layer has not run, so a reading that has is of the old.
        run = inspection.distance or inspection.hours
        return restarts or not (that_day and run and run.value)
    return restarts or bool(repair.latest("design") and not applied)


def _is_unworn(inspection: Facts, repair: Repair, before: Repair) -> bool:
    """Return whether an inspection shows a new layer.

    Such a layer has no wear, or a groove as wide as drawn and wider than the old layer's.
    """
    if not (width := inspection.groove_width):
        return not (inspection.wear and inspection.wear.value)
    old = [x.facts.groove_width for x in before.of_kind("inspection") if x.facts.groove_width]
    if old and width.value <= old[-1].value:
        return False
    # Not `repair.grooves`, which would cache a design that a later event may replace.
    design = _recalculated(repair.design.facts, repair.fetch) if repair.design else None
    grooves = _grooves_of(design)
    return bool(grooves and grooves.gauged_wear(width.named("2a")).value <= 1e-9)


def _has_run_less(new: Facts, old: Facts) -> bool:
    pairs = ((new.distance, old.distance), (new.hours, old.hours))
    return any(now and then and now.value < then.value for now, then in pairs)


def history_of(record: Record, asset: str) -> History:
    if not (entries := [row.entry() for row in record.rows_of(asset)]):
        advice = PLAIN.say(suggestion(asset, record.assets()))
        raise Error(f"The record has no asset `{shortened(asset)}`. {advice}")
    return History(entries, record.attachment)
